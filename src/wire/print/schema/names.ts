import type { WireType } from '../../model';

/**
 * A name for a type's definition that is an identifier, and that `isTaken` does not refuse:
 * `Page[shop.User]` gives `PageUser`, then `ShopPageUser`, then `PageUser2`.
 */
export function definitionName(
  { spelling }: WireType,
  suffix: string,
  isTaken: (name: string) => boolean,
): string {
  const short = identifier(spelling.replace(/[\p{L}\p{N}_]+\./gu, '')) + suffix;
  const qualified = identifier(spelling.slice(0, spelling.indexOf('.') + 1)) + short;
  let name = isTaken(short) ? qualified : short;
  for (let number = 2; isTaken(name); number++) name = `${short}${number}`;
  return name;
}

/** With a capital first, which keeps it clear of TypeScript's keywords. */
export function identifier(text: string): string {
  const words = text.replaceAll('[]', ' list ').match(/[\p{L}\p{Nd}_]+/gu) ?? [];
  return words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join('');
}
