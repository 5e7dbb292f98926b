import type { TextEdit } from '../text/edits';

interface Change {
  /** The version that it led to. */
  readonly version: number;
  readonly start: number;
  readonly end: number;
  readonly inserted: number;
}

/** Enough for all the typing between a lens being drawn and clicked. */
const maxLength = 2000;

/** The latest edits of a document, so that an offset can be followed through them. */
export class EditHistory {
  private changes: Change[] = [];

  /** Each edit refers to the text that the one before it left. */
  add(version: number, edits: readonly TextEdit[]): void {
    for (const { start, end, text } of edits)
      this.changes.push({ version, start, end, inserted: text.length });
    if (this.changes.length > 2 * maxLength) this.changes = this.changes.slice(-maxLength);
  }

  /** Where the character at `offset` of an earlier version is now; undefined if it is gone, or too long ago. */
  offsetNow(version: number, offset: number): number | undefined {
    const { changes } = this;
    if (changes.length >= maxLength && changes[0]!.version > version) return undefined;
    let now = offset;
    for (const change of changes) {
      if (change.version <= version || change.start > now) continue;
      if (change.end > now) return undefined;
      now += change.inserted - (change.end - change.start);
    }
    return now;
  }
}
