// Adding a key through the running language server, against a gomodifytags process.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { startServer } from '../../scripts/lsp/client.mjs';
import { engine, fieldsWithKey } from '../engine.mjs';
import { peer, run } from '../programs.mjs';
import { reportFaster, time } from '../timing.mjs';

const { parseGo, structsOf } = engine;

const addOnly = { only: ['refactor.rewrite.structTags.add'] };

export async function measure(corpora) {
  const gomodifytags = peer('gomodifytags');
  const path = corpora.projects();
  const text = fs.readFileSync(path, 'utf8');
  const input = `${path}\n${Buffer.byteLength(text)}\n${text}`;
  const client = await startServer(corpora.gitlab(), {
    initializationOptions: { addKeys: ['yaml'] },
  });
  const document = client.open(path, text);

  const replace = (start, end, newText) =>
    document.edit([
      { range: { start: document.positionAt(start), end: document.positionAt(end) }, newText },
    ]);

  /** With `afterKeystroke`, the time also holds a change to the struct, sent just before the request. */
  async function ours(at, context, afterKeystroke = false) {
    const position = document.positionAt(at);
    if (afterKeystroke) {
      await replace(at + 1, at + 1, ' ');
      await document.request('hover', { position });
    }
    const began = performance.now();
    const [, actions] = await Promise.all([
      afterKeystroke && replace(at + 1, at + 2, ''),
      document.request('codeAction', {
        range: { start: position, end: position },
        context: { diagnostics: [], ...context },
      }),
    ]);
    const took = performance.now() - began;
    return { took, add: actions.find(({ title }) => title.startsWith('Add yaml')) };
  }

  function theirs(at) {
    const where = ['-offset', Buffer.byteLength(text.slice(0, at))];
    const args = ['-modified', '-file', path, ...where, '-add-tags', 'yaml', '-skip-unexported'];
    return JSON.parse(run(gomodifytags, [...args, '-format', 'json'], { input }).stdout);
  }

  function checkSame(at, edit) {
    const { start, end, lines } = theirs(at);
    const theirText = text
      .split('\n')
      .toSpliced(start - 1, end - start + 1, ...lines)
      .join('\n');
    const edits = edit.changes[document.uri];
    const ourText = TextDocument.applyEdits(TextDocument.create('', 'go', 1, text), edits);
    assert.deepEqual(
      fieldsWithKey(ourText, 'yaml'),
      fieldsWithKey(theirText, 'yaml'),
      'Other fields got the key.',
    );
  }

  async function compare(places, ...how) {
    const ourTimes = [];
    // V8 optimises code as it runs, so only the last of the rounds counts.
    for (let round = 0; round < 3; round++)
      for (const [i, at] of places.entries()) ourTimes[i] = (await ours(at, ...how)).took;
    return places.map((at, i) => [ourTimes[i], time(() => theirs(at))]);
  }

  try {
    const structs = parseGo(text)
      .declarations.flatMap(structsOf)
      .filter(({ fields }) => fields.length > 0)
      .sort((a, b) => b.fields.length - a.fields.length);
    // A struct that we leave alone, such as one without exported fields, would flatter us.
    const bodies = [];
    for (const { body } of structs) {
      const { add } = await ours(body.start, addOnly);
      if (!add?.edit) continue;
      checkSame(body.start, add.edit);
      bodies.push(body.start);
    }
    assert.ok(bodies.length > structs.length * 0.9, 'Too few structs got the key.');
    const thrice = [...bodies, ...bodies, ...bodies];
    reportFaster(
      `yaml to one struct, over ${bodies.length} of ${structs.length}`,
      await compare(thrice, addOnly),
      3,
    );
    reportFaster(
      `yaml to the largest, of ${structs[0].fields.length} fields`,
      await compare(Array(30).fill(bodies[0]), addOnly),
    );
    reportFaster('yaml to one struct, with a keystroke', await compare(thrice, addOnly, true));
    reportFaster('the whole menu of code actions on one struct', await compare(bodies));
  } finally {
    await client.stop();
  }
}
