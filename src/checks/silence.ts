import { docComment, trailingComments } from '../go/comments';
import type { GoFile } from '../go/file';
import type { Field, Struct } from '../go/model';
import { commentsAbove, nolintedIn } from '../go/nolint';
import { textOf, type Span } from '../text/span';
import type { Check } from './check';

export const directive = '//gostructtags:ignore';

/** The codes and the linters that comments name; `all` if one names none. */
export type Silence = ReadonlySet<string>;

export const noSilence: Silence = new Set();

export function silences(silence: Silence, { code, linters }: Check): boolean {
  if (silence.size === 0) return false;
  return silence.has('all') || silence.has(code) || !!linters?.some((each) => silence.has(each));
}

const list = String.raw`[\w-]+(?:, ?[\w-]+)*`;
const ours = new RegExp(String.raw`// ?gostructtags:ignore(-file)?(?![\w-])(?: +(${list}))?`, 'g');
const staticcheck = /\/\/lint:(?:file-)?ignore \S*SA5008/;

/** Whether the text may hold a silencing comment at all. */
export function mentionsSilence(text: string): boolean {
  return text.includes('ignore') || text.includes('nolint');
}

function read(comments: string, outer: Silence, wholeFile = false): Silence {
  const names: string[] = [];
  const add = (written: string | undefined): number =>
    names.push(...(written?.split(/, ?/, 100) ?? ['all']));
  for (const [, file, codes] of comments.matchAll(ours)) {
    // Every code has a hyphen, so any other word starts the reason.
    if (!!file === wholeFile) add(/\w-\w/.test(codes ?? '') ? codes : undefined);
  }
  for (const linter of nolintedIn(comments)) names.push(linter);
  if (staticcheck.test(comments)) add('staticcheck');
  return names.length > 0 ? new Set([...outer, ...names]) : outer;
}

function join(text: string, comments: readonly (Span | undefined)[]): string {
  return comments.map((span) => (span ? textOf(text, span) : '')).join('\n');
}

/** From the comments above the first type, function, variable or constant. */
export function fileSilence({ text, declarations }: GoFile): Silence {
  const first = declarations.find(({ kind }) => kind && kind !== 'package' && kind !== 'import');
  const clause = declarations.find(({ kind }) => kind === 'package')?.start ?? 0;
  // The other linters' comments count for the file only above its package clause.
  const rest = text.slice(clause, first?.start).match(ours)?.join('\n') ?? '';
  return read(`${text.slice(0, clause)}\n${rest}`, noSilence, true);
}

/** From the comment above a declaration, which stands outside the declaration's own text. */
export function declarationSilence(text: string, start: number, outer: Silence): Silence {
  const doc = docComment(text, start);
  return doc && mentionsSilence(textOf(text, doc)) ? read(textOf(text, doc), outer) : outer;
}

/**
 * From the comments after its opening brace and, unless it is the declaration itself, above it.
 * A //nolint above a statement that holds it counts too.
 */
export function structSilence(
  text: string,
  struct: Struct,
  start: number,
  outer: Silence,
): Silence {
  const doc = struct.headStart > start ? docComment(text, struct.headStart) : undefined;
  const around = nolintedIn(join(text, commentsAbove(text, struct.span.start, start)));
  return read(
    join(text, [doc, ...trailingComments(text, struct.body.start)]),
    around.length > 0 ? new Set([...outer, ...around]) : outer,
  );
}

/** From the comments above the field and after it. */
export function fieldSilence(text: string, { span }: Pick<Field, 'span'>, outer: Silence): Silence {
  return read(
    join(text, [docComment(text, span.start), ...trailingComments(text, span.end)]),
    outer,
  );
}
