import type { Finding, Severity } from '../../checks/check';
import type { CheckCode } from '../../config/check-codes';
import type { Context } from '../../context';
import { rangesIn, type PlacedNote, type Range } from '../locations';

/** What editors show as the origin of our diagnostics. */
export const diagnosticSource = 'go-struct-tags';

export interface Diagnostic {
  readonly range: Range;
  readonly code: CheckCode;
  readonly severity: Severity | 'information';
  readonly message: string;
  /** The calls that make it a mistake. */
  readonly related?: readonly PlacedNote[];
}

/** Gives a function that turns the context's findings into diagnostics. Call both inside a query. */
export function diagnosticsIn({ file }: Context): (finding: Finding) => Diagnostic {
  const rangeOf = rangesIn(file.text);
  return ({ span, code, severity, message, related }) => ({
    range: rangeOf(span),
    code,
    severity,
    message,
    related: related?.map((call) => ({
      path: call.path,
      range: rangesIn(call.text)(call.span),
      message: call.message,
    })),
  });
}
