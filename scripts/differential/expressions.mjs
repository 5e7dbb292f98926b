// Compares our interpreter and validator with go-tagexpr v2.
// Usage: node scripts/differential/expressions.mjs [COUNT] [SEED]
import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { loadEngine } from '../engine.mjs';
import { expressionCase, orderCase } from './expressions/cases.mjs';

const [count = 10_000, seed = 1] = process.argv.slice(2).map(Number);
const folder = new URL('expressions/', import.meta.url);
const types = readFileSync(new URL('types.go', folder), 'utf8');
const engine = await loadEngine('go/file', 'go/structs', 'tag/quote', 'tagexpr/struct/evaluate');

function askGo(cases) {
  const input = cases.map((each) => JSON.stringify(each)).join('\n');
  const output = execFileSync('go', ['run', '.'], { cwd: folder, input, maxBuffer: 2 ** 30 });
  return String(output)
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}

function structIn(text, name) {
  const context = engine.contextOfText(text);
  const declaration = context.file.declarations.find((each) =>
    each.text.startsWith(`type ${name} `),
  );
  return [context, engine.structsOf(declaration)[0]];
}

async function evaluate({ Field, Tag, Data }) {
  const tag = `\`tagexpr:"${engine.escapeText(Tag)}"\``;
  const text = types.replace(new RegExp(`^\\t${Field} .*`, 'm'), (line) => `${line} ${tag}`);
  const { results = [] } = await engine.evaluateStruct(...structIn(text, 'Sample'), {
    sample: Data,
  });
  const { value, error } = results.find((each) => each.selector === Field || each.error) ?? {
    value: null,
  };
  return { value, error };
}

/** Why we may have no value where Go has one. */
const excuses = [
  [
    /silently drops|must follow [-+*/%<>=!&|]+$|cannot apply|This \[ is never closed/,
    'Go drops text, we give an error',
  ],
  [/cuts this divisor/, 'Go would panic if it reached the divisor, we give an error'],
  [/cannot be tried here|address of a pointer/, 'we decline a rare format, or an address'],
];

/** Undefined for a difference. */
function verdict({ Tag }, ours, theirs) {
  if (ours.error) {
    if (theirs.error) return 'both refuse';
    if (theirs.panic) return 'Go panics, we give an error';
    // After a subscript that it cannot read, Go starts afresh if a prefix comes next.
    if (/must come here/.test(ours.error) && /\][-+!]/.test(Tag)) return excuses[0][1];
    return excuses.find(([message]) => message.test(ours.error))?.[1];
  }
  if (theirs.error && hasVariable(Tag)) return 'a bare name, which only later versions read';
  return 'value' in theirs && isDeepStrictEqual(ours.value, theirs.value)
    ? 'same value'
    : undefined;
}

function hasVariable(tag) {
  const known =
    /'(?:\\'|[^'])*'|\([\w. ]+\)\$|#[kv]|\b(?:true|false|nil)\b|\b(?:len|mblen|email|in|regexp|sprintf|range)\(/g;
  return /[\p{L}_]/u.test(tag.replace(known, ' '));
}

const counts = new Map();
function record(outcome, details) {
  const name = outcome ?? 'differences';
  counts.set(name, (counts.get(name) ?? 0) + 1);
  if (outcome) return;
  process.exitCode = 1;
  if (counts.get(name) <= 20) console.log(JSON.stringify(details));
}

const cases = fc.sample(expressionCase, { numRuns: count, seed, unbiased: true });
for (const [i, theirs] of askGo(cases).entries()) {
  const ours = await evaluate(cases[i]);
  record(verdict(cases[i], ours, theirs), { ours, theirs, ...cases[i] });
}

const orders = fc.sample(orderCase, { numRuns: Math.ceil(count / 10), seed, unbiased: true });
const order = structIn(types, 'Order');
for (const [i, theirs] of askGo(orders).entries()) {
  const trial = { sample: orders[i].Data, selectors: Object.keys(theirs.values ?? {}) };
  const { failures } = await engine.validateStruct(...order, trial);
  const { results } = await engine.evaluateStruct(...order, trial);
  const ours = {
    failures: failures.map(({ path, message }) => `${path}: ${message}`).sort(),
    values: Object.fromEntries(results.map(({ selector, value }) => [selector, value])),
  };
  const same = isDeepStrictEqual(ours, theirs);
  record(same ? 'same failures and selectors' : undefined, { ours, theirs, ...orders[i] });
}

console.log(`expressions: ${cases.length} generated, and ${orders.length} samples validated`);
for (const [name, number] of new Map([['differences', 0], ...counts]))
  console.log(`  ${name}: ${number}`);
