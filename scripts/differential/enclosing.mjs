// Compares the functions and types that we find with go/parser's: kind, name, range and body.
// With --walk, also counts the valid files in which the walker sees an error. Needs go on PATH.
// Usage: node scripts/differential/enclosing.mjs [--walk] FOLDER...
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { goFiles, loadEngine } from '../engine.mjs';

const { values, positionals } = parseArgs({
  options: { walk: { type: 'boolean' } },
  allowPositionals: true,
});
const paths = positionals.flatMap(goFiles);
if (paths.length === 0) throw new Error('Name a folder that holds Go files.');
const { parseGo, scopesOf, nameOf, byteOffsets, syntaxOf, walkNode } = await loadEngine(
  'go/file',
  'go/scopes',
  'go/syntax',
  'go/walk',
  'navigation/names',
  'text/bytes',
);
const answers = execFileSync(
  'go',
  ['run', fileURLToPath(new URL('enclosing/main.go', import.meta.url))],
  {
    input: paths.join('\n'),
    encoding: 'utf8',
    maxBuffer: Infinity,
  },
).split('\n');

function ourScopes(text) {
  const file = parseGo(text);
  const { toBytes } = byteOffsets(text);
  return file.declarations
    .flatMap((declaration) => scopesOf(file, declaration))
    .map((scope) => ({
      Kind: scope.kind,
      Name: scope.kind === 'literal' ? '' : nameOf(text, scope),
      Start: toBytes((scope.kind === 'type' ? scope.name : scope).start),
      End: toBytes(scope.end),
      Body: scope.kind !== 'type' && scope.body ? toBytes(scope.body.start) : 0,
    }));
}

const counts = { files: 0, 'functions and types': 0, 'files that differ': 0, 'not valid Go': 0 };
if (values.walk) counts['files with error nodes'] = 0;
for (const [i, path] of paths.entries()) {
  const theirs = JSON.parse(answers[i]);
  counts[theirs ? 'files' : 'not valid Go']++;
  if (!theirs) continue;
  counts['functions and types'] += theirs.length;
  const text = readFileSync(path, 'utf8');
  const ours = ourScopes(text);
  const at = [...theirs, undefined].findIndex(
    (scope, j) => JSON.stringify(scope) !== JSON.stringify(ours[j]),
  );
  if (at >= 0 && counts['files that differ']++ < 20) console.log(path, theirs[at], ours[at]);
  if (!values.walk) continue;
  const error = (node) => {
    counts['files with error nodes']++;
    console.log(
      `${path}: an error node at`,
      JSON.stringify(text.slice(node.start, node.start + 60)),
    );
    return 'stop';
  };
  walkNode(syntaxOf(text, parseGo(text).declarations), { enter: { error } });
}
console.log(counts);
process.exitCode = counts['files that differ'] > 0 ? 1 : 0;
