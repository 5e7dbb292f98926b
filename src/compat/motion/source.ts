import { commentGroups } from '../../go/comment-groups';
import { declarationAt, parseGo, type GoFile } from '../../go/file';
import { scopesOf, type Scope } from '../../go/scopes';
import { syntaxOf, type SyntaxNode } from '../../go/syntax';
import { byteOffsets, bytePositionAt } from '../../text/bytes';
import { lineStarts } from '../../text/lines';
import { childOf, print, resultSuffix } from './print';

/** A place as motion prints it. The offset and the column count bytes. */
export type Place = {
  readonly filename: string;
  readonly offset: number;
  readonly line: number;
  readonly col: number;
};

export type Signature = Readonly<Record<'full' | 'recv' | 'name' | 'in' | 'out', string>>;

/** A Go file, seen as motion sees it. */
export interface Source {
  readonly file: GoFile;
  readonly scopes: readonly Scope[];
  readonly place: (offset: number) => Place;
}

export function readSource(text: string, filename: string): Source {
  const file = parseGo(text, filename);
  const starts = lineStarts(text);
  const bytes = byteOffsets(text);
  return {
    file,
    scopes: file.declarations.flatMap((declaration) => scopesOf(file, declaration)),
    place(at) {
      const { line, column } = bytePositionAt(starts, bytes, at);
      return { filename, offset: bytes.toBytes(at), line, col: column };
    },
  };
}

/** Where Go's parser lets the doc comment of a declared function start. */
export function docPlace({ file, place }: Source, { kind, start }: Scope): Place | undefined {
  const before = kind === 'function' && start > 0 ? declarationAt(file, start - 1) : undefined;
  const group = before && commentGroups(before).at(-1);
  const adjoins =
    group && !group.trailing && /^[^\S\n]*\n[^\S\n]*$/.test(file.text.slice(group.end, start));
  return adjoins ? place(group.start) : undefined;
}

/** motion leaves out type parameters. */
export function signatureOf({ file }: Source, { kind, start, end, body }: Scope): Signature {
  const head = file.text.slice(start, body ? body.start - 1 : end);
  const func = parse(kind === 'literal' ? `func _${head.slice('func'.length)}` : head);
  const part = (role: 'receiver' | 'name' | 'parameters' | 'result'): string =>
    print(childOf(func, role));
  const [recv, parameters, out] = [part('receiver'), part('parameters'), part('result')];
  const name = kind === 'literal' ? '' : part('name');
  const lead =
    kind === 'literal' ? 'func' : `func ${childOf(func, 'receiver') ? `(${recv}) ` : ''}${name}`;
  return {
    full: `${lead}(${parameters})${resultSuffix(func, out)}`,
    recv,
    name,
    in: parameters,
    out,
  };
}

/** What a type's name stands for. */
export function definitionOf({ file }: Source, { name, end }: Scope): string {
  const spec = childOf(parse(`type ${file.text.slice(name!.start, end)}`), 'item');
  return print(childOf(spec, 'type'));
}

function parse(declaration: string): SyntaxNode | undefined {
  return syntaxOf(declaration, [{ start: 0, end: declaration.length }]).children[0];
}
