import type { Finding, RelatedLocation } from '../checks/check';
import { findingsIn } from '../checks/findings';
import * as fixing from '../checks/fixing/fix-all';
import type { EditResult } from '../operations/run';
import { contextOf, type GoFile } from './file';
import { givenName } from './open';

/** The mistakes in a file's tags, in the order of the text. */
export function lint(file: GoFile): (Pick<Finding, 'code' | 'severity' | 'message' | 'span'> & {
  /** The calls that make it a mistake, if any do. `span` counts in the file at `path`. */
  readonly related?: readonly Pick<RelatedLocation, 'path' | 'span' | 'message'>[];
})[] {
  const context = contextOf(file);
  return findingsIn(context).map(({ code, severity, message, span, related }) => ({
    code,
    severity,
    message,
    span,
    ...(related && {
      related: related.map(({ path, span, message }) => ({
        path: givenName(path, context),
        span,
        message,
      })),
    }),
  }));
}

/** The edits for the repairs that make a tag do what it plainly says, as `lint --fix` applies them. */
export function fixAll(file: GoFile): Pick<EditResult, 'edits' | 'notes'> {
  const { edits, notes } = fixing.fixAll(contextOf(file));
  return { edits, notes };
}
