import { keySettings } from '../config/options';
import { acceptedName } from '../config/tagliatelle-names';
import type { Context } from '../context';
import type { Case, Transform } from '../naming/cases';
import { recase } from '../naming/recase';
import { findPair, setPair } from '../tag/pairs';
import type { Pair } from '../tag/parse';
import { withName } from '../tag/values/edit';
import { conventionOf } from './auto';
import type { Operation, Row } from './draft';
import { assignUnlessTaken, valueSyntaxOf, writtenName } from './names';
import { withoutKeys } from './unchanged';

export interface CaseRequest {
  readonly keys: readonly string[];
  /** Left out, the one that is set for the key. `auto` brings stray names into line with the rest. */
  readonly transform?: Transform;
}

/** Spells the existing names in another case. Options stay, and so do empty names and `-`. */
export function changeCase({ keys, transform: asked }: CaseRequest): Operation {
  return (draft, context) => {
    for (const key of keys) {
      const transform =
        asked ?? keySettings(context.options, key).transform ?? context.options.transform;
      const convention = conventionOf(draft.struct, key, context);
      const absent = withoutKeys([key], context);
      const wanted = new Map<Row, readonly Pair[]>();
      for (const row of draft.selected) {
        const pair = findPair(row.pairs, key);
        const value =
          pair &&
          recasedValue(
            pair,
            row.name,
            transform === 'auto' ? convention.caseFor(row.name) : transform,
            context,
          );
        if (!pair) draft.skipQuietly(row, absent);
        else if (value === undefined) draft.skipQuietly(row, `without a name under ${key}`);
        else if (value === pair.value) draft.skipQuietly(row, 'in that case already');
        else wanted.set(row, setPair(row.pairs, key, value));
      }
      assignUnlessTaken(draft, key, wanted, context);
    }
  };
}

/** The pair's value with its name in another case; undefined if it has no name. */
export function recasedValue(
  pair: Pair,
  fieldName: string,
  style: Case,
  context: Context,
): string | undefined {
  const name = writtenName(pair, context);
  if (name === undefined || (fieldName === 'XMLName' && style === 'keep')) return undefined;
  // Where names have paths, as in xml, what stands before a space is a namespace.
  const namespace = context.keys.get(pair.key)?.naming?.pathSeparator
    ? name.slice(0, name.indexOf(' ') + 1)
    : '';
  const recased = recase(
    name.slice(namespace.length),
    fieldName,
    style,
    context.options.initialisms,
  );
  const isTheSetCase = keySettings(context.options, pair.key).transform === style;
  const accepted = isTheSetCase
    ? acceptedName(context.options, pair.key, fieldName, namespace + recased)
    : namespace + recased;
  return withName(pair.value, accepted, valueSyntaxOf(pair.key, context));
}
