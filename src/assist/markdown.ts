const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ');

/** Text that stays text: no emphasis, link, image, icon or HTML. */
export function plain(text: string): string {
  return oneLine(text).replace(/[\\`*_[\]<>&~|#$@]|:(?=\/)|(?<=www)\./gi, '\\$&');
}

/** A code span, fenced with more backticks than the text has in a row. */
export function code(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const fence = '`'.repeat(longest + 1);
  const padding = longest > 0 || text === '' ? ' ' : '';
  return fence + padding + oneLine(text) + padding + fence;
}
