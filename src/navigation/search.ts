import type { Declaration } from '../go/declarations';
import type { GoFile } from '../go/file';
import type { Struct } from '../go/model';
import { structsOf, withNested } from '../go/structs';
import { printTag } from '../tag/pairs';
import { parseLiteral } from '../tag/parse';
import type { Span } from '../text/span';
import { describeStruct } from './describe';

/** A struct or a field, as a search offers it. */
export interface SearchEntry {
  readonly file: GoFile;
  readonly span: Span;
  /** What `describeStruct` calls the struct, or the field's. */
  readonly struct: string;
  readonly field: string | undefined;
  /** The field's pairs, with single spaces. */
  readonly tag: string;
}

/** One declaration's entries, so that a caller can pause between declarations. */
export function searchEntries(file: GoFile, declaration: Declaration): SearchEntry[] {
  return structsOf(declaration)
    .flatMap(withNested)
    .filter(({ defined, fields }) => defined || fields.length > 0)
    .flatMap((struct) => entriesOf(file, struct));
}

function entriesOf(file: GoFile, struct: Struct): SearchEntry[] {
  const name = describeStruct(file, struct);
  const head = { start: struct.headStart, end: struct.body.start };
  return [
    { file, span: head, struct: name, field: undefined, tag: '' },
    ...struct.fields.flatMap(({ names, tag }) => {
      const pairs = tag ? printTag(parseLiteral(tag).pairs) : '';
      return names.map((field) => ({
        file,
        span: field,
        struct: name,
        field: field.text,
        tag: pairs,
      }));
    }),
  ];
}

/**
 * The entries that hold each word of the query, in any case. Those in which it is a whole name come
 * first, so `id` finds `json:"id"` before `json:"width"`. An empty query gives the structs.
 */
export function search(entries: readonly SearchEntry[], query: string): SearchEntry[] {
  const words = query
    .split(/\s+/)
    .filter(Boolean)
    .map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  if (words.length === 0) return entries.filter(({ field }) => field === undefined);
  const parts = words.map((word) => new RegExp(word, 'i'));
  const whole = new RegExp(`(?<![\\w-])${words.at(-1)}(?![\\w-])`, 'i');

  const first: SearchEntry[] = [];
  const rest: SearchEntry[] = [];
  for (const entry of entries) {
    const { struct, field, tag } = entry;
    const name = field ?? struct;
    const all = field === undefined ? struct : `${struct}.${field} ${tag}`;
    if (!parts.every((part) => part.test(all))) continue;
    // A struct's name alone should not bring up all of its fields.
    if (
      field !== undefined &&
      parts.every((part) => part.test(struct) && !part.test(name) && !part.test(tag))
    )
      continue;
    (whole.test(name) || whole.test(tag) ? first : rest).push(entry);
  }
  return first.concat(rest);
}
