import type { Finding, Severity } from '../../checks/check';
import type { CheckCode } from '../../config/check-codes';
import type { GoFile } from '../../go/file';
import { byteOffsets } from '../../text/bytes';
import { lineStarts, positionAt, type Position } from '../../text/lines';
import type { Span } from '../../text/span';
import { reportedFailures } from '../failures';
import { shownPath } from '../files/paths';

/** A finding as the formats need it, without its file's text. */
export interface Report extends Place {
  readonly code: CheckCode;
  readonly severity: Severity;
  readonly message: string;
  /** The calls that make it a mistake. */
  readonly related: readonly (Place & { readonly message: string })[];
}

export interface Place {
  readonly file: string;
  /** As an editor counts: in UTF-16 units, and without a byte order mark. */
  readonly start: Position;
  readonly end: Position;
  /** The column of `start` as Go's tools count. */
  readonly byteColumn: number;
}

/** Why a file, or the whole run if there is none, was not checked. */
export interface Unchecked {
  readonly file: string | undefined;
  readonly line: number;
  readonly message: string;
}

/** What stands for a check's code where a format has no other place for an `Unchecked`. */
export const uncheckedCode = 'not-checked';

export function uncheckedSoFar(): Unchecked[] {
  return reportedFailures.map(({ place, message }) => {
    const [, file, line = 1] = place ? /^(.*?)(?::(\d+))?$/s.exec(place)! : [];
    return { file, line: Number(line), message };
  });
}

/** Prints the reports of a run. */
export interface Format {
  /** Those of one file, and its text. */
  add(reports: readonly Report[], text: string): void;
  finish(unchecked: readonly Unchecked[]): void;
}

export function reportsOf(
  { path, text }: GoFile,
  findings: readonly Omit<Finding, 'fixes'>[],
): Report[] {
  if (findings.length === 0) return [];
  const placeOf = placesIn(path, text);
  return findings.map(({ code, severity, message, span, related = [] }) => ({
    ...placeOf(span),
    code,
    severity,
    message,
    related: related.map((each) => ({
      ...placesIn(each.path, each.text)(each.span),
      message: each.message,
    })),
  }));
}

function placesIn(path: string, text: string): (span: Span) => Place {
  const starts = lineStarts(text);
  const bytes = byteOffsets(text);
  const visibleStarts = text.startsWith('\uFEFF') ? starts.with(0, 1) : starts;
  return (span) => {
    const start = positionAt(visibleStarts, span.start);
    const byteColumn = bytes.toBytes(span.start) - bytes.toBytes(starts[start.line - 1]!) + 1;
    return { file: shownPath(path), start, end: positionAt(visibleStarts, span.end), byteColumn };
  };
}
