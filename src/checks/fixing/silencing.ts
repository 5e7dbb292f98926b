import type { Context } from '../../context';
import { trailingComments } from '../../go/comments';
import type { GoFile } from '../../go/file';
import { structsAround } from '../../navigation/around';
import { newlineAt } from '../../operations/layout/shape';
import type { TextEdit } from '../../text/edits';
import { lineEnd } from '../../text/lines';
import { textOf } from '../../text/span';
import type { Finding } from '../check';
import { directive } from '../silence';
import { editStructs } from './repairs';
import { begin } from './steps';

export type Extent = 'line' | 'struct' | 'file';

export function canSilence(file: GoFile, finding: Finding, extent: Extent): boolean {
  return commentFor(file, finding, extent) !== undefined;
}

/** The edits that add a comment to silence a finding's code; none if there is no place for one. */
export function silence(context: Context, finding: Finding, extent: Extent): readonly TextEdit[] {
  const edit = commentFor(context.file, finding, extent);
  if (!edit || extent === 'file') return edit ? [edit] : [];
  // The comment after a nested struct's brace stands in the columns of the struct around it.
  const around = structsAround(context.file, finding.span.start).slice(
    0,
    extent === 'line' ? 1 : 2,
  );
  const structs = around.map(({ struct }) => struct);
  return editStructs(begin(context), [edit], structs).edits;
}

function commentFor(file: GoFile, { code, span }: Finding, extent: Extent): TextEdit | undefined {
  const { text } = file;
  if (extent === 'file') {
    const clause = file.declarations.find(({ kind }) => kind === 'package');
    if (!clause) return undefined;
    const end = lineEnd(text, clause.start);
    return { start: end, end, text: `${newlineAt(text, end).repeat(2)}${directive}-file ${code}` };
  }

  const { struct, field } = structsAround(file, span.start)[0]!;
  if (!field || field.broken) return undefined;
  const after = extent === 'line' ? field.span.end : struct.body.start;
  const last = trailingComments(text, after).at(-1);
  const end = last?.end ?? after;
  if (text.slice(end, lineEnd(text, end)).trim() !== '') return undefined;
  const listed = last && /gostructtags:ignore [\w,-]+$/.test(textOf(text, last));
  return { start: end, end, text: listed ? `,${code}` : ` ${directive} ${code}` };
}
