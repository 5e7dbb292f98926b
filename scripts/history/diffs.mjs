import { git } from './git.mjs';

const paths = ['*.go', ':!*_test.go', ':!*.pb.go', ':!vendor', ':!Godeps'];

/** For each commit that changes Go files, the lines that `git diff-tree` prints with these flags. */
export function diffs(clone, commits, flags) {
  const input = commits.map((commit) => `${commit}\n`).join('');
  return git(clone, ['diff-tree', '--stdin', '-r', ...flags, '--', ...paths], input)
    .split(/^(?=[\da-f]{40}$)/m)
    .map((part) => part.trim().split('\n'))
    .map(([commit, ...lines]) => ({ commit, lines }))
    .filter(({ lines }) => lines.length > 0);
}

/** The fields that kept their name and type and got another tag. `line` counts before the commit. */
export function retagged(patch) {
  const fields = [];
  let otherLines = 0;
  for (const { file, removed, added } of hunks(patch)) {
    for (const { line, text } of removed) {
      const [field, before] = splitTag(text);
      const at = added.findIndex((each) => splitTag(each)[0] === field);
      if (at < 0) {
        otherLines++;
        continue;
      }
      const [, after] = splitTag(added.splice(at, 1)[0]);
      if (before !== after && !/=|^(return|case|var|const)\b|^[^ ]*[(:]/.test(field)) {
        fields.push({ file, line, field, before, after });
      }
    }
    otherLines += added.length;
  }
  return { fields, otherLines };
}

function hunks(patch) {
  const found = [];
  let file, line;
  for (const text of patch) {
    if (text.startsWith('--- ')) file = text.slice('--- a/'.length);
    else if (text.startsWith('@@')) {
      line = Number(/-(\d+)/.exec(text)[1]);
      found.push({ file, removed: [], added: [] });
    } else if (text[0] === '-') found.at(-1).removed.push({ line: line++, text: text.slice(1) });
    else if (text[0] === '+' && !text.startsWith('+++ ')) found.at(-1).added.push(text.slice(1));
  }
  return found;
}

/** A line as what stands before its tag, and the tag, without the comment or gofmt's padding. */
function splitTag(text) {
  const [, field, tag = ''] = /^(.*?)(`[^`]*`)?\s*(?:\/\/.*)?$/s.exec(text);
  return [field.trim().replace(/\s+/g, ' '), tag];
}
