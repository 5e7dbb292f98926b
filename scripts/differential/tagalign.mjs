// Checks that the real tagalign has nothing to report after our `fmt`, in its default and its strict style.
//
//   npm run build && node scripts/differential/tagalign.mjs FOLDER...
//
// Needs go, gofmt and tagalign on PATH. tagalign reads only code that type-checks, so the structs of
// the folders are copied into one module with stand-ins for their types. Their tags get more keys, a
// random order and stray spaces, so that there is work to do.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { goFiles, loadEngine } from '../engine.mjs';
import { seededRandom } from './random.mjs';

const { parseGo, structsOf, tagOf } = await loadEngine('context', 'go/file', 'go/structs');
const command = resolve(import.meta.dirname, '../../dist/cli.js');
const random = seededRandom(1);

const styles = [
  { flags: '', settings: { sort: false } },
  { flags: '-sort', settings: {} },
  { flags: '-sort -order yaml,json', settings: { order: ['yaml', 'json'] } },
  { flags: '-sort -strict', settings: { strict: true } },
  { flags: '-sort -strict -order json,db', settings: { strict: true, order: ['json', 'db'] } },
];

function scrambledTag(field) {
  const name = field.names[0].text;
  const pairs = new Map(tagOf(field).pairs.map(({ key, text }) => [key, text]));
  const extras = { db: name, yaml: `${name},flow`, Doc: 'größe 名前', re: '\\\\d \\"x\\"' };
  for (const [key, value] of Object.entries(extras))
    if (random(3) === 0) pairs.set(key, `${key}:"${value}"`);
  const shuffled = [];
  for (const pair of pairs.values())
    shuffled.splice(random(shuffled.length + 1), 0, ' '.repeat(random(3)) + pair);
  const content = shuffled.join(' ');
  return content && !content.includes('`') ? ` \`${content}\`` : '';
}

/** A type that needs no import, and keeps the nested struct or the line breaks of the real one. */
function standIn(field, index, text) {
  if (field.embedded) return `Embedded${index}`;
  const [nested] = field.structs;
  if (nested) return (field.type.kind === 'struct' ? '' : '[]') + copyOf(nested, text);
  return text.slice(field.typeSpan.start, field.typeSpan.end).includes('\n')
    ? 'func(\nint,\n)'
    : ['int', 'string', '[]float64'][random(3)];
}

let maxFields = 0;
function copyOf({ span, fields }, text) {
  maxFields = Math.max(maxFields, fields.length);
  let copy = '';
  let done = span.start;
  fields.forEach((field, index) => {
    copy += text.slice(done, field.typeSpan.start);
    copy += standIn(field, index, text) + scrambledTag(field);
    done = field.span.end;
  });
  return copy + text.slice(done, span.end);
}

const structs = process.argv
  .slice(2)
  .flatMap(goFiles)
  .flatMap((path) => {
    const { text, declarations } = parseGo(readFileSync(path, 'utf8'));
    return declarations
      .flatMap(structsOf)
      .filter(({ fields }) => fields.length > 0)
      .map((struct) => copyOf(struct, text));
  });
const declarations = [
  ...structs.map((struct, i) => `type T${i} ${struct}\n`),
  ...Array.from({ length: maxFields }, (_, i) => `type Embedded${i} int\n`),
];

const folder = mkdtempSync(join(tmpdir(), 'go-struct-tags-'));
const run = (program, args) =>
  spawnSync(program, args, { cwd: folder, encoding: 'utf8', maxBuffer: Infinity });

function succeed(program, ...args) {
  const { status, stdout, stderr, error } = run(program, args);
  if (status !== 0) throw error ?? new Error(`${program} failed: ${stderr}`);
  return stdout;
}

function reports(flags) {
  const { status, stderr, error } = run('tagalign', [...flags.split(' ').filter(Boolean), '.']);
  // 3 means findings, and 1 that the code did not load.
  if (status !== 0 && status !== 3) throw error ?? new Error(`tagalign failed: ${stderr}`);
  return stderr.split('\n').filter(Boolean);
}

let failed = structs.length === 0;
writeFileSync(join(folder, 'go.mod'), 'module scrambled\n\ngo 1.21\n');
for (const { flags, settings } of styles) {
  const linters = { enable: ['tagalign'], settings: { tagalign: settings } };
  writeFileSync(join(folder, '.golangci.yml'), JSON.stringify({ version: '2', linters }));
  writeFileSync(join(folder, 'structs.go'), `package scrambled\n\n${declarations.join('\n')}`);
  succeed('gofmt', '-w', '.');
  const before = reports(flags);
  const only = settings.sort === false ? ['--align'] : [];
  succeed(process.execPath, command, 'fmt', ...only, '-w', 'structs.go');
  const after = reports(flags);
  const isClean = succeed('gofmt', '-l', '.') === '';

  console.log(
    `tagalign ${flags}: ${structs.length} structs, ${before.length} reports before, ${after.length} after` +
      (isClean ? '' : ', and gofmt would change the file'),
  );
  const lines = readFileSync(join(folder, 'structs.go'), 'utf8').split('\n');
  for (const report of after.slice(0, 5)) {
    const line = Number(/\.go:(\d+)/.exec(report)?.[1]);
    console.log(`${report}\n${lines.slice(line - 3, line + 2).join('\n')}\n`);
  }
  failed ||= before.length === 0 || after.length > 0 || !isClean;
}
rmSync(folder, { recursive: true });
process.exitCode = failed ? 1 : 0;
