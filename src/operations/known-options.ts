import { optionOf, type KeyInfo, type OptionInfo } from '../keys/lookup';

/** What a key knows of an option as written, parameter and all. */
export function infoOn(key: KeyInfo | undefined, option: string): OptionInfo | undefined {
  return key && optionOf(key, option.split(key.assign ?? '=')[0]!);
}

/** Whether every library that may be reading the key knows the option, so that it can be written unasked. */
export function isSafe(option: OptionInfo | undefined): option is OptionInfo {
  return option !== undefined && !option.onlyIn && !option.unlisted;
}

/** Whether the library would fail at run time. */
export function rejects(key: KeyInfo | undefined, option: string): boolean {
  const fails = key?.onUnknownOption === 'error' || key?.onUnknownOption === 'panic';
  return fails && !key.open && !infoOn(key, option);
}
