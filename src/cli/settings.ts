import { settings } from '../config/definition';
import { readLayer, type Layer } from '../config/layer';
import type { SettingName } from '../config/options';
import type { Flags } from './command';
import { UsageError } from './failures';

export const namingFlags = {
  transform: {
    value: 'CASE',
    choices: settings.transform.enum!,
    description: 'How a field name becomes a name',
  },
  template: { value: 'TEXT', description: 'A pattern for names, with {field} and {struct}' },
  initialisms: { value: 'WORDS', list: true, description: 'More words to keep whole' },
} as const satisfies Flags;

export const sortFlags = {
  'sort-priority': { value: 'KEYS', list: true, description: 'The keys that sort first' },
  'sort-mode': { choices: settings.sortMode.enum!, description: 'The order of the other keys' },
} as const satisfies Flags;

export const alignFlags = {
  'align-style': { choices: settings.alignStyle.enum!, description: 'What shares a column' },
  'align-column-threshold': {
    value: 'N',
    description: 'By key: the share of fields, 0 to 1, that earns a key a column',
  },
  'align-max-column-gap': { value: 'N', description: 'By key: close wider gaps; 0 keeps all' },
  'align-width': { choices: settings.alignWidth.enum!, description: 'How width is measured' },
} as const satisfies Flags;

export const settingFlags = { ...namingFlags, ...sortFlags, ...alignFlags };

/** `sortMode` is `sort-mode`, and `commonTag.keys` is `common-tag-keys`. */
function flagFor(setting: string): string {
  return setting.replace(/\.|(?=[A-Z])/g, '-').toLowerCase();
}

/** Makes the strongest layer of the configuration from values by setting name. */
function settingsFrom(values: Partial<Record<SettingName, unknown>>): Layer {
  const layer = readLayer('flags', values, (name) => `--${flagFor(name)}`);
  if (layer.problems[0]) throw new UsageError(layer.problems[0].message);
  return layer;
}

/** The layer that `settingFlags` make, of those that were given. */
export function settingsInFlags(flags: Readonly<Record<string, unknown>>): Layer {
  const values = Object.entries(settings).flatMap(([name, { type }]): [string, unknown][] => {
    const flag = flagFor(name);
    if (!(flag in settingFlags)) return [];
    const value = flags[flag];
    const isNumber = (type === 'number' || type === 'integer') && /^[-\d.]+$/.test(String(value));
    return [[name, isNumber && !Number.isNaN(Number(value)) ? Number(value) : value]];
  });
  return settingsFrom(Object.fromEntries(values));
}
