// Adding a key in the editor: our engine, started, against a gomodifytags process.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { engine, fieldsWithKey } from '../engine.mjs';
import { peer, run } from '../programs.mjs';
import { inTurns, median, reportFaster } from '../timing.mjs';

const { addTags, applyEdits, contextFor, parseGo, runOperations, selectAt, structsOf } = engine;

export function measure(corpora) {
  const gomodifytags = peer('gomodifytags');
  const path = corpora.projects();
  const bytes = fs.readFileSync(path);
  const text = bytes.toString();
  const input = `${path}\n${bytes.length}\n${text}`;

  /** Without a previous version, nothing of an earlier call is used. Without `at`, in all structs. */
  function ours(key, at) {
    const context = contextFor(parseGo(bytes.toString(), path));
    const selection = at && selectAt(context.file, [{ start: at, end: at }]);
    return runOperations(context, [addTags({ keys: [key] })], selection).edits;
  }

  function theirs(key, at) {
    const where = at ? ['-offset', Buffer.byteLength(text.slice(0, at))] : ['-all'];
    const args = ['-modified', '-file', path, ...where, '-add-tags', key, '-skip-unexported'];
    return JSON.parse(run(gomodifytags, [...args, '-format', 'json'], { input }).stdout);
  }

  function compare(rounds, key, at) {
    const { start, end, lines } = theirs(key, at);
    const theirText = text
      .split('\n')
      .toSpliced(start - 1, end - start + 1, ...lines)
      .join('\n');
    const ourText = applyEdits(text, ours(key, at));
    assert.deepEqual(
      fieldsWithKey(ourText, key),
      fieldsWithKey(theirText, key),
      'Other fields got the key.',
    );
    return inTurns(
      rounds,
      () => ours(key, at),
      () => theirs(key, at),
    );
  }

  const structs = parseGo(text)
    .declarations.flatMap(structsOf)
    .filter(({ fields }) => fields.length > 0)
    .sort((a, b) => a.fields.length - b.fields.length);
  const inEach = (key, chosen) =>
    chosen.map(({ body }) => {
      const pairs = compare(3, key, body.start);
      return [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
    });
  const largest = structs.at(-1);
  const lackingUrl = structs.filter(
    ({ body }) => !text.slice(body.start, body.end).includes('url:'),
  );

  // V8 optimises code as it runs; an editor that has drawn its lenses is past that.
  for (let i = 0; i < 30; i++) ours('yaml');
  for (let i = 0; i < 10; i++) for (const { body } of structs) ours('yaml', body.start);
  reportFaster('yaml to one struct, over the structs of projects.go', inEach('yaml', structs), 15);
  reportFaster(
    `yaml to the largest, of ${largest.fields.length} fields`,
    compare(30, 'yaml', largest.body.start),
    15,
  );
  reportFaster(
    'url to one struct, learning its style from the whole file',
    inEach('url', lackingUrl),
  );
  reportFaster(`yaml to all ${structs.length} structs`, compare(30, 'yaml'), 1.5);
}
