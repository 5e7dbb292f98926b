// Installs the command as a new user does: from a clone with nothing installed or built. npm and our
// install scripts are the real ones. To need seconds and no network, the clone has one small
// development dependency and a build of two lines; package.test.ts tries what the real build gives.
import { execSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

const isWindows = process.platform === 'win32';
const hasGit = spawnSync('git', ['--version']).status === 0;
const ours = (name) => fs.readFileSync(new URL(`../../../${name}`, import.meta.url), 'utf8');

function filesOfClone() {
  const { name, version, bin, scripts } = JSON.parse(ours('package.json'));
  const manifest = { name, version, bin, devDependencies: { bundler: 'file:bundler' } };
  const packages = {
    '': manifest,
    bundler: { version: '1.0.0', dev: true },
    'node_modules/bundler': { resolved: 'bundler', link: true },
  };
  const real = ['.gitignore', '.npmignore', 'scripts/prepare.mjs', 'scripts/setup.mjs'];
  return {
    ...Object.fromEntries(real.map((file) => [file, ours(file)])),
    'package.json': JSON.stringify({ ...manifest, scripts }),
    'package-lock.json': JSON.stringify({ name, version, lockfileVersion: 3, packages }),
    'bundler/package.json': '{ "name": "bundler", "version": "1.0.0" }',
    'bundler/index.js': `module.exports = '#!/usr/bin/env node\\nconsole.log("built")';`,
    'scripts/build.mjs': `import fs from 'node:fs'; import code from 'bundler';
      fs.mkdirSync('dist', { recursive: true }); fs.writeFileSync('dist/cli.js', code);`,
  };
}

/** Runs commands in a new clone, deletes it, and gives what the installed command prints. */
function installWith(commandsFor) {
  const home = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'go-struct-tags-')));
  onTestFinished(() => fs.rmSync(home, { recursive: true, force: true }));
  const [clone, prefix] = [path.join(home, 'clone'), path.join(home, 'prefix')];
  for (const [name, text] of Object.entries(filesOfClone())) {
    fs.mkdirSync(path.dirname(path.join(clone, name)), { recursive: true });
    fs.writeFileSync(path.join(clone, name), text);
  }
  fs.mkdirSync(path.join(prefix, 'lib'), { recursive: true });

  // Under a git hook, the GIT_ variables would point git at the real repository.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(GIT_|npm_config_(global_|local_)?prefix$)/i.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    npm_config_prefix: prefix,
    npm_config_offline: 'true',
  };
  const shell = isWindows ? 'powershell.exe' : '/bin/sh';
  const run = (command, cwd) => execSync(command, { cwd, env, shell, stdio: 'pipe' });
  for (const command of commandsFor(clone)) run(command, clone);
  fs.rmSync(clone, { recursive: true, force: true });
  return String(run(path.join('prefix', isWindows ? '' : 'bin', 'go-struct-tags'), home)).trim();
}

test("the README's line installs the command", () => {
  const [line] = /npm install -g "[^"]*npm pack[^"]*"/.exec(ours('README.md'));
  expect(installWith(() => [line])).toBe('built');
});

test.skipIf(!hasGit)('a git URL installs the command', () => {
  const settings = '-c user.name=test -c user.email=test@example.com -c commit.gpgSign=false';
  const commands = (clone) => [
    'git init --quiet',
    'git add --all',
    `git ${settings} commit --quiet --no-verify --message=test`,
    `npm install -g "git+${pathToFileURL(clone)}"`,
  ];
  expect(installWith(commands)).toBe('built');
});
