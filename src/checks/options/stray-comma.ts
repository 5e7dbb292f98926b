import type { Check } from '../check';
import { removeOption } from '../fixing/changes';
import { placeOf } from '../subject';
import { consequence, severityOf } from '../wording';

export const strayComma: Check = {
  code: 'stray-comma',
  severity: 'warning',
  summary: 'A comma with no option after it.',
  description:
    'The comma leaves an empty option. encoding/json ignores it, but yaml.v3 and the validator panic.',
  safeFix: 'unless the name is `-`',
  example: ['-Memo string `yaml:"memo,"`', '+Memo string `yaml:"memo"`'],
  linters: ['staticcheck', 'revive'],
  *options(subject) {
    const { key, name } = subject;
    if (key.guessed && key.syntax !== 'rules') return;
    // Some libraries promote the fields of an embedded struct only if its value is empty.
    const isOnlyTag = subject.field.embedded && subject.pair.value === ',';
    for (const option of subject.options) {
      if (option.span.start < option.span.end) continue;
      const what = key.syntax === 'rules' ? 'rule' : 'option';
      const effect = key.onEmptyOption ? `, so ${consequence(key, key.onEmptyOption)}` : '';
      const separator = option.inChoice ? 'bar' : 'comma';
      const change = removeOption(subject, option);
      yield {
        span: placeOf(subject, option.span),
        message: `extra ${separator} leaves an empty ${what}${effect}`,
        severity: severityOf(key, key.onEmptyOption),
        // After a dash, a comma decides whether the field is hidden.
        fixes: [
          { title: `Remove the ${separator}`, safe: name?.text !== '-' && !isOnlyTag, change },
        ],
      };
    }
  },
};
