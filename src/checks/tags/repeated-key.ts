import { tagOf } from '../../context';
import { setPair } from '../../tag/pairs';
import type { Pair } from '../../tag/parse';
import { optionsOf, takesOptions, withOption } from '../../tag/values/edit';
import { parseValue } from '../../tag/values/parse';
import type { Syntax } from '../../tag/values/syntax';
import type { Change, Check, Fix } from '../check';
import { removePair } from '../fixing/changes';

export const repeatedKey: Check = {
  code: 'repeated-key',
  severity: 'warning',
  summary: 'A key that appears twice in one tag.',
  description:
    '`reflect` reads only the first pair of a key, so the second does nothing. Keys that a library reads several times, such as `choice` in go-flags, are not reported.',
  example: ['-Payer string `json:"payer" json:"customer"`', '+Payer string `json:"payer"`'],
  linters: ['staticcheck'],
  *field({ field, context }) {
    const { pairs } = tagOf(field);
    if (pairs.length < 2) return;
    const firsts = new Map<string, Pair>();
    for (const [index, pair] of pairs.entries()) {
      const first = firsts.get(pair.key);
      if (!first) firsts.set(pair.key, pair);
      const key = context.keys.get(pair.key);
      if (!first || key?.repeats) continue;

      const fixes: Fix[] = [
        { title: `Remove the second ${pair.key}`, safe: false, change: removePair(index) },
      ];
      const merged = key && mergedValue(first.value, pair.value, key.syntax);
      if (merged !== undefined && merged !== first.value) {
        const change = merge(pair.key, merged, index);
        fixes.push({ title: `Move its options to the first ${pair.key}`, safe: false, change });
      }
      const message = `duplicate key ${pair.key}: only the first is read`;
      yield { span: pair.span, message, fixes };
    }
  },
};

function mergedValue(first: string, second: string, syntax: Syntax): string | undefined {
  if (!takesOptions(syntax) || parseValue(second, syntax).items.length > 50) return undefined;
  return optionsOf(second, syntax).reduce((sum, each) => withOption(sum, each, syntax), first);
}

function merge(key: string, value: string, index: number): Change {
  return {
    operation({ selected }) {
      for (const row of selected) row.pairs = setPair(row.pairs.toSpliced(index, 1), key, value);
    },
  };
}
