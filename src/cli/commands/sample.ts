import { sampleFormats } from '../../wire/print/sample/model';
import { defaultFormat, sampleOf } from '../../wire/print/sample/sample';
import { defineCommand } from '../command';
import { UsageError } from '../failures';
import { shownPath } from '../files/paths';
import { readStruct, structFlags } from '../inspecting/one-struct';
import { print, warn } from '../terminal';

export const command = defineCommand({
  summary: 'Print a sample of what a struct encodes to',
  usage: 'FILE',
  details: `Every field is present, with its example or default value if its tag has one.
A value that cannot be known is null, and standard error says why.`,
  flags: {
    key: {
      choices: sampleFormats,
      description: 'The format; by default the first that the tags have, or that calls use',
    },
    ...structFlags,
  },
  examples: [
    ['sample user.go --struct User --key json', 'Print plain JSON'],
    ['sample config.go --key env > .env.example', 'Write a template of the variables'],
  ],
  async run([path, ...more], flags) {
    if (more.length > 0) throw new UsageError('Name one file, and the struct with --struct.');
    const { context, struct } = await readStruct(path, flags);
    const format = flags.key ?? defaultFormat(struct, context);
    const { text, caveats } = sampleOf(struct, format, context);
    print(text);
    for (const caveat of caveats) warn(`${shownPath(context.file.path)}: ${caveat}`);
    return 0;
  },
});
