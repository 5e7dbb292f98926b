import { identifier } from '../go/lexer';
import type { Scope } from '../go/scopes';
import { forEachToken, isComment } from '../go/tokens';
import { textOf, type Span } from '../text/span';

/** Code on one line, without its comments. */
export function oneLine(text: string, span: Span): string {
  let line = '';
  let separator = '';
  let last = '(';
  let end = span.start;
  forEachToken(text.slice(0, span.end), span.start, (token, start) => {
    if (isComment(token)) return;
    if (token === ';' || token === ',') {
      separator = token;
      return;
    }
    const closes = token === ')' || token === ']';
    if (!closes && token !== '}') line += separator;
    if (start > end && !closes && last !== '(' && last !== '[') line += ' ';
    line += last = token;
    separator = '';
    end = start + token.length;
  });
  return line;
}

/** A method's receiver as written, such as `s *Server`. */
export function receiverOf(text: string, { kind, start, name }: Scope): string | undefined {
  if (kind !== 'function') return undefined;
  return /^func ?\((.*)\)$/.exec(oneLine(text, { start, end: name!.start }))?.[1];
}

const receiverName = new RegExp(`^${identifier}(?: (?!\\[)|(?=[*(]))`, 'u');
const assignment = new RegExp(`(?:^|[\\n;{])\\s*(?:var\\s+)?(${identifier})\\s*:?=\\s*$`, 'u');

/** `User`, `main`, `(*Server).login` or `Point.String`. A literal goes by the variable that it is assigned to. */
export function nameOf(text: string, scope: Scope): string | undefined {
  if (!scope.name)
    return assignment.exec(text.slice(Math.max(0, scope.start - 120), scope.start))?.[1];
  const name = textOf(text, scope.name);
  const type = receiverOf(text, scope)
    ?.replace(receiverName, '')
    .replace(/[()]|(?<!,) /g, '');
  if (!type) return name;
  return type.startsWith('*') ? `(${type}).${name}` : `${type}.${name}`;
}
