// How often `auto` finds the name that the author chose. Strips json tags from one file of a project
// at a time, adds the key back, and compares. gomodifytags gets the same stripped files.
//
//   node scripts/measure-auto.mjs [--partly] [--misses] [--no-peer] FOLDER...
//
// It strips all of the file's json tags, as in a new file, or with `--partly` every third. Generated,
// vendored and test files are not scored. Prints a row for each folder, then the total; `--misses`
// lists each wrong name. Needs gomodifytags on PATH, unless `--no-peer` is given.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { goFiles, loadEngine } from './engine.mjs';

const flag = { type: 'boolean' };
const { values, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { partly: flag, misses: flag, 'no-peer': flag },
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

function byAuto(workspace, path, text) {
  workspace.setText(path, () => text);
  const context = workspace.contextOf(path, engine.defaultOptions);
  const { edits } = engine.runOperations(context, [engine.addTags({ keys: ['json'] })]);
  workspace.setText(path, undefined);
  return applyEdits(text, edits);
}

function byPeer(text, transform) {
  const args = `-file a.go -modified -all -add-tags json -transform ${transform}`.split(' ');
  const input = `a.go\n${Buffer.byteLength(text)}\n${text}`;
  return execFileSync('gomodifytags', args, { input, encoding: 'utf8', maxBuffer: Infinity });
}

/** The number of stripped fields, and how many of them `auto` and each transform get right. */
function measureFile(workspace, path, file) {
  const fields = fieldsOf(file);
  const chosen = [...fields.keys()]
    .filter((i) => isNamed(fields[i]))
    .filter((_, n) => !values.partly || n % 3 === 2);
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
  const auto = hits(byAuto(workspace, path, stripped), values.misses ? showMiss : undefined);
  const peer = values['no-peer']
    ? []
    : transforms.map((each) => [each, hits(byPeer(stripped, each))]);
  return { fields: chosen.length, auto, ...Object.fromEntries(peer) };
}

function addTo(sums, counts) {
  for (const [column, n] of Object.entries(counts)) sums[column] = (sums[column] ?? 0) + n;
}

function measureProject(folder) {
  const workspace = engine.newWorkspace();
  const sums = {};
  for (const path of goFiles(resolve(folder))) {
    const text = /[\\/]vendor[\\/]|_test\.go$/.test(path) ? '' : readFileSync(path, 'utf8');
    const file = text.includes('json:"') && parseGo(text);
    if (file && !file.generated) addTo(sums, measureFile(workspace, path, file));
  }
  const { fields, auto, snakecase } = sums;
  if (!fields) return undefined;
  if (values['no-peer']) return { fields, auto };
  const best = Math.max(...transforms.map((each) => sums[each]));
  return { fields, auto, gomodifytags: snakecase, 'told the best case': best };
}

const inPercent = ({ fields, ...hits }) => ({
  fields,
  ...Object.fromEntries(
    Object.entries(hits).map(([tool, n]) => [tool, Number(((100 * n) / fields).toFixed(1))]),
  ),
});

const rows = {};
const total = {};
for (const folder of folders) {
  const counts = measureProject(folder);
  if (!counts) continue;
  rows[basename(folder)] = inPercent(counts);
  addTo(total, counts);
}
console.table({ ...rows, '(total)': inPercent(total) });
