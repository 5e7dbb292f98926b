import { optionOf } from '../../keys/lookup';
import { textOf } from '../../text/span';
import type { Check, Problem, ValueSubject, WrittenOption } from '../check';
import { replaceInValue } from '../fixing/changes';
import { placeOf } from '../subject';
import { quoted, readerOf } from '../wording';

export const valueSyntax: Check = {
  code: 'value-syntax',
  severity: 'error',
  summary: 'A value that its library cannot parse, or reads only in part.',
  description:
    "Some keys hold a small language, such as gorm's settings or go-tagexpr's expressions. With a wrong separator or an unclosed bracket, the library returns an error or silently drops a part.",
  example: ['-ID int `gorm:"column:id,primaryKey"`', '+ID int `gorm:"column:id;primaryKey"`'],
  *value(subject) {
    const { key, errors, options } = subject;
    for (const { span, message } of errors) {
      // An empty rule is a stray comma.
      if (key.syntax === 'rules' && span.start === span.end) continue;
      yield { span: placeOf(subject, span), message: message.replace(/\.$/, '') };
    }
    if (key.syntax === 'gorm') for (const option of options) yield* commasIn(subject, option);
  },
};

/** In `column:id,primaryKey` the comma separates nothing. Many other parameters do hold commas. */
function* commasIn(subject: ValueSubject, option: WrittenOption): Iterable<Problem> {
  const { key, pair, name } = subject;
  const { info, parameter } = option;
  const isSimple = !info || info.parameter?.kind === 'integer' || parameter === name;
  const text = textOf(pair.value, option.span);
  if (!isSimple || !text.includes(',')) return;
  const parts = text.split(',');
  if (!parts.every((part) => optionOf(key, part.split(':')[0]!))) return;
  const change = replaceInValue(subject, option.span, parts.join(';'));
  yield {
    span: placeOf(subject, option.span),
    message: `Semicolons separate settings, so ${readerOf(key)} reads ${quoted(text)} as one`,
    severity: 'warning',
    fixes: [{ title: `Change to ${quoted(parts.join(';'))}`, safe: false, change }],
  };
}
