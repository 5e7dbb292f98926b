import { key } from '../../config/definition';
import { validate } from '../../config/validate';
import { pasteJsonAsStruct } from '../../from-json/insert';
import { isGoName } from '../../from-json/names';
import { readPasted } from '../../from-json/pasted';
import { startParser } from '../../go/parser';
import { applyEdits } from '../../text/edits';
import { shown } from '../../text/messages';
import { contextOfText } from '../../workspace/standalone';
import { defineCommand } from '../command';
import { UsageError } from '../failures';
import { optionsFor } from '../files/config';
import { stdinName } from '../files/read';
import { failureIn, readJsonInput } from '../inspecting/json-input';
import { namingFlags, settingsInFlags } from '../settings';
import { printDocument } from '../terminal';

export const command = defineCommand({
  summary: 'Turn JSON or YAML into a Go struct',
  usage: '[FILE]',
  details: `Reads JSON or YAML from FILE or standard input, and prints a Go file whose types
read that data and write it back. Comments are kept on the fields, and the
records of JSON Lines are merged into one type.`,
  flags: {
    name: { value: 'NAME', description: 'The name of the outermost type; Root by default' },
    package: { value: 'NAME', description: 'The name of the package; main by default' },
    keys: { value: 'KEYS', description: 'More tag keys to write, with the same names' },
    floats: { description: 'Make every number a float64, whole ones too' },
    initialisms: namingFlags.initialisms,
  },
  examples: [
    ['struct order.json --name Order --package shop > order.go', 'Write the types to a file'],
    ['struct config.yaml --keys json,toml', 'Give the fields yaml, json and toml tags'],
  ],
  async run([path = '-', ...more], flags) {
    const { name: typeName = 'Root', package: packageName = 'main' } = flags;
    if (more.length > 0) throw new UsageError('Name one JSON file, and the type with --name.');
    if (!isGoName(packageName))
      throw new UsageError(`${shown(packageName)} cannot be the name of a package.`);
    const keys = flags.keys?.split(',').map((each) => each.trim());
    for (const each of keys ?? []) {
      validate(key, each, [], (_, complaint) => {
        throw new UsageError(`A key of --keys ${complaint}`);
      });
    }
    const json = await readPasted(readJsonInput(path, 'Name a JSON file, or pipe JSON in.'));
    if ('error' in json) throw failureIn(path, json.error);
    const options = await optionsFor(stdinName, settingsInFlags(flags));
    await startParser();
    const context = contextOfText(`package ${packageName}\n`, options);
    const { file } = context;
    const pasted = pasteJsonAsStruct(context, file.text.length, {
      json,
      typeName,
      initialisms: options.initialisms,
      keys,
      floats: flags.floats,
    });
    if ('error' in pasted) throw failureIn(path, pasted.error);
    printDocument(applyEdits(file.text, pasted.edits));
    return 0;
  },
});
