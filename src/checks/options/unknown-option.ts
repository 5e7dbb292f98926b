import type { Check } from '../check';
import { removeOption } from '../fixing/changes';
import { placeOf } from '../subject';
import { consequence, quoted, severityOf } from '../wording';
import { isUnknown, respell, unknownOutcome } from './spelling';

/** Only for keys whose options are all known. */
export const unknownOption: Check = {
  code: 'unknown-option',
  severity: 'warning',
  linters: ['staticcheck', 'revive'],
  *value(subject) {
    const { key } = subject;
    if (key.open) return;
    for (const option of subject.options) {
      if (!isUnknown(subject, option) || respell(subject, option)) continue;
      const name = quoted(option.name);
      yield {
        span: placeOf(subject, option.span),
        message: `${key.key} has no option ${name}, so ${consequence(key, unknownOutcome(key))}`,
        severity: severityOf(key, unknownOutcome(key)),
        fixes: [{ title: `Remove ${name}`, safe: false, change: removeOption(subject, option) }],
      };
    }
  },
};
