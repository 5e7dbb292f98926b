// Damages real Go files as typing does, and runs every feature of the engine on them.
// Usage: node scripts/fuzz.mjs [--runs 1000] [--seed 1] FOLDER...
import { mkdtempSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { runInNewContext } from 'node:vm';
import { seededRandom } from './differential/random.mjs';
import { goFiles, loadEngine } from './engine.mjs';

const { values, positionals: folders } = parseArgs({
  options: { runs: { type: 'string', default: '1000' }, seed: { type: 'string', default: '1' } },
  allowPositionals: true,
});
const paths = folders
  .flatMap(goFiles)
  .filter(
    (path) => statSync(path).size < 30_000 && /\bstruct \{\n/.test(readFileSync(path, 'utf8')),
  );
if (paths.length === 0) {
  console.error('Usage: node scripts/fuzz.mjs [--runs N] [--seed N] FOLDER...');
  process.exit(2);
}

const engine = await loadEngine(
  ...['context', 'go/file', 'go/structs', 'go/syntax', 'go/walk', 'text/edits'],
  ...[
    'add',
    'align',
    'change-case',
    'common-tag',
    'copy',
    'offers',
    'options',
    'remove',
    'run',
    'sort',
  ].map((name) => `operations/${name}`),
  ...[
    'checks/findings',
    'checks/fixing/fix-all',
    'wire/print/sample/sample',
    'wire/print/table/list',
  ],
  ...['actions', 'completion/complete', 'hover/hover', 'references'].map(
    (name) => `assist/${name}`,
  ),
  ...['enclosing', 'jumps', 'search', 'selections'].map((name) => `navigation/${name}`),
);
const random = seededRandom(Number(values.seed));
const counts = { files: 0, positions: 0, edits: 0, failures: 0 };
const hangAfter = 20_000;

const operations = {
  add: [engine.addTags({ keys: ['json', 'db'] })],
  remove: [engine.removeTags()],
  tidy: [engine.sortTags(), engine.alignTags()],
  options: [engine.clearOptions(), engine.addOptions({ keys: ['json'], options: ['omitzero'] })],
  case: [engine.changeCase({ keys: ['json'], transform: 'lispcase' })],
  copy: [engine.copyKey({ from: 'json', to: ['yaml'] }), engine.collapseCommonTag()],
};

/** Comments and literals by Go's rules, read without the engine's lexer. */
const textToken = /\/\/.*|\/\*[^]*?(?:\*\/|$)|`[^`]*`?|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?/g;

function textTokens(text) {
  return [...text.matchAll(textToken)].map(({ index, 0: token }) => ({
    start: index,
    end: index + token.length,
  }));
}

const fieldsOf = (file) => engine.allStructs(file).flatMap(({ fields }) => fields);

/** Which characters are in a comment, or in a literal that is no tag. */
function proseOf(file) {
  const tags = new Set(fieldsOf(file).map(({ tag }) => tag?.start));
  const prose = Array(file.text.length).fill(false);
  for (const { start, end } of textTokens(file.text))
    if (!tags.has(start)) prose.fill(true, start + 1, end);
  return prose;
}

/** Cuts off the end, or deletes a few stretches. `origins` says where each character stood before. */
function damage(file) {
  const { text } = file;
  const fields = fieldsOf(file);
  const marks = [...text.matchAll(/[`"{}/*]/g)];
  const place = () => {
    const span = fields[random(fields.length)]?.span;
    const inField = span && span.start + random(span.end - span.start + 2);
    return [inField, inField, marks[random(marks.length)].index][random(4)] ?? random(text.length);
  };
  const places = Array.from({ length: 1 + random(4) }, place).sort((a, b) => b - a);
  const origins = Array.from({ length: text.length }, (_, index) => index);
  if (random(4) === 0) origins.splice(places[0]);
  else for (const at of places) origins.splice(at, random(3) ? 1 : 1 + random(12));
  return { text: origins.map((at) => text[at]).join(''), origins, places };
}

function checkEdits(name, file, prose, edits) {
  const { text } = file;
  const structs = engine.allStructs(file);
  const fields = fieldsOf(file);
  const inside = (edit, start, end) => start <= edit.start && edit.end <= end;
  const paddedEnd = ({ span }) => span.end + /^[ \t]*/.exec(text.slice(span.end))[0].length;
  const squeezed = (part) => part.replace(/[\s;]/g, '');
  for (const edit of edits) {
    counts.edits++;
    const old = text.slice(edit.start, edit.end);
    const fail = (why) => {
      throw new Error(`${name} edits ${why} at ${edit.start}: ${JSON.stringify([old, edit.text])}`);
    };
    if (prose[edit.start]) fail('a comment or a string');
    if (!structs.some(({ span }) => inside(edit, span.start, span.end))) fail('outside a struct');
    const isLayout = squeezed(old) === squeezed(edit.text);
    const isTagOrSplit = fields.some((field) =>
      inside(
        edit,
        field.names.length > 1 ? field.span.start : field.typeSpan.end,
        paddedEnd(field),
      ),
    );
    // A fix may mend the quotes of a tag in a line that does not parse without them.
    const isRepair =
      name === 'fix-all' &&
      structs.some(({ unreadable }) =>
        unreadable.some(({ start, end }) => inside(edit, start, end)),
      );
    if (!isLayout && !isTagOrSplit && !isRepair) fail('outside a tag');
  }
}

function tryFeatures(intact, { text, origins, places }) {
  const file = engine.parseGo(text, intact.path, intact);
  const context = { ...engine.contextOfText(text), file };
  const before = proseOf(intact);
  const prose = proseOf(file).map((is, at) => is && before[origins[at]]);
  for (const [name, list] of Object.entries(operations))
    checkEdits(name, file, prose, engine.runOperations(context, list).edits);
  checkEdits('fix-all', file, prose, engine.fixAll(context).edits);
  engine.offersIn(context);
  engine.findingsIn(context);
  engine.listFields(context);
  engine.walkNode(engine.syntaxOf(text, file.declarations), { enter() {} });
  for (const declaration of file.declarations) engine.searchEntries(file, declaration);
  for (const struct of engine.allStructs(file))
    engine.sampleOf(struct, ['json', 'yaml', 'env'][random(3)], context);
  for (const place of places) {
    counts.positions++;
    const at = Math.min(place, text.length);
    const span = { start: at, end: at };
    engine.completionsAt(context, at);
    engine.hoverAt(context, at);
    engine.definitionAt(context, at);
    engine.suggestionsAt(context, span);
    engine.enclosing(file, at);
    engine.selectComment(file, at);
    for (const stop of ['struct', 'function']) {
      engine.jump(file, at, stop, random(2) ? 1 : -1);
      engine.selectEnclosing(file, span, stop, random(2) ? 'body' : 'whole');
    }
  }
}

let kept;
for (; counts.files < Number(values.runs); counts.files++) {
  const path = paths[random(paths.length)];
  const intact = engine.parseGo(readFileSync(path, 'utf8'), path);
  const damaged = damage(intact);
  try {
    // Only a script's time-out can stop a loop that never yields.
    runInNewContext('run()', { run: () => tryFeatures(intact, damaged) }, { timeout: hangAfter });
  } catch (error) {
    counts.failures++;
    kept ??= mkdtempSync(join(tmpdir(), 'go-struct-tags-fuzz-'));
    const copy = join(kept, `${counts.files}.go`);
    writeFileSync(copy, damaged.text);
    console.log(`${copy}, from ${path}: ${error.message}`);
  }
}
console.log(counts);
process.exitCode = counts.failures > 0 ? 1 : 0;
