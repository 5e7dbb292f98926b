import { pasteJsonAsStruct } from '../../from-json/insert';
import { isGoName } from '../../from-json/names';
import { parseGo } from '../../go/file';
import { applyEdits } from '../../text/edits';
import { shown } from '../../text/messages';
import { defineCommand } from '../command';
import { UsageError } from '../failures';
import { optionsFor } from '../files/config';
import { stdinName } from '../files/read';
import { failureIn, readJsonInput } from '../inspecting/json-input';
import { namingFlags, settingsInFlags } from '../settings';
import { printDocument } from '../terminal';

export const command = defineCommand({
  summary: 'Turn JSON into a Go struct',
  usage: '[FILE]',
  details: `Reads JSON from FILE or standard input, and prints a Go file whose types read
that JSON and write the same data back.`,
  flags: {
    name: { value: 'NAME', description: 'The name of the outermost type; Root by default' },
    package: { value: 'NAME', description: 'The name of the package; main by default' },
    initialisms: namingFlags.initialisms,
  },
  examples: [
    ['struct order.json --name Order --package shop > order.go', 'Write the types to a file'],
  ],
  async run([path = '-', ...more], flags) {
    const { name: typeName = 'Root', package: packageName = 'main' } = flags;
    if (more.length > 0) throw new UsageError('Name one JSON file, and the type with --name.');
    if (!isGoName(packageName))
      throw new UsageError(`${shown(packageName)} cannot be the name of a package.`);
    const json = readJsonInput(path, 'Name a JSON file, or pipe JSON in.');
    const { initialisms } = await optionsFor(stdinName, settingsInFlags(flags));
    const file = parseGo(`package ${packageName}\n`);
    const pasted = pasteJsonAsStruct({ file, siblings: () => [] }, file.text.length, {
      json,
      typeName,
      initialisms,
    });
    if ('error' in pasted) throw failureIn(path, pasted.error);
    printDocument(applyEdits(file.text, pasted.edits));
    return 0;
  },
});
