import { keySettings } from '../../config/options';
import { acceptedName } from '../../config/tagliatelle-names';
import { tagOf, type Context } from '../../context';
import type { Field } from '../../go/model';
import { recase } from '../../naming/recase';
import { recasedValue } from '../../operations/change-case';
import { valueSyntaxOf, writtenName } from '../../operations/names';
import { findPair } from '../../tag/pairs';
import type { LocatedPair } from '../../tag/parse';
import { nameOf } from '../../tag/values/edit';
import { parseValue } from '../../tag/values/parse';
import type { Check, Problem } from '../check';
import { changeName } from '../fixing/changes';
import { placeOf } from '../subject';
import { fieldName, quoted } from '../wording';

export const nameCase: Check = {
  code: 'name-case',
  severity: 'warning',
  summary: 'A name that is not in the case set for its key.',
  description:
    "The field goes by a name that breaks the project's convention. Only keys that have a `transform` of their own in `keys`, or a rule in the project's tagliatelle configuration, are checked.",
  example: ['-DueDate string `json:"due_date"`', '+DueDate string `json:"dueDate"`'],
  exampleSettings: { keys: { json: { transform: 'camelcase' } } },
  linters: ['tagliatelle'],
  *field({ field, context }) {
    for (const key of Object.keys(context.options.keys)) {
      const pair = findPair(tagOf(field).pairs, key);
      const name = pair && writtenName(pair, context);
      if (pair && name === undefined) yield* unnamed(field, pair, context);
      if (!pair || name === undefined) continue;
      const wanted = wantedName(field, pair, name, context);
      if (wanted === name) continue;
      const { tagliatelle, transform } = keySettings(context.options, key);
      const rule = tagliatelle ? `tagliatelle's ${tagliatelle.case} case` : transform;
      yield misnamed(pair, wanted, `${key} names are set to ${rule}`, context);
    }
  },
};

/** tagliatelle judges a pair that has no name by the field's own. */
function* unnamed(field: Field, pair: LocatedPair, context: Context): Iterable<Problem> {
  const { tagliatelle } = keySettings(context.options, pair.key);
  if (!tagliatelle || !/^(?:,|$)/.test(pair.value)) return;
  const own = fieldName(field);
  const wanted = wantedName(field, pair, own, context);
  if (wanted === own) return;
  // A name would nest an embedded struct, and some options allow none.
  const mayBeNamed = !field.embedded && /^(?:,omit\w+|,string)*$/.test(pair.value);
  const fix = {
    title: `Name it ${quoted(wanted)}`,
    safe: false,
    change: changeName(pair.key, wanted),
  };
  yield {
    span: pair.span,
    message: `missing ${pair.key} name: tagliatelle's ${tagliatelle.case} case wants ${quoted(wanted)}, not the default ${quoted(own)}`,
    fixes: mayBeNamed ? [fix] : [],
  };
}

function wantedName(field: Field, pair: LocatedPair, name: string, context: Context): string {
  const { options } = context;
  const { tagliatelle, transform, template, value } = keySettings(options, pair.key);
  if (tagliatelle) {
    const isInline = pair.value.split(',').includes('inline', 1);
    return isInline ? name : acceptedName(options, pair.key, fieldName(field), name);
  }
  if (!transform || transform === 'auto' || template || value) return name;
  // The case is at issue, not where the words were cut: `line_1` and `line1` both pass.
  if (recase(name, '', transform, options.initialisms) === name) return name;
  const recased = recasedValue(pair, fieldName(field), transform, context);
  return (recased && nameOf(recased, valueSyntaxOf(pair.key, context))) ?? name;
}

/** A name that should be `wanted`, and why. */
export function misnamed(
  pair: LocatedPair,
  wanted: string,
  why: string,
  context: Context,
): Problem {
  const name = parseValue(pair.value, valueSyntaxOf(pair.key, context)).name!;
  const change = changeName(pair.key, wanted);
  return {
    span: placeOf({ pair }, name.span),
    message: `${quoted(name.text)} should be ${quoted(wanted)}: ${why}`,
    fixes: [{ title: `Change to ${quoted(wanted)}`, safe: false, change }],
  };
}
