// Structs with the same fields become one type, wherever they stand.
import { splitWords } from '../naming/words';
import type { JsonMember, Shape } from './infer';
import { elementName, exportedName } from './names';

export interface SharedType {
  members: readonly JsonMember[];
  /** What each of its places would call it. */
  readonly wanted: string[];
}

/** The type of each struct below `root`. */
export function sharedTypes(
  root: Shape,
  rootName: string,
  initialisms: readonly string[],
): Map<Shape, SharedType> {
  const byFields = new Map<string, SharedType & { id: number }>();
  const types = new Map<Shape, SharedType>();

  /** Gives a text that is equal for equal shapes. */
  function visit(shape: Shape, name: string): string {
    if (shape.kind === 'named') return shape.name;
    if (shape.kind !== 'struct')
      return `${shape.kind} ${visit(shape.element, shape.kind === 'pointer' ? name : elementName(name))}`;
    const fields = shape.members
      .map(({ key, option, shape }) =>
        JSON.stringify([key, option, visit(shape, exportedName(key, initialisms))]),
      )
      .sort()
      .join();
    const type = byFields.get(fields) ?? { id: byFields.size, members: shape.members, wanted: [] };
    type.members = withCommentsOf(shape.members, type.members);
    type.wanted.push(name);
    byFields.set(fields, type);
    types.set(shape, type);
    return String(type.id);
  }

  visit(root, rootName);
  return types;
}

/** The words that all its places end in, as Address for BillingAddress and HomeAddress; or the first name. */
export function nameOfShared({ wanted }: SharedType, initialisms: readonly string[]): string {
  const first = wanted[0]!;
  const words = splitWords(first, initialisms);
  const endings = words.map((_, i) => words.slice(i).join(''));
  const fits = (ending: string): boolean =>
    /^\p{Lu}/u.test(ending) && ending !== 'Item' && wanted.every((name) => name.endsWith(ending));
  return endings.find(fits) ?? first;
}

function withCommentsOf(
  others: readonly JsonMember[],
  members: readonly JsonMember[],
): JsonMember[] {
  const byKey = new Map(others.map((other) => [other.key, other]));
  return members.map((member) => {
    const { above, after } = byKey.get(member.key)!;
    return { ...member, above: member.above ?? above, after: member.after ?? after };
  });
}
