import { removeOptions } from '../../operations/options';
import { defineCommand } from '../command';
import { keysOperand, listOperand } from '../editing/operands';
import { operate, operationFlags } from '../editing/operate';

export const command = defineCommand({
  summary: 'Remove some options from a key',
  usage: 'KEYS OPTIONS [PATH...]',
  details: 'Both are comma lists. An option is given in full, or by its name alone.',
  flags: operationFlags,
  examples: [
    ['remove-options json omitempty -w ./...', 'Always write every field'],
    ['remove-options validate min,max -d user.go', 'See two rules go, whatever their values'],
  ],
  run([keys, options, ...paths], flags) {
    const request = { keys: keysOperand(keys), options: listOperand('OPTIONS', options) };
    return operate(paths, flags, [removeOptions(request)]);
  },
});
