import { addTags } from '../../operations/add';
import { shown } from '../../text/messages';
import { defineCommand } from '../command';
import { listOperand, validKey } from '../editing/operands';
import { operate, operationFlags } from '../editing/operate';
import { UsageError } from '../failures';
import { alignFlags, namingFlags } from '../settings';

export const command = defineCommand({
  summary: 'Add keys to the exported fields that lack them',
  usage: 'KEYS [PATH...]',
  details: `KEYS is a comma list, in which KEY:VALUE writes a fixed value instead of a name.
Names follow the struct, the file, the package and then the module, unless
--transform or the config sets a case. Columns and variables keep their names.`,
  flags: {
    ...namingFlags,
    options: { value: 'OPTIONS', list: true, description: 'Options for the new pairs' },
    override: { description: 'Also rename the fields that have the key' },
    ...operationFlags,
    ...alignFlags,
  },
  examples: [
    ['add json,yaml user.go', 'Print the file with both keys added'],
    ['add json --options omitempty --transform camelcase -w ./...', 'Tag a whole tree'],
    ["add env --template 'APP_{field}' --struct Config -w .", 'Give names a prefix'],
    ['add validate --options required,email --field Email -w user.go', 'Add several rules'],
    ['add db:- --field Password -w user.go', 'Write a fixed value'],
  ],
  run([list, ...paths], flags) {
    const { template, options, override } = flags;
    const keys = listOperand('KEYS', list);
    for (const entry of keys) checkEntry(entry);
    return operate(paths, flags, [addTags({ keys, template, options, override })]);
  },
});

/** The commas of `validate:required,min=1` and `json,omitempty` part keys, not options. */
function checkEntry(entry: string): void {
  const key = entry.replace(/:.*/s, '');
  if (key.includes('=') || key === 'omitempty' || key === 'omitzero') {
    throw new UsageError(`${shown(key)} is an option, not a key. Give options with --options.`);
  }
  validKey(key);
}
