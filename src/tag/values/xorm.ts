import { textOf, type Span } from '../../text/span';
import type { Item, ParsedValue, Piece, ValueError } from './model';
import { pieceAt } from './pieces';

export const xormTypes =
  `bit tinyint smallint mediumint int integer bigint number enum set char varchar varchar2
  nchar nvarchar tinytext text ntext clob mediumtext longtext uuid uniqueidentifier sysname date
  datetime smalldatetime time timestamp timestampz year decimal numeric money smallmoney real float
  double binary varbinary tinyblob blob mediumblob longblob bytea bool boolean serial bigserial json
  jsonb xml array`.split(/\s+/);

const keywords = new Set([
  ...xormTypes,
  ...`- <- -> pk null not autoincr default created updated deleted version utc local notnull index
  unique cache nocache comment extends unsigned collate`.split(/\s+/),
]);

/** Quotes and parentheses protect spaces. */
const word = /(?:'[^']*'?|\((?:'[^']*'?|[^')])*\)?|[^ '(])+/g;

/** `varchar(25) notnull 'user_name' default 0`. The last word that is no keyword is the name. */
export function parseXorm(value: string): ParsedValue {
  if (value === '-') return { name: pieceAt(value, { start: 0, end: 1 }), items: [], errors: [] };
  const words = Array.from(value.matchAll(word), ({ 0: text, index }): Span => ({
    start: index,
    end: index + text.length,
  }));
  const items: Item[] = [];
  const errors: ValueError[] = [];
  let name: Piece | undefined;
  for (let at = 0; at < words.length; at++) {
    const { start, end } = words[at]!;
    const text = value.slice(start, end);
    if (text.replace(/'[^']*'?|\([^)]*\)?/g, '').includes(','))
      errors.push({
        message: 'unexpected comma: xorm needs spaces between words, and returns an error',
        span: { start, end },
      });
    const head = /^[^(']*(?=\()/.exec(text)?.[0] ?? text;
    const nameSpan = { start, end: start + head.length };
    if (!keywords.has(head.toLowerCase())) {
      name = pieceAt(value, /^'.*'$/.test(text) ? { start: start + 1, end: end - 1 } : nameSpan);
      continue;
    }
    const inParentheses = head !== text && {
      start: nameSpan.end + 1,
      end: text.endsWith(')') ? end - 1 : end,
    };
    const given = inParentheses || (/^(default|collate)$/i.test(head) ? words[++at] : undefined);
    const parameter = given && {
      text: textOf(value, given).replace(/^'(.*)'$/s, '$1'),
      span: given,
    };
    const span = { start, end: Math.max(end, given?.end ?? 0) };
    items.push({ name: head, nameSpan, span, values: [], ...(parameter && { parameter }) });
  }
  return { ...(name && { name }), items, errors };
}

/** The name always gets quotes, without which `version` or `text` would be a keyword. */
export function withXormName(value: string, name: string): string {
  const old = parseXorm(value).name?.span;
  const written = name === '' || name === '-' ? name : `'${name}'`;
  if (!old) return `${written} ${value}`.trim();
  const quotes = value[old.start - 1] === "'" ? 1 : 0;
  return (value.slice(0, old.start - quotes) + written + value.slice(old.end + quotes)).trim();
}
