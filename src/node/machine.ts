import { existsSync, realpathSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import type { Machine } from '../workspace/file-system';

const goNames: Record<string, string> = {
  win32: 'windows',
  sunos: 'solaris',
  x64: 'amd64',
  ia32: '386',
};

/** The computer that this process runs on. */
export function nodeMachine(env: Machine['env'] = process.env): Machine {
  const command = process.platform === 'win32' ? 'go.exe' : 'go';
  return {
    env,
    os: goNames[process.platform] ?? process.platform,
    arch: goNames[process.arch] ?? process.arch,
    goCommands: () =>
      (env.PATH ?? env.Path ?? '')
        .split(delimiter)
        .map((folder) => join(folder, command))
        .filter((path) => isAbsolute(path) && existsSync(path))
        .flatMap((path) => [path, realpathSync.native(path)]),
  };
}
