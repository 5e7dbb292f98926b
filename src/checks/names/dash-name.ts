import { tagOf } from '../../context';
import type { Check, ValueSubject } from '../check';
import { replaceValue } from '../fixing/changes';
import { consequence, fieldName, readerOf, severityOf } from '../wording';

export const dashName: Check = {
  code: 'dash-name',
  severity: 'warning',
  summary: 'A field that is named `-` instead of being hidden.',
  description:
    'Only a dash alone hides a field. With an option after it, the field is written under the name `-`, secret or not. `json:"-,"` is the documented way to ask for that name, and gets only a hint.',
  example: ['-Secret string `json:"-,omitempty"`', '+Secret string `json:"-"`'],
  linters: ['staticcheck', 'revive'],
  *value(subject) {
    const { key, pair, field } = subject;
    if (!key.dashSkips || key.guessed || !pair.value.startsWith('-,')) return;
    const bare = pair.value === '-,';
    const outcome = (bare ? key.dashComma : undefined) ?? key.dashWithOptions;
    if (outcome === undefined || outcome === 'skip') return;
    const name = fieldName(field);
    yield {
      span: pair.valueSpan,
      message:
        outcome === 'name'
          ? `${name} is not hidden: with a comma after it, ${readerOf(key)} uses "-" as its name`
          : `nothing may follow the "-" that hides ${name}: ${consequence(key, outcome)}`,
      // `-,` is the documented way to ask for that name.
      severity:
        outcome !== 'name'
          ? severityOf(key, outcome)
          : bare || isAmongSigns(subject)
            ? 'hint'
            : 'warning',
      fixes: [{ title: `Hide ${name} with "-"`, safe: false, change: replaceValue(subject, '-') }],
    };
  },
};

/** Beside fields that are named `+` or `*`, a minus is a name too. */
function isAmongSigns({ struct, pair }: ValueSubject): boolean {
  return struct.fields.some((field) =>
    tagOf(field).pairs.some(
      ({ key, value }) => key === pair.key && /^[+*/%<>=!&|^~]+(,|$)/.test(value),
    ),
  );
}
