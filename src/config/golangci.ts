import { lineStarts, positionAt } from '../text/lines';
import { exclusionsOf } from './golangci-exclusions';
import { isKey, isOn, member, strings } from './golangci-values';
import { nameOf, type Layer } from './layer';
import type { Options } from './options';
import type { ConfigProblem } from './problems';
import { keySettingsFor, readTagliatelle, type Package } from './tagliatelle';
import type { Report } from './validate';

/** The layers for a path relative to the file's folder. Few files need to ask for the package. */
export type GolangciFile = (
  relativePath: string,
  findPackage: () => Promise<Package | undefined>,
) => Layer[] | Promise<Layer[]>;

/** Without one of these words neither linter is on, and the YAML parser need not be loaded. */
const mayEnableOurs = /tagalign|tagliatelle|enable-all|presets|default\W+(all|fast)/i;

export async function readGolangci(source: string, text: string): Promise<GolangciFile> {
  if (!mayEnableOurs.test(text)) return () => [];
  const { parseDocument, isNode } = await import('yaml');
  const document = parseDocument(text, {
    merge: true,
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'error',
  });
  const starts = lineStarts(text);
  const problems: ConfigProblem[] = [];
  const complain = (offset: number, message: string): void => {
    problems.push({ source, ...positionAt(starts, offset), message });
  };
  const mistakes: Layer = { source, values: {}, problems };
  const [error] = document.errors;
  if (error) {
    complain(error.pos[0], `${error.message}. The file is ignored.`);
    return () => [mistakes];
  }
  const report: Report = (path, complaint) => {
    const node = document.getIn(path, true);
    complain(isNode(node) ? (node.range?.[0] ?? 0) : 0, `${nameOf(path)} ${complaint}`);
  };

  const config: unknown = document.toJS();
  const version2 = Number(member(config, 'version')) === 2;
  const isEnabled = (linter: Linter): boolean =>
    enables(member(config, 'linters'), linter, version2);
  const settingsPath = version2 ? ['linters', 'settings'] : ['linters-settings'];
  const layerOf = (linter: Linter, values: Partial<Options>): Layer => ({
    source: `${source} (${linter})`,
    values,
    problems: [],
  });

  const layers = [mistakes];
  if (isEnabled('tagalign')) {
    layers.push(layerOf('tagalign', tagalignValues(member(config, ...settingsPath, 'tagalign'))));
  }
  if (!isEnabled('tagliatelle')) return () => layers;

  const casePath = [...settingsPath, 'tagliatelle', 'case'];
  const tagliatelle = readTagliatelle(member(config, ...casePath), casePath, report);
  const isExcluded = await exclusionsOf(config, 'tagliatelle');
  return async (path, findPackage) => {
    if (isExcluded(path)) return layers;
    const at = tagliatelle.overrides.length > 0 ? await findPackage() : undefined;
    return [...layers, layerOf('tagliatelle', { keys: keySettingsFor(tagliatelle, at) })];
  };
}

/** The groups that hold each linter: version 1's presets, and the fast linters. */
const groups = {
  tagalign: { presets: ['style', 'format'], fast: true },
  tagliatelle: { presets: ['style'], fast: false },
};

type Linter = keyof typeof groups;

function enables(linters: unknown, linter: Linter, version2: boolean): boolean {
  const listed = (list: string): string[] =>
    strings(member(linters, list)).map((name) => name.toLowerCase());
  if (listed('disable').includes(linter)) return false;
  if (listed('enable').includes(linter)) return true;
  const { presets, fast } = groups[linter];
  if (version2) {
    const initial = member(linters, 'default');
    return initial === 'all' || (initial === 'fast' && fast);
  }
  if (isOn(member(linters, 'fast')) && !fast) return false;
  const chosen = listed('presets');
  if (chosen.length > 0) return chosen.some((preset) => presets.includes(preset));
  return isOn(member(linters, 'enable-all'));
}

function tagalignValues(section: unknown): Partial<Options> {
  const align = isOn(member(section, 'align'), true);
  const sort = isOn(member(section, 'sort'), true);
  const order = [...new Set(strings(member(section, 'order')).filter(isKey))];
  const strict = align && sort && isOn(member(section, 'strict'));
  return {
    ...((sort || order.length > 0) && {
      sortPriority: order,
      sortMode: 'alphabetical',
      sortAfterEdit: true,
    }),
    ...(align && { alignStyle: 'position', alignWidth: 'bytes', alignAfterEdit: true }),
    ...(strict && { alignStyle: 'key', alignColumnThreshold: 0, alignMaxColumnGap: 0 }),
  };
}
