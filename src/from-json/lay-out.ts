// Prints the fields of a new struct in gofmt's columns.
import { codePointCount } from '../text/width';
import { runsOf } from '../util/lists';

export interface Row {
  readonly name: string;
  readonly type: string;
  readonly tag: string;
  /** The lines of the comment above the field. */
  readonly above: readonly string[];
  /** The comment after it, or nothing. */
  readonly after: string;
}

/** A comment line ends the columns. Comments after fields align within each run of lines that have one. */
export function layOut(rows: readonly Row[]): string {
  return runsOf(rows, (_, row) => row.above.length === 0)
    .flatMap((section) => {
      const [nameWidth, typeWidth] = [widest(section, 'name'), widest(section, 'type')];
      const above = section[0]!.above.map((line) => `\t${comment(line)}\n`);
      const fields = runsOf(section, (a, b) => a.after !== '' && b.after !== '').flatMap((run) => {
        const tagWidth = widest(run, 'tag');
        return run.map(({ name, type, tag, after }) => {
          const end = after ? pad(tag, tagWidth) + comment(after) : tag;
          return `\t${pad(name, nameWidth)}${pad(type, typeWidth)}${end}\n`;
        });
      });
      return [...above, ...fields];
    })
    .join('');
}

/** Go refuses a byte order mark or a NUL in a comment, and gofmt moves a `+build` line to the top. */
function comment(text: string): string {
  const plain = text.replace(/[\p{Cc}\p{Cs}\uFEFF]/gu, ' ').trim();
  return `// ${plain.replace(/^\+build/, '+ build')}`.trimEnd();
}

function widest(rows: readonly Row[], cell: 'name' | 'type' | 'tag'): number {
  return rows.reduce((width, row) => Math.max(width, codePointCount(row[cell])), 0);
}

function pad(cell: string, width: number): string {
  return cell + ' '.repeat(width - codePointCount(cell) + 1);
}
