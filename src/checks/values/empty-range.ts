import { parseFloat, parseDuration } from '../../tag/literals';
import { textOf } from '../../text/span';
import type { Check, WrittenOption } from '../check';
import { replaceInValue } from '../fixing/changes';
import { placeOf, sectionsOf } from '../subject';

export const emptyRange: Check = {
  code: 'empty-range',
  severity: 'warning',
  summary: 'A lower limit above the upper limit.',
  description: 'No value is within both limits, so validation always fails.',
  example: ['-Copies int `validate:"min=5,max=1"`', '+Copies int `validate:"min=1,max=5"`'],
  *options(subject) {
    if (subject.options.length < 2) return;
    const { value } = subject.pair;
    for (const section of sectionsOf(subject)) {
      const [lower, upper] = (['lower', 'upper'] as const).map((limit) =>
        section.find((option) => option.info?.limit === limit && !option.inChoice),
      );
      // A limit that is no number is NaN, which is above nothing.
      if (!lower || !upper || !(sizeOf(lower) > sizeOf(upper))) continue;

      const [first, second] = lower.span.start < upper.span.start ? [lower, upper] : [upper, lower];
      const [a, b] = [first.parameter!.span, second.parameter!.span];
      const swapped = textOf(value, b) + value.slice(a.end, b.start) + textOf(value, a);
      const change = replaceInValue(subject, { start: a.start, end: b.end }, swapped);
      yield {
        span: placeOf(subject, { start: first.span.start, end: second.span.end }),
        message: `${textOf(value, lower.span)} is above ${textOf(value, upper.span)}, so no value can pass`,
        fixes: [{ title: 'Swap the limits', safe: false, change }],
      };
    }
  },
};

function sizeOf({ parameter }: WrittenOption): number {
  const text = parameter?.text ?? '';
  return parseFloat(text) ?? parseDuration(text) ?? NaN;
}
