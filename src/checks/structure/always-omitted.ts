// `omitempty` on a struct such as netip.Addr, which yaml finds empty whatever it holds.
import { typeName } from '../../types/describe';
import { isAlwaysOmitted } from '../../wire/omission';
import type { Problem } from '../check';
import { readerOf } from '../wording';
import { isOwn, spanUnder, type KeyInUse } from './shapes';

export function* alwaysOmitted({ key, shape }: KeyInUse): Iterable<Problem> {
  if (key.encoding?.empty !== 'zero' || key.libraries.length > 1) return;
  for (const entry of shape().entries) {
    // Without a method that writes it, nothing is lost: it would be written as {}.
    if (!isOwn(entry) || !isAlwaysOmitted(entry, key) || !('method' in entry.type)) continue;
    if (shape().method) return;
    yield {
      span: spanUnder(entry, key),
      message: `${typeName(entry.type.go, entry.site)} has no exported field and no IsZero method, so ${readerOf(key)} always finds it empty and never writes ${entry.goName}`,
      severity: 'warning',
    };
  }
}
