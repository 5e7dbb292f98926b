import type { GoFile } from '../../go/file';
import { isExported, type Field, type Struct, type TagLiteral } from '../../go/model';
import { layOut, type Literals } from '../../operations/layout/edits';
import { unquote } from '../../tag/quote';
import { byteOffsets } from '../../text/bytes';
import type { TextEdit } from '../../text/edits';
import { positionAt } from '../../text/lines';
import { overlaps, type Span } from '../../text/span';
import { once } from '../../util/once';
import { GomodifytagsError, type GomodifytagsRequest } from './flags';
import { structsIn, type Lines } from './select';
import { changedLiteral } from './tags';

export interface Rewrite {
  readonly edits: readonly TextEdit[];
  /** Why fields were skipped, each as `path:line:column:cause`. */
  readonly errors: readonly string[];
  /** Those of the errors that are about Go's syntax, for which gomodifytags refuses the whole file. */
  readonly syntaxErrors: readonly string[];
}

/** Changes the tag of every field that starts on one of the lines. */
export function rewrite(
  file: GoFile,
  starts: readonly number[],
  lines: Lines,
  request: GomodifytagsRequest,
): Rewrite {
  const offsetOf = (line: number): number => starts[Math.max(line, 1) - 1] ?? file.text.length;
  const range = { start: offsetOf(lines.start), end: offsetOf(lines.end + 1) };
  const isSelected = ({ start }: Span): boolean => range.start <= start && start < range.end;

  const errors: string[] = [];
  const syntaxErrors: string[] = [];
  const bytes = once(() => byteOffsets(file.text));
  function report({ start }: Span, cause: string): void {
    const { line } = positionAt(starts, start);
    const column = bytes().toBytes(start) - bytes().toBytes(starts[line - 1]!) + 1;
    errors.push(`${file.path}:${line}:${column}:${cause}`);
  }
  function reportSyntax(span: Span): void {
    report(span, 'the code at or above this field does not parse');
    syntaxErrors.push(errors.at(-1)!);
  }

  function literalFor(field: Field): string | undefined {
    const name = isSelected(field.span) && nameToTag(field, request['skip-unexported']);
    if (!name) return undefined;
    const content = field.tag ? contentOf(field.tag) : '';
    if (field.broken || content === undefined) return void reportSyntax(field.span);
    try {
      const literal = changedLiteral(content, name, request);
      return literal === (field.tag?.text ?? '') ? undefined : literal;
    } catch (error) {
      if (!(error instanceof GomodifytagsError)) throw error;
      return void report(field.span, error.message);
    }
  }

  const changes = new Map<Struct, Literals>();
  for (const struct of structsIn(file, (declaration) => overlaps(declaration, range))) {
    for (const span of struct.unreadable) if (isSelected(span)) reportSyntax(span);
    const literals = struct.fields.flatMap((field) => {
      const literal = literalFor(field);
      return field.names.map(() => literal);
    });
    if (literals.some((literal) => literal !== undefined)) changes.set(struct, literals);
  }
  return { edits: layOut(file, changes), errors, syntaxErrors };
}

/** `A, B int` is named after A. Of embedded types only a plain `T` gets a tag. */
function nameToTag({ embedded, names, type }: Field, skipUnexported: boolean): string | undefined {
  if (!embedded) return names.find(({ text }) => !skipUnexported || isExported(text))?.text;
  const isPlain = type.kind === 'named' && !type.package && !type.arguments;
  return isPlain && !skipUnexported ? type.name : undefined;
}

/** Undefined if the literal has an invalid escape. */
function contentOf({ text }: TagLiteral): string | undefined {
  const inner = text.slice(1, -1);
  const read = text.startsWith('`') ? { value: inner } : unquote(inner);
  return 'value' in read ? read.value : undefined;
}
