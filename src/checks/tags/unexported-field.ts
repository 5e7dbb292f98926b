import { isExported } from '../../go/model';
import type { Check } from '../check';
import { removePair } from '../fixing/changes';
import { readsUnexported } from '../hooks';
import { skippedEmbedded } from '../structure/skipped-embedded';
import { consequence, readerOf, severityOf } from '../wording';

export const unexportedField: Check = {
  code: 'unexported-field',
  severity: 'warning',
  summary: 'A tag on an unexported field.',
  description:
    'Libraries cannot read or set an unexported field, so it is never encoded, decoded or validated. Export the field, or remove the tag. GORM, bson and the environment libraries also skip an embedded struct whose type is unexported.',
  example: ['-draft bool `json:"draft"`', '+draft bool'],
  linters: ['govet', 'revive'],
  struct: skippedEmbedded,
  *value(subject) {
    const { field, pair, index, key } = subject;
    if (!key.skipsUnexported || field.embedded || pair.value === '' || pair.value === '-') return;
    const name = field.names.find(({ text }) => !isExported(text))?.text;
    if (name === undefined || key.naming?.specialFields?.includes(name)) return;
    // Many libraries take settings for the whole struct from a blank field, and generators read prose.
    if (name === '_' ? key.role !== 'output' : key.guessed && key.role === 'text') return;
    // A blank field without a name was never meant to be written.
    if (name === '_' && !subject.name?.text) return;
    if (readsUnexported(subject)) return;
    const remove = { title: `Remove ${pair.key}`, safe: false, change: removePair(index) };
    yield {
      span: pair.span,
      message: `${name} is unexported, so ${key.onTaggedUnexported ? consequence(key, key.onTaggedUnexported) : `${readerOf(key)} never sees it`}`,
      severity: severityOf(key, key.onTaggedUnexported),
      fixes: field.names.length === 1 ? [remove] : [],
    };
  },
};
