// Adding a key in the editor: our engine, started, against a gomodifytags process.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { engine, fieldsWithKey } from '../engine.mjs';
import { peer, run } from '../programs.mjs';
import { reportFaster, time } from '../timing.mjs';

const { addTags, applyEdits, contextOfText, parseGo, runOperations, selectAt, structsOf } = engine;

export function measure(corpora) {
  const gomodifytags = peer('gomodifytags');
  const path = corpora.projects();
  const bytes = fs.readFileSync(path);
  const text = bytes.toString();
  const input = `${path}\n${bytes.length}\n${text}`;

  /** Without a previous version, nothing of an earlier call is used. Without `at`, in all structs. */
  function ours(key, at) {
    const context = contextOfText(bytes.toString());
    const selection = at && selectAt(context.file, [{ start: at, end: at }]);
    return runOperations(context, [addTags({ keys: [key] })], selection).edits;
  }

  function theirs(key, at) {
    const where = at ? ['-offset', Buffer.byteLength(text.slice(0, at))] : ['-all'];
    const args = ['-modified', '-file', path, ...where, '-add-tags', key, '-skip-unexported'];
    return JSON.parse(run(gomodifytags, [...args, '-format', 'json'], { input }).stdout);
  }

  function checkSame(key, at) {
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
  }

  /** Not in turns: starting a process makes the parent fault on each page that it next writes to. */
  function compare(key, places) {
    for (const at of new Set(places)) checkSame(key, at);
    // V8 optimises code as it runs; an editor that has drawn its lenses is past that.
    for (let i = 0; i < 3; i++) for (const at of places) ours(key, at);
    const ourTimes = places.map((at) => time(() => ours(key, at)));
    return places.map((at, i) => [ourTimes[i], time(() => theirs(key, at))]);
  }

  const bodies = parseGo(text)
    .declarations.flatMap(structsOf)
    .filter(({ fields }) => fields.length > 0)
    .sort((a, b) => b.fields.length - a.fields.length)
    .map(({ body, fields }) => ({ ...body, size: fields.length }));
  const [largest] = bodies;
  const thrice = (chosen) => [...chosen, ...chosen, ...chosen].map(({ start }) => start);
  const lackingUrl = bodies.filter(({ start, end }) => !text.slice(start, end).includes('url:'));

  reportFaster(
    `yaml to all ${bodies.length} structs of projects.go`,
    compare('yaml', Array(30).fill()),
    3,
  );
  reportFaster('yaml to one struct, over all of them', compare('yaml', thrice(bodies)), 15);
  reportFaster(
    `yaml to the largest, of ${largest.size} fields`,
    compare('yaml', Array(30).fill(largest.start)),
    15,
  );
  reportFaster(
    'url to one struct, in the style of the whole file',
    compare('url', thrice(lackingUrl)),
  );
}
