import { applyEdits, type TextEdit } from '../../text/edits';
import { GomodifytagsError } from './flags';
import type { Rewrite } from './rewrite';
import type { Lines } from './select';

/** The selected lines as they read after the edits, in the form of `-format json`. */
export function asJson(text: string, { start, end }: Lines, { edits, errors }: Rewrite): string {
  const edited = applyEdits(text, edits.map(markingBreaks)).replace(/^\uFEFF|\r?\n$/g, '');
  const all = edited.split(/\r?\n/);
  if (start < 1 || end > all.length) throw new GomodifytagsError('line selection is invalid');
  const lines = all.slice(start - 1, end).map(withoutNewBreaks);
  const json = JSON.stringify({ start, end, lines, errors: errors[0] && errors }, undefined, 2);
  return json.replace(
    /[<>&\u2028\u2029]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Stands for a line break that an edit adds. Go source cannot hold it. */
const newBreak = '\0';

const markingBreaks = (edit: TextEdit): TextEdit => ({
  ...edit,
  text: edit.text.replace(/\r?\n/g, newBreak),
});

/** Editors replace the lines one for one, so a one-line struct that was spread goes back on its line. */
function withoutNewBreaks(line: string): string {
  const [first = '', ...rest] = line.split(newBreak);
  return rest.reduce((joined, next) => {
    const code = next.trimStart();
    return joined + (joined.endsWith('{') || code.startsWith('}') ? ' ' : '; ') + code;
  }, first);
}
