import { stepOver, steppingKeys } from '../../assist/step-over';
import type { GoFile } from '../../go/file';
import type { TextEdit } from '../../text/edits';

/**
 * The edits that one document needs so that typing steps over a tag's closing quote and backtick.
 * A quick typist is some keys further before an editor can apply them, so they follow the text.
 */
export class TypedClosers {
  /** They refer to the text as it is now. Applying them empties the list, through `noteEdits`. */
  pending: readonly TextEdit[] = [];

  /** Several cursors give several edits, the last in the text first. `fileNow` has them all. */
  noteEdits(edits: readonly TextEdit[], fileNow: () => GoFile): void {
    let typed: number[] = [];
    for (const edit of edits) {
      const shift = edit.text.length - (edit.end - edit.start);
      const isOurs = this.pending.some((each) => overlap(each, edit));
      this.pending = this.pending.flatMap((each) => {
        // Backspace takes the typed closer away, so the one after it is needed again.
        if (overlap(each, edit) || (edit.text === '' && edit.end === each.start)) return [];
        if (edit.end > each.start) return each;
        return { ...each, start: each.start + shift, end: each.end + shift };
      });
      if (typed.length > 0) typed = typed.map((offset) => offset + shift);
      if (!isOurs && steppingKeys.includes(edit.text)) typed.push(edit.start);
    }
    for (const offset of typed) {
      const added = stepOver(fileNow(), offset, this.pending);
      this.pending = [...this.pending, ...added].sort((a, b) => a.start - b.start);
    }
  }
}

function overlap(a: TextEdit, b: TextEdit): boolean {
  return a.start < b.end && b.start < a.end;
}
