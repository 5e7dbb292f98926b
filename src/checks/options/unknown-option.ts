import type { Check } from '../check';
import { removeOption } from '../fixing/changes';
import { placeOf } from '../subject';
import { consequence, quoted, severityOf } from '../wording';
import { isUnknown, respell, unknownOutcome } from './spelling';

export const unknownOption: Check = {
  code: 'unknown-option',
  severity: 'warning',
  summary: 'An option that the library does not have.',
  description:
    'The library ignores the option, or fails on it. Only keys whose options are all known are checked. To accept options of your own, list them in `customKeys`.',
  example: ['-Memo string `json:"memo,required"`', '+Memo string `json:"memo"`'],
  linters: ['staticcheck', 'revive'],
  *value(subject) {
    const { key } = subject;
    for (const option of subject.options) {
      const rejected = option.info?.rejected;
      if (!rejected && (key.open || !isUnknown(subject, option) || respell(subject, option)))
        continue;
      const outcome = rejected ?? unknownOutcome(key);
      const name = quoted(option.name);
      yield {
        span: placeOf(subject, option.span),
        message: `${key.key} has no option ${name}, so ${consequence(key, outcome)}`,
        severity: severityOf(key, outcome),
        fixes: [{ title: `Remove ${name}`, safe: false, change: removeOption(subject, option) }],
      };
    }
  },
};
