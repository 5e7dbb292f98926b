import { defaultOptions, type Options } from './config/options';
import type { GoFile } from './go/file';
import type { Field } from './go/model';
import { keysFor, type Keys } from './keys/lookup';
import { parseLiteral, type Tag } from './tag/parse';
import type { InPackage } from './workspace/lookup';

/** What every feature works from: a file in its package, the options for it, and what its keys mean. */
export interface Context extends InPackage {
  readonly options: Options;
  readonly keys: Keys;
}

export function contextFor(
  file: GoFile,
  options: Options = defaultOptions,
  siblings: InPackage['siblings'] = () => [],
): Context {
  const imports = file.imports.map(({ path }) => path);
  return { file, siblings, options, keys: keysFor({ file: imports }, options.customKeys) };
}

const noTag: Tag = { content: '', pairs: [] };
const tags = new WeakMap<Field, Tag>();

/** A field's tag, read once. A field without one has an empty tag. */
export function tagOf(field: Field): Tag {
  if (!field.tag) return noTag;
  let tag = tags.get(field);
  if (!tag) tags.set(field, (tag = parseLiteral(field.tag)));
  return tag;
}
