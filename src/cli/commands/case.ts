import { changeCase } from '../../operations/change-case';
import { defineCommand } from '../command';
import { keysOperand, refuseStrayWord } from '../editing/operands';
import { operate, operationFlags } from '../editing/operate';
import { namingFlags } from '../settings';

export const command = defineCommand({
  summary: 'Spell the names under a key in another case',
  usage: 'KEYS [PATH...]',
  details: `Without --transform, the case comes from the config. Where that is auto, stray
names are brought into line with the rest of their struct.`,
  flags: {
    transform: { ...namingFlags.transform, description: 'The case to change to' },
    initialisms: namingFlags.initialisms,
    ...operationFlags,
  },
  examples: [
    ['case json --transform camelcase -w ./...', 'Turn user_id into userID'],
    ['case json,yaml --check ./...', 'Fail if a name is off the configured case'],
  ],
  run([list, ...paths], flags) {
    const keys = keysOperand(list);
    refuseStrayWord(paths, 'Give the case with --transform.');
    return operate(paths, flags, [changeCase({ keys })]);
  },
});
