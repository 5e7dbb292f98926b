// Tags that `reflect` cannot read, and that a library in use reads all the same.
import type { KeyInfo, Keys } from '../../keys/lookup';

export interface Dialect {
  readonly reader: KeyInfo;
  /** The same tag as `key:"value"` pairs. */
  readonly content: string;
  /** False if the tag also has pairs for another library, which never sees them. */
  readonly isHarmless: boolean;
}

export function dialectOf(content: string, keys: Keys): Dialect | undefined {
  return withBareKeys(content, keys) ?? withoutKey(content, keys);
}

const item = / *([\w-]+)(:"(?:\\.|[^"\\])*")?(?: +|$)/gy;

/** kong's `required help:"..."`. */
function withBareKeys(content: string, keys: Keys): Dialect | undefined {
  const items = Array.from(content.matchAll(item), ([text, key, value]) => ({
    text,
    key: key!,
    value,
  }));
  if (items.map(({ text }) => text).join('') !== content) return undefined;
  const bare = items.filter(({ value }) => !value);
  if (bare.length === 0 || !bare.every(({ key }) => keys.get(key)?.standsAlone)) return undefined;
  const reader = keys.get(bare[0]!.key)!;
  return {
    reader,
    content: items.map(({ key, value }) => key + (value ?? ':""')).join(' '),
    isHarmless: items
      .slice(items.indexOf(bare[0]!))
      .every(({ key }) => keys.get(key)?.libraries.includes(reader.libraries[0]!)),
  };
}

/** `"name,omitempty"`, which yaml and bson take for the value of their key. */
function withoutKey(content: string, keys: Keys): Dialect | undefined {
  if (!/^[\w.-]*(?:,\w+)*$/.test(content)) return undefined;
  // Nearly every go.mod names a YAML library, so only an import counts.
  const reader = keys
    .all()
    .find(({ readsKeylessTag, evidence }) => readsKeylessTag && evidence && evidence !== 'module');
  return reader && { reader, content: `${reader.key}:"${content}"`, isHarmless: true };
}
