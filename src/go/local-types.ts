import { textOf, type Span } from '../text/span';
import { append } from '../util/lists';
import { once } from '../util/once';
import { declarationCache } from './batches';
import type { Declaration } from './declarations';
import { declarationAt, type GoFile } from './file';
import { scopesOf } from './scopes';
import { forEachToken } from './tokens';
import { localTypeSpec, typeParametersAt, typeSpecsOf, type TypeSpec } from './type-specs';

/** A name that hides the package's type of that name within `Span`. */
interface Local extends Span {
  /** Absent for a type parameter. */
  readonly spec?: () => TypeSpec | undefined;
}

const known = declarationCache<Declaration, Map<string, Local[]>>();

/** What a type's name means at `offset`, if a function or a generic type around it declares it. */
export function findLocalType(
  file: GoFile,
  offset: number,
  name: string,
): TypeSpec | 'parameter' | 'unreadable' | undefined {
  const declaration = declarationAt(file, offset);
  if (!declaration) return undefined;
  let locals = known.get(declaration);
  if (!locals) known.set(declaration, (locals = localsOf(file, declaration)));
  const local = locals.get(name)?.findLast(({ start, end }) => start <= offset && offset < end);
  return local && (local.spec ? (local.spec() ?? 'unreadable') : 'parameter');
}

function localsOf(file: GoFile, declaration: Declaration): Map<string, Local[]> {
  const locals = new Map<string, Local[]>();
  if (declaration.kind === 'type') {
    // Brackets that hold at most one word hold no type parameters.
    if (!/\[(?![\w.]*\])/.test(declaration.text)) return locals;
    let { start } = declaration;
    for (const { typeParameters, end } of typeSpecsOf(declaration)) {
      for (const name of typeParameters) append(locals, name, { start, end });
      start = end;
    }
    return locals;
  }
  for (const name of functionParameters(declaration))
    append(locals, name, { start: declaration.start, end: declaration.end });
  if (!declaration.text.includes('type')) return locals;

  const types = scopesOf(file, declaration).filter(({ kind }) => kind === 'type');
  const ends = blockEnds(file, declaration, new Set(types.map(({ name }) => name!.start)));
  for (const { name, end } of types) {
    const { start } = name!;
    const spec = once(() => localTypeSpec(declaration, { start, end }));
    append(locals, textOf(file.text, name!), {
      start,
      end: ends.get(start) ?? declaration.end,
      spec,
    });
    if (file.text[name!.end] !== '[') continue;
    for (const parameter of spec()?.typeParameters ?? []) append(locals, parameter, { start, end });
  }
  return locals;
}

/** The type parameters of `func F[K, V any]` or of `func (m *Map[K, V])`. */
function functionParameters({ kind, text }: Declaration): string[] {
  const opening = kind === 'func' ? /^func\s*(?:\([^()[\]]*)?[^()[\]]*\[/.exec(text) : null;
  return opening ? typeParametersAt(text.slice(0, 2000), opening[0].length - 1) : [];
}

/** For each of the tokens at `offsets`, where its block or case clause ends. */
function blockEnds(file: GoFile, span: Span, offsets: ReadonlySet<number>): Map<number, number> {
  const ends = new Map<number, number>();
  const open: number[][] = [];
  forEachToken(file.text.slice(0, span.end), span.start, (token, start) => {
    if (offsets.has(start)) open.at(-1)?.push(start);
    const startsClause = token === 'case' || token === 'default';
    if (token === '}' || startsClause) for (const each of open.pop() ?? []) ends.set(each, start);
    if (token === '{' || startsClause) open.push([]);
  });
  return ends;
}
