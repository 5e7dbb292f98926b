import type { Finding } from '../checks/check';
import { findingsIn } from '../checks/findings';
import * as fixing from '../checks/fixing/fix-all';
import type { EditResult } from '../operations/run';
import { contextOf, type GoFile } from './file';

/** The mistakes in a file's tags, in the order of the text. */
export function lint(file: GoFile): Pick<Finding, 'code' | 'severity' | 'message' | 'span'>[] {
  return findingsIn(contextOf(file)).map(({ code, severity, message, span }) => ({
    code,
    severity,
    message,
    span,
  }));
}

/** The edits for the repairs that make a tag do what it plainly says, as `lint --fix` applies them. */
export function fixAll(file: GoFile): Pick<EditResult, 'edits' | 'notes'> {
  const { edits, notes } = fixing.fixAll(contextOf(file));
  return { edits, notes };
}
