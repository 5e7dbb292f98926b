import type { Span } from '../../text/span';
import { simpleEscapes } from '../quote';
import type { Item, ItemValue, Literal, ParsedValue, Piece, ValueError } from './model';
import { integer, pieceAt } from './pieces';

interface Reader {
  readonly text: string;
  at: number;
  readonly errors: ValueError[];
}

const spaces = /[ \t\r\n]+/y;
const identifier = /[\p{L}_][\p{L}\p{Nd}_]*/uy;
const numeral = /-?\.?\d(?:[eE][+-]|[\w.])*/y;
const escapes = new Map([...simpleEscapes, ["'", "'"]]);
const deepestList = 100;

/**
 * `required,max=10,length(min=1, max=2.5)`, as yuin/stagparser reads it. Like the original it
 * stops at the first error; the functions below give undefined once they have reported one.
 */
export function parseDefinitions(value: string): ParsedValue {
  const reader: Reader = { text: value, at: 0, errors: [] };
  const items: Item[] = [];
  for (take(reader, /[\s,]+/y); reader.at < value.length; take(reader, /[\s,]+/y)) {
    const item = readDefinition(reader);
    if (!item) break;
    items.push(item);
  }
  return { items, errors: reader.errors };
}

function readDefinition(reader: Reader): Item | undefined {
  const name = take(reader, identifier);
  if (!name) return fail(reader, 'invalid token: expected a name');
  const head = { name: name.text, nameSpan: name.span };
  const opener = take(reader, /[=(]/y)?.text;
  if (!opener) {
    if (take(reader, spaces)) {
      if (/[=(]/.test(reader.text.charAt(reader.at)))
        return fail(reader, 'invalid token: unexpected space before it');
      fail(reader, `${name.text} is silently dropped, because a space follows it`, name.span);
    }
    return { ...head, span: name.span, values: [] };
  }
  const start = reader.at;
  const read = opener === '=' ? readValue(reader, 0) : readAttributes(reader);
  if (!read) return undefined;
  return {
    ...head,
    span: { start: name.span.start, end: reader.at },
    parameter: pieceAt(reader.text, { start, end: reader.at - (opener === '(' ? 1 : 0) }),
    values: Array.isArray(read) ? read : [{ ...read, name: name.text }],
  };
}

function readAttributes(reader: Reader): ItemValue[] | undefined {
  const values: ItemValue[] = [];
  do {
    take(reader, spaces);
    const name = take(reader, identifier);
    if (!name) return fail(reader, 'invalid attribute name: write name=value');
    if (!take(reader, /=/y))
      return fail(reader, `invalid token: = must follow ${name.text} directly`);
    const value = readValue(reader, 0);
    if (!value) return undefined;
    values.push({ ...value, name: name.text });
  } while (take(reader, /,/y));
  return take(reader, /\)/y) ? values : fail(reader, 'invalid token: expected a comma or )');
}

function readValue(reader: Reader, depth: number): ItemValue | undefined {
  const spaced = take(reader, spaces);
  const start = reader.at;
  const first = reader.text[start];
  if (spaced && (first === '[' || first === "'"))
    return fail(reader, `invalid value: no space may come before ${first}`, spaced.span);
  const value =
    first === '['
      ? readList(reader, depth)
      : first === "'" || first === '"'
        ? readString(reader)
        : readWord(reader);
  return value === undefined ? undefined : { value, span: { start, end: reader.at } };
}

function readList(reader: Reader, depth: number): Literal[] | undefined {
  if (depth === deepestList) return fail(reader, 'invalid value: the lists are nested too deeply');
  const list: Literal[] = [];
  reader.at++;
  do {
    const element = readValue(reader, depth + 1);
    if (!element) return undefined;
    list.push(element.value);
  } while (take(reader, /,/y));
  return take(reader, /]/y) ? list : fail(reader, 'invalid token: expected a comma or ]');
}

/** Escapes are undone between single quotes, and stay as written between double ones. */
function readString(reader: Reader): string | undefined {
  const { text, at: start } = reader;
  const quote = text[start];
  let result = '';
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === quote) {
      reader.at = at + 1;
      return result;
    }
    if (text[at] !== '\\' || at + 1 === text.length) {
      result += text[at];
      continue;
    }
    const span = { start: at, end: ++at + 1 };
    const escaped = quote === '"' ? text.slice(span.start, span.end) : escapes.get(text[at]!);
    if (escaped === undefined) return fail(reader, 'invalid escape', span);
    result += escaped;
  }
  return fail(reader, 'unterminated string', { start, end: text.length });
}

function readWord(reader: Reader): Literal | undefined {
  const number = take(reader, numeral);
  if (!number)
    return (
      take(reader, identifier)?.text ??
      fail(reader, 'invalid value: expected a number, a name, a string or a list')
    );
  const { text, span } = number;
  if (/^-?\d+$/.test(text)) {
    const fits = Math.abs(Number(text)) < 1e19 && BigInt.asIntN(64, BigInt(text)) === BigInt(text);
    return fits ? integer(text) : fail(reader, 'invalid number: it does not fit in 64 bits', span);
  }
  if (/^[-+\d.eE]+$/.test(text) && Number.isFinite(Number(text))) return Number(text);
  return fail(reader, 'invalid number: only decimal numbers are read', span);
}

function take(reader: Reader, pattern: RegExp): Piece | undefined {
  const start = (pattern.lastIndex = reader.at);
  if (!pattern.test(reader.text)) return undefined;
  reader.at = pattern.lastIndex;
  return pieceAt(reader.text, { start, end: reader.at });
}

function fail(reader: Reader, message: string, span?: Span): undefined {
  const here = { start: reader.at, end: Math.min(reader.at + 1, reader.text.length) };
  reader.errors.push({ message, span: span ?? here });
  return undefined;
}
