import { docComment } from '../go/comments';
import { declarationAt, type GoFile } from '../go/file';
import type { Field, Struct } from '../go/model';
import { scopesOf, type Scope } from '../go/scopes';
import { structsOf } from '../go/structs';
import { touches } from '../text/span';
import { indexAt } from '../util/sorted';
import { nameOf } from './names';

/** The functions and types around `offset`, innermost first. */
export function scopesAround(file: GoFile, offset: number): Scope[] {
  const declaration = declarationAt(file, offset);
  const scopes = declaration ? scopesOf(file, declaration) : [];
  const around: Scope[] = [];
  let scope = scopes[indexAt(scopes, offset, ({ start }) => start)];
  for (; scope; scope = scope.parent) if (offset <= scope.end) around.push(scope);
  return around;
}

/** The structs around `offset`, innermost first, each with its field that is there, if one is. */
export function structsAround(file: GoFile, offset: number): { struct: Struct; field?: Field }[] {
  const declaration = declarationAt(file, offset);
  const around = [];
  for (let structs = declaration ? structsOf(declaration) : []; ;) {
    const struct = structs[indexAt(structs, offset, ({ span }) => span.start)];
    if (!struct || !touches(struct.span, offset)) return around.reverse();
    const before = struct.fields[indexAt(struct.fields, offset, ({ span }) => span.start)];
    const field = before && touches(before.span, offset) ? before : undefined;
    around.push({ struct, field });
    structs = field?.structs ?? [];
  }
}

/** In the doc comment of a top-level declaration, that declaration's start. Elsewhere, `offset`. */
export function pastDocComment(file: GoFile, offset: number): number {
  const next = declarationAt(file, offset)?.end ?? file.text.length;
  const doc = next < file.text.length ? docComment(file.text, next) : undefined;
  return doc && doc.start <= offset ? next : offset;
}

/** The name of the outermost function around `offset`, as a literal within it has none to speak of. */
export function functionNameAt(file: GoFile, offset: number): string | undefined {
  const outermost = scopesAround(file, pastDocComment(file, offset)).at(-1);
  if (!outermost || outermost.kind === 'type') return undefined;
  return nameOf(file.text, outermost) ?? 'func literal';
}
