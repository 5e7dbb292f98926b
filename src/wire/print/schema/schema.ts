import { tagOf, type Context } from '../../../context';
import type { Struct } from '../../../go/model';
import type { KeyInfo } from '../../../keys/lookup';
import { defaultKey } from '../../../keys/usual';
import { describeStruct } from '../../../navigation/describe';
import { shown, suggestion } from '../../../text/messages';
import { usesOf } from '../../../usage/uses';
import { UserError } from '../../../util/errors';
import { hasFieldUnder } from '../../queries';
import { buildSchema } from './build';
import { printJsonSchema } from './json-schema';
import type { Direction, SchemaFormat } from './model';
import { printTypeScript } from './typescript';

export interface SchemaOptions {
  readonly key?: string;
  readonly direction?: Direction;
}

export interface SchemaText {
  readonly text: string;
  /** What the schema leaves open: unknown types, fields lost to a clash, parts past the limits. */
  readonly caveats: readonly string[];
}

/** A struct's contract under a key. Throws a UserError for a key whose data no schema describes. */
export function schemaOf(
  struct: Struct,
  format: SchemaFormat,
  context: Context,
  options: SchemaOptions = {},
): SchemaText {
  const key = options.key ?? schemaKeysInUse(struct, context)[0] ?? defaultKey;
  checkKey(key, struct, context);
  // JSON is mostly what a program answers, and the other formats what people write for it.
  const direction = options.direction ?? (key === defaultKey ? 'write' : 'read');
  const isJsonSchema = format === 'jsonschema';
  const { definitions, caveats } = buildSchema(
    { struct, context },
    describeStruct(context.file, struct),
    { key, direction, marksRules: isJsonSchema },
  );
  return { text: (isJsonSchema ? printJsonSchema : printTypeScript)(definitions), caveats };
}

/** The keys with a schema that the struct's fields are tagged for, and then those that calls use. */
export function schemaKeysInUse(struct: Struct, context: Context): string[] {
  const keys = schemaKeys(context);
  const used = usesOf(context, struct).flatMap(({ key, certain }) => (certain ? key : []));
  const tagged = keys.filter((key) => usesKey(struct, key, context));
  return [...new Set([...tagged, ...keys.filter((key) => used.includes(key))])];
}

function schemaKeys({ keys }: Context): string[] {
  const all = keys.all().flatMap((info) => (isDocument(info) ? info.key : []));
  return [...new Set([defaultKey, ...all])];
}

/** Whether the key's data is a tree of named values, as rows, variables and XML are not. */
function isDocument({ role, naming, nesting, parses }: KeyInfo): boolean {
  const isTree = naming !== undefined && !naming.pathSeparator && !nesting && !parses;
  return isTree && (role === 'output' || role === 'input');
}

function usesKey(struct: Struct, key: string, context: Context): boolean {
  return (
    struct.fields.some((field) => tagOf(field).pairs.some((pair) => pair.key === key)) ||
    hasFieldUnder(struct, key, context)
  );
}

function checkKey(key: string, struct: Struct, context: Context): void {
  const info = context.keys.get(key);
  if (info ? isDocument(info) : usesKey(struct, key, context)) return;
  throw new UserError(
    info
      ? `The key ${shown(key)} has no schema, since its data is not shaped like JSON.`
      : `No field has the key ${shown(key)}. ${suggestion(key, schemaKeys(context))}`,
  );
}
