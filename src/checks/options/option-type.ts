import { mayBe } from '../../types/describe';
import { pointedTo } from '../../types/resolve';
import type { Check } from '../check';
import { removeOption } from '../fixing/changes';
import { placeOf } from '../subject';
import { typeAt, typePhrase } from '../types';
import { consequence, severityOf } from '../wording';

export const optionType: Check = {
  code: 'option-type',
  severity: 'warning',
  summary: 'An option that does not suit the type of the field.',
  description:
    'Many options and rules work only on certain types. encoding/json ignores `string` on a slice, and the validator panics at `dive` on a number.',
  example: ['-Lines []string `json:"lines,string"`', '+Lines []string `json:"lines"`'],
  linters: ['staticcheck', 'revive'],
  *value(subject) {
    const { key } = subject;
    for (const option of subject.options) {
      const { info } = option;
      // One with a substitute is left to `never-omitted`.
      if (!info?.types || info.otherwise) continue;
      const type = typeAt(subject, option.target);
      const isTooDeep =
        info.onePointer && type.kind === 'pointer' && type.element().kind === 'pointer';
      if (mayBe(type, info.types) && !isTooDeep) continue;
      // A program can teach its validator to unwrap a type, as many do for sql.NullString.
      const { kind, defined } = pointedTo(type);
      if (key.open && defined && kind === 'struct') continue;
      const change = removeOption(subject, option);
      yield {
        span: placeOf(subject, option.span),
        message: `${info.name} does not work on ${typePhrase(type, subject)}: ${consequence(key, info.onWrongType)}`,
        severity: severityOf(key, info.onWrongType),
        fixes: [{ title: `Remove ${info.name}`, safe: false, change }],
      };
    }
  },
};
