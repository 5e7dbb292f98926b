import { tagOf } from '../../context';
import { commonKey } from '../../keys/libraries/common-tag';
import { expandCommonTag } from '../../operations/common-tag';
import { findPair } from '../../tag/pairs';
import { nameOf } from '../../tag/values/edit';
import type { Check } from '../check';
import { fieldName } from '../wording';

export const commonTag: Check = {
  code: 'common-tag',
  severity: 'warning',
  summary: 'A field that relies on the `marshal` key.',
  description:
    'The `marshal` key is only a proposal for Go. No encoder reads it, so the field keeps its default name in each format. The setting `commonTag.warn` turns this check off.',
  example: ['-Arch string `marshal:"arch"`', '+Arch string `json:"arch" yaml:"arch" toml:"arch"`'],
  *value({ key, pair, field, name, context }) {
    const { options } = context;
    // A project that describes the key has a reader for it.
    if (key.key !== commonKey || Object.hasOwn(options.customKeys, key.key)) return;
    if (!options['commonTag.warn'] || pair.value === '') return;
    const unserved = options['commonTag.keys'].filter((each) => {
      const own = findPair(tagOf(field).pairs, each);
      return !own || (name?.text && !nameOf(own.value, 'options'));
    });
    if (unserved.length === 0) return;
    const change = { operation: expandCommonTag() };
    yield {
      span: pair.span,
      message: `no encoder reads the marshal key, so it does nothing for ${fieldName(field)} in ${unserved.join(', ')}`,
      fixes: [{ title: 'Expand the common tag', safe: false, change }],
    };
  },
};
