// Holds the schemas to what real Go wrote and the real validator said. See scripts/differential/schemas.mjs.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compare } from '../../../../scripts/differential/schemas/compare.mjs';
import { allStructs } from '../../../../src/go/structs';
import { constraints } from '../../../../src/keys/constraints';
import { schemaOf } from '../../../../src/wire/print/schema/schema';
import { contextOf } from '../../support/edits';

const [{ header }, ...cases] = readFileSync(
  new URL('schema-answers.jsonl', import.meta.url),
  'utf8',
)
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
const text = header + cases.map(({ source }) => source).join('\n');

test('Ajv and the TypeScript compiler agree with Go on every stored value', () => {
  const context = contextOf(text);
  const structs = new Map(allStructs(context.file).map((struct) => [struct.name, struct]));
  const { counts, differences } = compare(
    cases,
    (name, format, options) => schemaOf(structs.get(name), format, context, options).text,
  );
  expect(differences).toEqual([]);
  expect(Object.keys(counts)).toHaveLength(8);
}, 300_000);

test('the real validator was asked about every rule that we map', () => {
  const unasked = [...constraints.keys()].filter(
    (rule) => !new RegExp(`[",|]${rule}[",|=]`).test(text),
  );
  expect(unasked).toEqual([]);
});
