import { commentGroups } from '../../go/comment-groups';
import type { Scope } from '../../go/scopes';
import { textOf } from '../../text/span';
import { goQuote } from '../../tag/go-quote';
import type { Data } from './formats';
import { definitionOf, docPlace, signatureOf, type Place, type Source } from './source';

export interface Query {
  readonly mode: string;
  readonly offset: number;
  readonly shift: number;
  readonly include: string;
  readonly 'parse-comments': boolean;
}

type Answer = { readonly [key: string]: Data };

interface Func {
  readonly source: Source;
  readonly scope: Scope;
  readonly keyword: Place;
}

/** motion's answer. A miss is an answer too, and has only `err`. */
export function answer(sources: readonly Source[], query: Query): Answer {
  const found = find(sources, query);
  if (typeof found === 'string') return { err: found };
  const comment = { startLine: 0, startCol: 0, endLine: 0, endCol: 0 };
  return { mode: query.mode, comment, ...found };
}

function find(sources: readonly Source[], query: Query): Answer | string {
  switch (query.mode) {
    case 'enclosing': {
      const func = functionsOf(sources).findLast((each) => encloses(each, query));
      return func ? describe(func, query) : 'no enclosing functions found';
    }
    case 'next':
    case 'prev': {
      if (query.shift < 0) return "shift can't be negative";
      const func = neighbour(functionsOf(sources).filter(isDeclared), query);
      return func ? describe(func, query) : 'no functions found';
    }
    case 'decls': {
      const decls = query.include.split(',').flatMap((keyword) => declarations(sources, keyword));
      return decls.length > 0 ? { decls } : {};
    }
    case 'comment':
      return commentAt(sources, query.offset) ?? 'no comment block at cursor position';
    default:
      return `wrong mode ${goQuote(query.mode)} passed`;
  }
}

function functionsOf(sources: readonly Source[]): Func[] {
  return sources.flatMap((source) =>
    source.scopes
      .filter(({ kind }) => kind !== 'type')
      .map((scope) => ({ source, scope, keyword: source.place(scope.start) })),
  );
}

function isDeclared({ scope }: Func): boolean {
  return scope.kind === 'function';
}

function docOf({ source, scope }: Func, query: Query): Place | undefined {
  return query['parse-comments'] ? docPlace(source, scope) : undefined;
}

/** A function on one line claims all that precedes it there, and the line break before, but not its doc comment. */
function encloses(func: Func, query: Query): boolean {
  const { source, scope, keyword } = func;
  const close = scope.body && source.place(scope.body.end);
  if (!close || close.offset < query.offset) return false;
  if (close.line === keyword.line) return keyword.offset - keyword.col <= query.offset;
  return (docOf(func, query) ?? keyword).offset <= query.offset;
}

function neighbour(funcs: readonly Func[], query: Query): Func | undefined {
  const { offset, shift } = query;
  if (query.mode === 'prev')
    return funcs.filter(({ keyword }) => keyword.offset < offset).reverse()[shift];
  const later = funcs.filter(({ keyword }) => keyword.offset > offset);
  const inItsDoc = later[0] && (docOf(later[0], query)?.offset ?? Infinity) <= offset;
  return later[inItsDoc ? shift + 1 : shift];
}

function describe(func: Func, query: Query): Answer {
  const { source, scope, keyword } = func;
  const doc = docOf(func, query);
  return {
    func: {
      sig: signatureOf(source, scope),
      func: keyword,
      lbrace: scope.body ? source.place(scope.body.start - 1) : null,
      rbrace: scope.body ? source.place(scope.body.end) : null,
      ...(doc && { doc }),
    },
  };
}

function declarations(sources: readonly Source[], keyword: string): Data[] {
  const entry = (ident: string, full: string, { filename, line, col }: Place): Data => ({
    keyword,
    ident,
    full,
    filename,
    line,
    col,
  });
  if (keyword === 'func') {
    return functionsOf(sources)
      .filter(isDeclared)
      .map((func) => {
        const { name, full } = signatureOf(func.source, func.scope);
        return entry(name, full, func.keyword);
      });
  }
  if (keyword !== 'type') return [];
  return sources.flatMap((source) =>
    source.scopes.flatMap((scope) => {
      // motion takes a type for top-level if its name starts in column 6, which leaves out type groups.
      const place = scope.kind === 'type' ? source.place(scope.name!.start) : undefined;
      if (place?.col !== 6) return [];
      const name = textOf(source.file.text, scope.name!);
      return [entry(name, `type ${name} ${definitionOf(source, scope)}`, place)];
    }),
  );
}

/** A comment claims the two bytes that follow it too. */
function commentAt(sources: readonly Source[], offset: number): Answer | undefined {
  for (const { file, place } of sources) {
    for (const group of file.declarations.flatMap(commentGroups)) {
      const [start, end] = [place(group.start), place(group.end)];
      if (start.offset > offset || offset > end.offset + 1) continue;
      return {
        comment: { startLine: start.line, startCol: start.col, endLine: end.line, endCol: end.col },
      };
    }
  }
  return undefined;
}
