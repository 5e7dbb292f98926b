import { collapseCommonTag, collapseWarning } from '../../operations/common-tag';
import { defineCommand } from '../command';
import { validKey } from '../editing/operands';
import { operate, operationFlags } from '../editing/operate';
import { warn } from '../terminal';

export const command = defineCommand({
  summary: 'Collapse pairs into the common marshal key',
  usage: '[PATH...]',
  details: `Moves what a field's json, yaml and toml pairs share into one marshal pair, if it
has all three. No encoder reads that key yet; expand is the way back.`,
  flags: {
    keys: { value: 'KEYS', list: true, description: 'The keys that marshal stands for' },
    ...operationFlags,
  },
  examples: [['collapse --keys json,yaml -d user.go', 'See what would change']],
  async run(paths, flags) {
    const code = await operate(paths, flags, [collapseCommonTag(flags.keys?.map(validKey))]);
    warn(collapseWarning);
    return code;
  },
});
