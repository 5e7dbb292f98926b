import { optionOf } from '../../keys/lookup';
import type { Check } from '../check';
import { replaceInValue } from '../fixing/changes';
import { placeOf } from '../subject';
import { respelling } from '../typos';
import { fieldName, quoted, readerOf } from '../wording';

export const optionAsName: Check = {
  code: 'option-as-name',
  severity: 'warning',
  summary: 'An option in the place of the name, as in `json:"omitempty"`.',
  description:
    'The first item of the value is the name. Without a comma before it, the option has no effect and the field is written under that word.',
  example: ['-Memo string `json:"omitempty"`', '+Memo string `json:",omitempty"`'],
  linters: ['staticcheck', 'revive'],
  *value(subject) {
    const { key, name, field, options } = subject;
    if (!name || key.syntax === 'gorm') return;
    // Another separator in the comma's place makes the option the end of the name.
    const [, intended = '', word = name.text] = /^([^\s,;:|]*)[ ;:|]+(\w+)$/.exec(name.text) ?? [];
    const option = optionOf(key, word);
    if (!option || option.parameter || respelling(name.text, [fieldName(field)])) return;
    const omits = option.effect === 'omit-empty' || option.effect === 'omit-zero';
    const shapes = field.embedded && option.effect === 'inline' && !key.nameIsOption;
    if (!omits && !shapes && !option.jargon) return;
    if (options.some(({ info }) => info === option)) return;
    // Where the first item may be an option alone, it gives no name.
    if (key.nameIsOption && key.onUnknownOption === 'name') return;
    const meant = `${intended},${word}`;
    const change = replaceInValue(subject, name.span, meant);
    yield {
      span: placeOf(subject, name.span),
      message: `${readerOf(key)} names the field ${quoted(name.text)}; an option needs a comma before it`,
      fixes: [{ title: `Change to ${quoted(meant)}`, safe: false, change }],
    };
  },
};
