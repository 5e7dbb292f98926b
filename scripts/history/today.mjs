// Lists what `lint` finds in the newest commit of each clone, to be labelled, and counts it.
// Tests, test data and generated files are left out.
//   node scripts/history/today.mjs [--cli FILE] CLONE...
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { builtCli, lint, withTree } from './tree.mjs';

const { values: flags, positionals: clones } = parseArgs({
  allowPositionals: true,
  options: { cli: { type: 'string', default: builtCli } },
});
if (clones.length === 0)
  throw new Error('usage: node scripts/history/today.mjs [--cli FILE] CLONE...');

const isProduct = (path) => !/_test\.go$|(^|\/)testdata\//.test(path);
const generated = /^\/\/ Code generated .* DO NOT EDIT\.\r?$/m;
const taggedField = /^\s+[\w*}][^`=\n]*`\w+:"/gm;

for (const clone of clones) {
  withTree(clone, 'HEAD', isProduct, (folder, paths) => {
    const textOf = (path) => readFileSync(join(folder, path), 'utf8');
    const findings = lint(flags.cli, folder, ['./...']);
    for (const { file, line, severity, code, message } of findings) {
      const source = textOf(file).split('\n')[line - 1].trim().replace(/\s+/g, ' ');
      console.log([clone, `${file}:${line}`, severity, code, message, source].join('\t'));
    }
    const written = paths.map(textOf).filter((text) => !generated.test(text));
    const fields = written.flatMap((text) => text.match(taggedField) ?? []).length;
    const hints = findings.filter(({ severity }) => severity === 'hint').length;
    console.log(
      `${clone}: ${fields} tagged fields, ${findings.length - hints} errors and warnings, ${hints} hints`,
    );
  });
}
