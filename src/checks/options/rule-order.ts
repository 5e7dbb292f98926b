// Fixes that move validator rules from a collection to its elements, and back.
import { textOf } from '../../text/span';
import type { Fix, ValueSubject, WrittenOption } from '../check';
import { replaceValue } from '../fixing/changes';

/** The option after which the rules are about the elements, such as `dive`. */
export function elementsOption({ key }: Pick<ValueSubject, 'key'>): string | undefined {
  for (const { name, effect } of key.options.values()) if (effect === 'elements') return name;
  return undefined;
}

/** `required,email` becomes `required,dive,email`. */
export function moveToElements(subject: ValueSubject, moved: readonly WrittenOption[]): Fix[] {
  const dive = elementsOption(subject);
  if (!dive || !isPlainList(subject)) return [];
  const kept = subject.options.filter((option) => !moved.includes(option));
  const { length } = moved[0]!.target;
  const hasDive = kept.some(({ info, target }) => info?.name === dive && target.length === length);
  const parts = [
    ...kept.filter(({ target }) => target.length <= length + 1),
    ...(hasDive ? [] : [dive]),
    ...moved,
  ];
  // With a second dive, the rules would land on the elements of the elements.
  if (kept.some(({ info, target }) => info?.name === dive && target.length > length)) return [];
  return [rewrite(subject, `Check each element instead, after ${dive}`, parts)];
}

/** `dive,min=1` becomes `min=1,dive`. */
export function moveToCollection(subject: ValueSubject, moved: readonly WrittenOption[]): Fix[] {
  if (!isPlainList(subject)) return [];
  const kept = subject.options.filter((option) => !moved.includes(option));
  const at = kept.findLastIndex(
    ({ info, target }) => info?.effect === 'elements' && target.length < moved[0]!.target.length,
  );
  const title = `Check the collection instead, before ${kept[at]!.name}`;
  return [rewrite(subject, title, kept.toSpliced(at, 0, ...moved))];
}

/** Commas alone join the rules, and none is about the keys of a map. */
function isPlainList({ options }: ValueSubject): boolean {
  return options.every(({ inChoice, info }) => !inChoice && !info?.effect?.endsWith('keys'));
}

function rewrite(
  subject: ValueSubject,
  title: string,
  parts: readonly (WrittenOption | string)[],
): Fix {
  const texts = parts.map((part) =>
    typeof part === 'string' ? part : textOf(subject.pair.value, part.span),
  );
  return { title, safe: false, change: replaceValue(subject, texts.join(',')) };
}
