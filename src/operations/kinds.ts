import type { TypeKind } from '../keys/model';
import { shown, suggestion } from '../text/messages';
import { resolveType } from '../types/resolve';
import { UserError } from '../util/errors';
import type { Operation } from './draft';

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

/** Leaves the operations after it only the fields of these kinds. Throws on a kind that does not exist. */
export function onlyKinds(kinds: readonly string[]): Operation {
  if (kinds.length === 0) throw new UserError(`Name a kind of field: ${fieldKinds.join(', ')}.`);
  const wanted = new Set<string>(
    kinds.flatMap((kind) => {
      if (Object.hasOwn(typesByKind, kind)) return typesByKind[kind as FieldKind];
      throw new UserError(`${shown(kind)} is no kind of field. ${suggestion(kind, fieldKinds)}`);
    }),
  );
  return (draft, context) => {
    draft.selected = draft.selected.filter((row) => {
      const { kind } = resolveType(row.field.type, { struct: draft.struct, context });
      if (kind === 'unknown') draft.skipWithWarning(row, 'its type is not known');
      else if (!wanted.has(kind)) draft.skipQuietly(row, `not of the kind ${kinds.join(' or ')}`);
      return wanted.has(kind);
    });
  };
}
