// Ten times the input, against ourselves.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { ours, scratchFolder } from '../programs.mjs';
import { inTurns, median, reportWithin, time } from '../timing.mjs';

const many = (count, make, separator = '\n') =>
  Array.from({ length: count }, (_, i) => make(i)).join(separator);

/** It lacks yaml, is not sorted, and has a mistyped option: each command has work to do. */
const field = (i) => `UserID${i} Kind \`xml:"user_id${i}" json:"user_id${i},omitempy"\``;
const fields = (count, from = 0, separator = '\n') =>
  many(count, (i) => `\t${field(from + i)}`, separator);
const named = (i) => `type T${i} struct {\n${fields(10, i)}\n}\n`;
const anonymous = (i) => `var v${i} struct {\n${fields(10)}\n}\n`;

/** Each gives the files of a package with `count` fields. */
const shapes = {
  'file size': (count) => [many(count / 10, named)],
  'fields per struct': (count) => [`type T struct {\n${fields(count)}\n}`],
  'one long line': (count) => [
    many(count / 10, (i) => `type T${i} struct {${fields(8, i, ';')}; A, B int}`, ';'),
  ],
  'identical anonymous structs': (count) => [many(count / 10, anonymous)],
  'files in one package': (count) => Array.from({ length: count / 10 }, (_, i) => named(i)),
};

const commands = [['add', 'yaml', '--check'], ['fmt', '--check'], ['lint']];

function packageOf(files) {
  const folder = scratchFolder();
  ['type Kind int', ...files].forEach((text, i) =>
    fs.writeFileSync(path.join(folder, `f${i}.go`), `package p\n\n${text}\n`),
  );
  fs.writeFileSync(path.join(folder, '.go-struct-tags.json'), '{ "sortMode": "alphabetical" }');
  return folder;
}

export function measure() {
  for (const [shape, filesOf] of Object.entries(shapes)) {
    const [tiny, small, large] = [10, 4000, 40_000].map((count) => packageOf(filesOf(count)));
    for (const args of commands) {
      const runIn = (cwd) => () => assert.ok(ours([...args, '.'], { cwd, codes: [1] }).stdout);
      // Starting is left out, since it would hide the growth.
      const start = median([1, 2, 3].map(() => time(runIn(tiny))));
      const pairs = inTurns(3, runIn(large), runIn(small));
      reportWithin(
        `${shape}, ${args[0]}`,
        pairs.map((pair) => pair.map((ms) => ms - start)),
        12,
      );
    }
  }
}
