// Tests the package as users get it: packed, and installed outside the checkout.
import { buildSync } from 'esbuild';
import { execFileSync, execSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { runInNewContext } from 'node:vm';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { cli } from '../cli/support';

const repository = path.resolve(cli, '../..');
const home = fs.mkdtempSync(path.join(tmpdir(), 'go-struct-tags-'));
const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined };
const shell = (command, options) =>
  execSync(command, { cwd: home, env, encoding: 'utf8', stdio: 'pipe', ...options });
const node = (...args) =>
  execFileSync(process.execPath, args, { cwd: home, env, encoding: 'utf8' });

beforeAll(() => {
  // Packing in place would rebuild dist/ under the other tests.
  const copy = path.join(home, 'source');
  for (const name of ['package.json', '.npmignore', 'dist', 'schema']) {
    fs.cpSync(path.join(repository, name), path.join(copy, name), { recursive: true });
  }
  shell('npm pkg delete scripts.prepare', { cwd: copy });
  const tarball = shell('npm pack --silent ./source').trim();
  fs.writeFileSync(path.join(home, 'package.json'), '{}');
  shell(`npm install --offline ./${tarball}`);
  fs.rmSync(copy, { recursive: true });
});

afterAll(() => fs.rmSync(home, { recursive: true, force: true }));

test('the command works', () => {
  const input = 'package p\n\ntype T struct {\n\tUserID int\n}\n';
  expect(shell('npx --no go-struct-tags add json', { input })).toContain(
    'UserID int `json:"user_id"`',
  );
});

test('every name that was ever released is still exported', () => {
  const exported = node('-p', "Object.keys(require('go-struct-tags')).sort().join('\\n')");
  expect(exported).toBe(fs.readFileSync(new URL('exports.txt', import.meta.url), 'utf8'));
});

/** A program that needs the parser, bundled with the library. It calls `show` with a tag. */
function bundled(options) {
  const contents = `import { addTags, parseFile, runOperations } from 'go-struct-tags';
    parseFile('package p\\ntype T struct{ UserID [2]struct{ F func() } }').then((file) =>
      show(JSON.stringify(runOperations(file, [addTags({ keys: ['json'] })]).edits)));`;
  const stdin = { contents, resolveDir: home };
  return buildSync({ stdin, bundle: true, write: false, ...options }).outputFiles[0].text;
}

test('the library bundles as an ES module', () => {
  const code = bundled({ platform: 'node', format: 'esm', define: { show: 'console.log' } });
  fs.writeFileSync(path.join(home, 'bundled.mjs'), code);
  expect(node('bundled.mjs')).toContain('user_id');
});

test('the library bundles for a browser, and needs nothing of Node', async () => {
  const web = { TextDecoder, TextEncoder, URL, console, performance, setTimeout, atob };
  const shown = new Promise((show) =>
    runInNewContext(bundled({ platform: 'browser' }), { ...web, show }),
  );
  expect(await shown).toContain('user_id');
});

test('the schema of the project file can be imported', () => {
  expect(node('-p', "require('go-struct-tags/schema/config.schema.json').type")).toBe('object\n');
});

test('the types need nothing else, and catch a mistake', () => {
  fs.writeFileSync(
    path.join(home, 'use.mts'),
    `import { addTags, parseFile, runOperations } from 'go-struct-tags';
    const file = await parseFile('');
    export const start: number = runOperations(file, [addTags({ keys: ['json'] })]).edits[0].start;
    // @ts-expect-error
    addTags({ keys: ['json'], transform: 'camel' });`,
  );
  const tsc = path.join(repository, 'node_modules/typescript/bin/tsc');
  expect(
    node(tsc, '--strict', '--noEmit', '--module', 'nodenext', '--lib', 'es2023', 'use.mts'),
  ).toBe('');
});

/** Each js block of the docs, with the text block that shows its output. */
const examples = fs
  .readdirSync(path.join(repository, 'docs'))
  .flatMap((page) =>
    [
      ...fs
        .readFileSync(path.join(repository, 'docs', page), 'utf8')
        .matchAll(/^```js\n([^]*?)^```\n(?:[^`]*```text\n([^]*?)^```)?/gm),
    ].map(([, code, output], i) => [`${page}, example ${i + 1}`, code, output]),
  );

test.each(examples)('%s prints what the page says', (_, code, output) => {
  expect(node('--input-type=module', '--eval', code)).toBe(output);
});
