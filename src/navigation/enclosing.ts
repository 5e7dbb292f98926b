import { docComment } from '../go/comments';
import type { GoFile } from '../go/file';
import type { Field } from '../go/model';
import type { Scope } from '../go/scopes';
import type { Span } from '../text/span';
import { pastDocComment, scopesAround, structsAround } from './around';
import { nameOf, oneLine, receiverOf } from './names';

/** A declaration around some position. Offsets count UTF-16 units. */
export interface Enclosing {
  readonly kind: 'function' | 'method' | 'literal' | 'type' | 'field';
  /** Such as `(*Server).login`. A function literal goes by the variable that it is assigned to, if any. */
  readonly name: string | undefined;
  /** A method's, such as `s *Server`. */
  readonly receiver: string | undefined;
  /** What precedes the body, on one line and without comments. */
  readonly signature: string;
  /** All of it but the doc comment. */
  readonly span: Span;
  readonly doc: Span | undefined;
  /** Between the braces. While the closing one is missing, up to where it should stand. */
  readonly body: Span | undefined;
}

/** The declarations around `offset`, innermost first. A top-level one includes its doc comment. */
export function enclosing(file: GoFile, offset: number): Enclosing[] {
  const at = pastDocComment(file, offset);
  return [
    ...structsAround(file, at).flatMap(({ field }) => (field ? ofField(file.text, field) : [])),
    ...scopesAround(file, at).map((scope) => ofScope(file.text, scope)),
  ].sort((a, b) => b.span.start - a.span.start);
}

function ofScope(text: string, scope: Scope): Enclosing {
  const { kind, start, end, body } = scope;
  const receiver = receiverOf(text, scope);
  const head = oneLine(text, { start, end: body ? body.start - 1 : end });
  return {
    kind: receiver === undefined ? kind : 'method',
    name: nameOf(text, scope),
    receiver,
    signature: scope.name?.start === start ? `type ${head}` : head,
    span: { start, end },
    doc: kind === 'literal' ? undefined : docComment(text, start),
    body,
  };
}

function ofField(text: string, { names, span, typeSpan, structs }: Field): Enclosing {
  const body = structs[0]?.body;
  return {
    kind: 'field',
    name: names.map((name) => name.text).join(', '),
    receiver: undefined,
    signature: oneLine(text, { start: span.start, end: body ? body.start - 1 : typeSpan.end }),
    span,
    doc: docComment(text, span.start),
    body,
  };
}
