import { addOptions } from '../../operations/options';
import { defineCommand } from '../command';
import { keysOperand, listOperand } from '../editing/operands';
import { operate, operationFlags } from '../editing/operate';

export const command = defineCommand({
  summary: 'Add options to the fields that have a key',
  usage: 'KEYS OPTIONS [PATH...]',
  details: 'Both are comma lists. Each option goes in as its key spells it.',
  flags: operationFlags,
  examples: [
    ['add-options json,yaml omitempty -w ./...', 'Leave empty values out of both formats'],
    ['add-options json omitempty --kind pointer -w ./...', 'The same for pointers only'],
    ["add-options gorm 'not null,size:64' --field Name -w user.go", 'Add two settings to gorm'],
  ],
  run([keys, options, ...paths], flags) {
    const request = { keys: keysOperand(keys), options: listOperand('OPTIONS', options) };
    return operate(paths, flags, [addOptions(request)]);
  },
});
