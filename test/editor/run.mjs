// Runs the editor tests. Usage: npm run test:editor -- [NAME...]
import { runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { root } from '../../scripts/editor/cache.mjs';

const { positionals: names } = parseArgs({ allowPositionals: true });
const hasDesktop =
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
const here = import.meta.dirname;

const files = fs
  .readdirSync(path.join(here, 'suite'))
  .filter((file) => file.endsWith('.test.ts'))
  .filter((file) => names.length === 0 || names.some((name) => `suite/${file}`.includes(name)))
  // The activation test must be the first to open a Go file.
  .sort((a, b) => b.startsWith('activation') - a.startsWith('activation'));
if (files.length === 0) throw new Error(`No test file matches ${names.join(' or ')}.`);

execFileSync(process.execPath, ['scripts/build.mjs'], { cwd: root, stdio: 'inherit' });
const bundle = path.join(root, 'dist/test/suite.js');
const loaders = files.map((file) => `() => import('./suite/${file}')`);
await build({
  stdin: {
    contents: `import { runSuite } from './support/host'; export const run = () => runSuite([${loaders}]);`,
    resolveDir: here,
  },
  outfile: bundle,
  bundle: true,
  platform: 'node',
  external: ['vscode', createRequire(import.meta.url).resolve('mocha/lib/mocha.cjs')],
  alias: { mocha: createRequire(import.meta.url).resolve('mocha/lib/mocha.cjs') },
});

const temp = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tags-')));
const workspace = path.join(temp, 'workspace');
fs.mkdirSync(workspace);
await runTests({
  vscodeExecutablePath: hasDesktop
    ? undefined
    : path.join(root, 'scripts/editor/headless-code.mjs'),
  extensionDevelopmentPath: root,
  extensionTestsPath: bundle,
  launchArgs: [workspace, `--user-data-dir=${temp}/user`, `--extensions-dir=${temp}/extensions`],
}).catch(() => (process.exitCode = 1));
const totals = path.join(workspace, 'totals.json');
const { passed, failed } = fs.existsSync(totals)
  ? JSON.parse(fs.readFileSync(totals, 'utf8'))
  : { passed: 0, failed: 1 };
fs.rmSync(temp, { recursive: true, force: true });
console.log(`${passed} passed, ${failed} failed`);
