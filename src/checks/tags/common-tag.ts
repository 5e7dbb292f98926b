import { tagOf } from '../../context';
import { expandCommonTag } from '../../operations/common-tag';
import { nameOf } from '../../tag/values/edit';
import { findPair } from '../../tag/pairs';
import type { Check } from '../check';
import { fieldName } from '../wording';

/** Go has only a proposal for the `marshal` key. */
export const commonTag: Check = {
  code: 'common-tag',
  severity: 'warning',
  *value({ key, pair, field, name, context }) {
    const { options } = context;
    // A project that describes the key has a reader for it.
    if (key.key !== 'marshal' || Object.hasOwn(options.customKeys, key.key)) return;
    if (!options['commonTag.warn'] || pair.value === '') return;
    const unserved = options['commonTag.keys'].filter((each) => {
      const own = findPair(tagOf(field).pairs, each);
      return !own || (name?.text && !nameOf(own.value, 'options'));
    });
    if (unserved.length === 0) return;
    const change = { operation: expandCommonTag() };
    yield {
      span: pair.span,
      message: `No encoder reads the marshal key, so it does nothing for ${fieldName(field)} in ${unserved.join(', ')}`,
      fixes: [{ title: 'Expand the common tag', safe: false, change }],
    };
  },
};
