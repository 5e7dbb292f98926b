import { expandCommonTag } from '../../operations/common-tag';
import { defineCommand } from '../command';
import { validKey } from '../editing/operands';
import { operate, operationFlags } from '../editing/operate';

export const command = defineCommand({
  summary: 'Expand the common marshal key into full pairs',
  usage: '[PATH...]',
  details: `marshal:"id,omitempty" json:",string" becomes a json, a yaml and a toml pair.
A key's own name wins, and it gets the shared options that it knows.`,
  flags: {
    keys: { value: 'KEYS', list: true, description: 'The keys that marshal stands for' },
    ...operationFlags,
  },
  examples: [
    ['expand -w ./...', 'Expand a whole tree'],
    ['expand --keys json,xml user.go', 'Print the file, expanded for other formats'],
  ],
  run: (paths, flags) => operate(paths, flags, [expandCommonTag(flags.keys?.map(validKey))]),
});
