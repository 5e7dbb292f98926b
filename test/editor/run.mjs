// Runs the editor tests: suite/ inside the extension host, then ui/ against the packaged extension.
// Usage: npm run test:editor -- [--web] [NAME...]
import { runTests } from '@vscode/test-electron';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { buildBundles } from '../../scripts/build/bundles.mjs';
import { root } from '../../scripts/editor/cache.mjs';
import { whyNoBrowser } from '../../scripts/editor/browser.mjs';
import { serverRunsHere } from '../../scripts/editor/server.mjs';
import { installGopls, withoutTagAnalyses } from './gopls/install.mjs';
import { bundleSuite, bundleUiTests } from './support/bundle.mjs';

const { values, positionals: names } = parseArgs({
  options: { web: { type: 'boolean', default: false } },
  allowPositionals: true,
});
const { CODE_SERVER, DISPLAY, WAYLAND_DISPLAY } = process.env;
const usesDesktop =
  !CODE_SERVER && (process.platform !== 'linux' || Boolean(DISPLAY || WAYLAND_DISPLAY));

function testFiles(folder) {
  const isFirst = (file) => file.startsWith('activation');
  return (
    fs
      .readdirSync(path.join(import.meta.dirname, folder))
      .filter((file) => file.endsWith('.test.ts'))
      // The activation test must be the first to open a Go file. Mocha would run a test outside
      // any `describe` before it.
      .sort((a, b) => isFirst(b) - isFirst(a))
      .map((file) => `${folder}/${file}`)
      .filter((file) => names.length === 0 || names.some((name) => file.includes(name)))
  );
}

async function runSuite(files, temp) {
  await buildBundles();
  const workspace = path.join(temp, 'workspace');
  fs.mkdirSync(workspace);
  fs.mkdirSync(path.join(temp, 'user/User'), { recursive: true });
  fs.writeFileSync(path.join(temp, 'user/User/settings.json'), JSON.stringify(withoutTagAnalyses));
  const error = await runTests({
    vscodeExecutablePath: usesDesktop
      ? undefined
      : path.join(root, 'scripts/editor/headless-code.mjs'),
    extensionDevelopmentPath: root,
    extensionTestsPath: await bundleSuite(files, values.web),
    launchArgs: [
      workspace,
      `--user-data-dir=${path.join(temp, 'user')}`,
      `--extensions-dir=${path.join(temp, 'extensions')}`,
      ...(values.web ? ['--extensionDevelopmentKind=web'] : []),
    ],
  }).then(
    () => undefined,
    (error) => error,
  );
  const report = path.join(workspace, 'totals.json');
  if (fs.existsSync(report)) return JSON.parse(fs.readFileSync(report, 'utf8'));
  console.error(`FAILED: the suite did not run to its end. ${error?.message ?? ''}`);
  return { passed: 0, failed: 1 };
}

async function runUi(files, temp) {
  const obstacle = serverRunsHere ? whyNoBrowser() : 'The VS Code server does not run on Windows.';
  if (obstacle) {
    console.warn(`\n*** NOT RUN: ${files.join(', ')}\n*** ${obstacle}\n`);
    return { passed: 0, failed: 0 };
  }
  const { buildVsix } = await import('../../scripts/build/vsix.mjs');
  const vsix = path.join(temp, 'extension.vsix');
  await buildVsix(vsix);
  const { run } = await import(pathToFileURL(await bundleUiTests(files)));
  return run(vsix, { settings: withoutTagAnalyses, extensions: path.join(temp, 'extensions') });
}

const suite = testFiles('suite');
const ui = values.web ? [] : testFiles('ui');
if (suite.length + ui.length === 0) {
  console.error(`No test file matches ${names.join(' or ')}.`);
  process.exit(1);
}

// A short name: desktop VS Code puts a socket in here, and socket paths are limited in length.
const temp = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tags-')));
process.on('exit', () => fs.rmSync(temp, { recursive: true, force: true, maxRetries: 5 }));
await installGopls(path.join(temp, 'extensions'));
const results = [];
if (suite.length > 0) results.push(await runSuite(suite, temp));
if (ui.length > 0) results.push(await runUi(ui, temp));

const sum = (outcome) => results.reduce((total, result) => total + result[outcome], 0);
console.log(`${sum('passed')} passed, ${sum('failed')} failed`);
process.exit(sum('failed') === 0 && sum('passed') > 0 ? 0 : 1);
