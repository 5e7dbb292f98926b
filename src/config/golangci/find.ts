// Finds the config that `golangci-lint run ./...` would use at the root of a file's module.
import { parseGoMod } from '../../go/go-mod';
import { once } from '../../util/once';
import { isWithin, relativePath } from '../../util/paths';
import { nearestFile, type Found, type ReadFile } from '../find-up';
import type { Layer } from '../layer';
import type { ConfigProblem } from '../problems';
import { readGolangci, type GolangciConfig } from './read';

/** In the order in which golangci-lint tries them. */
export const golangciNames = ['json', 'toml', 'yaml', 'yml'].map((type) => `.golangci.${type}`);

type FoundConfig = Found<GolangciConfig | undefined>;

/** Gives the layers for a Go file, by its path and its folder. */
export function golangciLayers(
  readFile: ReadFile,
  home: string | undefined,
): (path: string, folder: string) => Promise<Layer[]> {
  const findConfig = nearestFile(readFile, golangciNames, readGolangci);
  const findModule = nearestFile(readFile, ['go.mod'], (_, text) => parseGoMod(text).module);
  const findRepository = nearestFile(readFile, ['.git/HEAD', '.git'], () => true);

  async function atHome(): Promise<FoundConfig | undefined> {
    const found = home === undefined ? undefined : await findConfig(home);
    return found?.folder === home ? found : undefined;
  }

  /** A file below the module's root counts only if there is none above, as for a run in its folder. */
  async function choose(folder: string, root: string): Promise<[FoundConfig?, ConfigProblem?]> {
    const [nearest, used] = await Promise.all([findConfig(folder), findConfig(root)]);
    if (!used || !nearest || nearest === used) return [nearest ?? (await atHome())];
    if (!nearest.content && !used.content) return [used];
    const message = `This file is not used, since golangci-lint at the module's root reads ${relativePath(nearest.folder, used.path)}.`;
    return [used, { source: nearest.path, line: 1, column: 1, message }];
  }

  /** The folder that the paths in a config's exclusions start from. */
  async function baseOfPaths(
    found: FoundConfig,
    root: string | undefined,
    folder: string,
  ): Promise<string> {
    const runsIn = root !== undefined && !isWithin(found.folder, root) ? root : found.folder;
    switch (found.content?.pathMode) {
      case 'gitroot':
        return (await findRepository(folder))?.folder ?? runsIn;
      case 'gomod':
        return root ?? runsIn;
      case 'wd':
        return runsIn;
      default:
        return found.folder;
    }
  }

  async function textOf(path: string): Promise<string> {
    // A file that cannot be read is reported by whoever opens it.
    const bytes = await readFile(path).catch(() => undefined);
    return new TextDecoder().decode(bytes?.subarray(0, 100_000));
  }

  return async (path, folder) => {
    const module = await findModule(folder);
    const root = module?.folder ?? folder;
    const [found, passedOver] = await choose(folder, root);
    const notes = [passedOver, found?.problem].flatMap((note): Layer[] =>
      note ? [{ source: note.source, values: {}, problems: [{ ...note, isNote: true }] }] : [],
    );
    if (!found?.content) return notes;

    const base = await baseOfPaths(found, module?.folder, folder);
    const file = { path: relativePath(base, path), text: once(() => textOf(path)) };
    const at =
      module?.content === undefined
        ? undefined
        : { module: module.content, folder: folder.slice(root.length + 1) };
    return [...notes, ...(await found.content.layersFor(file, at))];
  };
}
