// What a preview can show, and how the user chooses among it.
import { members, type Schema } from '../../config/schema';
import { defaultKey } from '../../keys/usual';
import { sampleFormats, type SampleFormat } from '../../wire/print/sample/model';
import {
  directions,
  schemaFormats,
  type Direction,
  type SchemaFormat,
} from '../../wire/print/schema/model';
import { readArguments } from '../arguments';
import type { Prompt } from '../host';
import type { FollowedStruct } from './follow';

export interface PreviewChoice {
  readonly format: SampleFormat | SchemaFormat;
  /** These two are for a schema. */
  readonly key?: string;
  readonly direction?: Direction;
}

interface PreviewFormat {
  readonly title: string;
  /** Follows the struct's name in that of the page, from which an editor picks the colours. */
  readonly suffix: string;
  /** A message as a document in this format. */
  readonly notice: (message: string) => string;
}

const slashes = (message: string): string => `// ${message}`;
const hash = (message: string): string => `# ${message}`;

export const previewFormats: Readonly<Record<PreviewChoice['format'], PreviewFormat>> = {
  json: { title: 'JSON', suffix: '.jsonc', notice: slashes },
  yaml: { title: 'YAML', suffix: '.yaml', notice: hash },
  // VS Code colours a file called .env, but not one that only ends so.
  env: { title: '.env', suffix: '/.env', notice: hash },
  jsonschema: {
    title: 'JSON Schema',
    suffix: '.schema.json',
    notice: ($comment) => JSON.stringify({ $comment }),
  },
  typescript: { title: 'TypeScript', suffix: '.d.ts', notice: slashes },
};

export function isSample(format: string): format is SampleFormat {
  return sampleFormats.some((each) => each === format);
}

const among = <T extends string>(values: readonly T[]): Schema<T> => ({
  type: 'string',
  enum: values,
});

const anyKey: Schema<string> = { type: 'string' };

interface Offer {
  readonly choice: PreviewChoice;
  readonly label: string;
  readonly description?: string;
}

/** By editor, the struct whose preview last opened by its use although its tags offered more. */
const openedByUse = new WeakMap<Prompt, string>();

/** What the arguments give, or the only sample that the struct is used in or has tags for, or else the user's choice. */
export async function chooseFormat(
  prompt: Prompt,
  struct: FollowedStruct,
  given: unknown,
): Promise<PreviewChoice | undefined> {
  if (typeof given === 'object' && given !== null && 'format' in given)
    return chooseSchema(prompt, struct, given);
  const { key } = readArguments(given, members({ key: among(sampleFormats) }));
  if (key) return { format: key };
  const { formatsInUse } = await import('../../wire/print/sample/sample');
  const { formatsByUse } = await import('../../wire/print/sample/by-use');
  const used = [...((await struct.query(formatsByUse))?.keys() ?? [])];
  const inUse = [...new Set([...used, ...((await struct.query(formatsInUse)) ?? [])])];
  if (inUse.length === 1) return { format: inUse[0]! };
  const id = `${struct.path}\n${struct.name}`;
  if (used.length === 1 && openedByUse.get(prompt) !== id) {
    openedByUse.set(prompt, id);
    const { title } = previewFormats[used[0]!];
    prompt.tell(`${struct.name} is used as ${title}. Run the command again for another format.`);
    return { format: used[0]! };
  }
  openedByUse.delete(prompt);
  const samples = [...new Set([...inUse, ...sampleFormats.slice(0, 2)])].map((format) => ({
    choice: { format },
    label: previewFormats[format].title,
    description: inUse.includes(format) ? undefined : 'with the default names',
  }));
  return ask(prompt, struct, [...samples, ...(await schemaOffers(struct, {}))]);
}

/** Asks for the format and the key, as far as the arguments and the struct's tags leave them open. */
export async function chooseSchema(
  prompt: Prompt,
  struct: FollowedStruct,
  given: unknown,
): Promise<PreviewChoice | undefined> {
  const asked = readArguments(
    given,
    members({ format: among(schemaFormats), key: anyKey, direction: among(directions) }),
  );
  const offers = await schemaOffers(struct, asked);
  return offers.length === 1 ? offers[0]!.choice : ask(prompt, struct, offers);
}

async function schemaOffers(
  struct: FollowedStruct,
  asked: Partial<PreviewChoice>,
): Promise<Offer[]> {
  const { schemaKeysInUse } = await import('../../wire/print/schema/schema');
  const found = asked.key === undefined ? await struct.query(schemaKeysInUse) : [asked.key];
  const keys = found?.length ? found : [defaultKey];
  return (asked.format ? [asked.format] : schemaFormats).flatMap((format) =>
    keys.map((key) => ({
      choice: { ...asked, format, key },
      label: previewFormats[format].title + (keys.length > 1 ? ` for ${key}` : ''),
    })),
  );
}

async function ask(
  prompt: Prompt,
  struct: FollowedStruct,
  offers: readonly Offer[],
): Promise<PreviewChoice | undefined> {
  const choices = offers.map(({ label, description }) => ({ value: label, description }));
  const question = { title: `Preview ${struct.name}`, placeholder: 'In which format?', choices };
  const [picked] = (await prompt.pick(question)) ?? [];
  return offers.find(({ label }) => label === picked)?.choice;
}
