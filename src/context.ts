import type { Options } from './config/options';
import type { GoFile } from './go/file';
import type { Field, TagLiteral } from './go/model';
import type { Keys } from './keys/lookup';
import { parseLiteral, type Tag } from './tag/parse';
import type { Build } from './workspace/build';
import type { GoPackage } from './workspace/packages';
import type { Project } from './workspace/project';
import type { Answers } from './workspace/tracked';

/** What every feature works from. Only the workspace builds one. */
export interface Context {
  readonly file: GoFile;
  readonly options: Options;
  /** What the keys in the file's tags mean. */
  readonly keys: Keys;
  readonly package: GoPackage;
  /** Where imports lead. */
  readonly build: Build;
  readonly project: Project;
  /** The context of the file in which the work began, if this is another one's. */
  readonly origin?: Context;
  /** Where questions to the project are recorded; see `tracked`. */
  readonly answers?: Answers;
  /** No package outside the project is read: its types are unknown, and have a `foreign` name. */
  readonly staysInProject?: true;
}

const noTag: Tag = { content: '', pairs: [] };

/** Kept on the literal: every check asks for every field, and a WeakMap is slower. */
const parsed = Symbol('parsed');

/** A field's tag, read once. A field without one has an empty tag. */
export function tagOf(field: Field): Tag {
  const literal: (TagLiteral & { [parsed]?: Tag }) | undefined = field.tag;
  return literal ? (literal[parsed] ??= parseLiteral(literal)) : noTag;
}

/** The keys in these fields' tags, as first met. */
export function keysInTags(fields: readonly Field[]): Set<string> {
  const keys = new Set<string>();
  for (const field of fields) for (const { key } of tagOf(field).pairs) keys.add(key);
  return keys;
}
