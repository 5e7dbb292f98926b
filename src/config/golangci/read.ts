// Turns a golangci-lint config into layers of our settings. The file is another tool's, so whatever
// we cannot follow in it is a note, and never stops a command.
import { nameOf, type Layer } from '../layer';
import type { Options } from '../options';
import type { ConfigProblem } from '../problems';
import type { Report } from '../validate';
import { golinesValues, isEnabled, tagalignValues, type Linter } from './enabled';
import { exclusionsOf, type LintedFile } from './exclusions';
import { parseConfig } from './parse';
import { keySettingsFor, readTagliatelle, type Package } from './tagliatelle';
import { isVersion2, member } from './values';

export interface GolangciConfig {
  /** `run.relative-path-mode`: what the paths in its exclusions start from. */
  readonly pathMode: unknown;
  layersFor(file: LintedFile, at: Package | undefined): Promise<Layer[]>;
}

/** Without one of these words none of the linters is on, and no parser need be loaded. */
const mayEnableOurs = /tagalign|tagliatelle|golines|enable-all|presets|default\W+(all|fast)/i;

export async function readGolangci(
  source: string,
  text: string,
): Promise<GolangciConfig | undefined> {
  if (!mayEnableOurs.test(text)) return undefined;
  const problems: ConfigProblem[] = [];
  const notes: Layer = { source, values: {}, problems };
  const parsed = await parseConfig(source, text);
  if ('message' in parsed) {
    const message = `${parsed.message}. The file is ignored.`;
    problems.push({ ...parsed, source, message, isNote: true });
    return { pathMode: undefined, layersFor: () => Promise.resolve([notes]) };
  }
  const { config, placeOf } = parsed;
  const report: Report = (path, complaint) => {
    problems.push({
      source,
      ...placeOf(path),
      message: `${nameOf(path)} ${complaint}`,
      isNote: true,
    });
  };

  const settingsPath = isVersion2(config) ? ['linters', 'settings'] : ['linters-settings'];
  const casePath = [...settingsPath, 'tagliatelle', 'case'];
  const readers: Record<Linter, () => (at: Package | undefined) => Partial<Options>> = {
    tagalign: () => () => tagalignValues(member(config, ...settingsPath, 'tagalign')),
    golines: () => () => golinesValues,
    tagliatelle() {
      const tagliatelle = readTagliatelle(member(config, ...casePath), casePath, report);
      return (at) => ({ keys: keySettingsFor(tagliatelle, at) });
    },
  };
  const linters = await Promise.all(
    (Object.keys(readers) as Linter[])
      .filter((name) => isEnabled(config, name))
      .map(async (name) => ({
        name,
        valuesIn: readers[name](),
        excludes: await exclusionsOf(config, name, report),
      })),
  );

  return {
    pathMode: member(config, 'run', 'relative-path-mode') ?? (isVersion2(config) ? 'cfg' : 'wd'),
    async layersFor(file, at) {
      const excluded = await Promise.all(linters.map(({ excludes }) => excludes(file)));
      const looking = linters.filter((_, i) => !excluded[i]);
      const layoutLinters = looking.map(({ name }) => name).filter(checksLayout);
      const hasLayout = linters.some(({ name }) => checksLayout(name));
      return [
        { ...notes, values: hasLayout ? { layoutLinters } : {} },
        ...looking.map(({ name, valuesIn }) => ({
          source: `${source} (${name})`,
          values: valuesIn(at),
          problems: [],
        })),
      ];
    },
  };
}

const checksLayout = (linter: Linter): boolean => linter !== 'tagliatelle';
