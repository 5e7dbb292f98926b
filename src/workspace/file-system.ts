// What a workspace needs from the world. Node, VS Code and memory each provide it.

export type MaybePromise<T> = T | Promise<T>;

/**
 * Paths are absolute and use `/`. Both functions give undefined for what does not exist, and throw
 * an Error that names the cause for what exists but cannot be read.
 */
export interface FileSystem {
  read(path: string): MaybePromise<Uint8Array | undefined>;
  list(folder: string): MaybePromise<readonly FolderEntry[] | undefined>;
}

export interface FolderEntry {
  readonly name: string;
  /** For a link, what it leads to. */
  readonly kind: 'file' | 'folder';
  readonly link?: boolean;
}

/** The computer whose Go installation and module cache hold the dependencies. */
export interface Machine {
  /** The environment variables. */
  readonly env: Readonly<Record<string, string | undefined>>;
  /** As Go spells them: `linux`, `amd64`. */
  readonly os: string;
  readonly arch: string;
  /** Where the `go` command is on PATH, and where its links lead. It is never run. */
  goCommands(): readonly string[];
}

/** A browser, or any other place where nothing is known about Go. */
export const machineWithoutGo: Machine = {
  env: {},
  os: 'linux',
  arch: 'amd64',
  goCommands: () => [],
};
