import { tagOf } from '../../context';
import { pointedTo } from '../../types/resolve';
import { infoOf } from '../../usage/reach';
import { usesOf } from '../../usage/uses';
import type { Check } from '../check';
import { removePair } from '../fixing/changes';
import { typeAt } from '../types';
import { fieldName } from '../wording';
import { callOf, keySpan } from './shared';

export const ignoredFormat: Check = {
  code: 'ignored-format',
  severity: 'warning',
  summary: 'A time format on a field that is read from a JSON body.',
  description:
    "gin applies `time_format` to forms, queries, paths and headers only. In a body, a `time.Time` must be in RFC 3339 whatever the tag says, and a request in the tag's format is refused. Use a type with its own `UnmarshalJSON`.",
  example: [
    '-From time.Time `json:"from" time_format:"2006-01-02"`',
    '+From time.Time `json:"from"`',
  ],
  *value(subject) {
    const { context, struct, field, key, pair, index } = subject;
    const { timeFormat } = key;
    if (!timeFormat || pair.value === timeFormat.default) return;
    if (pointedTo(typeAt(subject)).kind !== 'time') return;
    const keys = tagOf(field).pairs.flatMap((each) => (each.value === '-' ? [] : each.key));
    const isMeantForForms = timeFormat.under.some((each) => keys.includes(each));
    const reads = usesOf(context, struct).filter(({ direction }) => direction === 'read');
    if (reads.some((use) => timeFormat.under.includes(use.key) && (use.certain || isMeantForForms)))
      return;
    const use = reads.find(
      (each) => keys.includes(each.key) && infoOf(each, context)?.role === 'output',
    );
    const body = use?.key ?? keys.find((each) => context.keys.get(each)?.role === 'output');
    if (!body || (isMeantForForms && !use?.certain)) return;
    const reader = use ? callOf(use) : 'a decoder';
    yield {
      span: keySpan(field, pair.key),
      message: `${pair.key} does not apply to ${body}, so ${reader} takes ${fieldName(field)} only in RFC 3339`,
      use,
      fixes: [{ title: `Remove ${pair.key}`, safe: false, change: removePair(index) }],
    };
  },
};
