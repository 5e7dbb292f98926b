import { textOf } from '../../text/span';
import type { Check, Problem, ValueSubject, WrittenOption } from '../check';
import { replaceInValue } from '../fixing/changes';
import { cutOffFrom, joinedSettings } from '../options/separators';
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
      yield { span: placeOf(subject, span), message: asClause(message) };
    }
    for (const option of options) {
      const problem = commasForSemicolons(subject, option) ?? cutText(subject, option);
      if (problem) yield problem;
    }
  },
};

function commasForSemicolons(subject: ValueSubject, option: WrittenOption): Problem | undefined {
  const meant = joinedSettings(subject, option);
  if (meant === undefined) return undefined;
  const text = textOf(subject.pair.value, option.span);
  const change = replaceInValue(subject, option.span, meant);
  return {
    span: placeOf(subject, option.span),
    message: `settings need semicolons between them: ${readerOf(subject.key)} reads ${quoted(text)} as one setting`,
    severity: 'warning',
    fixes: [{ title: `Change to ${quoted(meant)}`, safe: false, change }],
  };
}

/** `description=Red, or green` and `enum=red,green` lose all from the comma on. */
function cutText(subject: ValueSubject, option: WrittenOption): Problem | undefined {
  const { key, options, pair } = subject;
  if (key.syntax !== 'flags' || !option.parameter || !option.info) return undefined;
  const lost = options.filter((each) => !each.info && cutOffFrom(subject, each) === option);
  if (lost.length === 0) return undefined;
  const span = { start: option.span.end, end: lost.at(-1)!.span.end };
  const text = textOf(pair.value, span);
  const escape = {
    title: 'Escape the comma',
    safe: false,
    change: replaceInValue(subject, span, text.replace(/(?<!\\),/g, '\\,')),
  };
  const repeat = {
    title: `Give each value its own ${option.name}`,
    safe: false,
    change: replaceInValue(
      subject,
      span,
      text.replace(/(?<!\\), */g, () => `,${option.name}=`),
    ),
  };
  return {
    span: placeOf(subject, span),
    message: `the comma ends ${option.name}, so ${readerOf(key)} drops ${quoted(text)}`,
    severity: 'warning',
    fixes: option.info.repeats ? [repeat, escape] : [escape],
  };
}

/** The expression language words its errors as sentences, for the places that show them alone. */
function asClause(message: string): string {
  return message.replace(/\.$/, '').replace(/^[A-Z](?=[a-z ])/, (first) => first.toLowerCase());
}
