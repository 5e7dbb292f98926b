import { parseTag } from '../../tag/parse';
import { escapeText, unquote } from '../../tag/quote';

/** What a malformed tag was meant to say. */
export interface Repair {
  readonly content: string;
  /** No other reading is likely. */
  readonly evident: boolean;
}

/** A value as it should be written, and where its old text ends. */
interface Value {
  readonly text: string;
  readonly end: number;
  readonly evident: boolean;
}

const key = String.raw`[A-Za-z_][\w.[\]-]{0,63}`;
const quotes = `"“”„'‘’`;

const gap = /[\s,;]*/y;
/** `json:`, `json = `, `"json":`, `"json:` or the `json` of `json"name"`. */
const opening = new RegExp(String.raw`"?(${key})(?:"(?=\s*:))?\s*(:=|=|:+|(?="))\s*`, 'y');
/** The end of the tag, or what is surely another pair. */
const endsPair = new RegExp(String.raw`[\s,;]*(?:$|"?${key}"?\s?[:=]\s?[${quotes}])`, 'y');
/** A word that starts another pair if it is a key, and is otherwise prose. */
const mayStartPair = new RegExp(String.raw`[\s,;]+(${key})\s?[:="]`, 'y');
const startsPair = new RegExp(String.raw`\s+${key}:[${quotes}](?![\s"]|$)`, 'y');
/** The `,omitempty` of `json:"name",omitempty`. */
const strayOptions = /(?:,\s*"?[a-z]+"?)+(?=\s|$)/y;
const bareValue = new RegExp(String.raw`([^\s${quotes}]+?)[${quotes}]?(?=[,;]?\s|$)`, 'y');

/** Longer tags are not mistyped by hand. */
const maxRepairLength = 4000;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Reads a tag's content as a person would. Undefined if even that fails. */
export function repairTag(content: string, isKey: (key: string) => boolean): Repair | undefined {
  if (content.length > maxRepairLength) return undefined;
  let repaired = '';
  let evident = true;
  for (let at = 0; ;) {
    const between = matchAt(gap, content, at)![0];
    at += between.length;
    if (at === content.length) break;
    const head = matchAt(opening, content, at);
    if (!head) return undefined;
    at += head[0].length;

    const isQuoted = at < content.length && quotes.includes(content[at]!);
    // Without quotes only the key tells a pair from prose.
    const mayBeProse = !isQuoted && !isKey(head[1]!);
    if (mayBeProse && (!head[0].endsWith(':') || content[at] === '/')) return undefined;
    const value = isQuoted ? quotedValue(content, at, isKey) : unquotedValue(content, at);
    if (!value) return undefined;
    const spaces = /[^ ,;]/.test(between) ? '' : between.replace(/[,;]/g, '');
    repaired += `${spaces || (repaired && ' ')}${head[1]}:"${value.text}"`;
    evident &&= value.evident && !mayBeProse;
    at = value.end;
  }
  const { pairs, error } = parseTag(repaired);
  if (error || pairs.length === 0) return undefined;
  // A pair that comes to light could hide its namesake, which may be the one that hides the field.
  const repeats = new Set(pairs.map((pair) => pair.key)).size < pairs.length;
  return { content: repaired, evident: evident && !repeats };
}

function unquotedValue(content: string, at: number): Value | undefined {
  const [whole, text] = matchAt(bareValue, content, at) ?? [];
  if (!whole || !text) return undefined;
  return { text: spelt(text), end: at + whole.length, evident: !text.includes(':') };
}

function quotedValue(content: string, open: number, isKey: (key: string) => boolean): Value {
  const endsAt = (at: number): boolean =>
    matchAt(endsPair, content, at) !== null || isKey(matchAt(mayStartPair, content, at)?.[1] ?? '');
  const closers = content[open] === '"' ? '"“”' : quotes;
  const doubled = /^""[^\s",;]+"/.test(content.slice(open)) && !endsAt(open + 2);
  const from = open + (doubled ? 2 : 1);
  const value = (to: number, end: number, options = ''): Value => {
    const text = content.slice(from, to);
    const hasQuote = /(?<!\\)"|\n/.test(text);
    return { text: spelt(text) + options, end, evident: !hasQuote };
  };

  for (let at = from; at < content.length; at++) {
    if (content[at] === '\\') at++;
    else if (closers.includes(content[at]!)) {
      if (endsAt(at + 1)) return value(at, at + 1);
      if (content[at + 1] === '"' && endsAt(at + 2)) return value(at, at + 2);
      const options = matchAt(strayOptions, content, at + 1)?.[0];
      if (options) return value(at, at + 1 + options.length, options.replace(/[\s"]/g, ''));
    } else if (content[at] === ' ' && matchAt(startsPair, content, at)) return value(at, at);
  }
  const end = content.trimEnd().length;
  return value(Math.max(from, end), content.length);
}

/** A value with one bad escape was written with no thought of escapes, as a regular expression is. */
function spelt(text: string): string {
  const withQuotes = text.replace(/\\.|"/gs, (each) => (each === '"' ? '\\"' : each));
  if (!('faultAt' in unquote(withQuotes))) return withQuotes;
  return escapeText(text.replace(/\\([\\"])/g, '$1'));
}

/** The literal that holds a tag's content. */
export function literalOf(content: string): string {
  return content.includes('`') ? `"${escapeText(content)}"` : `\`${content}\``;
}
