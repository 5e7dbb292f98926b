// Runs add, sort and align over real code, and checks the results with the real gofmt and compiler.
// Usage: node scripts/differential/gofmt.mjs [--goroot] [FOLDER...]
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { goFiles, loadEngine } from '../engine.mjs';

const { values, positionals } = parseArgs({
  options: { goroot: { type: 'boolean' } },
  allowPositionals: true,
});
const engine = await loadEngine(
  'context',
  'go/file',
  'go/structs',
  'operations/add',
  'operations/align',
  'operations/run',
  'operations/sort',
  'text/edits',
);
const add = engine.addTags({ keys: ['json', 'yaml'] });
const tidy = [engine.sortTags(), engine.alignTags()];
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'go-struct-tags-'));
let failed = false;

/** Rewrites the tree in place, and gives the changed files. */
function rewrite(root, operations) {
  const changed = [];
  let skipped = 0;
  const workspace = engine.newWorkspace();
  const paths = new Set(goFiles(root));
  const run = { includes: (file) => paths.has(file) };
  for (const each of paths) {
    const context = workspace.contextOf(each, engine.defaultOptions);
    const { file } = context;
    const { edits, notes } = engine.runOperations(context, operations, undefined, run);
    skipped += notes.length;
    workspace.trim();
    if (edits.length === 0) continue;
    fs.writeFileSync(file.path, engine.applyEdits(file.text, edits));
    changed.push(file);
  }
  return { changed, skipped };
}

/** The files that gofmt would change, and those that it cannot parse. */
function gofmtVerdict(files) {
  const [unclean, invalid] = [new Set(), new Set()];
  for (let i = 0; i < files.length; i += 500) {
    const { stdout, stderr, error } = spawnSync('gofmt', ['-l', ...files.slice(i, i + 500)], {
      encoding: 'utf8',
    });
    if (error) throw error;
    for (const file of stdout.match(/.+/g) ?? []) unclean.add(file);
    for (const file of stderr.match(/^.+?\.go(?=:)/gm) ?? []) invalid.add(file);
  }
  return { unclean, invalid };
}

/** Spreading a one-line struct can make gofmt want to move the code around it, which is not ours to touch. */
function differsOnlyOutsideStructs(file) {
  const fieldLines = (text) =>
    engine
      .allStructs(engine.parseGo(text))
      .filter(({ fields }) => fields.some(({ tag }) => tag))
      .map(({ span }) => text.slice(span.start, span.end).replace(/\n\t+/g, '\n'))
      .join();
  return (
    fieldLines(fs.readFileSync(file, 'utf8')) ===
    fieldLines(execFileSync('gofmt', [file], { encoding: 'utf8', maxBuffer: 2 ** 28 }))
  );
}

function check(name, root) {
  const files = goFiles(root);
  const before = gofmtVerdict(files);
  const { changed, skipped } = rewrite(root, [add, ...tidy]);
  const after = gofmtVerdict(changed.map((file) => file.path));
  const invalid = [...after.invalid].filter((file) => !before.invalid.has(file));
  const unclean = [...after.unclean].filter((file) => !before.unclean.has(file));
  const wrong = unclean.filter((file) => !differsOnlyOutsideStructs(file));
  const unsettled = rewrite(root, tidy).changed.map((file) => file.path);
  console.log(
    `${name}: ${files.length} files, ${changed.length} changed, ${skipped} notes; ${invalid.length} no longer parse, ` +
      `${wrong.length} differ from gofmt in a struct, ${unclean.length - wrong.length} only around a spread one; ${unsettled.length} change when sorted and aligned again`,
  );
  for (const file of [...invalid, ...wrong, ...unsettled])
    console.log(`  ${path.relative(root, file)}`);
  failed ||= invalid.length + wrong.length + unsettled.length > 0;
}

/** `go vet` type-checks the tests too. Its cheapest analyser stands in for none. */
function checkGoSource() {
  const goroot = path.join(scratch, 'goroot');
  fs.cpSync(execFileSync('go', ['env', 'GOROOT'], { encoding: 'utf8' }).trim(), goroot, {
    recursive: true,
  });
  check("Go's source", path.join(goroot, 'src'));
  const { status, stderr } = spawnSync(
    path.join(goroot, 'bin', 'go'),
    ['vet', '-buildtag', 'std', 'cmd'],
    {
      cwd: path.join(goroot, 'src'),
      env: { ...process.env, GOROOT: goroot, GOCACHE: path.join(scratch, 'cache') },
      encoding: 'utf8',
    },
  );
  console.log(status === 0 ? "Go's source still type-checks, tests included." : stderr);
  failed ||= status !== 0;
}

try {
  for (const [i, folder] of positionals.entries()) {
    const copy = path.join(scratch, String(i));
    fs.cpSync(folder, copy, { recursive: true });
    check(folder, copy);
  }
  if (values.goroot) checkGoSource();
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
process.exitCode = failed ? 1 : 0;
