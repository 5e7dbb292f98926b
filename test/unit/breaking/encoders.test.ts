import { expect, test } from 'vitest';
import { fileWith, generatePairs } from '../../../scripts/differential/breaking/pairs.mjs';
import { isBreaking } from '../../../src/breaking/changes';
import { changesBetween } from '../support/breaking';
import stored from './encoders.json';

// scripts/differential/breaking.mjs stores what the real encoders did with each pair.
test('what real encoders lose or refuse is reported, and the same bytes are not', async () => {
  const pairs = generatePairs(stored.seed, stored.verdicts.length);
  const version = (side) =>
    `-- go.mod --\nmodule m\nrequire gopkg.in/yaml.v3 v3.0.1\n-- a.go --\n${fileWith('p', pairs.map((pair) => pair[side]).join(''))}`;
  const changes = await changesBetween([version('before'), version('after')]);
  const reported = new Set(
    changes.filter(isBreaking).map(({ subject }) => /^T\d+/.exec(subject)[0]),
  );
  const where = (verdict) => pairs.filter((_, at) => stored.verdicts[at] === verdict);
  expect(Math.min(where('L').length, where('S').length)).toBeGreaterThan(50);
  expect(where('L').filter(({ name }) => !reported.has(name))).toEqual([]);
  expect(where('S').filter(({ name }) => reported.has(name))).toEqual([]);
});
