// Compares the type that we resolve for each struct field with what go/packages and go/types say.
//
//   node scripts/differential/types.mjs FOLDER...
//
// Each folder holds a module or a go.work whose dependencies are on disk.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { loadEngine } from '../engine.mjs';

// With cgo, go/packages describes generated copies of the files.
process.env.CGO_ENABLED = '0';
const engine = await loadEngine('go/local-types', 'go/structs', 'types/resolve');
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'go-struct-tags-'));
const oracle = path.join(scratch, 'oracle');
execFileSync('go', ['build', '-o', oracle], { cwd: path.join(import.meta.dirname, 'types') });

const kinds = { bytes: 'slice', time: 'struct' };
const kindOf = (type) => type.basic ?? kinds[type.kind] ?? type.kind;

/** As main.go does. */
function describe(type, site) {
  if (type.kind === 'unknown') {
    const local = engine.findLocalType(
      site.context.file,
      site.struct.span.start,
      type.written ?? '',
    );
    return local === 'parameter' ? local : '?';
  }
  const { defined } = type;
  if (defined) return `${defined.context.package.importPath}.${defined.name}=${kindOf(type)}`;
  if (type.kind === 'map')
    return `map[${describe(type.key(), site)}]${describe(type.element(), site)}`;
  const prefix = { pointer: '*', slice: '[]', bytes: '[]', array: '[n]' }[type.kind];
  return prefix ? prefix + describe(type.element(), site) : kindOf(type);
}

function oursIn(file) {
  const context = engine.openFile(file);
  const byOffset = new Map();
  for (const struct of engine.allStructs(context.file)) {
    for (const { type, typeSpan } of struct.fields) {
      const site = { context, struct };
      const offset = Buffer.byteLength(context.file.text.slice(0, typeSpan.start));
      byOffset.set(offset, describe(engine.resolveType(type, site), site));
    }
  }
  return byOffset;
}

for (const folder of process.argv.slice(2)) {
  const cwd = fs.realpathSync(folder);
  const pattern = fs.existsSync(path.join(cwd, 'go.work')) ? 'work' : './...';
  const lines = execFileSync(oracle, [pattern], { cwd, encoding: 'utf8', maxBuffer: Infinity });
  const counts = { same: 0, 'of them imported': 0, unresolved: 0, wrong: 0, 'unknown to Go': 0 };
  let last = {};
  for (const { File, Offset, Type } of lines
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))) {
    if (last.file !== File)
      last = { file: File, ours: oursIn(File), own: engine.openFile(File).package.importPath };
    const ours = last.ours.get(Offset) ?? '?';
    const verdict = Type.includes('?')
      ? 'unknown to Go'
      : ours === Type
        ? 'same'
        : ours.includes('?')
          ? 'unresolved'
          : 'wrong';
    counts[verdict]++;
    if (verdict === 'same' && Type.includes('=') && !Type.includes(`${last.own}.`))
      counts['of them imported']++;
    if (verdict === 'wrong' || verdict === 'unresolved')
      console.log(`  ${verdict}: ${File}#${Offset}: ${ours}, and Go says ${Type}`);
  }
  console.log(
    `${folder}: ${Object.entries(counts)
      .map(([name, n]) => `${n} ${name}`)
      .join(', ')}`,
  );
  if (counts.wrong > 0 || counts.same <= 99 * counts.unresolved) process.exitCode = 1;
}
fs.rmSync(scratch, { recursive: true });
