import type { TypeKind } from '../keys/model';
import { shown, suggestion } from '../text/messages';
import { resolveType } from '../types/resolve';
import { UserError } from '../util/errors';
import type { Operation } from './draft';
import type { Choice, Survey } from './survey';

/** The kinds of field that a user can ask for, each with the types that it covers. */
const typesByKind = {
  pointer: ['pointer'],
  nilable: ['pointer', 'slice', 'bytes', 'map', 'interface'],
  slice: ['slice', 'bytes'],
  array: ['array'],
  map: ['map'],
  interface: ['interface'],
  struct: ['struct', 'time'],
  time: ['time'],
  string: ['string'],
  number: ['integer', 'float', 'duration'],
  bool: ['bool'],
} as const satisfies Record<string, readonly TypeKind[]>;

export type FieldKind = keyof typeof typesByKind;

export const fieldKinds = Object.keys(typesByKind) as readonly FieldKind[];

const covers = (kinds: readonly FieldKind[], type: string): boolean =>
  kinds.some((kind) => (typesByKind[kind] as readonly string[]).includes(type));

export function surveyOfKinds(survey: Survey, kinds: readonly FieldKind[]): Survey {
  return survey.filter(({ field, struct, context }) =>
    covers(kinds, resolveType(field.type, { struct, context }).kind),
  );
}

const maxShown = 3;

/** The kinds that these fields have, each with the first of its fields. */
export function kindsPresent(survey: Survey): Choice[] {
  return fieldKinds.flatMap((kind) => {
    const names = surveyOfKinds(survey, [kind]).map(({ name }) => name);
    const more = names.length > maxShown ? `, and ${names.length - maxShown} more` : '';
    return names.length > 0
      ? { value: kind, description: names.slice(0, maxShown).join(', ') + more }
      : [];
  });
}

/** Leaves the operations after it only the fields of these kinds. Throws on a kind that does not exist. */
export function onlyKinds(kinds: readonly string[]): Operation {
  if (kinds.length === 0) throw new UserError(`Name a kind of field: ${fieldKinds.join(', ')}.`);
  const wanted = kinds.map((kind) => {
    if (Object.hasOwn(typesByKind, kind)) return kind as FieldKind;
    throw new UserError(`${shown(kind)} is no kind of field. ${suggestion(kind, fieldKinds)}`);
  });
  return (draft, context) => {
    draft.selected = draft.selected.filter((row) => {
      const { kind } = resolveType(row.field.type, { struct: draft.struct, context });
      if (kind === 'unknown') draft.skipWithWarning(row, 'its type is not known');
      else if (!covers(wanted, kind))
        draft.skipQuietly(row, `not of the kind ${kinds.join(' or ')}`);
      return covers(wanted, kind);
    });
  };
}
