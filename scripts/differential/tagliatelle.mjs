// Compares our names with the real tagliatelle, over the json-tagged fields of some Go code.
// Usage: node scripts/differential/tagliatelle.mjs FOLDER
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadEngine } from '../engine.mjs';

const here = fileURLToPath(new URL('tagliatelle', import.meta.url));
const { acceptedName, readTagliatelle, tagliatelleCases, toCase } = await loadEngine(
  'config/golangci/tagliatelle',
  'config/tagliatelle-names',
  'naming/cases',
);

const fields = new Set();
const names = new Set();
for (const entry of readdirSync(process.argv[2], { recursive: true, withFileTypes: true })) {
  if (!entry.isFile() || !entry.name.endsWith('.go')) continue;
  const text = readFileSync(join(entry.parentPath, entry.name), 'utf8');
  for (const [, field, name] of text.matchAll(/^\t+([A-Z]\w*) .*`json:"([^",]+)/gm)) {
    fields.add(field);
    names.add(name);
  }
}

/** One rule, as golangci's file and as tagliatelle's own configuration spell it. */
function configs(name, extended, useFieldName) {
  const overrides = { SKU: true, URL: false };
  const ours = extended
    ? {
        'extended-rules': {
          k: { case: name, 'extra-initialisms': true, 'initialism-overrides': overrides },
        },
      }
    : { rules: { k: name } };
  const theirs = extended
    ? {
        extendedRules: {
          k: { case: name, extraInitialisms: true, initialismOverrides: overrides },
        },
      }
    : ours;
  return [
    { ...ours, 'use-field-name': useFieldName },
    { ...theirs, useFieldName },
  ];
}

const totals = { rules: 0, rejectedAsTransformed: 0, rejectedAsWritten: 0, otherVerdicts: 0 };
for (const [name, { ours: transform }] of Object.entries(tagliatelleCases)) {
  for (const [extended, useFieldName] of [
    [false, false],
    [false, true],
    [true, false],
    [true, true],
  ]) {
    const [section, config] = configs(name, extended, useFieldName);
    const options = { keys: readTagliatelle(section, [], console.error).base };
    const accepted = ([field, written]) => acceptedName(options, 'k', field, written);
    const transformed = [...fields].map((field) => [field, toCase(field, transform)]);
    const written = transformed.map((row) => [row[0], accepted(row)]);
    const existing = [...names].map((existingName) => ['Name', existingName]);
    const rows = [...transformed, ...written, ...existing];
    const input = JSON.stringify({ config, rows });
    const wanted = JSON.parse(
      execFileSync('go', ['run', '.'], { cwd: here, input, maxBuffer: 1e9 }),
    );
    const rejected = new Set(rows.filter((row, i) => row[1] !== wanted[i]));
    totals.rules++;
    totals.rejectedAsTransformed += transformed.filter((row) => rejected.has(row)).length;
    totals.rejectedAsWritten += written.filter((row) => rejected.has(row)).length;
    totals.otherVerdicts += existing.filter(
      (row) => rejected.has(row) === (accepted(row) === row[1]),
    ).length;
  }
}
console.log({ fields: fields.size, names: names.size, ...totals });
process.exitCode = fields.size === 0 || totals.rejectedAsWritten + totals.otherVerdicts > 0 ? 1 : 0;
