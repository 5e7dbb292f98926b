import { tagOf } from '../../context';
import type { Field } from '../../go/model';
import type { KeyInfo } from '../../keys/lookup';
import { findPair } from '../../tag/pairs';
import type { Span } from '../../text/span';
import type { Use } from '../../usage/uses';

/** As in "viper.Unmarshal in Load". It has no line, so that it stays the same while code moves. */
export function callOf({ calls: [call] }: Use): string {
  const owner = call!.label.replace(/#\d+$/, '');
  return owner === '_' ? call!.name : `${call!.name} in ${owner}`;
}

/** Where a key that the field has stands in the file. */
export function keySpan(field: Field, key: string): Span {
  return findPair(tagOf(field).pairs, key)!.keySpan;
}

/** Whether the library, in this use, takes the one name for the other. */
export function isSameName(a: string, b: string, { direction }: Use, { naming }: KeyInfo): boolean {
  const foldsCase = direction === 'read' && (naming?.ignoresCase ?? naming?.readsAnyCase);
  return foldsCase ? a.toLowerCase() === b.toLowerCase() : a === b;
}
