/**
 * Go text from an indented template literal: the common indent goes, each two spaces of the rest
 * become a tab, and ' stands for a backtick.
 */
export function go(text) {
  const lines = text.replace(/^\n/, '').trimEnd().split('\n');
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  const untabbed = lines.map((line) =>
    line.slice(indent).replace(/^( {2})+/, (spaces) => '\t'.repeat(spaces.length / 2)),
  );
  return `${untabbed.join('\n').replaceAll("'", '`')}\n`;
}

/** Takes the cursors (‸) and selections («…») out of a text. */
export function unmark(marked) {
  const selections = [];
  let removed = 0;
  const text = marked.replace(/[‸«»]/g, (mark, index) => {
    const offset = index - removed++;
    if (mark === '»') selections.at(-1).end = offset;
    else selections.push({ start: offset, end: offset });
    return '';
  });
  return { text, selections };
}
