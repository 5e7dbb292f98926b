import { tagOf } from '../../context';
import type { Check, Fix, Problem, ValueSubject, WrittenOption } from '../check';
import { removeOption, removePair, replaceInValue } from '../fixing/changes';
import { placeOf } from '../subject';
import { consequence, readerOf, severityOf } from '../wording';

export const conflictingOptions: Check = {
  code: 'conflicting-options',
  severity: 'warning',
  summary: 'Options that exclude each other.',
  description:
    'Two options cannot both apply, or an option allows no name beside it. The library follows only one of them, or returns an error.',
  example: ['-Lang string `xml:"lang,attr,chardata"`', '+Lang string `xml:"lang,attr"`'],
  linters: ['staticcheck', 'revive'],
  *value(subject) {
    const { key, name, options } = subject;
    if (key.excludes) yield* excludedKey(subject);
    if (!options.some(({ info }) => info?.conflicts ?? info?.nameFormat ?? info?.nameless)) return;
    const severity = severityOf(key, key.onConflict);
    const effect = key.onConflict
      ? consequence(key, key.onConflict)
      : `${readerOf(key)} follows only one of them`;
    const remove = (option: WrittenOption): Fix => ({
      title: `Remove ${option.name}`,
      safe: false,
      change: removeOption(subject, option),
    });

    const earlier = new Map<string, WrittenOption>();
    for (const option of options) {
      const { info } = option;
      if (!info || earlier.has(info.name)) continue;
      const span = placeOf(subject, option.span);
      const rival = info.conflicts?.map((other) => earlier.get(other)).find(Boolean);
      earlier.set(info.name, option);
      // Another library on the key may take both, as alecthomas/hcl takes `block,optional`.
      if (rival && !key.guessed) {
        const message = `${info.name} conflicts with ${rival.name}: ${effect}`;
        yield { span, message, severity, fixes: [remove(option), remove(rival)] };
      } else if (info.nameless && !info.unlisted && name?.text && name.text !== '-') {
        const change = replaceInValue(subject, name.span, '');
        const fixes = [{ title: 'Remove the name', safe: false, change }, remove(option)];
        yield {
          span,
          message: `${info.name} cannot be used with a name: ${effect}`,
          severity,
          fixes,
        };
      } else if (info.nameFormat && !info.nameFormat.pattern.test(name?.text ?? '')) {
        const message = `${info.name} needs ${info.nameFormat.expected} as the name: ${consequence(key, 'error')}`;
        // On another library's key, the option is for a reader that we cannot name.
        if (!info.onlyIn) yield { span, message, severity: 'error', fixes: [remove(option)] };
      }
    }
  },
};

function* excludedKey({ key, pair, index, field }: ValueSubject): Iterable<Problem> {
  const rival = tagOf(field).pairs.findIndex((each) => each.key === key.excludes);
  // `required:"false"` is the key of another library.
  if (rival < 0 || key.guessed || pair.value === 'false') return;
  yield {
    span: pair.keySpan,
    message: `${key.key} conflicts with ${key.excludes}: ${consequence(key, 'error')}`,
    severity: 'error',
    fixes: [
      { title: `Remove ${key.excludes}`, safe: false, change: removePair(rival) },
      { title: `Remove ${key.key}`, safe: false, change: removePair(index) },
    ],
  };
}
