import type { Context } from '../context';
import { deletePair, findPair, setPair } from '../tag/pairs';
import { takesOptions, withOption, withoutOption, withoutOptions } from '../tag/values/edit';
import type { Syntax } from '../tag/values/syntax';
import type { Draft, Operation, Row } from './draft';
import { objectionTo } from './known-options';
import { isGenerated, valueSyntaxOf } from './names';
import { withoutKeys } from './unchanged';

export interface OptionsRequest {
  readonly keys: readonly string[];
  /** As the key spells them: `omitempty`, `size:64`, `min=1`. */
  readonly options: readonly string[];
}

/** Adds options to the fields that have the key. */
export function addOptions({ keys, options }: OptionsRequest): Operation {
  return (draft, context) => {
    for (const key of keys) {
      const [objection] = options.flatMap(
        (option) => objectionTo(context.keys.get(key), option) ?? [],
      );
      changeValues(draft, key, context, (value, syntax, row) => {
        // `-,omitempty` would no longer hide the field, but name it "-".
        if (value === '-') return value;
        if (objection === undefined)
          return options.reduce((sum, option) => withOption(sum, option, syntax), value);
        draft.skipWithWarning(row, objection);
        return value;
      });
    }
  };
}

/** Removes options, each given in full or by its name alone. */
export function removeOptions({ keys, options }: OptionsRequest): Operation {
  return (draft, context) => {
    for (const key of keys) {
      changeValues(draft, key, context, (value, syntax) =>
        options.reduce((rest, option) => withoutOption(rest, option, syntax), value),
      );
    }
  };
}

/** Removes all options and keeps the names. Without `keys`, from every key that has a name. */
export function clearOptions({ keys }: { readonly keys?: readonly string[] } = {}): Operation {
  return (draft, context) => {
    const present = draft.selected.flatMap(({ pairs }) => pairs.map(({ key }) => key));
    // In an unknown key, what follows a comma may be prose.
    const named = [...new Set(present)].filter((key) => context.keys.get(key)?.naming);
    for (const key of keys ?? named) changeValues(draft, key, context, withoutOptions);
  };
}

function changeValues(
  draft: Draft,
  key: string,
  context: Context,
  change: (value: string, syntax: Syntax, row: Row) => string,
): void {
  const syntax = valueSyntaxOf(key, context);
  const absent = withoutKeys([key], context);
  for (const row of draft.selected) {
    const pair = findPair(row.pairs, key);
    if (!pair) draft.skipQuietly(row, absent);
    else if (isGenerated(key, context))
      draft.skipWithWarning(row, `${key} tags are written by their generator`);
    else if (!takesOptions(syntax)) draft.skipWithWarning(row, `${key} takes no options`);
    else {
      const value = change(pair.value, syntax, row);
      if (value === pair.value)
        draft.skipQuietly(row, value === '-' ? `hidden from ${key}` : 'as asked already');
      // An empty value does nothing, unless an unknown library looks for the key alone.
      else if (value === '' && context.keys.get(key)) row.pairs = deletePair(row.pairs, key);
      else row.pairs = setPair(row.pairs, key, value);
    }
  }
}
