import { goQuote } from '../../tag/go-quote';
import { withValue } from '../../tag/pairs';
import { parseTag, type Pair, type TagError } from '../../tag/parse';
import { unquote } from '../../tag/quote';
import { textOf } from '../../text/span';
import { GomodifytagsError, type GomodifytagsRequest } from './flags';
import { derivedName } from './names';

/** A pair as gomodifytags sees it: whatever the key, the value is `name,options`. */
interface Entry {
  readonly key: string;
  readonly name: string;
  readonly options: readonly string[];
  /** Absent from a new one. */
  readonly written?: Pair;
}

/** The literal that a field gets for a tag with this content: '' for none. Throws a `Refusal`. */
export function changedLiteral(
  content: string,
  field: string,
  request: GomodifytagsRequest,
): string {
  const removed = listOf(request['remove-tags']);
  let entries = readEntries(content).filter(({ key }) => !removed.includes(key));
  for (const [key, option] of optionsIn(request['remove-options'], 'remove'))
    entries = withOptions(entries, key, (options) => options.filter((each) => each !== option));
  if (request['clear-tags']) entries = [];
  if (request['clear-options']) entries = entries.map((entry) => ({ ...entry, options: [] }));
  for (const item of listOf(request['add-tags'])) entries = withKey(entries, item, field, request);
  for (const [key, option] of optionsIn(request['add-options'], 'add'))
    entries = withOptions(entries, key, (options) =>
      options.includes(option) ? options : [...options, option],
    );
  if (request.sort) entries.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key));

  const changed = entries.map(printEntry).join(' ');
  return changed && (/[`\r\n\uFEFF]/.test(changed) ? goQuote(changed) : `\`${changed}\``);
}

const faultyParts: Record<TagError['kind'], string> = {
  syntax: 'pair',
  separator: 'pair',
  key: 'key',
  value: 'value',
};

function readEntries(content: string): Entry[] {
  // gomodifytags takes a comma or semicolon before a key for part of the key, so hide them from our parser.
  const { pairs, error } = parseTag(content.replace(/[,;]/g, '_'));
  if (error) throw new GomodifytagsError(`bad syntax for struct tag ${faultyParts[error.kind]}`);
  return pairs.map(({ span, keySpan, valueSpan }) => {
    const key = textOf(content, keySpan);
    const { value } = unquote(textOf(content, valueSpan)) as { value: string };
    const [name = '', ...options] = value.split(',');
    return { key, name, options, written: { key, value, text: textOf(content, span) } };
  });
}

function printEntry({ key, name, options, written }: Entry): string {
  // The comma of `-,` is what tells the name "-" from a hidden field.
  const comma = options.join(',') !== '' || (name === '-' && written?.value === '-,');
  const value = comma ? `${name},${options.join(',')}` : name;
  // Escapes of bytes that are not UTF-8 cannot be spelt again from the value.
  if (written?.value.includes('\uFFFD') && !/^[,;]/.test(key))
    return withValue(written, value).text;
  return `${key}:${goQuote(value)}`;
}

/** `item` is a key, or `key:value`. */
function withKey(
  entries: Entry[],
  item: string,
  field: string,
  request: GomodifytagsRequest,
): Entry[] {
  const { transform, template, override } = request;
  const [key, name = derivedName(field, transform, template)] = cut(item, ':');
  if (name === undefined)
    throw new GomodifytagsError(`unknown transform option ${goQuote(transform)}`);
  if (key === '') throw new GomodifytagsError('tag key does not exist');
  const old = entries.find((entry) => entry.key === key);
  if (!old) return [...entries, { key, name, options: [] }];
  return entries.map((entry) => (entry.key !== key ? entry : override ? { ...old, name } : old));
}

function withOptions(
  entries: Entry[],
  key: string,
  change: (options: readonly string[]) => readonly string[],
): Entry[] {
  return entries.map((entry) =>
    entry.key === key ? { ...entry, options: change(entry.options) } : entry,
  );
}

function optionsIn(list: string, verb: string): [key: string, option: string][] {
  return listOf(list).map((item) => {
    const [key, option] = cut(item, '=');
    if (option === undefined)
      throw new GomodifytagsError(`wrong syntax to ${verb} an option. i.e key=option`);
    return [key, option];
  });
}

const listOf = (list: string): string[] => (list ? list.split(',') : []);

function cut(text: string, separator: string): [before: string, after?: string] {
  const at = text.indexOf(separator);
  return at < 0 ? [text] : [text.slice(0, at), text.slice(at + 1)];
}
