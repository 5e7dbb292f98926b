// Pastes generated JSON into Go files, which must be gofmt-clean, compile and give the data back.
// Usage: node scripts/differential/paste.mjs [COUNT] [SEED]
import fc from 'fast-check';
import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { jsonText } from '../../test/unit/from-json/generate.mjs';
import { loadEngine } from '../engine.mjs';

const [count = 500, seed = 1] = process.argv.slice(2).map(Number);
const engine = await loadEngine('go/file', 'text/edits', 'from-json/insert');
const folder = mkdtempSync(join(tmpdir(), 'go-struct-tags-'));

try {
  copyFileSync(new URL('paste/main.go', import.meta.url), join(folder, 'main.go'));
  writeFileSync(join(folder, 'go.mod'), 'module paste\n\ngo 1.24\n');
  // All go into one package, so each paste has to avoid the names of those before it.
  const files = new Map();
  for (const [i, json] of fc.sample(jsonText, { numRuns: count, seed, unbiased: true }).entries()) {
    const typeName = `Pasted${i}`;
    const use = `cases = append(cases, testCase{${JSON.stringify(json)}, new(${typeName})})`;
    const source = `package main\n\nfunc init() {\n\t${use}\n}\n`;
    const context = engine.contextOfText(source, undefined, files, `/case${i}.go`);
    const { file } = context;
    const { edits } = engine.pasteJsonAsStruct(context, i % 2 ? 0 : file.text.length, {
      json,
      typeName,
    });
    const text = engine.applyEdits(file.text, edits);
    files.set(file.path, text);
    writeFileSync(join(folder, file.path), text);
  }
  console.log(`paste: ${count} generated JSON texts`);
  const untidy = String(execFileSync('gofmt', ['-l', folder]))
    .split('\n')
    .filter(Boolean);
  console.log(`  changed by gofmt: ${untidy.length}`);
  const { status } = spawnSync('go', ['run', '.'], { cwd: folder, stdio: 'inherit' });
  process.exitCode = untidy.length === 0 && status === 0 ? 0 : 1;
} finally {
  rmSync(folder, { recursive: true });
}
