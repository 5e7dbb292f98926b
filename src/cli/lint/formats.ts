import { printable } from '../../text/messages';
import { withSlashes } from '../files/paths';
import { paint, print, printExactly } from '../terminal';
import type { Format, Report } from './report';
import { sarifLog } from './sarif';

const colours = { error: 'red', warning: 'yellow', hint: 'dim' } as const;

function textLine({ file, start, byteColumn, message, code, severity }: Report): string {
  const place = paint('bold', `${printable(file)}:${start.line}:${byteColumn}:`);
  // A CI log has no colours, and its reader must see which findings did not fail the run.
  const prefix = severity === 'hint' ? 'hint: ' : '';
  return `${place} ${prefix}${printable(message)} ${paint(colours[severity], `(${code})`)}`;
}

const percentEncoded = (text: string, special: RegExp): string =>
  printable(text.replace(special, encodeURIComponent));

/** A workflow command of GitHub Actions. */
function annotation({ file, start, end, message, code, severity }: Report): string {
  const path = percentEncoded(withSlashes(file).replace(/^\.\//, ''), /[%\r\n:,]/g);
  const columns = start.line === end.line ? `,col=${start.column},endColumn=${end.column}` : '';
  const properties = `file=${path},line=${start.line},endLine=${end.line}${columns},title=${code}`;
  const level = severity === 'hint' ? 'notice' : severity;
  return `::${level} ${properties}::${percentEncoded(message, /[%\r\n]/g)}`;
}

function jsonList(reports: readonly Report[]): unknown {
  return reports.map(({ file, start, byteColumn, code, severity, message }) => ({
    file,
    line: start.line,
    column: byteColumn,
    code,
    severity,
    message,
  }));
}

/** Prints as the run goes. */
function lineByLine(line: (report: Report) => string, write = print): Format {
  return {
    add: (reports) => write(reports.map((each) => `${line(each)}\n`).join('')),
    finish() {},
  };
}

function asDocument(document: (reports: readonly Report[]) => unknown): Format {
  const all: Report[] = [];
  return {
    // A message is made of slices, which would keep the text of its file alive.
    add: (reports) => structuredClone(reports).forEach((each) => all.push(each)),
    // JSON itself escapes only the lower control characters.
    finish: () =>
      print(`${JSON.stringify(document(all), null, 2).replace(/[\x7f-\x9f]/g, printable)}\n`),
  };
}

export const formats = {
  text: () => lineByLine(textLine),
  json: () => asDocument(jsonList),
  sarif: () => asDocument(sarifLog),
  github: () => lineByLine(annotation, printExactly),
} satisfies Record<string, () => Format>;
