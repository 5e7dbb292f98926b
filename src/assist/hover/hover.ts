import type { Context } from '../../context';
import { optionOf, type KeyInfo } from '../../keys/lookup';
import { spanInSource } from '../../tag/parse';
import { parseValue } from '../../tag/values/parse';
import { textOf, touches, type Span } from '../../text/span';
import { typeName } from '../../types/describe';
import { tagAt, valueAt, type InTag, type InValue } from '../cursor';
import { code, plain } from '../markdown';
import { referenceAt } from '../references';
import { subjectAfter } from '../subject';
import { typeOf } from '../types';
import { explainExpression } from './expressions';
import { explainName } from './names';
import { explainOption } from './options';

export interface Hover {
  readonly span: Span;
  readonly markdown: string;
}

/** What the key, name, option, rule or function at `offset` does to its field. */
export function hoverAt(context: Context, offset: number): Hover | undefined {
  const cursor = tagAt(context, offset);
  if (!cursor) return undefined;
  const value = valueAt(cursor);
  if (value) return hoverInValue(value);
  const entry = cursor.tag.entries.find(({ keySpan }) => touches(keySpan, offset));
  return entry && hoverOnKey(cursor, entry.key, entry.keySpan);
}

function hoverOf(span: Span, paragraphs: readonly (string | undefined)[]): Hover {
  return { span, markdown: paragraphs.filter(Boolean).join('\n\n') };
}

function heading(text: string, libraries: readonly string[]): string {
  return libraries.length > 0 ? `${code(text)} · ${plain(libraries.join(', '))}` : code(text);
}

function hoverOnKey(cursor: InTag, name: string, span: Span): Hover | undefined {
  const key = cursor.context.keys.get(name);
  if (!key) return undefined;
  const title = heading(name, key.libraries.slice(0, 1));
  return hoverOf(span, [title, plain(key.description), ...explainName(cursor, key)]);
}

function hoverInValue(cursor: InValue): Hover | undefined {
  const { context, pair, index } = cursor;
  const key = context.keys.get(pair.key);
  if (!key) return undefined;
  const reference = referenceAt(cursor);
  if (reference) {
    const { name, struct } = reference.referent;
    const field = code(`${name.text} ${typeName(typeOf(reference.referent), cursor)}`);
    return hoverOf(reference.span, [
      struct.name ? `${field} · a field of ${code(struct.name)}` : field,
    ]);
  }
  if (key.syntax === 'expressions') {
    const found = explainExpression(cursor, key);
    return found && hoverOf(spanInSource(pair, found.span), found.paragraphs);
  }
  const { name } = parseValue(pair.value, key.syntax);
  if (name && touches(name.span, index))
    return hoverOnKey(cursor, pair.key, spanInSource(pair, name.span));
  const isWhole = pair.value === '-' || key.syntax === 'text';
  return isWhole ? hoverOnKey(cursor, pair.key, pair.valueSpan) : hoverOnOption(cursor, key);
}

function hoverOnOption(cursor: InValue, key: KeyInfo): Hover | undefined {
  const { pair, index } = cursor;
  const { items } = parseValue(pair.value, key.syntax);
  const position = items.findLastIndex(({ span }) => touches(span, index));
  const item = items[position];
  const option = item && optionOf(key, item.name);
  if (!item || !option) return undefined;
  const subject = subjectAfter(items.slice(0, position), key, cursor);
  const isAlternative = item.alternative ?? items[position + 1]?.alternative;
  return hoverOf(spanInSource(pair, item.span), [
    heading(textOf(pair.value, item.span), option.onlyIn ?? key.libraries.slice(0, 1)),
    plain(option.description),
    explainOption(cursor, key, { item, option, subject }),
    isAlternative && `One of the rules that ${code('|')} joins is enough.`,
  ]);
}
