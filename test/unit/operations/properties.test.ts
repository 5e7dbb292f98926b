import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tagOf } from '../../../src/context';
import { parseGo } from '../../../src/go/file';
import { allStructs } from '../../../src/go/structs';
import { addTags } from '../../../src/operations/add';
import { alignTags } from '../../../src/operations/align';
import { changeCase } from '../../../src/operations/change-case';
import { copyKey } from '../../../src/operations/copy';
import { addOptions, clearOptions } from '../../../src/operations/options';
import { removeTags } from '../../../src/operations/remove';
import { sortTags } from '../../../src/operations/sort';
import { findPair } from '../../../src/tag/pairs';
import { run } from '../support/edits';
import { cleanFile, gofmt, halfTypedFile, untidyFile } from '../support/generate';

const settings = fc.record({
  sortMode: fc.constantFrom('first-field', 'alphabetical', 'smart'),
  sortPriority: fc.constantFrom([], ['yaml', 'db']),
  alignStyle: fc.constantFrom('position', 'key'),
  alignColumnThreshold: fc.constantFrom(0, 0.5, 1),
  alignMaxColumnGap: fc.constantFrom(0, 10),
});

const named = (table) =>
  fc
    .constantFrom(...Object.keys(table))
    .map((name) => Object.assign([table[name]].flat(), { [fc.toStringMethod]: () => name }));

const tidying = { sort: sortTags(), align: alignTags(), both: [sortTags(), alignTags()] };

const anyOperations = named({
  ...tidying,
  add: addTags({ keys: ['json', 'toml'] }),
  addAndTidy: [addTags({ keys: ['db'] }), sortTags(), alignTags()],
  remove: removeTags({ keys: ['json'] }),
  removeAll: removeTags(),
  addOptions: addOptions({ keys: ['json'], options: ['string'] }),
  clearOptions: clearOptions(),
  changeCase: changeCase({ keys: ['json', 'db'], transform: 'constcase' }),
  copy: copyKey({ from: 'yaml', to: 'toml' }),
});

const fieldsOf = (text) => allStructs(parseGo(text)).flatMap(({ fields }) => fields);

test('a gofmt-clean file stays clean', () => {
  fc.assert(
    fc.property(cleanFile, anyOperations, settings, (text, operations, options) => {
      const result = run(operations, text, options).text;
      expect(result).toBe(gofmt(result));
    }),
  );
});

test('untidy white space changes no tag that is written', () => {
  fc.assert(
    fc.property(
      untidyFile,
      fc.constantFrom(addTags({ keys: ['json'] }), removeTags()),
      (text, operation) => {
        const tags = (source) =>
          fieldsOf(run(operation, source).text).map((field) =>
            tagOf(field).pairs.map((pair) => pair.text),
          );
        expect(tags(text)).toEqual(tags(gofmt(text)));
      },
    ),
  );
});

test('sort and align are idempotent, and reflect reads the same after them', () => {
  const readByReflect = (text) =>
    fieldsOf(text).map((field) =>
      ['json', 'db', 'yaml', 'validate', 'x'].map(
        (key) => findPair(tagOf(field).pairs, key)?.value,
      ),
    );
  fc.assert(
    fc.property(
      fc.oneof(cleanFile, untidyFile),
      named(tidying),
      settings,
      (text, operations, options) => {
        const once = run(operations, text, options).text;
        expect(run(operations, once, options).text).toBe(once);
        expect(readByReflect(once)).toEqual(readByReflect(text));
      },
    ),
  );
});

test('add then remove restores the text, unless something had to be split', () => {
  fc.assert(
    fc.property(cleanFile, fc.boolean(), (clean, aligned) => {
      const text = aligned ? run(alignTags(), clean).text : clean;
      const added = run(addTags({ keys: ['toml'] }), text).text;
      fc.pre(added.split('\n').length === text.split('\n').length);
      expect(run(removeTags({ keys: ['toml'] }), added).text).toBe(text);
    }),
  );
});

test('CRLF and a BOM give the same result, and survive', () => {
  const windows = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
  fc.assert(
    fc.property(cleanFile, anyOperations, (text, operations) => {
      expect(run(operations, windows(text)).text).toBe(windows(run(operations, text).text));
    }),
  );
});

test('in half-typed code, only tags and white space change', () => {
  const withoutTags = (text, fields) =>
    fields
      .flatMap(({ tag }) => tag ?? [])
      .sort((a, b) => b.start - a.start)
      .reduce((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), text)
      .replace(/[\s;]/g, '');
  fc.assert(
    fc.property(halfTypedFile, anyOperations, (text, operations) => {
      const result = run(operations, text).text;
      const [before, after] = [fieldsOf(text), fieldsOf(result)];
      // A field that is split repeats its type.
      fc.pre(after.length <= before.length || before.every(({ names }) => names.length === 1));
      expect(withoutTags(result, after)).toBe(withoutTags(text, before));
    }),
  );
});
