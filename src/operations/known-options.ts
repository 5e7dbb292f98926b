import { optionOf, type KeyInfo, type OptionInfo } from '../keys/lookup';
import { nearest } from '../text/nearest';

/** What a key knows of an option as written, parameter and all. */
export function infoOn(key: KeyInfo | undefined, option: string): OptionInfo | undefined {
  return key && optionOf(key, option.split(key.assign ?? '=')[0]!);
}

/** Whether every library that may be reading the key knows the option, so that it can be written unasked. */
export function isSafe(option: OptionInfo | undefined): option is OptionInfo {
  return option !== undefined && !option.onlyIn && !option.unlisted;
}

/** Why an option should not be written: the library would fail on it, or it is a slip for another. */
export function objectionTo(key: KeyInfo | undefined, option: string): string | undefined {
  if (!key || key.open || infoOn(key, option)) return undefined;
  const meant = nearest(option, key.options.keys(), option.length > 5 ? 1 : 0);
  if (meant) return `${key.key} has no option ${option}, but it has ${meant}`;
  const fails = key.onUnknownOption === 'error' || key.onUnknownOption === 'panic';
  return fails ? `${key.key} fails on the option ${option}` : undefined;
}
