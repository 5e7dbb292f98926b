// Runs the editor tests in a current VS Code beside the real gopls. It needs Go and micromamba, and
// installs the rest into .cache/. Usage: npm run test:real -- [NAME...]
import { execFileSync, spawnSync } from 'node:child_process';
import path from 'node:path';
import { cached, root } from './editor/cache.mjs';

const run = (program, args, env) =>
  execFileSync(program, args, { stdio: 'inherit', env: { ...process.env, ...env } });

const codeServer = cached('conda-code-server-4.114', (folder) => {
  const channel = ['--override-channels', '-c', 'conda-forge'];
  run('micromamba', ['create', '-yq', '-p', `${folder}/env`, ...channel, 'code-server=4.114']);
});
const gopls = cached('gopls-0.23.0', (GOBIN) =>
  run('go', ['install', 'golang.org/x/tools/gopls@v0.23.0'], { GOBIN }),
);

const { status } = spawnSync(
  process.execPath,
  [path.join(root, 'test/editor/run.mjs'), ...process.argv.slice(2)],
  {
    stdio: 'inherit',
    env: { ...process.env, CODE_SERVER: `${codeServer}/env`, GOPLS: `${gopls}/gopls` },
  },
);
process.exit(status ?? 1);
