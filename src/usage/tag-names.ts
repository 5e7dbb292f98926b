// A program can make a library read another key: `TagName: "yaml"`, `v.SetTagName("rules")`.
import type { Context } from '../context';
import type { TagNameSetting } from '../keys/entry-points';
import { detached } from '../text/detach';
import type { Indexer } from '../workspace/file-index';
import { anyFileHasKey } from '../workspace/search';

/** The keys that a text sets. Undefined stands for one that is not written as a string. */
export function tagNamesIn(text: string, { words }: TagNameSetting): (string | undefined)[] {
  if (!words.some((word) => text.includes(word))) return [];
  const setting = new RegExp(
    `\\b(?:${words.join('|')})\\s*[:=(]\\s*(?:["\`]([\\w.-]+)["\`])?`,
    'g',
  );
  return Array.from(text.matchAll(setting), ([, name]) => name && detached(name));
}

const indexers = new WeakMap<TagNameSetting, Indexer>();

/** Whether any code of the module, tests aside, uses the setting. The answer is not tracked. */
export function isSetInModule(context: Context, setting: TagNameSetting): boolean {
  let indexer = indexers.get(setting);
  if (!indexer) {
    indexer = ({ text, isTest }) =>
      !isTest && tagNamesIn(text, setting).length > 0 ? ['set'] : [];
    indexers.set(setting, indexer);
  }
  return anyFileHasKey(context, indexer, 'set');
}
