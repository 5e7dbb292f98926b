import type { OptionInfo } from '../../keys/lookup';
import type { Check, Fix, WrittenOption } from '../check';
import { removeOption } from '../fixing/changes';
import { placeOf, sectionsOf } from '../subject';
import { consequence, severityOf } from '../wording';

export const repeatedOption: Check = {
  code: 'repeated-option',
  severity: 'warning',
  summary: 'An option that is given twice.',
  description:
    'The second either adds nothing or contradicts the first. Rules before and after `dive` apply to different values, so they do not count as repeats.',
  example: ['-Copies int `validate:"min=1,min=2"`', '+Copies int `validate:"min=1"`'],
  linters: ['staticcheck', 'revive'],
  *options(subject) {
    if (subject.options.length < 2) return;
    const failure = subject.key.onRepeatedOption;
    for (const section of sectionsOf(subject)) {
      const firsts = new Map<OptionInfo, WrittenOption>();
      for (const option of section) {
        const { info } = option;
        if (!info || info.repeats || option.inChoice) continue;
        const first = firsts.get(info);
        if (!first) {
          firsts.set(info, option);
          continue;
        }
        const agree = first.parameter?.text === option.parameter?.text;
        const remove = (which: string, each: WrittenOption): Fix => ({
          title: `Remove the ${which} ${info.name}`,
          safe: false,
          change: removeOption(subject, each),
        });
        yield {
          span: placeOf(subject, option.span),
          message: `${info.name} is given twice, ${agree ? 'and the second adds nothing' : 'with different values'}${failure ? `: ${consequence(subject.key, failure)}` : ''}`,
          severity: severityOf(subject.key, failure),
          fixes: [remove('second', option), ...(agree ? [] : [remove('first', first)])],
        };
      }
    }
  },
};
