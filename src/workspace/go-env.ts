// What `go env` would say, worked out by Go's rules without running it.
import type { Platform } from '../go/build-constraints';
import { minorVersion } from '../go/go-mod';
import { isAbsolute, parentOf, resolvePath } from '../util/paths';
import type { Machine } from './file-system';
import type { Files } from './files';

export interface GoEnv {
  /** Undefined if Go is not installed. */
  readonly goroot: string | undefined;
  readonly moduleCache: string | undefined;
  /** `off`, the path of a go.work, or undefined to search for one. */
  readonly gowork: string | undefined;
  /** The `-mod` of GOFLAGS. */
  readonly modFlag: string | undefined;
  readonly platform: Platform;
}

export function readGoEnv(files: Files, machine: Machine): GoEnv {
  const { env } = machine;
  const home = (machine.os === 'windows' ? env.USERPROFILE : env.HOME) || undefined;
  const file = absolute(env.GOENV || envFileOf(machine, home));
  const written = (file && files.text(file)) ?? '';
  const setting = (name: string): string | undefined =>
    env[name] || new RegExp(`^${name}=(.*\\S)`, 'm').exec(written)?.[1];
  const flag = (name: string): string | undefined =>
    new RegExp(`(?:^| )--?${name}=(\\S*)`).exec(setting('GOFLAGS') ?? '')?.[1];

  const gopath = setting('GOPATH')?.split(machine.os === 'windows' ? ';' : ':')[0];
  const firstGopath = gopath ?? (home && `${home}/go`);
  const goroot = findGoroot(files, setting('GOROOT'), machine);
  const gowork = setting('GOWORK');
  return {
    goroot,
    moduleCache: absolute(setting('GOMODCACHE') ?? (firstGopath && `${firstGopath}/pkg/mod`)),
    gowork: gowork === 'off' ? gowork : absolute(gowork),
    modFlag: flag('mod'),
    platform: {
      os: setting('GOOS') ?? machine.os,
      arch: setting('GOARCH') ?? machine.arch,
      tags: [
        ...(setting('CGO_ENABLED') === '0' ? [] : ['cgo']),
        ...(flag('tags')?.split(',') ?? []),
        ...(setting('GOEXPERIMENT')?.split(',') ?? []).map((name) => `goexperiment.${name}`),
      ],
      release: releaseOf(files, goroot),
    },
  };
}

/** The 24 of the Go 1.24 that is installed there. */
export function releaseOf(files: Files, goroot: string | undefined): number | undefined {
  return goroot === undefined ? undefined : minorVersion(files.text(`${goroot}/VERSION`));
}

/** Go refuses relative paths in these settings. */
function absolute(path: string | undefined): string | undefined {
  return path && isAbsolute(path) ? resolvePath('', path) : undefined;
}

/** Where `go env -w` writes. */
function envFileOf({ os, env }: Machine, home: string | undefined): string | undefined {
  const folder =
    os === 'windows'
      ? (env.AppData ?? env.APPDATA)
      : os === 'darwin'
        ? home && `${home}/Library/Application Support`
        : env.XDG_CONFIG_HOME || (home && `${home}/.config`);
  return folder && `${folder}/go/env`;
}

/** The `go` command lies in `bin/` of its root, or one folder deeper. */
function findGoroot(
  files: Files,
  setting: string | undefined,
  machine: Machine,
): string | undefined {
  const above = (command: string): (string | undefined)[] => {
    const root = resolvePath('', `${command}/../..`);
    return [root, parentOf(root)];
  };
  const candidates = setting ? [absolute(setting)] : machine.goCommands().flatMap(above);
  return candidates.find(
    (root) =>
      root !== undefined &&
      files.list(`${root}/src`).entries?.some(({ name }) => name === 'runtime'),
  );
}
