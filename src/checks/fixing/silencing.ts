import type { Context } from '../../context';
import { trailingComments } from '../../go/comments';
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

/** The edits that add a comment to silence a finding's code; none if there is no place for one. */
export function silence(context: Context, finding: Finding, extent: Extent): readonly TextEdit[] {
  const { text, declarations } = context.file;
  const { code, span } = finding;
  if (extent === 'file') {
    const clause = declarations.find(({ kind }) => kind === 'package');
    if (!clause) return [];
    const at = lineEnd(text, clause.start);
    const comment = `${newlineAt(text, clause.start).repeat(2)}${directive}-file ${code}`;
    return [{ start: at, end: at, text: comment }];
  }

  const { struct, field } = structsAround(context.file, span.start)[0]!;
  if (!field || field.broken) return [];
  const after = extent === 'line' ? field.span.end : struct.body.start;
  const last = trailingComments(text, after).at(-1);
  const end = last?.end ?? after;
  if (text.slice(end, lineEnd(text, end)).trim() !== '') return [];
  const listed = last && /gostructtags:ignore [\w,-]+$/.test(textOf(text, last));
  const edit = { start: end, end, text: listed ? `,${code}` : ` ${directive} ${code}` };
  // The comment after a nested struct's brace stands in the columns of the struct around it.
  const structs = structsAround(context.file, span.start).slice(0, extent === 'line' ? 1 : 2);
  const laidOut = structs.map((each) => each.struct);
  return editStructs(begin(context), [edit], laidOut).edits;
}
