// Compares our JSON and YAML samples of generated structs with what encoding/json and yaml.v3 write:
// names, nesting, order and the types of values.
// Usage: node scripts/differential/samples.mjs [COUNT] [SEED]
import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isMap, isSeq, parseDocument } from 'yaml';
import { loadEngine } from '../engine.mjs';
import { declare, family, sharedTypes } from './samples/cases.mjs';

const [count = 1000, seed = 1] = process.argv.slice(2).map(Number);
const engine = await loadEngine('context', 'go/file', 'go/structs', 'wire/print/sample/sample');

const header = `package main

import ("database/sql"; "encoding/json"; "time")

var (_ sql.NullInt64; _ json.Number; _ time.Time)
`;
const families = fc.sample(family, { numRuns: count, seed, unbiased: true }).map(declare);
const shared = engine.parseGo(header + sharedTypes, 'shared.go');
const registered = families.map((_, id) => `new(Case${id})`).join(', ');
const cases = engine.parseGo(
  `${header}\n${families.join('\n')}\nfunc init() { cases = []any{${registered}} }\n`,
  'cases.go',
);

function runGo() {
  const folder = mkdtempSync(join(tmpdir(), 'go-struct-tags-'));
  try {
    cpSync(new URL('samples', import.meta.url), folder, { recursive: true });
    for (const { path, text } of [shared, cases]) writeFileSync(join(folder, path), text);
    return JSON.parse(execFileSync('go', ['run', '.'], { cwd: folder, maxBuffer: Infinity }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A document without its values. JSON is read as the YAML that it is, which keeps the order of keys. */
function shapeOf(text, format) {
  const { contents, errors } = parseDocument(text, { customTags: ['timestamp'] });
  if (errors.length > 0) return `unreadable: ${errors[0].message}`;
  const kindOf = ({ value }) => {
    if (value instanceof Date) return 'time';
    if (typeof value !== 'string') return value === null ? 'null' : typeof value;
    // What the string option has wrapped.
    return format === 'json' && /^(-?[\d.]+|true|false|".*")$/.test(value)
      ? `quoted ${typeof JSON.parse(value)}`
      : 'string';
  };
  const shape = (node) => {
    if (isSeq(node)) return `[${node.items.map(shape).join(', ')}]`;
    if (!isMap(node)) return kindOf(node);
    return `{${node.items.map(({ key, value }) => `${nameOf(key)}: ${shape(value)}`).join(', ')}}`;
  };
  // The oracle's integer map keys are 1, where ours are 0.
  const nameOf = ({ value }) => JSON.stringify(value).replace(/^("?)0\1$/, '$11$1');
  return shape(contents);
}

const theirs = runGo();
const context = engine.contextOfText(cases.text, undefined, new Map([['/shared.go', shared.text]]));
const structs = new Map(engine.allStructs(context.file).map((struct) => [struct.name, struct]));
console.log(`samples: ${count} generated families of structs`);

for (const format of ['json', 'yaml']) {
  const tally = { equal: 0, 'with a clash': 0, 'fail in both': 0, differ: 0 };
  for (const [id, source] of families.entries()) {
    const { text, caveats } = engine.sampleOf(structs.get(`Case${id}`), format, context);
    const { Text, Error: error } = theirs[`Case${id}`][format];
    const fails = caveats.some((caveat) => caveat.startsWith('encoding fails'));
    const [ours, wanted] = [
      fails ? 'fails' : shapeOf(text, format),
      error ? 'fails' : shapeOf(Text, format),
    ];
    const outcome = ours !== wanted ? 'differ' : fails ? 'fail in both' : 'equal';
    tally[outcome]++;
    if (outcome === 'equal' && caveats.length > 0) tally['with a clash']++;
    if (outcome !== 'differ') continue;
    process.exitCode = 1;
    if (tally.differ <= 3) console.log(`${source}\nours:   ${ours}\ntheirs: ${error || wanted}\n`);
  }
  console.log(
    `  ${format}: ${Object.entries(tally)
      .map(([name, n]) => `${n} ${name}`)
      .join(', ')}`,
  );
}
