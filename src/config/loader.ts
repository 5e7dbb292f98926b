import { parentOf } from '../util/paths';
import { nearestFile, type ReadFile } from './find-up';
import { golangciLayers, golangciNames } from './golangci/find';
import type { Layer } from './layer';
import { mergeLayers, type Config } from './merge';

const projectFileName = '.go-struct-tags.json';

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

/** golangci-lint also looks for its config in the `home` folder. */
export function createConfigLoader(readFile: ReadFile, home?: string): ConfigLoader {
  const findProject = nearestFile(readFile, [projectFileName], async (path, text) => {
    const { readProjectFile } = await import('./project-file');
    return readProjectFile(path, text);
  });
  const fromGolangci = golangciLayers(readFile, home);

  async function fileLayers(path: string): Promise<Layer[]> {
    const folder = parentOf(path);
    if (folder === undefined) return [];
    const [golangci, project] = await Promise.all([
      fromGolangci(path, folder),
      findProject(folder),
    ]);
    if (project?.problem)
      return [...golangci, { source: project.path, values: {}, problems: [project.problem] }];
    return [...golangci, ...(project?.content?.(path.slice(project.folder.length + 1)) ?? [])];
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

function saysAnything({ values, problems }: Layer): boolean {
  return problems.length > 0 || Object.keys(values).length > 0;
}
