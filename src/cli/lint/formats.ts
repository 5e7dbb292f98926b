import { printable } from '../../text/messages';
import { paint, print, printExactly } from '../terminal';
import { uncheckedCode, type Format, type Place, type Report, type Unchecked } from './report';
import { repositoryPath } from './repository-path';
import { sarifLog, sarifResults } from './sarif';

const colours = { error: 'red', warning: 'yellow', hint: 'dim' } as const;

const asGoWrites = ({ file, start, byteColumn }: Place): string =>
  `${file}:${start.line}:${byteColumn}`;

/** For a format that has one line for a finding. */
function messageWithCall(
  { message, related: [call] }: Report,
  pathOf = (file: string): string => file,
): string {
  return call ? `${message}; see ${asGoWrites({ ...call, file: pathOf(call.file) })}` : message;
}

function textLine(report: Report): string {
  const { code, severity } = report;
  const place = paint('bold', `${printable(asGoWrites(report))}:`);
  const message = messageWithCall(report);
  // A CI log has no colours, and its reader must see which findings did not fail the run.
  const prefix = severity === 'hint' ? 'hint: ' : '';
  return `${place} ${prefix}${printable(message)} ${paint(colours[severity], `(${code})`)}`;
}

const percentEncoded = (text: string, special: RegExp): string =>
  printable(text.replace(special, encodeURIComponent));

const placeOf = (file: string, line: number): string =>
  `file=${percentEncoded(repositoryPath(file), /[%\r\n:,]/g)},line=${line}`;

/** A workflow command of GitHub Actions. */
function annotation(report: Report): string {
  const { file, start, end, code, severity } = report;
  const message = messageWithCall(report, repositoryPath);
  const columns = start.line === end.line ? `,col=${start.column},endColumn=${end.column}` : '';
  const properties = `${placeOf(file, start.line)},endLine=${end.line}${columns},title=${code}`;
  const level = severity === 'hint' ? 'notice' : severity;
  return `::${level} ${properties}::${percentEncoded(message, /[%\r\n]/g)}`;
}

function uncheckedAnnotation({ file, line, message }: Unchecked): string {
  const place = file === undefined ? '' : `${placeOf(file, line)},`;
  return `::error ${place}title=${uncheckedCode}::${percentEncoded(message, /[%\r\n]/g)}`;
}

function jsonEntries(reports: readonly Report[]): object[] {
  const jsonPlace = ({ file, start, byteColumn }: Place): object => ({
    file,
    line: start.line,
    column: byteColumn,
  });
  return reports.map(({ code, severity, message, related, ...place }) => ({
    ...jsonPlace(place),
    code,
    severity,
    message,
    ...(related.length > 0 && {
      related: related.map((call) => ({ ...jsonPlace(call), message: call.message })),
    }),
  }));
}

function jsonList(entries: readonly object[], unchecked: readonly Unchecked[]): unknown {
  const rest = { column: 1, code: uncheckedCode, severity: 'error' };
  return [
    ...entries,
    ...unchecked.map(({ file = '', line, message }) => ({ file, line, ...rest, message })),
  ];
}

const asLines = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join('');

/** Gathers the entries of all files, and prints one JSON document at the end. */
function asDocument(
  entriesOf: (reports: readonly Report[], text: string) => object[],
  document: (entries: readonly object[], unchecked: readonly Unchecked[]) => unknown,
): Format {
  const all: object[] = [];
  return {
    add(reports, text) {
      // A message is made of slices, which would keep the text of its file alive.
      if (reports.length > 0)
        structuredClone(entriesOf(reports, text)).forEach((each) => all.push(each));
    },
    finish(unchecked) {
      const json = JSON.stringify(document(all, unchecked), null, 2);
      // JSON itself escapes only the lower control characters.
      print(`${json.replace(/[\x7f-\x9f]/g, printable)}\n`);
    },
  };
}

export const formats = {
  // Standard error has already said what was not checked.
  text: () => ({ add: (reports) => print(asLines(reports.map(textLine))), finish() {} }),
  json: () => asDocument(jsonEntries, jsonList),
  sarif: () => asDocument(sarifResults, sarifLog),
  github: () => ({
    add: (reports) => printExactly(asLines(reports.map(annotation))),
    finish: (unchecked) => printExactly(asLines(unchecked.map(uncheckedAnnotation))),
  }),
} satisfies Record<string, () => Format>;
