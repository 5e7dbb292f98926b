import { tagOf } from '../../context';
import { declarationAt, parseGo } from '../../go/file';
import type { Field } from '../../go/model';
import { allStructs, structsOf, withNested } from '../../go/structs';
import { valueMaker } from '../../operations/add';
import { refusalOfValue } from '../../operations/refusals';
import { keysAround, usualKeysNearby } from '../../operations/usual-keys';
import { makePair, printTag } from '../../tag/pairs';
import type { Pair } from '../../tag/parse';
import { escapeText } from '../../tag/quote';
import { mostCommonFirst } from '../../util/lists';
import { once } from '../../util/once';
import { indexAt } from '../../util/sorted';
import { goNameOf, type AtField } from '../cursor';
import { nearby } from '../nearby';

/** What the code around a field does, learnt from a sample whose size does not grow with the file. */
export interface Habits {
  /** The keys in use, the most frequent first. */
  readonly keys: readonly string[];
  /** The keys that most structs nearby name their fields under. */
  usualKeys(): readonly string[];
  /** The pair that Add would write, with an empty value if Add would skip the field. */
  pairFor(key: string): Pair;
}

/** How far to look on each side, within the field's own declaration. */
const fieldsAway = 40;
const structsAway = 8;
const fewFields = 4;

/** `pairs` stand for the field's tag, so that a half-typed name is not taken for a habit. */
export function habitsAround(at: AtField, pairs: readonly Pair[]): Habits {
  const { context, struct } = at;
  const { start } = at.field.span;
  const text = literalOf(pairs);
  const field: Field = { ...at.field, tag: { text, start, end: start + text.length } };
  const around = (all: readonly Field[]): Field[] => {
    const own = indexAt(all, start, ({ span }) => span.start);
    return all
      .slice(Math.max(0, own - fieldsAway), own + fieldsAway)
      .map((each) => (each === at.field ? field : each));
  };

  const own = declarationAt(context.file, start)!;
  const inDeclaration = structsOf(own).flatMap(withNested);
  const place = inDeclaration.indexOf(struct);
  const excerpts = inDeclaration
    .slice(Math.max(0, place - structsAway), place + structsAway + 1)
    .map(({ fields }) => excerptOf(around(fields)));
  const { file } = nearby(context, start);
  const declarations = file.declarations.flatMap((each) =>
    each === own ? parseGo(excerpts.join('')).declarations : each,
  );
  const near = { ...context, file: { ...file, declarations } };

  const fields = around(struct.fields);
  const inUse = new Set(keysOf(fields));
  // The dozens of keys that nobody has yet only borrow a case, which a few long names show.
  const examples = fields
    .filter((each) => tagOf(each).pairs.length > 0)
    .sort((a, b) => capitalsIn(b) - capitalsIn(a))
    .slice(0, fewFields);
  return {
    keys: [
      ...mostCommonFirst(allStructs(near.file).flatMap((each) => keysOf(each.fields))),
      ...keysAround(near),
    ],
    usualKeys: once(() => usualKeysNearby(near)),
    pairFor(key) {
      const sample = {
        ...struct,
        fields: inUse.has(key) ? fields : [...new Set([field, ...examples])],
      };
      const row = { field, name: goNameOf(at), pairs };
      const value = row.name === 'XMLName' ? '' : valueMaker(sample, key, {}, near)(row);
      return makePair(key, refusalOfValue(row, { key, value }, at) ? '' : value);
    },
  };
}

const keysOf = (fields: readonly Field[]): string[] =>
  fields.flatMap((field) => tagOf(field).pairs.map(({ key }) => key));

const capitalsIn = ({ names }: Field): number => names[0]!.text.match(/\p{Lu}+/gu)?.length ?? 0;

const literalOf = (pairs: readonly Pair[]): string => `"${escapeText(printTag(pairs))}"`;

/** A struct with the names and tags of these fields. */
function excerptOf(fields: readonly Field[]): string {
  const lines = fields.map(
    (field) => `${field.names[0]!.text} int ${literalOf(tagOf(field).pairs)}`,
  );
  return `type _ struct {\n${lines.join('\n')}\n}\n`;
}
