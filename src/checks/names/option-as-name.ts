import type { Field } from '../../go/model';
import { optionOf, type KeyInfo } from '../../keys/lookup';
import type { Piece } from '../../tag/values/model';
import type { Check, Problem, ValueSubject } from '../check';
import { replaceInValue } from '../fixing/changes';
import { bareLetters, writtenNames } from '../neighbours/written-names';
import { placeOf } from '../subject';
import { fieldName, quoted, readerOf } from '../wording';

export const optionAsName: Check = {
  code: 'option-as-name',
  severity: 'warning',
  summary: 'An option in the place of the name, as in `json:"omitempty"`.',
  description:
    "The first item of the value is the name. Without a comma before it, the option has no effect and the field is written under that word. With another mark in the comma's place, or none, it becomes the end of the name: `ribbon.omitempty`.",
  example: ['-Memo string `json:"omitempty"`', '+Memo string `json:",omitempty"`'],
  linters: ['staticcheck', 'revive'],
  *value(subject) {
    const { key, name, field, options } = subject;
    if (!name || key.syntax === 'gorm') return;
    const [intended, word] = cutAtDot(name.text, field) ?? cutOption(name.text, key);
    const option = optionOf(key, word);
    if (!option || option.parameter) return;
    // The field may be about the option, as AddOmitempty is.
    const own = bareLetters(fieldName(field));
    if (own === bareLetters(name.text) || (intended && own.includes(word))) return;
    const omits = option.effect === 'omit-empty' || option.effect === 'omit-zero';
    const shapes = field.embedded && option.effect === 'inline' && !key.nameIsOption;
    const quotes = intended !== '' && option.effect === 'stringify';
    if (!omits && !shapes && !quotes && !option.jargon) return;
    if (options.some(({ info }) => info === option)) return;
    // Where the first item may be an option alone, it gives no name.
    if (key.nameIsOption && key.onUnknownOption === 'name') return;
    yield missingComma(subject, name, `${intended},${word}`, readerOf(key));
  },

  // Libraries that we do not know have the commonest option too.
  *struct(subject) {
    for (const [key, names] of writtenNames(subject)) {
      for (const name of names[0]!.info ? [] : names) {
        const [, intended, word] = gluedOmit.exec(name.text) ?? [];
        if (intended && !name.fieldLetters.includes(word!))
          yield missingComma(name, name, `${intended},${word}`, `the reader of ${key}`);
      }
    }
  },
};

/** No name ends in these words, so they count after any mark, or none. */
const gluedOmit = /^([^\s,;:|]*?)[^\p{L}\p{N}\]]*(omitempty|omitzero)$/u;

/** Dots are common in names, so one counts as a comma only right after the field's own name. */
function cutAtDot(name: string, field: Field): [intended: string, word: string] | undefined {
  const at = name.indexOf('.');
  if (at <= 0 || bareLetters(name.slice(0, at)) !== bareLetters(fieldName(field))) return undefined;
  return [name.slice(0, at), name.slice(at + 1)];
}

/** A name as what was meant for it, and the word that may be an option. */
function cutOption(name: string, key: KeyInfo): [intended: string, word: string] {
  if (optionOf(key, name)) return ['', name];
  if (/^\w*$/.test(name) && !name.includes('omit')) return ['', name];
  const match =
    (name.includes('omit') && gluedOmit.exec(name)) ||
    /^([^\s,;:|]*)[ ;:|，]+(\w+)$/.exec(name) ||
    /^()\.(\w+)$/.exec(name);
  return match ? [match[1]!, match[2]!] : ['', name];
}

function missingComma(
  place: Pick<ValueSubject, 'pair' | 'index'>,
  name: Piece,
  meant: string,
  reader: string,
): Problem {
  return {
    span: placeOf(place, name.span),
    message: `${reader} names the field ${quoted(name.text)}; an option needs a comma before it`,
    fixes: [
      {
        title: `Change to ${quoted(meant)}`,
        safe: false,
        change: replaceInValue(place, name.span, meant),
      },
    ],
  };
}
