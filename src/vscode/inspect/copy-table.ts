import * as vscode from 'vscode';
import { members, text } from '../../config/schema';
import type { Context } from '../../context';
import type { Struct } from '../../go/model';
import { keysThatPromote, tableOf } from '../../wire/print/table/list';
import { markdownTable } from '../../wire/print/table/print';
import { readArguments } from '../arguments';
import { pick } from '../editing/pick';
import { tellQuietly, warn } from '../messages';
import { query } from '../workspace/context';
import { structAtCursor } from './struct';

const declared = 'As declared';

export async function copyAsTable(editor: vscode.TextEditor, given: unknown): Promise<void> {
  const { key } = readArguments(given, members({ key: text }));
  const { uri } = editor.document;
  if (!structAtCursor(editor)) return;
  const inStruct = <T>(work: (struct: Struct, context: Context) => T): Promise<T | undefined> =>
    query(uri, (context) => {
      const struct = structAtCursor(editor);
      return struct && work(struct, context);
    });
  const view = key ?? (await chooseView((await inStruct(keysThatPromote)) ?? []));
  if (view === undefined) return;

  const table = await inStruct((struct, context) =>
    tableOf(struct, context, { effective: view || undefined }),
  );
  if (!table) return;
  if (table.fields.length === 0) return tellQuietly('There are no fields to list.');
  await vscode.env.clipboard.writeText(markdownTable(table));
  const copied = `Copied ${table.struct} as a Markdown table`;
  if (table.caveats[0]) warn(`${copied}, but not all of it (${table.caveats[0]}).`);
  else tellQuietly(`${copied}.`);
}

/** A key, or '' for the fields as declared. Without embedded or nested fields there is nothing to ask. */
async function chooseView(keys: readonly string[]): Promise<string | undefined> {
  if (keys.length === 0) return '';
  const choices = [
    ...keys.map((key) => ({
      value: key,
      description: `the fields that ${key} uses, from inner structs too`,
    })),
    { value: declared, description: "the struct's own fields" },
  ];
  const [chosen] =
    (await pick({
      title: 'Copy Struct as Markdown Table',
      placeholder: 'Which fields?',
      choices,
    })) ?? [];
  return chosen === declared ? '' : chosen;
}
