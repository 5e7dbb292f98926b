import { removeTags } from '../../operations/remove';
import { defineCommand } from '../command';
import { keysOrAll } from '../editing/operands';
import { operate, operationFlags } from '../editing/operate';

export const command = defineCommand({
  summary: 'Remove keys, or whole tags',
  usage: '(KEYS | --all) [PATH...]',
  flags: { all: { description: 'Remove every key' }, ...operationFlags },
  examples: [
    ['remove xml,bson -w ./...', 'Drop two keys from a whole tree'],
    ['remove --all --struct User -d user.go', 'See one struct lose its tags'],
  ],
  run(operands, flags) {
    const { keys, paths } = keysOrAll(operands, flags.all);
    return operate(paths, flags, [removeTags({ keys })]);
  },
});
