// Which version of each required module is used, and where the module cache keeps it.
import { compareVersions, parseGoMod } from '../go/go-mod';
import { resolvePath } from '../util/paths';
import type { Files } from './files';
import { needAll } from './loading';
import type { MainModules } from './modules';

interface ModuleVersion {
  readonly path: string;
  readonly version: string;
}

/** The highest version of each module that the main modules require. */
export function listedVersions({ all }: MainModules): Map<string, string> {
  return highest(all.flatMap(({ requires }) => requires));
}

/** The same over the go.mod files of all dependencies, as far as they are on disk. */
export function allVersions(
  modules: MainModules,
  files: Files,
  moduleCache = '',
): Map<string, string> {
  const id = ({ path, version }: ModuleVersion): string => `${path}@${version}`;
  const seen = new Map<string, ModuleVersion>();
  let level = modules.all.flatMap(({ requires }) => requires);
  while (level.length > 0) {
    const fresh = level.filter((each) => !seen.has(id(each)) && seen.set(id(each), each));
    level = needAll(fresh, ({ path, version }) => {
      const source = sourceOf(modules, path, version);
      const file =
        'folder' in source ? `${source.folder}/go.mod` : `${downloadOf(moduleCache, source)}.mod`;
      return parseGoMod(files.text(file) ?? '').requires;
    }).flat();
  }
  return highest([...seen.values()]);
}

function highest(required: readonly ModuleVersion[]): Map<string, string> {
  const versions = new Map<string, string>();
  for (const { path, version } of required) {
    const known = versions.get(path);
    if (known === undefined || compareVersions(version, known) > 0) versions.set(path, version);
  }
  return versions;
}

/** Where a module's code comes from after replacements. Those of go.work win. */
export function sourceOf(
  { work, all }: MainModules,
  path: string,
  version: string,
): { folder: string } | ModuleVersion {
  for (const { replaces, folder } of work ? [work, ...all] : all) {
    const own = replaces.filter((each) => each.path === path);
    const match = own.find((each) => each.version === version) ?? own.find((each) => !each.version);
    if (!match) continue;
    return match.targetVersion === undefined
      ? { folder: resolvePath(folder, match.target) }
      : { path: match.target, version: match.targetVersion };
  }
  return { path, version };
}

export function cacheFolderOf(moduleCache: string, { path, version }: ModuleVersion): string {
  return `${moduleCache}/${escaped(path)}@${escaped(version)}`;
}

/** The start of the names of a module's `.mod` file, and of the `.partial` mark while it unpacks. */
export function downloadOf(moduleCache: string, { path, version }: ModuleVersion): string {
  return `${moduleCache}/cache/download/${escaped(path)}/@v/${escaped(version)}`;
}

/** Go spells capitals so, because the cache must work on file systems that ignore case. */
function escaped(text: string): string {
  return text.replace(/[A-Z]/g, (capital) => `!${capital.toLowerCase()}`);
}
