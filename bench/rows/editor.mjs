// The extension in a real VS Code: its activation, its longest blocks on a 1 MB file, and its size.
import { runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { forNode } from '../../scripts/build/bundles.mjs';
import { buildVsix } from '../../scripts/build/vsix.mjs';
import { root } from '../../scripts/editor/cache.mjs';
import { scratchFolder } from '../programs.mjs';
import { report, rounded } from '../timing.mjs';

export async function measure(corpora) {
  if (process.platform !== 'linux') throw new Error('This row runs only on Linux.');
  const [workspace, profile] = [scratchFolder(), scratchFolder()];
  fs.writeFileSync(path.join(workspace, 'large.go'), corpora.megabyte());
  for (const folder of ['user/User', 'extensions'])
    fs.mkdirSync(path.join(profile, folder), { recursive: true });
  fs.writeFileSync(path.join(profile, 'user/User/settings.json'), '{}');
  const outdir = path.join(root, 'dist/test');
  await build({ ...forNode, entryPoints: ['bench/editor-session.mjs'], outdir });
  await runTests({
    vscodeExecutablePath: path.join(root, 'scripts/editor/headless-code.mjs'),
    extensionDevelopmentPath: root,
    extensionTestsPath: path.join(outdir, 'editor-session.js'),
    launchArgs: [
      workspace,
      `--user-data-dir=${profile}/user`,
      `--extensions-dir=${profile}/extensions`,
    ],
  });

  const { activation, steps } = JSON.parse(fs.readFileSync(path.join(workspace, 'results.json')));
  report('activation', `${rounded(activation)} ms`);
  for (const { label, block, total } of steps) {
    report(
      label,
      `longest block ${rounded(block.cpu)} ms on a core (${rounded(block.wall)} ms by the clock), done in ${rounded(total)} ms`,
      'at most 50 ms',
      block.cpu <= 50,
    );
  }

  const vsix = path.join(profile, 'extension.vsix');
  await buildVsix(vsix);
  const { size } = fs.statSync(vsix);
  report(
    'the VSIX, with any screenshots',
    `${rounded(size / 1e6)} MB`,
    'under 1.5 MB',
    size < 1.5e6,
  );
}
