import { syntaxes, type Syntax } from '../tag/values/syntax';
import { typeKinds, type KeyInfo, type OptionInfo, type TypeKind } from './model';

export interface CustomOption {
  readonly description?: string;
  readonly values?: readonly string[];
  readonly types?: readonly TypeKind[];
}

type CustomOptions = Readonly<Record<string, string | CustomOption>>;

export interface CustomKey {
  readonly syntax?: Syntax;
  readonly description?: string;
  readonly options?: CustomOptions;
  readonly rules?: CustomOptions;
}

/** The setting `customKeys`. An entry for a built-in key extends it. */
export type CustomKeys = Readonly<Record<string, CustomKey>>;

const optionSchema = {
  anyOf: [
    { type: 'string', description: 'What it does to the field.' },
    {
      type: 'object',
      additionalProperties: false,
      properties: {
        description: { type: 'string', description: 'What it does to the field.' },
        values: {
          type: 'array',
          items: { type: 'string' },
          description: 'The values that its parameter may have.',
        },
        types: {
          type: 'array',
          items: { type: 'string', enum: typeKinds },
          description: 'The kinds of Go type that it suits.',
        },
      },
    },
  ],
} as const;

export const customKeysSchema = {
  type: 'object',
  additionalProperties: {
    type: 'object',
    additionalProperties: false,
    properties: {
      syntax: { type: 'string', enum: syntaxes, description: 'The grammar of the value.' },
      description: { type: 'string', description: 'What the key is for.' },
      options: {
        type: 'object',
        additionalProperties: optionSchema,
        description: 'The options of the key, by name.',
      },
      rules: {
        type: 'object',
        additionalProperties: optionSchema,
        description: 'Validator rules that your program registers, by name.',
      },
    },
  },
} as const;

/** The user's entry, laid over what we know of the key. */
export function customised(key: string, entry: CustomKey, known: KeyInfo | undefined): KeyInfo {
  const listed = Object.entries({ ...entry.options, ...entry.rules });
  const implied = entry.rules ? 'rules' : 'options';
  // Text has no options, so listing some says that the key is not the one that we know.
  const inherited = known?.syntax === 'text' && listed.length > 0 ? undefined : known?.syntax;
  const syntax = entry.syntax ?? inherited ?? implied;
  const base = known?.syntax === syntax ? known : newKey(key, syntax, listed.length > 0);
  const options = new Map(base.options);
  for (const [name, option] of listed) {
    options.set(name, customOption(name, option, options.get(name)));
  }
  return { ...base, description: entry.description ?? base.description, options };
}

function newKey(key: string, syntax: Syntax, listsOptions: boolean): KeyInfo {
  const named = ['options', 'name', 'gorm', 'bun', 'xorm', 'semicolons'].includes(syntax);
  const gormLike = syntax === 'gorm';
  return {
    key,
    syntax,
    description: 'A key of this project.',
    role: named ? 'input' : syntax === 'text' ? 'text' : 'rules',
    ...(named && { naming: { case: 'snakecase' } }),
    ...((gormLike || syntax === 'bun') && { assign: ':' }),
    dashSkips: syntax !== 'text' && syntax !== 'name',
    ignoresCase: gormLike,
    trims: gormLike,
    open: !listsOptions,
    onUnknownOption: 'ignored',
    options: new Map(),
    libraries: [],
    guessed: false,
  };
}

function customOption(
  name: string,
  entry: string | CustomOption,
  known: OptionInfo | undefined,
): OptionInfo {
  const { description, values, types }: CustomOption =
    typeof entry === 'string' ? { description: entry } : entry;
  return {
    // With no word on a parameter, neither having one nor lacking one is a mistake.
    ...(known ?? { name, description: '', parameter: { kind: 'text', optional: true } }),
    ...(description !== undefined && { description }),
    ...(values?.length && { parameter: { kind: 'choice', values, lenient: true } }),
    ...(types?.length && { types }),
    onlyIn: undefined,
  };
}
