import type { Check } from '../check';
import { replaceValue } from '../fixing/changes';
import { fieldName, readerOf } from '../wording';

export const underscoreName: Check = {
  code: 'underscore-name',
  severity: 'warning',
  summary: 'An underscore where a dash would hide the field.',
  description:
    'Only a dash hides a field. An underscore is a name like any other, so the field is read and written under `_`, secret or not.',
  example: ['-Secret string `json:"_"`', '+Secret string `json:"-"`'],
  *value(subject) {
    const { key, pair, field, name } = subject;
    if (name?.text !== '_' || !key.dashSkips || /^_$|underscore/i.test(fieldName(field))) return;
    yield {
      span: pair.valueSpan,
      message: `${fieldName(field)} is not hidden: ${readerOf(key)} uses "_" as its name`,
      fixes: [
        {
          title: `Hide ${fieldName(field)} with "-"`,
          safe: false,
          change: replaceValue(subject, '-'),
        },
      ],
    };
  },
};
