// Editors step over a closing quote only if they inserted it themselves, and in a string they never
// do. So we mend the text after the keystroke:
//
//   `json:"id‸"`   then "     →   `json:"id"‸"`   →   `json:"id"‸`
//   `json:"id‸"`   then `     →   `json:"id`‸"`   →   `json:"id"`‸
//   `json:"id"‸`   then Tab   →   `json:"id"→‸`   →   `json:"id"`‸
import type { GoFile } from '../go/file';
import { structsAround } from '../navigation/around';
import { maxTagLength } from '../tag/parse';
import { editedText, type TextEdit } from '../text/edits';
import { lineEnd, lineStart } from '../text/lines';

export const steppingKeys = ['"', '`', '\t'];

const closedValue = /"(?:[^"\\]|\\.)*"/g;
const openValue = /"(?:[^"\\]|\\.)*$/;

/**
 * The edits for the character that was just typed at `offset`. `pending` are those for earlier
 * keystrokes that the editor has not applied yet; the line is read as if it had.
 */
export function stepOver(file: GoFile, offset: number, pending: readonly TextEdit[]): TextEdit[] {
  const { text } = file;
  const [start, end] = [lineStart(text, offset), lineEnd(text, offset)];
  const opening = start + text.slice(start, offset).indexOf('`');
  if (opening < start || offset - opening > maxTagLength) return [];
  if (structsAround(file, opening + 1)[0]?.field?.tag?.start !== opening) return [];

  const earlier = pending.filter((edit) => edit.start > opening && edit.end <= offset);
  const content = editedText(text, { start: opening + 1, end: offset }, earlier);
  if (content.includes('`')) return [];
  const next = pending.reduce((at, edit) => (edit.start === at ? edit.end : at), offset + 1);
  const typed = text[offset]!;
  const isInValue = openValue.test(content.replace(closedValue, ''));
  const step = stepFor(typed, isInValue, text.slice(next, end));
  if (!step) return [];
  const edits = [
    { start: offset, end: offset + 1, text: step.written },
    { start: next, end: next + step.over.length, text: '' },
  ];
  return edits.filter((edit) => edit.text !== text.slice(edit.start, edit.end));
}

/** What the cursor passes of the rest of the line, and what then stands in place of the keystroke. */
function stepFor(
  typed: string,
  isInValue: boolean,
  rest: string,
): { over: string; written: string } | undefined {
  if (typed === '`') {
    const over = (isInValue ? /^"?(?:`|(?=\s*$))/ : /^`/).exec(rest)?.[0];
    return over === undefined ? undefined : { over, written: isInValue ? '"`' : '`' };
  }
  const toNextCloser = isInValue ? /^(?:[^"`\\]|\\.)*"(?![^\s`])|^[^"`]*`/ : /^[^`]*`/;
  const over = toNextCloser.exec(rest)?.[0];
  if (over === undefined || (typed === '"' && over !== '"')) return undefined;
  const lacksQuote = isInValue && over.endsWith('`');
  return { over, written: lacksQuote ? `${over.slice(0, -1)}"\`` : over };
}
