// Decides what an option that the library does not know was meant to be.
import { librariesWithOption } from '../../keys/added-options';
import { assignsOf, optionOf, type KeyInfo, type OptionInfo } from '../../keys/lookup';
import type { Consequence } from '../../keys/model';
import { nearest } from '../../text/nearest';
import { textOf } from '../../text/span';
import { misfitOf } from '../../types/fit';
import type { ValueSubject, WrittenOption } from '../check';
import { typeAt } from '../types';
import { meantAmongAll, meantAmongSome, respelling } from '../typos';
import { fieldName } from '../wording';
import { joinedRules, isCutOff } from './separators';

/** What an unknown option does. One that becomes a name is as good as ignored. */
export function unknownOutcome({ onUnknownOption }: KeyInfo): Consequence | undefined {
  return onUnknownOption === 'name' ? undefined : onUnknownOption;
}

/** Whether the library does not know an option, for a reason other than a stray space or comma. */
export function isUnknown(subject: ValueSubject, option: WrittenOption): boolean {
  const { key } = subject;
  const { info, name } = option;
  if (info || name === '' || key.syntax === 'expressions' || isCutOff(subject, option))
    return false;
  return key.trims ? name.trim() !== '' : name === name.trim();
}

/**
 * Whether a fix that makes the library see an option needs no click. If the library fails today,
 * nothing can get worse. If it ignores the option, the program may have come to rely on that, so
 * the option must not move data or change a table.
 */
export function isSafeToTurnOn(
  subject: ValueSubject,
  option: WrittenOption,
  info: OptionInfo,
): boolean {
  const { key } = subject;
  if (
    info.onlyIn ||
    (info.types && misfitOf(typeAt(subject, option.target), info, key) && !info.otherwise)
  )
    return false;
  if (key.onUnknownOption === 'error' || key.onUnknownOption === 'panic') return true;
  return (
    info.effect === 'omit-empty' ||
    info.effect === 'omit-zero' ||
    (key.role === 'rules' && !key.guessed)
  );
}

export interface Respelling {
  /** The whole option as it was meant. */
  readonly text: string;
  /** It is the same option in every library that may be reading it, and is safe to turn on. */
  readonly certain: boolean;
}

/** How an option should be written, if it is a near miss of a known one. */
export function respell(subject: ValueSubject, option: WrittenOption): Respelling | undefined {
  const { key, pair } = subject;
  const rules = joinedRules(subject, option);
  if (rules) return { text: rules, certain: !key.guessed };
  if (option.info) return withRightAssign(subject, option);
  if (!isUnknown(subject, option) || mayBeForeign(subject, option)) return undefined;
  const text = textOf(pair.value, option.span);
  return (
    withRightAssign(subject, option) ??
    nearMiss(subject, option, text) ??
    asParameter(subject, option, text)
  );
}

/** `min:3` for `min=3`, and `size=10` for `size:10`. */
function withRightAssign(subject: ValueSubject, option: WrittenOption): Respelling | undefined {
  const { key, pair } = subject;
  // These two syntaxes cut an option at either sign, so the option is known with the wrong one too.
  const cutsAtEither = key.syntax === 'options' || key.syntax === 'flags';
  if (option.info && (!cutsAtEither || key.guessed)) return undefined;
  const text = textOf(pair.value, option.span);
  // `default 0` is how SQL has it.
  const cut = text.search(key.bareWords && !option.parameter ? /(?<=\w)[= ](?=\S)/ : /[=:]/);
  const info = cut > 0 ? optionOf(key, text.slice(0, cut)) : undefined;
  if (!info?.parameter || assignsOf(key, info).includes(text[cut]!)) return undefined;
  if (text[cut] === ' ' && info.parameter.optional) return undefined;
  return {
    text: text.slice(0, cut) + assignsOf(key, info)[0]! + text.slice(cut + 1),
    certain: !key.guessed && isSafeToTurnOn(subject, option, info),
  };
}

/** Whether the word may be right for another library on the key. */
function mayBeForeign({ key, pair }: ValueSubject, { name }: WrittenOption): boolean {
  if (key.guessed && key.syntax === 'flags' && !pair.value.includes('=')) return true;
  if (key.guessed && key.syntax === 'rules') {
    // Macaron and Beego write `Required`, and gookit writes `alphaNum`.
    const meant = key.options.get(name.toLowerCase());
    return /^\p{Lu}\p{Ll}/u.test(name) || (!!meant && !meant.parameter && !meant.control);
  }
  return (
    !key.mistakes?.has(name.toLowerCase()) &&
    librariesWithOption(key.key, name).length > 0 &&
    !key.open
  );
}

function nearMiss(
  subject: ValueSubject,
  option: WrittenOption,
  text: string,
): Respelling | undefined {
  const { key } = subject;
  const word = option.name.trim();
  const rest = text.slice(option.name.length);
  const other = !key.guessed && key.mistakes?.get(key.ignoresCase ? word.toLowerCase() : word);
  if (other) return { text: other + rest, certain: false };

  const names = [...key.options.values()].flatMap((each) => (each.unlisted ? [] : each.name));
  const meant = (key.open ? meantAmongSome : meantAmongAll)(word, names);
  if (meant === undefined) return undefined;
  const info = key.options.get(meant)!;
  // Two slips can lead to another word, and a sign such as `!` or `_` may turn an option off.
  const isClose = (respelling(word, [meant]) ?? nearest(word, [meant], 1)) !== undefined;
  const hasPrefix = word.length > meant.length && word.toLowerCase().endsWith(meant.toLowerCase());
  const isWord = /^[a-z][\w -]*[a-z]$/i.test(word) && !hasPrefix;
  return {
    text: meant + rest,
    certain: !key.open && isClose && isWord && isSafeToTurnOn(subject, option, info),
  };
}

/** gorm's `varchar(20)` for `type:varchar(20)`, and `nick_name` for `column:nick_name`. */
function asParameter(
  subject: ValueSubject,
  option: WrittenOption,
  text: string,
): Respelling | undefined {
  const { key, options, field } = subject;
  if (!key.bareWords || option.parameter || isBareName(subject, option)) return undefined;
  const meant = key.bareWords.find(({ pattern }) => pattern.test(text))?.option;
  if (!meant || field.embedded || options.some(({ info }) => info?.name === meant))
    return undefined;
  return { text: meant + (key.assign ?? '=') + text, certain: false };
}

/** A bare word that only repeats the name of its field. It does no harm, as long as that is the default. */
export function isBareName({ field }: ValueSubject, option: WrittenOption): boolean {
  return !option.parameter && respelling(option.name, [fieldName(field)]) !== undefined;
}
