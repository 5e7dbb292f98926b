// Finds the module that a folder belongs to, and the go.work around it.
import { parseGoMod, type GoMod } from '../go/go-mod';
import { foldersUpFrom, parentOf, resolvePath } from '../util/paths';
import type { Files } from './files';
import type { GoEnv } from './go-env';
import { needAll } from './loading';

/** A go.mod or a go.work, and the folder that it lies in. */
export interface GoModule extends GoMod {
  readonly folder: string;
}

/** The modules whose packages are compiled from their own folders: one, or those of a go.work. */
export interface MainModules {
  readonly own: GoModule;
  readonly all: readonly GoModule[];
  readonly work: GoModule | undefined;
}

/** The folder of the nearest file of that name. */
export function nearestFolderWith(
  files: Files,
  name: string,
  from: string | undefined,
): string | undefined {
  const folders = [...foldersUpFrom(from)];
  const texts = needAll(folders, (folder) => files.text(`${folder}/${name}`));
  return folders.find((_, i) => texts[i] !== undefined);
}

export function readMainModules(files: Files, { gowork }: GoEnv, folder: string): MainModules {
  const own = readModule(files, `${folder}/go.mod`)!;
  if (own.module === undefined && own.badLine === undefined)
    files.note(
      `${folder}/go.mod`,
      "There is no module line, so the module's other packages are unknown.",
    );
  const nearest = gowork === undefined ? nearestFolderWith(files, 'go.work', folder) : undefined;
  const path = nearest === undefined ? gowork : `${nearest}/go.work`;
  const work = path === undefined || path === 'off' ? undefined : readModule(files, path);
  const members = work?.uses.map((use) => resolvePath(work.folder, use)) ?? [];
  // Go refuses to build a module that go.work leaves out. Its own go.mod is the best guess.
  if (!members.includes(folder)) return { own, all: [own], work: undefined };
  const all = needAll(members, (each) =>
    each === folder ? own : readModule(files, `${each}/go.mod`),
  );
  return { own, all: all.filter((module) => module !== undefined), work };
}

function readModule(files: Files, path: string): GoModule | undefined {
  const text = files.text(path);
  if (text === undefined) return undefined;
  const module = { ...parseGoMod(text), folder: parentOf(path)! };
  if (module.badLine !== undefined)
    files.note(path, 'This line cannot be read, so some packages may be unknown.', module.badLine);
  return module;
}
