import type { FlagValues } from '../go-flags';

export const flags = {
  file: { default: '', help: 'The Go file to read' },
  modified: {
    default: false,
    help: 'Take the file from standard input: its name, its size in bytes, then its contents',
  },
  w: { default: false, help: 'Write the result to the file' },
  quiet: { default: false, help: 'Print no result' },
  format: {
    default: 'source',
    help: 'What to print: source for the whole file, or json for the selected lines',
  },

  line: { default: '', help: 'Select the fields on a line or a range of lines: 4 or 4,8' },
  offset: { default: 0, help: 'Select the struct around this byte offset' },
  struct: { default: '', help: 'Select the struct of this name' },
  field: { default: '', help: 'With -struct, select only the field of this name' },
  all: { default: false, help: 'Select every struct' },

  'remove-tags': { default: '', help: 'The keys to remove: json,xml' },
  'remove-options': { default: '', help: 'The options to remove: json=omitempty,xml=attr' },
  'clear-tags': { default: false, help: 'Remove every key' },
  'clear-options': { default: false, help: 'Remove every option' },
  'add-tags': { default: '', help: 'The keys to add, each with or without a value: json,db:id' },
  'add-options': { default: '', help: 'The options to add: json=omitempty,xml=attr' },
  sort: { default: false, help: 'Also sort the keys alphabetically' },

  override: { default: false, help: 'Let -add-tags replace existing names' },
  'skip-unexported': { default: false, help: 'Leave unexported and embedded fields alone' },
  transform: {
    default: 'snakecase',
    help:
      'How to spell names: snakecase, camelcase, lispcase, pascalcase, titlecase, keep,\n' +
      'lowercase, uppercase or constcase',
  },
  template: { default: '', help: 'The value to add, with {field} for the name: column:{field}' },
};

export type GomodifytagsRequest = FlagValues<typeof flags>;

/** Something that gomodifytags would not do either. The message is its own, as scripts may match it. */
export class GomodifytagsError extends Error {}

const changes = [
  'add-tags',
  'add-options',
  'remove-tags',
  'remove-options',
  'clear-tags',
  'clear-options',
] as const;

/** Throws a `Refusal` if flags are missing or clash. */
export function checkRequest(request: GomodifytagsRequest): void {
  const { file, line, offset, struct, field, all } = request;
  const selections = [line, offset, struct].filter(Boolean).length;
  if (!file) throw new GomodifytagsError('no file is passed');
  if (selections === 0 && !all)
    throw new GomodifytagsError('-line, -offset, -struct or -all is not passed');
  if (selections > 1)
    throw new GomodifytagsError('-line, -offset or -struct cannot be used together. pick one');
  if (!changes.some((name) => request[name]))
    throw new GomodifytagsError(`one of [-${changes.join(', -')}] should be defined`);
  if (field && !struct) throw new GomodifytagsError('-field is requiring -struct');
}
