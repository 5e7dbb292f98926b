// Checks our JSON Schema and TypeScript against real Go: what encoding/json and yaml.v3 write must pass,
// and the schema must judge documents as go-playground/validator does.
// Usage: node scripts/differential/schemas.mjs [COUNT] [SEED] [--record]
// With --record it stores the answers, which the unit test then holds us to.
import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { loadEngine } from '../engine.mjs';
import { declare, family, sharedTypes } from './samples/cases.mjs';
import { compare } from './schemas/compare.mjs';
import { ruleCases, ruleTypes } from './schemas/rules.mjs';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { record: { type: 'boolean' } },
});
const [count = 300, seed = 1] = positionals.map(Number);

const header = `package main

import ("database/sql"; "encoding/json"; "time")

var (_ sql.NullInt64; _ json.Number; _ time.Time)
${sharedTypes}${ruleTypes}`;
const families = fc
  .sample(family, { numRuns: count, seed, unbiased: true })
  .map((structs, id) => ({ name: `Case${id}`, source: declare(structs, id) }));
const withRules = ruleCases(5 * count, seed);
const generated = [...families, ...withRules];
const text = header + generated.map(({ source }) => source).join('\n');

function askGo() {
  const folder = mkdtempSync(join(tmpdir(), 'go-struct-tags-'));
  const registered = generated.map(({ name }) => `new(${name})`).join(', ');
  const documents = Object.fromEntries(withRules.map((each) => [each.name, each.documents]));
  try {
    cpSync(new URL('schemas', import.meta.url), folder, { recursive: true });
    writeFileSync(
      join(folder, 'cases.go'),
      `${text}\nfunc init() { cases = []any{${registered}} }\n`,
    );
    const input = JSON.stringify({ seed, values: 4, documents });
    return JSON.parse(
      execFileSync('go', ['run', '.'], { cwd: folder, input, maxBuffer: Infinity }),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const answers = askGo();
const cases = generated.map(({ name, source }) => ({ name, source, answers: answers[name] }));
if (flags.record) {
  const lines = [{ header }, ...cases].map((each) => `${JSON.stringify(each)}\n`);
  writeFileSync(
    new URL('../../test/unit/wire/print/schema-answers.jsonl', import.meta.url),
    lines.join(''),
  );
}

const engine = await loadEngine('go/structs', 'wire/print/schema/schema');
const context = engine.contextOfText(text);
const structs = new Map(engine.allStructs(context.file).map((struct) => [struct.name, struct]));
const { counts, differences } = compare(
  cases,
  (name, format, options) => engine.schemaOf(structs.get(name), format, context, options).text,
);
for (const difference of differences.slice(0, 20)) console.log(difference);
console.log(
  `schemas: ${families.length} families of structs, ${withRules.length} structs with rules`,
);
for (const [what, number] of Object.entries(counts)) console.log(`  ${what}: ${number}`);
console.log(`  differences: ${differences.length}`);
process.exitCode = differences.length > 0 ? 1 : 0;
