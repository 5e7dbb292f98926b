import { directions, schemaFormats } from '../../wire/print/schema/model';
import { schemaOf } from '../../wire/print/schema/schema';
import { defineCommand } from '../command';
import { UsageError } from '../failures';
import { shownPath } from '../files/paths';
import { readStruct, structFlags } from '../inspecting/one-struct';
import { print, warn } from '../terminal';

export const command = defineCommand({
  summary: 'Print a struct as JSON Schema or TypeScript',
  usage: 'FILE',
  details: `Doc comments, defaults, examples and validator rules carry over. A type that
cannot be known is left open, and standard error says why.`,
  flags: {
    key: {
      value: 'KEY',
      description: 'Whose names to use; by default a key that the tags have, or that calls use',
    },
    format: { choices: schemaFormats, description: 'What to print; by default jsonschema' },
    direction: {
      choices: directions,
      description: 'What the program writes (default for json), or what it reads',
    },
    ...structFlags,
  },
  examples: [
    ['schema config.go --struct Config --key yaml', 'Describe a config file'],
    ['schema user.go --format typescript > user.ts', 'Write types for a client'],
  ],
  async run([path, ...more], flags) {
    if (more.length > 0) throw new UsageError('Name one file, and the struct with --struct.');
    const { context, struct } = await readStruct(path, flags);
    const format = flags.format ?? 'jsonschema';
    const { text, caveats } = schemaOf(struct, format, context, flags);
    print(text);
    for (const caveat of caveats) warn(`${shownPath(context.file.path)}: ${caveat}`);
    return 0;
  },
});
