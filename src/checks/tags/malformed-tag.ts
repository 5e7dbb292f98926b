import { tagOf, type Context } from '../../context';
import { otherKeys } from '../../keys/other-keys';
import { maxTagLength, type Tag } from '../../tag/parse';
import { lineEnd } from '../../text/lines';
import { shortened } from '../../text/messages';
import type { Span } from '../../text/span';
import type { Check, Fix, Problem } from '../check';
import { readerOf } from '../wording';
import { dialectOf, type Dialect } from './dialects';
import { literalOf, repairTag, type Repair } from './repair';

export const malformedTag: Check = {
  code: 'malformed-tag',
  severity: 'error',
  summary: 'A tag that Go cannot read.',
  description:
    'A tag must be `key:"value"` pairs with spaces between them. `reflect` silently stops at the first fault, so the pairs from there on are lost. The fix repairs missing, single and curly quotes, a space after the colon, `=` for `:`, a comma or no space between pairs, options outside the quotes and bad escapes. It is only a hint where a library in use reads the tag all the same: kong takes a key with no value, and yaml and bson a value with no key.',
  safeFix: 'if the tag has only one likely reading',
  example: ['-Payer string `json: "payer",db:payer`', '+Payer string `json:"payer" db:"payer"`'],
  linters: ['govet', 'staticcheck'],

  *field({ field, context }) {
    const tag = tagOf(field);
    const fault = faultIn(tag, field.tag!);
    if (!fault) return;
    const isTooLong = field.tag!.text.length > maxTagLength;
    const dialect = tag.error && !isTooLong ? dialectOf(tag.content, context.keys) : undefined;
    if (dialect) {
      yield inDialect(fault, dialect);
      return;
    }
    const repair = isTooLong ? undefined : repairOf(tag.content, context);
    const literal = repair && literalOf(repair.content);
    yield { ...fault, fixes: literal ? [fixOf(literal, repair.evident, { literal })] : [] };
  },

  // What does not parse is the compiler's business, but it has no repair for a tag's own quotes.
  *struct({ struct, context }) {
    const lines = [...struct.unreadable, ...struct.fields.flatMap((f) => (f.broken ? f.span : []))];
    for (const line of lines) yield* wronglyQuoted(line, context);
  },
};

function faultIn({ error, pairs }: Tag, literal: Span & { text: string }): Problem | undefined {
  if (literal.text.length > maxTagLength) {
    return { span: literal, message: `tag not checked: ${error!.message}`, severity: 'warning' };
  }
  if (error) {
    return { span: error.span, message: `malformed tag: ${error.message}` };
  }
  const joined = pairs.find((pair, i) => pair.span.start === pairs[i - 1]?.span.end);
  return (
    joined && {
      span: joined.keySpan,
      message: `missing space before ${shortened(joined.key)}; go vet rejects the tag`,
      severity: 'warning',
    }
  );
}

function inDialect(fault: Problem, { reader, content, isHarmless }: Dialect): Problem {
  const literal = literalOf(content);
  const fixes = [fixOf(literal, false, { literal })];
  if (!isHarmless) return { ...fault, fixes };
  const message = `${readerOf(reader)} reads this tag, but go vet and other libraries need key:"value" pairs`;
  return { span: fault.span, message, severity: 'hint', fixes };
}

const misquoted = /(?<=[\w\]})][ \t]+)(['‘’“”´"`])(\w.*?)(['‘’“”´"`]?)(?=[ \t]*(?:\/\/[^"]*)?$)/;

function* wronglyQuoted({ start, end }: Span, context: Context): Iterable<Problem> {
  const { text } = context.file;
  const line = text.slice(start, Math.min(lineEnd(text, end), start + 2000));
  const match = line.includes('\n') ? null : misquoted.exec(line);
  if (!match) return;
  const [whole, open, inner, close] = match;
  // A comment that has lost its slashes does not parse either, and may quote a word.
  if (!/^[\w.-]+ ?[:=]/.test(inner!)) return;
  if (open === '`' && (close === '`' || inner!.includes('`'))) return;
  if (open === '"' && !/(?<!\\)"/.test(inner!)) return;
  const unclosed = open === '`' && (close === '"' || close === '');
  const repair = repairOf(unclosed ? inner! + close : inner!, context);
  if (!repair) return;
  const literal = literalOf(repair.content);
  yield {
    span: { start: start + match.index, end: start + match.index + whole.length },
    message: unclosed
      ? 'missing closing backtick; the file does not compile'
      : 'wrong quotes: a tag needs backticks around it; the file does not compile',
    // An unclosed tag may be one that is not finished.
    fixes: [fixOf(literal, repair.evident && !unclosed && close !== '', { text: literal })],
  };
}

function repairOf(content: string, { keys }: Context): Repair | undefined {
  return repairTag(content, (key) => keys.get(key) !== undefined || otherKeys.has(key));
}

function fixOf(literal: string, safe: boolean, change: Fix['change']): Fix {
  return { title: `Change to ${shortened(literal.replace(/ +/g, ' '))}`, safe, change };
}
