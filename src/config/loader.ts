import { nearestFile, type Found, type ReadFile } from './find-up';
import { parseGoMod } from '../go/go-mod';
import { parentOf } from '../util/paths';
import { readGolangci } from './golangci';
import type { Layer } from './layer';
import { mergeLayers, type Config } from './merge';
import type { Package } from './tagliatelle';

const projectFileName = '.go-struct-tags.json';

/** TOML is not read. It is listed because it hides the files above it, as it does for golangci. */
const golangciNames = ['.golangci.json', '.golangci.yaml', '.golangci.yml', '.golangci.toml'];

/** When a file of one of these names appears, changes or goes, make a new loader. */
export const configFileNames = [projectFileName, ...golangciNames, 'go.mod'];

/** The layers that do not come from files. */
export interface GivenLayers {
  /** From `editorLayers`; weaker than the files. */
  readonly editor?: readonly Layer[];
  /** Flags or command arguments, from `readLayer`; stronger than the files. */
  readonly flags?: Layer;
}

/**
 * Gives the configuration of a Go file, by its absolute path or URI; an untitled one has none.
 * It never rejects, and equal layers give the very same objects.
 */
export type ConfigLoader = (path: string | undefined, given?: GivenLayers) => Promise<Config>;

export function createConfigLoader(readFile: ReadFile): ConfigLoader {
  const findProject = nearestFile(readFile, [projectFileName], async (path, text) => {
    const { readProjectFile } = await import('./project-file');
    return readProjectFile(path, text);
  });
  const findGolangci = nearestFile(readFile, golangciNames, (path, text) =>
    path.endsWith('.toml') ? undefined : readGolangci(path, text),
  );
  const findModule = nearestFile(readFile, ['go.mod'], (_, text) => parseGoMod(text).module);

  async function packageIn(folder: string): Promise<Package | undefined> {
    const found = await findModule(folder);
    if (found?.content === undefined) return undefined;
    return { module: found.content, folder: relativeTo(found, folder) };
  }

  async function fileLayers(path: string): Promise<Layer[]> {
    const folder = parentOf(path);
    if (folder === undefined) return [];
    const [golangci, project] = await Promise.all([findGolangci(folder), findProject(folder)]);
    return [
      ...unreadable(golangci),
      ...((await golangci?.content?.(relativeTo(golangci, path), () => packageIn(folder))) ?? []),
      ...unreadable(project),
      ...(project?.content?.(relativeTo(project, path)) ?? []),
    ];
  }

  const configs = new Map<string, Config>();
  return async (path, { editor = [], flags } = {}) => {
    const files = path === undefined ? [] : await fileLayers(path);
    const layers = [...editor, ...files, ...(flags ? [flags] : [])].filter(saysAnything);
    const id = JSON.stringify(layers);
    if (!configs.has(id)) configs.set(id, mergeLayers(layers));
    return configs.get(id)!;
  };
}

function relativeTo({ folder }: Found<unknown>, path: string): string {
  return path.slice(folder.length + 1);
}

function unreadable(found: Found<unknown> | undefined): Layer[] {
  const problem = found?.problem;
  return problem ? [{ source: problem.source, values: {}, problems: [problem] }] : [];
}

function saysAnything({ values, problems }: Layer): boolean {
  return problems.length > 0 || Object.keys(values).length > 0;
}
