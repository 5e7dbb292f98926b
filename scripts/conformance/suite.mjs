import { readFileSync } from 'node:fs';
import { generateCases } from './generate.mjs';

const kinds = readFileSync(new URL('probe/kinds/kinds.go', import.meta.url), 'utf8').replaceAll(
  '\r',
  '',
);

/** A library's cases for a `{ seed, rounds }`, with the package of types that they share. */
export function suiteOf(library, sample) {
  const tagged = generateCases(library, library.tagged, sample, 0);
  const plain = {
    ...library,
    firstField: library.firstField && 'ID int64',
    plainField: '$Field int ~ json:"$name"',
  };
  const untagged = generateCases(plain, { sound: library.untagged ?? [] }, sample, tagged.length);
  return { library, tagged, untagged, kinds };
}
