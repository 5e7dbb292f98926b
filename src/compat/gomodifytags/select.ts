import type { Declaration } from '../../go/declarations';
import type { GoFile } from '../../go/file';
import type { Field, Struct } from '../../go/model';
import { structsOf, withNested } from '../../go/structs';
import { goQuote } from '../../tag/go-quote';
import { byteOffsets } from '../../text/bytes';
import { positionAt } from '../../text/lines';
import { touches, type Span } from '../../text/span';
import { GomodifytagsError, type GomodifytagsRequest } from './flags';

/** A range of lines, counted from 1, with both ends included. Every selection comes down to one. */
export interface Lines {
  readonly start: number;
  readonly end: number;
}

/** `starts` are the offsets of the file's lines. Throws a `Refusal`. */
export function selectLines(
  file: GoFile,
  starts: readonly number[],
  request: GomodifytagsRequest,
): Lines {
  if (request.line) return readRange(request.line);
  if (!request.offset && !request.struct) return { start: 1, end: starts.length };
  const { span } = request.offset ? structAround(file, request.offset) : named(file, request);
  return { start: positionAt(starts, span.start).line, end: positionAt(starts, span.end).line };
}

/** Parses only the declarations that pass the test. */
export function structsIn(file: GoFile, test: (declaration: Declaration) => boolean): Struct[] {
  return file.declarations.filter(test).flatMap(structsOf).flatMap(withNested);
}

function readRange(range: string): Lines {
  const parts = range.split(',');
  const start = readNumber(parts[0]!);
  const end = parts.length === 2 ? readNumber(parts[1]!) : start;
  if (start > end)
    throw new GomodifytagsError('wrong range. start line cannot be larger than end line');
  return { start, end };
}

function readNumber(text: string): number {
  const number = /^[+-]?\d+$/.test(text) ? BigInt(text) : undefined;
  if (number !== undefined && BigInt.asIntN(64, number) === number) return Number(number);
  const fault = number === undefined ? 'invalid syntax' : 'value out of range';
  throw new GomodifytagsError(`strconv.Atoi: parsing ${goQuote(text)}: ${fault}`);
}

/** The innermost one that has fields. */
function structAround(file: GoFile, byteOffset: number): Struct {
  const offset = byteOffsets(file.text).fromBytes(byteOffset);
  const around = structsIn(file, (declaration) => touches(declaration, offset)).filter(
    (struct) => touches(struct.span, offset) && selectableName(struct, file.text) !== undefined,
  );
  const struct = around.findLast(({ fields }) => fields.length > 0) ?? around[0];
  if (!struct) throw new GomodifytagsError('offset is not inside a struct');
  return struct;
}

/** Of several structs with one name, types come before variables and fields, and then the first. */
function named(
  file: GoFile,
  { struct: name, field }: GomodifytagsRequest,
): { readonly span: Span } {
  const structs = structsIn(file, ({ text }) => text.includes(name))
    .filter((struct) => struct.name === name && selectableName(struct, file.text) === name)
    .sort((a, b) => Number(b.defined) - Number(a.defined));
  if (!structs[0]) throw new GomodifytagsError('struct name does not exist');
  if (!field) return structs[0];

  const matches = ({ embedded, names }: Field): boolean =>
    !embedded && names.some(({ text }) => text === field);
  const found = structs.map(({ fields }) => fields.findLast(matches)).find(Boolean);
  if (found) return found;
  throw new GomodifytagsError(`struct ${goQuote(name)} doesn't have field name ${goQuote(field)}`);
}

const maxLeadLength = 200;
const pointersAndArrays = /(?:\*|\[(?:[^[\]]|\[[^[\]]*\])*\]|[ \t])*$/;
const notADeclaration = /(?:\b(?:map|chan|case)|chan\s*<-|\.\.\.|\[|(?:\bnew|\bmake|\.)\(\s*)$/;

/**
 * gomodifytags finds a struct only as the type of a declaration, field, parameter or literal, behind
 * any `*` and `[]`. Gives its name there: '' if it has none, undefined if it is not found at all.
 */
function selectableName({ span, name = '' }: Struct, text: string): string | undefined {
  const lead = text.slice(Math.max(0, span.start - maxLeadLength), span.start);
  const after = text.slice(span.end, span.end + maxLeadLength);
  // A conversion or a type argument.
  if (/^(?:\)?\(|\])/.test(after)) return undefined;
  if (notADeclaration.test(lead.replace(pointersAndArrays, ''))) return undefined;
  return /^[ \t]*\{/.test(after) ? '' : name;
}
