import { copyKey } from '../../operations/copy';
import { defineCommand } from '../command';
import { keysOperand } from '../editing/operands';
import { operate, operationFlags } from '../editing/operate';
import { UsageError } from '../failures';

export const command = defineCommand({
  summary: "Copy one key's names to other keys",
  usage: 'FROM KEYS [PATH...]',
  details: 'FROM is one key, and KEYS a comma list. Each gets the options that it knows.',
  flags: {
    override: { description: 'Also replace the values that KEYS have already' },
    ...operationFlags,
  },
  examples: [
    ['copy json yaml,toml -w config.go', 'Use the json names for yaml and toml too'],
    ['copy json yaml --override --check ./...', 'Fail if a yaml name has drifted from json'],
  ],
  run([source, targets, ...paths], flags) {
    const [from, ...more] = keysOperand(source, 'FROM');
    if (from === undefined || more.length > 0) throw new UsageError('FROM must be one key.');
    const keys = keysOperand(targets);
    if (keys.includes(from)) throw new UsageError(`${from} cannot be copied to itself.`);
    const copies = keys.map((to) => copyKey({ from, to, override: flags.override }));
    return operate(paths, flags, copies);
  },
});
