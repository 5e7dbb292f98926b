// Gives a text its surroundings: the caller's file system, or the siblings that it passed.
import { readLayer } from '../config/layer';
import type { Options } from '../config/options';
import type { Context } from '../context';
import { UserError } from '../util/errors';
import { baseName, isAbsolute, resolvePath } from '../util/paths';
import { machineWithoutGo, type FolderEntry } from '../workspace/file-system';
import { memoryFileSystem } from '../workspace/memory-file-system';
import { Workspace } from '../workspace/workspace';

/** Paths are absolute and use `/`. Both functions give undefined for what does not exist. */
export interface FileSystem {
  read(path: string): Uint8Array | undefined;
  list(folder: string): readonly FolderEntry[] | undefined;
}

export interface ParseOptions {
  /** Settings under the names that `.go-struct-tags.json` uses. They outrank those of any file. */
  readonly settings?: Partial<Options>;
  /** The texts of the package's other files, by file name, so that its types resolve. */
  readonly siblings?: Readonly<Record<string, string>>;
  /** In place of `siblings`: where to read the module, its dependencies and its settings. */
  readonly fileSystem?: FileSystem;
  /** The absolute path of the text in `fileSystem`. */
  readonly path?: string;
  /** With `fileSystem`: the variables, such as HOME and GOROOT, that say where dependencies lie. */
  readonly env?: Readonly<Record<string, string | undefined>>;
}

/** By project: the names that the caller gave, for the paths that we made up. */
const givenNames = new WeakMap<object, ReadonlyMap<string, string>>();

export async function openText(text: string, given: ParseOptions): Promise<Context> {
  const { settings = {}, siblings = {}, fileSystem, env = {} } = given;
  if (fileSystem && (given.siblings || !isAbsolute(given.path ?? '')))
    throw new UserError('fileSystem needs an absolute path, and takes no siblings.');
  const path = fileSystem ? resolvePath('', given.path!) : '/text.go';
  // The end of a name says which builds the file is part of.
  const names = new Map(
    Object.keys(siblings).map((name, i) => [
      `/${i}-${baseName(name).replace(/(\.go)?$/, '.go')}`,
      name,
    ]),
  );
  const texts = new Map([...names].map(([each, name]) => [each, siblings[name]!]));
  const workspace = new Workspace({
    fileSystem: fileSystem ?? memoryFileSystem(texts),
    machine: { ...machineWithoutGo, env },
  });
  const flags = readLayer('settings', settings);
  const { options, problems } = await workspace.configFor(fileSystem && path, { flags });
  if (problems[0]) throw new UserError(problems[0].message);
  workspace.setText(path, () => text);
  const context = workspace.contextOf(path, options);
  if (!fileSystem) givenNames.set(context.project, names.set(path, given.path ?? ''));
  return context;
}

/** What the caller calls a file. */
export function givenName(path: string, { project }: Context): string {
  return givenNames.get(project)?.get(path) ?? path;
}
