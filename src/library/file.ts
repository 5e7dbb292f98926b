import { tagOf, type Context } from '../context';
import type * as go from '../go/model';
import { startParser } from '../go/parser';
import { structsOf } from '../go/structs';
import { textOf, type Span } from '../text/span';
import { once } from '../util/once';
import { openText, type ParseOptions } from './open';
import { describeTag, type Tag } from './tag';

/** A parsed Go file. All offsets count UTF-16 units of `text`, as JavaScript does. */
export interface GoFile {
  readonly text: string;
  readonly packageName: string | undefined;
  /** Whether it has Go's `Code generated ... DO NOT EDIT.` line. */
  readonly generated: boolean;
  /** Every struct type in it, each before those nested in it. */
  readonly structs: readonly Struct[];
}

export interface Struct {
  /** The type, variable, parameter or field that it belongs to, if any. */
  readonly name: string | undefined;
  /** From the `struct` keyword to after the closing brace. */
  readonly span: Span;
  readonly fields: readonly Field[];
}

export interface Field {
  /** `A, B int` has two. An embedded field has that of its type. */
  readonly names: readonly string[];
  readonly embedded: boolean;
  /** As written. */
  readonly type: string;
  readonly span: Span;
  readonly tag: Tag | undefined;
  /** The outermost structs written in its type. */
  readonly structs: readonly Struct[];
}

const contexts = new WeakMap<GoFile, Context>();
const origins = new WeakMap<Struct, { readonly struct: go.Struct; readonly context: Context }>();

/** Parses Go text, also if it does not compile. Rejects with a RangeError on a wrong setting or past a limit. */
export async function parseFile(text: string, options: ParseOptions = {}): Promise<GoFile> {
  await startParser();
  const context = await openText(text, options);
  const structs = once(() =>
    context.file.declarations
      .flatMap(structsOf)
      .map((struct) => describeStruct(struct, context))
      .flatMap(flatten),
  );
  const file = {
    text,
    packageName: context.file.packageName,
    generated: context.file.generated,
    // Most uses edit one struct, and need not pay for the others.
    get structs(): readonly Struct[] {
      return structs();
    },
  };
  contexts.set(file, context);
  return file;
}

function flatten(struct: Struct): Struct[] {
  return [struct, ...struct.fields.flatMap(({ structs }) => structs).flatMap(flatten)];
}

function describeStruct(struct: go.Struct, context: Context): Struct {
  const fields = struct.fields.map((field): Field => ({
    names: field.names.map(({ text }) => text),
    embedded: field.embedded,
    type: textOf(context.file.text, field.typeSpan),
    span: field.span,
    tag: field.tag && describeTag(tagOf(field), context.keys),
    structs: field.structs.map((nested) => describeStruct(nested, context)),
  }));
  const described = { name: struct.name, span: struct.span, fields };
  origins.set(described, { struct, context });
  return described;
}

/** The engine's own view of a file from `parseFile`. */
export function contextOf(file: GoFile): Context {
  const context = contexts.get(file);
  if (!context) throw new TypeError('Expected a file from parseFile. Was its promise awaited?');
  return context;
}

/** The engine's own view of a struct from `parseFile`. */
export function originOf(struct: Struct): {
  readonly struct: go.Struct;
  readonly context: Context;
} {
  const origin = origins.get(struct);
  if (!origin) throw new TypeError('Expected one of the structs of a file from parseFile.');
  return origin;
}
