import { members, text } from '../../config/schema';
import { keysThatPromote, tableOf } from '../../wire/print/table/list';
import { markdownTable } from '../../wire/print/table/print';
import { readArguments } from '../arguments';
import type { Prompt } from '../host';
import type { FollowedStruct } from './follow';

const declared = 'As declared';

/** Asks which fields to list, and gives the Markdown to `copy`. */
export async function copyAsTable(
  prompt: Prompt,
  struct: FollowedStruct,
  given: unknown,
  copy: (markdown: string) => PromiseLike<void>,
): Promise<void> {
  const { key } = readArguments(given, members({ key: text }));
  const view = key ?? (await chooseView(prompt, (await struct.query(keysThatPromote)) ?? []));
  if (view === undefined) return;

  const table = await struct.query((now, context) =>
    tableOf(now, context, { effective: view || undefined }),
  );
  if (!table || table.fields.length === 0) return prompt.tell('There are no fields to list.');
  await copy(markdownTable(table));
  const copied = `Copied ${table.struct} as a Markdown table`;
  if (table.caveats[0]) prompt.warn(`${copied}, but not all of it (${table.caveats[0]}).`);
  else prompt.tell(`${copied}.`);
}

/** A key, or '' for the fields as declared. Without embedded or nested fields there is nothing to ask. */
async function chooseView(prompt: Prompt, keys: readonly string[]): Promise<string | undefined> {
  if (keys.length === 0) return '';
  const choices = [
    ...keys.map((key) => ({
      value: key,
      description: `the fields that ${key} uses, from inner structs too`,
    })),
    { value: declared, description: "the struct's own fields" },
  ];
  const question = {
    title: 'Copy Struct as Markdown Table',
    placeholder: 'Which fields?',
    choices,
  };
  const [chosen] = (await prompt.pick(question)) ?? [];
  return chosen === declared ? '' : chosen;
}
