import { clearOptions } from '../../operations/options';
import { defineCommand } from '../command';
import { keysOrAll } from '../editing/operands';
import { operate, operationFlags } from '../editing/operate';

export const command = defineCommand({
  summary: 'Remove all options from a key, and keep its names',
  usage: '(KEYS | --all) [PATH...]',
  flags: { all: { description: 'Clear every known key that holds a name' }, ...operationFlags },
  examples: [
    ['clear-options json -w user.go', 'Leave only the json names'],
    ['clear-options --all -d ./...', 'See what clearing every key would do'],
  ],
  run(operands, flags) {
    const { keys, paths } = keysOrAll(operands, flags.all);
    return operate(paths, flags, [clearOptions({ keys })]);
  },
});
