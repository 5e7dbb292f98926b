import { isExported } from '../../go/model';
import type { Check } from '../check';
import { removePair } from '../fixing/changes';
import { readerOf } from '../wording';

/** Reflection can neither read nor set an unexported field, so its tag does nothing. */
export const unexportedField: Check = {
  code: 'unexported-field',
  severity: 'warning',
  linters: ['govet', 'revive'],
  *value({ field, pair, index, key }) {
    if (!key.skipsUnexported || field.embedded || pair.value === '' || pair.value === '-') return;
    const name = field.names.find(({ text }) => !isExported(text))?.text;
    if (name === undefined || key.naming?.specialFields?.includes(name)) return;
    // Many libraries take settings for the whole struct from a blank field, and generators read prose.
    if (name === '_' ? key.role !== 'output' : key.guessed && key.role === 'text') return;
    const remove = { title: `Remove ${pair.key}`, safe: false, change: removePair(index) };
    yield {
      span: pair.span,
      message: `${name} is unexported, so ${readerOf(key)} never sees it`,
      fixes: field.names.length === 1 ? [remove] : [],
    };
  },
};
