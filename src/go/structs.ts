import { detached } from '../text/detach';
import { moved } from '../text/span';
import { declarationCache } from './batches';
import type { Declaration } from './declarations';
import type { GoFile } from './file';
import type { Struct } from './model';
import { moveStruct } from './move';
import { findOutlines, outlineSpan, withoutBodies, type Outline } from './outlines';
import { readPlainFields } from './plain-fields';
import { readFields } from './read-fields';
import { recoverFields } from './recover-fields';

/** What is known of a declaration's text. It outlives the version of the file that it came from. */
interface Known {
  readonly text: string;
  readonly outlines: readonly Outline[];
  latest?: { readonly start: number; readonly structs: readonly Struct[] };
}

const known = declarationCache<object, Known>();
const placed = declarationCache<Declaration, readonly Struct[]>();

function knownOf({ identity, text }: Declaration): Known {
  let entry = known.get(identity);
  if (!entry) {
    const copy = detached(text);
    entry = { text: copy, outlines: findOutlines(copy) };
    known.set(identity, entry);
  }
  return entry;
}

/** The declaration's outermost structs without their fields, which costs no parse. */
export function outlinesOf(declaration: Declaration): readonly Outline[] {
  return declaration.holdsStruct ? knownOf(declaration).outlines : [];
}

/** The declaration's outermost structs: the same objects each time. */
export function structsOf(declaration: Declaration): readonly Struct[] {
  if (!declaration.holdsStruct) return [];
  let structs = placed.get(declaration);
  if (!structs) {
    const entry = knownOf(declaration);
    const { start } = declaration;
    const { latest } = entry;
    if (!latest) structs = entry.outlines.map((outline) => readStruct(entry.text, outline, start));
    else if (latest.start === start) structs = latest.structs;
    else structs = latest.structs.map((struct) => moveStruct(struct, start - latest.start));
    entry.latest = { start, structs };
    placed.set(declaration, structs);
  }
  return structs;
}

/** Every struct of the file, each before those nested in it. */
export function allStructs(file: GoFile): Struct[] {
  return file.declarations.flatMap(structsOf).flatMap(withNested);
}

/** A struct and all that are nested in it, each before its own. */
export function withNested(struct: Struct): Struct[] {
  const found = [struct];
  for (const field of struct.fields) {
    for (const nested of field.structs) for (const each of withNested(nested)) found.push(each);
  }
  return found;
}

function readStruct(text: string, outline: Outline, base: number): Struct {
  const nested = outline.nested.map((inner) => readStruct(text, inner, base));
  const body = withoutBodies(text, outline.body, outline.nested);
  const start = base + outline.body.start;
  const fields = readPlainFields(body, start, nested) ?? readFields(body, start, nested);
  return {
    span: moved(outlineSpan(outline), base),
    body: moved(outline.body, base),
    headStart: base + outline.headStart,
    name: outline.name,
    defined: outline.defined,
    closed: outline.closed,
    ...(fields ? { fields, unreadable: [] } : recoverFields(body, start, nested)),
  };
}
