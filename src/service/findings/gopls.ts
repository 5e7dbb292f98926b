// gopls and the Go extension pass on what go vet, staticcheck and modernize say about tags. Where
// they report a fault, we leave ours out. But gopls withdraws all its findings at every edit, and
// publishes them again a moment later, so a fault stays gopls's until `release` is called.
import type { CheckCode } from '../../config/check-codes';
import { once } from '../../util/once';
import type { Diagnostic } from './diagnostic';

/** A diagnostic of another tool. */
export interface OtherDiagnostic {
  /** From 0. */
  readonly line: number;
  readonly message: string;
  readonly isError: boolean;
}

/** The gopls analyses whose messages are listed below. */
export const goplsTagAnalyses = ['structtag', 'SA5008', 'omitzero'];

/** Their messages, and our codes for the same fault. */
const sameFaults: readonly [RegExp, ...CheckCode[]][] = [
  [/StructTag\.Get: (bad syntax|key:"value" pairs)|^unparseable struct tag/, 'malformed-tag'],
  [/StructTag\.Get: suspicious space/, 'stray-space', 'invalid-name'],
  [/^struct field \S+ repeats \w+ (attribute )?tag/, 'duplicate-name'],
  [
    /^(struct field \S+ has \w+ tag but is not exported|unexported struct field)/,
    'unexported-field',
  ],
  [/^duplicate struct tag/, 'repeated-key'],
  [
    /^(unknown (JSON|XML) option|invalid appearance of)/,
    'unknown-option',
    'mistyped-option',
    'stray-space',
  ],
  [/^duplicate (appearance of|(JSON|XML) option)/, 'repeated-option'],
  [/^malformed `json` tag/, 'stray-comma', 'stray-space', 'invalid-name'],
  [
    /^invalid XML tag|^XML options .* are mutually exclusive/,
    'conflicting-options',
    'invalid-name',
    'unknown-option',
    'mistyped-option',
    'repeated-option',
  ],
  [/^invalid JSON field name/, 'invalid-name'],
  [/^the JSON string option only applies|^invalid appearance of `string`/, 'option-type'],
  [/^should encoding\/json ignore this field/, 'dash-name'],
  [/^Omitempty has no effect/, 'never-omitted'],
];

interface Report {
  readonly line: number;
  readonly code: CheckCode;
}

/** The faults in one file that gopls has reported. */
export class GoplsOverlap {
  /** The file does not compile. */
  hasErrors = false;
  /** What it reports now, and how many lines the file had when it began to. */
  private reports: readonly Report[] = [];
  private lineCount: number | undefined;
  /** Each as its code and the text of its line, which stays the same when lines above come and go. */
  private remembered = new Set<string>();
  private current: readonly string[] = [];

  /** Takes in all that other tools now report on the file. False if that is no news. */
  note(others: readonly OtherDiagnostic[], textNow: () => string | undefined): boolean {
    const reports = others.flatMap(reportsOf);
    this.hasErrors = others.some(({ isError }) => isError);
    if (JSON.stringify(reports) === JSON.stringify(this.reports)) return false;
    this.reports = reports;
    this.lineCount = undefined;
    this.current = [];
    const text = reports.length > 0 ? textNow() : undefined;
    if (text !== undefined) this.remember(text.split('\n'));
    return true;
  }

  /** Gives a test of whether gopls has one of our diagnostics for this text covered. */
  testFor(text: string): (diagnostic: Diagnostic) => boolean {
    const lines = once(() => text.split('\n'));
    if (this.reports.length > 0) this.remember(lines());
    if (this.remembered.size === 0) return () => false;
    return ({ code, range }) => this.remembered.has(faultId(code, lines()[range.start.line]));
  }

  /** Forgets what gopls has withdrawn. False if that is nothing. */
  release(): boolean {
    const { size } = this.remembered;
    this.remembered = new Set(this.current);
    return this.remembered.size < size;
  }

  private remember(lines: readonly string[]): void {
    // Once lines have come or gone, the reports point at the wrong ones.
    if ((this.lineCount ??= lines.length) !== lines.length) return;
    this.current = this.reports.map(({ line, code }) => faultId(code, lines[line]));
    for (const fault of this.current) this.remembered.add(fault);
  }
}

function reportsOf({ line, message }: OtherDiagnostic): Report[] {
  return sameFaults.flatMap(([pattern, ...codes]) =>
    pattern.test(message) ? codes.map((code) => ({ line, code })) : [],
  );
}

/** Without spaces, since gofmt changes them when a neighbour changes. */
function faultId(code: CheckCode, line = ''): string {
  return `${code} ${line.replace(/\s+/g, '')}`;
}
