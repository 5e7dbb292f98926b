import { assignsOf, optionOf, type KeyInfo } from '../../keys/lookup';
import type { Consequence } from '../../keys/model';
import { nearest } from '../../text/nearest';
import { textOf } from '../../text/span';
import type { ValueSubject, WrittenOption } from '../check';
import { meantAmongAll, meantAmongSome, respelling } from '../typos';

/** What an unknown option does. One that becomes a name is as good as ignored. */
export function unknownOutcome({ onUnknownOption }: KeyInfo): Consequence | undefined {
  return onUnknownOption === 'name' ? undefined : onUnknownOption;
}

/** Whether the library does not know an option, for a reason other than a stray space or comma. */
export function isUnknown({ key }: ValueSubject, { info, name }: WrittenOption): boolean {
  if (info || name === '' || key.syntax === 'expressions') return false;
  return key.trims ? name.trim() !== '' : name === name.trim();
}

export interface Respelling {
  /** The whole option as it was meant. */
  readonly text: string;
  /** It is the same option, and no program can have given the old spelling a meaning. */
  readonly certain: boolean;
}

/** How an option should be written, if it is a near miss of a known one. */
export function respell(subject: ValueSubject, option: WrittenOption): Respelling | undefined {
  const { key, pair } = subject;
  const text = textOf(pair.value, option.span);
  const assign = key.assign ?? '=';
  const isListed = key.syntax === 'options' || key.syntax === 'flags';
  if (option.info?.parameter && option.parameter && isListed && !key.guessed) {
    const cut = option.name.length;
    const assigns = assignsOf(key, option.info);
    const meant = option.name + assigns[0]! + text.slice(cut + 1);
    return assigns.includes(text[cut]!) ? undefined : { text: meant, certain: true };
  }
  if (!isUnknown(subject, option)) return undefined;

  // Macaron and Beego read the same keys, and their rules start with a capital.
  if (key.guessed && key.syntax === 'rules' && /^\p{Lu}\p{Ll}/u.test(option.name)) return undefined;

  // `min:3` for `min=3`, and `size=10` for `size:10`.
  const cut = option.name.search(/[=:]/);
  if (cut > 0 && optionOf(key, text.slice(0, cut))?.parameter) {
    return { text: text.slice(0, cut) + assign + text.slice(cut + 1), certain: !key.guessed };
  }
  // `required;email` and `required email` are two rules.
  const rules = key.syntax === 'rules' && !key.guessed ? text.split(/[; ]+/) : [];
  if (rules.length > 1 && rules.every((rule) => optionOf(key, rule.split('=')[0]!))) {
    return { text: rules.join(','), certain: true };
  }
  const word = option.name.trim();
  const rest = text.slice(option.name.length);
  const other = key.mistakes?.get(key.ignoresCase ? word.toLowerCase() : word);
  if (other) return { text: other + rest, certain: false };

  const names = [...key.options.values()].flatMap((each) => (each.unlisted ? [] : each.name));
  const meant = (key.open ? meantAmongSome : meantAmongAll)(word, names);
  if (meant === undefined) return undefined;
  // Two slips can also lead to another word, or to its opposite.
  const isClose = respelling(word, [meant]) ?? nearest(word, [meant], 1);
  return { text: meant + rest, certain: !key.open && isClose !== undefined };
}
