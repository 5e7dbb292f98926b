// Holds our shapes, findings and edits to the stored answers of real libraries; see docs/development.md.
import { expect, test } from 'vitest';
import { checkLibrary, planOf } from '../../../scripts/conformance/check.mjs';
import { libraries } from '../../../scripts/conformance/libraries/index.mjs';
import {
  knownDifferences,
  labelOf,
  readAnswers,
  storedSample,
} from '../../../scripts/conformance/stored.mjs';
import { suiteOf } from '../../../scripts/conformance/suite.mjs';

const known = new Set(knownDifferences());

test.each(libraries.map((library) => [library.name, library]))(
  '%s does what we say',
  (_, library) => {
    const suite = suiteOf(library, storedSample);
    const { differences } = checkLibrary(planOf(suite), readAnswers(suite));
    const unknown = differences.filter((each) => !known.has(labelOf(library, each)));
    expect(
      unknown.map((each) => `${labelOf(library, each)}\n${each.source}\n${each.detail}`),
    ).toEqual([]);
  },
);
