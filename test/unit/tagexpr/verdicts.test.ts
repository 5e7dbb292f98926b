import { expect, test } from 'vitest';
import { resultsOn } from '../../../src/tagexpr/struct/results';
import { textOf } from '../../../src/text/span';
import { siteOf } from '../wire/support';

test('each field gets one line with its values, or what the validator says', async () => {
  const { context, struct } = siteOf(`
    type T struct {
      A int 'tagexpr:"$*2; half:$/2"'
      B int 'vd:"$>0; msg:\\x27too low\\x27"'
      C int 'vd:"$==0"'
      D int 'vd:"$>"'
      Items []Item
    }
    type Item struct { N int 'vd:"$>0"' }`);
  const { verdicts } = await resultsOn(context, struct, '{"A": 3, "Items": [{"N": 1}, {}]}');
  const byField = verdicts.map(({ file, span, outcome, text }) => [
    textOf(file.text, span)[0],
    `${outcome} ${text}`,
  ]);
  expect(Object.fromEntries(byField)).toEqual({
    A: 'value = 6 · half = 1.5',
    B: 'failed ✗ too low',
    C: 'passed ✓',
    D: expect.stringMatching(/^failed ✗ [^·]+$/),
    N: 'failed ✗ Items[1].N: invalid parameter: Items[1].N',
  });
});
