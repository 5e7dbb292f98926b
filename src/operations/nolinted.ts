import type { Context } from '../context';
import { docComment, trailingComments } from '../go/comments';
import type { GoFile } from '../go/file';
import { commentsAbove, nolintedIn } from '../go/nolint';
import { textOf, type Span } from '../text/span';
import type { Draft, Row } from './draft';

const mentionsNolint = new WeakMap<GoFile, boolean>();

/** The rows that a //nolint comment takes out of the hands of the linter that sorts, or aligns, them. */
export function nolintedRows(
  { struct, rows }: Draft,
  { file, options }: Context,
  job: 'sort' | 'align',
): ReadonlySet<Row> {
  const linter = options.layoutLinters?.at(job === 'sort' ? 0 : -1);
  if (!linter) return new Set();
  const { text, declarations } = file;
  if (!mentionsNolint.has(file)) mentionsNolint.set(file, text.includes('nolint'));
  if (!mentionsNolint.get(file)) return new Set();

  const silences = (comment: Span | undefined): boolean =>
    nolintedIn(comment ? textOf(text, comment) : '').some((name) => [linter, 'all'].includes(name));
  const clause = declarations.find(({ kind }) => kind === 'package');
  const outer = [
    clause && docComment(text, clause.start),
    ...commentsAbove(text, struct.span.start, 0),
  ];
  if (outer.some(silences)) return new Set(rows);
  return new Set(
    rows.filter(({ field: { span } }) =>
      [docComment(text, span.start), ...trailingComments(text, span.end)].some(silences),
    ),
  );
}
