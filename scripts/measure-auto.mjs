// How often `auto` finds the name that the author chose. Strips the json tag from every third field
// that has a name in it, adds the key back, and compares. gomodifytags gets the same stripped files.
//
//   node scripts/measure-auto.mjs [--misses] [--no-peer] FOLDER...
//
// Prints a row for each folder, then the total. Generated files are counted apart. `--misses` lists
// each wrong name. Needs gomodifytags on PATH, unless `--no-peer` is given.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { goFiles, loadEngine } from './engine.mjs';

const { values, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { misses: { type: 'boolean' }, 'no-peer': { type: 'boolean' } },
});
const engine = await loadEngine(
  ...['context', 'go/file', 'go/model', 'go/structs', 'operations/add', 'operations/run'],
  ...['tag/pairs', 'text/edits'],
);
const { allStructs, applyEdits, findPair, parseGo, tagOf } = engine;

/** Its default comes first. */
const transforms = ['snakecase', 'camelcase', 'lispcase', 'pascalcase', 'titlecase', 'keep'];

/** The fields in the order of the text, one for each name, so that splitting `A, B int` moves none. */
const fieldsOf = (file) =>
  allStructs(file)
    .flatMap(({ fields }) => fields)
    .sort((a, b) => a.span.start - b.span.start)
    .flatMap((field) => field.names.map(() => field));

const jsonName = (field) => findPair(tagOf(field).pairs, 'json')?.value.split(',')[0];

function isNamed(field) {
  const plain = !field.embedded && !field.broken && !tagOf(field).error && field.names.length === 1;
  return plain && engine.isExported(field.names[0].text) && /^(?!-$)./.test(jsonName(field) ?? '');
}

function withoutJson(field) {
  const rest = engine.printTag(engine.deletePair(tagOf(field).pairs, 'json'));
  return { start: field.typeSpan.end, end: field.tag.end, text: rest && ` \`${rest}\`` };
}

function byAuto(text) {
  const context = engine.contextOfText(text);
  const { edits } = engine.runOperations(context, [engine.addTags({ keys: ['json'] })]);
  return applyEdits(text, edits);
}

function byPeer(text, transform) {
  const args = `-file a.go -modified -all -add-tags json -transform ${transform}`.split(' ');
  const input = `a.go\n${Buffer.byteLength(text)}\n${text}`;
  return execFileSync('gomodifytags', args, { input, encoding: 'utf8', maxBuffer: Infinity });
}

function measure(path, file) {
  const fields = fieldsOf(file);
  const chosen = [...fields.keys()].filter((i) => isNamed(fields[i])).filter((_, n) => n % 3 === 2);
  if (chosen.length === 0) return {};
  const edits = chosen.map((i) => withoutJson(fields[i])).sort((a, b) => a.start - b.start);
  const stripped = applyEdits(file.text, edits);

  function hits(text, onMiss) {
    const names = fieldsOf(parseGo(text)).map(jsonName);
    const misses = chosen.filter((i) => names[i] !== jsonName(fields[i]));
    for (const i of misses) onMiss?.(fields[i], names[i]);
    return chosen.length - misses.length;
  }
  const showMiss = (field, name) =>
    console.log(`${path}\t${field.names[0].text}\twanted ${jsonName(field)}\tgot ${name}`);
  const auto = hits(byAuto(stripped), values.misses && !file.generated ? showMiss : undefined);
  if (values['no-peer']) return { fields: chosen.length, auto };

  const peer = [];
  for (const transform of transforms) {
    if (!peer.includes(chosen.length)) peer.push(hits(byPeer(stripped, transform)));
  }
  return { fields: chosen.length, auto, gomodifytags: peer[0], hindsight: Math.max(...peer) };
}

const rows = new Map();
const totals = new Map();
function count(table, name, counts) {
  const row = table.get(name) ?? {};
  for (const [column, n] of Object.entries(counts)) row[column] = (row[column] ?? 0) + n;
  if (row.fields) table.set(name, row);
}

for (const folder of folders) {
  for (const path of goFiles(folder)) {
    const text = readFileSync(path, 'utf8');
    if (!text.includes('json:"')) continue;
    const file = parseGo(text);
    const counts = measure(path, file);
    if (!file.generated) count(rows, basename(folder), counts);
    count(totals, file.generated ? '(generated files)' : '(total)', counts);
  }
}

const inPercent = ({ fields, ...hits }) => ({
  fields,
  ...Object.fromEntries(
    Object.entries(hits).map(([tool, n]) => [tool, Number(((100 * n) / fields).toFixed(1))]),
  ),
});
console.table(
  Object.fromEntries([...rows, ...totals].map(([name, row]) => [name, inPercent(row)])),
);
