import { settings } from './definition';
import type { Valid } from './schema';

export type SettingName = keyof typeof settings;

/** Every setting, under its own name without `goStructTags.`. */
export type Options = { readonly [Name in SettingName]: Valid<(typeof settings)[Name]> };

export type KeySettings = Options['keys'][string];

export const defaultOptions = Object.fromEntries(
  Object.entries(settings).map(([name, schema]) => [name, schema.default]),
) as Options;

const unset: KeySettings = {};

/** What is set for one key, which may be called `constructor`. Empty if nothing is. */
export function keySettings(options: Pick<Options, 'keys'>, key: string): KeySettings {
  return Object.hasOwn(options.keys, key) ? options.keys[key]! : unset;
}
