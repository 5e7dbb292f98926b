import { printable } from '../../../text/messages';
import { codePointCount } from '../../../text/width';
import { append, mostCommonFirst } from '../../../util/lists';
import type { FieldRow, StructTable } from './list';

/** Further keys share one column, so that a table does not grow by the square of its fields. */
const maxKeyColumns = 12;

/** A cell wider than this pushes its row aside, and not the whole column. */
const widestColumn = 48;

/** A header, then a row for each field: name, type, a cell for each key, and any error. */
function gridOf(fields: readonly FieldRow[]): string[][] {
  const all = fields.flatMap(({ tags }) => tags.map(({ key }) => key));
  const common = new Set(mostCommonFirst(all).slice(0, maxKeyColumns));
  const keys = [...new Set(all)].filter((key) => common.has(key));
  const rows = fields.map(({ name, type, tags, error }) => {
    const values = new Map<string, string[]>();
    for (const { key, value } of tags) append(values, key, value || '""');
    const rest = tags
      .filter(({ key }) => !common.has(key))
      .map(({ key, value }) => `${key}:${JSON.stringify(value)}`);
    if (error) rest.push(`(malformed: ${error})`);
    return [name, type, ...keys.map((key) => values.get(key)?.join(' ') ?? ''), rest.join(' ')];
  });
  const grid = [['Field', 'Type', ...keys, 'Other'], ...rows];
  return rows.some((row) => row.at(-1)) ? grid : grid.map((row) => row.slice(0, -1));
}

function padded(grid: readonly (readonly string[])[], least = 0): string[][] {
  const widths = grid[0]!.map((_, column) =>
    grid
      .map((row) => codePointCount(row[column]!))
      .reduce((most, width) => (width > widestColumn ? most : Math.max(most, width)), least),
  );
  return grid.map((row) =>
    row.map(
      (cell, column) => cell + ' '.repeat(Math.max(0, widths[column]! - codePointCount(cell))),
    ),
  );
}

/** Columns for a terminal, under a line that names the struct. */
export function textTable({ file, line, struct, fields }: StructTable): string {
  const rows = padded(gridOf(fields).map((row) => row.map(printable)));
  const lines = rows.map((row) => `  ${row.join('  ')}`.trimEnd());
  return `${printable(`${file}:${line}: ${struct}`)}\n${lines.join('\n')}\n`;
}

/** A GitHub table, with a column for the doc comments if there are any. */
export function markdownTable({ fields }: StructTable): string {
  const [header, ...rows] = gridOf(fields);
  const grid = [header!.map(markdownText), ...rows.map((row) => row.map(markdownCode))];
  if (fields.some(({ doc }) => doc))
    grid.forEach((row, index) => row.push(markdownText(fields[index - 1]?.doc ?? 'Description')));
  const [head, ...body] = padded(grid, 3);
  const rule = head!.map((cell) => '-'.repeat(codePointCount(cell)));
  return [head!, rule, ...body].map((row) => `| ${row.join(' | ')} |\n`).join('');
}

/** The same under a heading, for a document of several structs. */
export function markdownSection(table: StructTable): string {
  return `## ${markdownText(table.struct)}\n\n${markdownTable(table)}`;
}

function markdownText(text: string): string {
  // An underscore inside a word is no emphasis, and names are full of them.
  return printable(text).replace(/[\\`*[\]<>|&~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&');
}

function markdownCode(text: string): string {
  // Renderers disagree on `\|` in code, and backticks would end it.
  if (/^$|`|\\\|/.test(text)) return markdownText(text);
  return `\`${printable(text).replaceAll('|', '\\|')}\``;
}

export const csvHeader = 'file,line,struct,field,type,key,value,name,options,doc\n';

/** A row for each key of each field, and one for a field that has none. */
export function csvRows({ struct, fields }: StructTable): string {
  const rows = fields.flatMap(({ file, line, name, type, tags, doc }) =>
    (tags.length > 0 ? tags : [undefined]).map((tag) => {
      const cells = [
        file,
        String(line),
        struct,
        name,
        type,
        tag?.key,
        tag?.value,
        tag?.name,
        tag?.options.join(','),
        doc,
      ];
      return `${cells.map(csvCell).join(',')}\n`;
    }),
  );
  return rows.join('');
}

function csvCell(text = ''): string {
  // A spreadsheet would run these as formulas.
  const inert = printable(/^\s*[=+@-]/.test(text) && text !== '-' ? `'${text}` : text);
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
