import type { KeyInfo } from '../../keys/lookup';
import type { InValue } from '../cursor';
import { endsInString, functionsOf, lastWord } from '../expression-words';
import { referentsAfter } from '../references';
import { typeOf } from '../types';
import { inValue, type Completion, type Proposal } from './model';
import { proposeFields } from './parameters';

/** Where an operand is due: the other fields, as `(X)$`, and functions. */
export function completeExpression(
  cursor: InValue,
  key: KeyInfo,
  trigger: string | undefined,
): Completion[] {
  const { pair, index } = cursor;
  const before = pair.value.slice(0, index);
  // A list after every operator and space would be in the way.
  if (endsInString(before) || (trigger !== undefined && !'"(.'.includes(trigger))) return [];
  const path = lastWord(before, /[\w.]/);
  if (/^[\d.]/.test(path)) return [];
  const steps = path.split('.');
  const lead = before.slice(0, index - path.length).trimEnd();
  const [, rest = '', closing] = /^(\w*)(\)\$?|[.(])?/.exec(pair.value.slice(index))!;
  const span = { start: index - steps.pop()!.length, end: index + rest.length };
  const referents = referentsAfter(steps, cursor, 'direct').values();
  const fields = proposeFields(cursor, referents, typeOf(cursor));
  const functions = functionsOf(key).map(({ name, signature, description }): Proposal => ({
    kind: 'function',
    label: name,
    detail: signature,
    description,
    ...(closing !== '(' && { text: `${name}(`, after: ')' }),
  }));

  // A parenthesis that follows no function's name may open a reference.
  if (lead.endsWith('(') && lastWord(lead.slice(0, -1)) === '') {
    if (closing === ')$' || closing === '.') return inValue(cursor, span, fields);
    const closed = fields.map((field) => ({ ...field, text: `${field.label})$` }));
    return [
      ...inValue(cursor, { ...span, end: span.end + (closing === ')' ? 1 : 0) }, closed),
      ...inValue(cursor, span, steps.length === 0 ? functions : []),
    ];
  }
  if (steps.length > 0 || !/^$|[-+*/%<>=!&|(,;:{[]/.test(lead.slice(-1))) return [];
  const references = fields.map((field) => ({
    ...field,
    label: `(${field.label})$`,
    filter: field.label,
  }));
  const own: Proposal = { kind: 'field', label: '$', detail: 'this field' };
  return inValue(cursor, span, [own, ...references, ...functions]);
}
