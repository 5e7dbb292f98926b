import { settings } from './definition';
import type { Valid } from './schema';
import type { NameRule } from './tagliatelle-names';

export type SettingName = keyof typeof settings;

type Settings = { readonly [Name in SettingName]: Valid<(typeof settings)[Name]> };

/** Every setting, under its own name without `goStructTags.`. */
export type Options = Omit<Settings, 'keys'> & {
  readonly keys: Readonly<Record<string, KeySettings>>;
  /**
   * Not a setting. Present where golangci-lint checks the layout of tags: which of tagalign and
   * golines, in that order, look at this file. `fmt` passes over a file that both leave out.
   */
  readonly layoutLinters?: readonly string[];
};

export type KeySettings = Settings['keys'][string] & {
  /** Not a setting. Present where `transform` comes from tagliatelle: see `acceptedName`. */
  readonly tagliatelle?: NameRule;
};

export const defaultOptions = Object.fromEntries(
  Object.entries(settings).map(([name, schema]) => [name, schema.default]),
) as Options;

const unset: KeySettings = {};

/** What is set for one key, which may be called `constructor`. Empty if nothing is. */
export function keySettings(options: Pick<Options, 'keys'>, key: string): KeySettings {
  return Object.hasOwn(options.keys, key) ? options.keys[key]! : unset;
}
