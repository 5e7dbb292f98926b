import { listFields, type StructTable } from '../../wire/print/table/list';
import { csvHeader, csvRows, markdownSection, textTable } from '../../wire/print/table/print';
import { defineCommand } from '../command';
import { operationFlags } from '../editing/operate';
import { forEachGoFile, pathFlags } from '../files/go-files';
import { shownPath } from '../files/paths';
import { namePatterns } from '../patterns';
import { outputClosed, printReport, warn } from '../terminal';

/** How tables are printed one by one, so that a large tree needs little memory. */
interface Format {
  readonly one: (table: StructTable) => string;
  readonly first?: string;
  readonly between?: string;
  readonly last?: string;
  /** The whole output when there is no table. */
  readonly none?: string;
}

const formats = {
  table: { one: textTable, between: '\n' },
  json: {
    one: (table) =>
      JSON.stringify(table, (_, value: unknown) => value ?? null, 2).replace(/^|(?<=\n)/g, '  '),
    first: '[\n',
    between: ',\n',
    last: '\n]\n',
    none: '[]\n',
  },
  markdown: { one: markdownSection, between: '\n' },
  csv: { one: csvRows, first: csvHeader, none: csvHeader },
} satisfies Record<string, Format>;

export const command = defineCommand({
  summary: 'List fields with their types and tags',
  usage: '[PATH...]',
  details: 'A field is listed if it passes every filter that is given.',
  flags: {
    format: {
      choices: ['table', 'json', 'markdown', 'csv'],
      description: 'How to print the fields',
    },
    struct: operationFlags.struct,
    field: operationFlags.field,
    has: { value: 'KEYS', list: true, description: 'Only fields with all of these keys' },
    'has-any': { value: 'KEYS', list: true, description: 'Only fields with one of these keys' },
    tagged: { description: 'Only fields with a tag' },
    key: { value: 'KEY', description: 'Only fields with this key, and only its values' },
    ignored: { description: 'Only fields that a key (or --key) skips' },
    omitempty: { description: 'Only fields that a key (or --key) omits when empty' },
    effective: {
      value: 'KEY',
      description: "The fields that this key's library uses, by its names",
    },
    ...pathFlags,
  },
  examples: [
    ['inspect user.go', 'List every field'],
    ['inspect --key json --ignored ./...', 'Find what JSON never shows'],
    [
      'inspect --struct Config --effective env --format markdown .',
      'Write a configuration reference',
    ],
  ],
  async run(paths, flags) {
    const struct = await namePatterns('struct', flags.struct);
    const field = await namePatterns('field', flags.field);
    const { has, tagged, key, ignored, effective } = flags;
    const filter = {
      has,
      tagged,
      key,
      ignored,
      effective,
      hasAny: flags['has-any'],
      omitEmpty: flags.omitempty,
      struct: struct?.test,
      field: field?.test,
    };
    const format: Format = formats[flags.format ?? 'table'];

    let tables = 0;
    const files = await forEachGoFile(paths, { ...flags, until: outputClosed }, (context) => {
      const found = listFields(context, filter).map(withShownPaths);
      const printed = found.map(
        (table) => ((tables++ === 0 ? format.first : format.between) ?? '') + format.one(table),
      );
      printReport(printed.join(''));
      for (const { file, line, caveats } of found)
        for (const caveat of caveats) warn(`${file}:${line}: ${caveat}`);
    });
    printReport((tables > 0 ? format.last : format.none) ?? '');
    if (files === 0 || outputClosed()) return 0;
    const reported = struct?.reportUnmatched() || field?.reportUnmatched();
    if (tables === 0 && !reported) warn('There are no fields to list.');
    return 0;
  },
});

function withShownPaths(table: StructTable): StructTable {
  const fields = table.fields.map((row) => ({ ...row, file: shownPath(row.file) }));
  return { ...table, file: shownPath(table.file), fields };
}
