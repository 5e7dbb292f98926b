import type { KeyInfo } from '../../keys/lookup';
import type { Span } from '../../text/span';
import { typeName } from '../../types/describe';
import { pointedTo } from '../../types/resolve';
import { goNameOf, type InValue } from '../cursor';
import { endsInString, functionsOf, lastWord } from '../expression-words';
import { code, plain } from '../markdown';
import { typeOf } from '../types';

interface Explained {
  /** In the value. */
  readonly span: Span;
  readonly paragraphs: readonly (string | undefined)[];
}

/** The function or the `$` at the cursor. */
export function explainExpression(cursor: InValue, key: KeyInfo): Explained | undefined {
  const { pair, index } = cursor;
  const before = pair.value.slice(0, index);
  if (endsInString(before)) return undefined;
  if (pair.value[index] === '$' && !before.endsWith(')')) {
    const field = code(`${goNameOf(cursor)} ${typeName(typeOf(cursor), cursor)}`);
    return { span: { start: index, end: index + 1 }, paragraphs: [`${field} · this field`] };
  }
  const start = index - lastWord(before).length;
  const [, name, onOwn] = /^(\w+)\((\s*\$\s*\))?/.exec(pair.value.slice(start)) ?? [];
  const called = functionsOf(key).find((each) => each.name === name);
  return (
    called && {
      span: { start, end: start + called.name.length },
      paragraphs: [
        code(called.signature),
        plain(called.description),
        onOwn && explainLength(called.name, cursor),
      ],
    }
  );
}

function explainLength(name: string, cursor: InValue): string | undefined {
  const type = pointedTo(typeOf(cursor));
  if (name !== 'len' && name !== 'mblen') return undefined;
  const ofString = name === 'len' ? 'bytes' : 'characters';
  const unit = type.kind === 'string' ? ofString : 'element' in type ? 'elements' : undefined;
  return unit && `Here it counts the **${unit}** of ${code(goNameOf(cursor))}.`;
}
