// Changes of the wire as the user types: quiet findings, and their fixes.
import { isBreaking, messageOf, wireChangesIn, type BreakingChange } from '../../breaking/changes';
import { fixesFor } from '../../breaking/fixes';
import type { Context } from '../../context';
import { overlaps, type Span } from '../../text/span';
import { UserError } from '../../util/errors';
import { finish, type Steps } from '../../util/steps';
import type { CodeAction } from '../light-bulb';
import { rangesIn } from '../locations';
import type { Service } from '../service';
import type { Diagnostic } from './diagnostic';

export function* wireDiagnostics(service: Service, context: Context): Steps<Diagnostic[]> {
  const changes = yield* breakingChanges(service, context);
  return changes.map(diagnosticsIn(context));
}

/** Enough for a struct from which several fields have gone. */
const maxFixed = 5;

export function wireFixesAt(service: Service, context: Context, lines: Span): CodeAction[] {
  const changes = finish(breakingChanges(service, context, lines))
    .filter(({ span }) => overlaps(span, lines))
    .slice(0, maxFixed);
  const diagnosticOf = diagnosticsIn(context);
  return changes.flatMap((change) =>
    fixesFor(change, context, changes.length > 1).map((fix): CodeAction => ({
      kind: 'quickfix',
      diagnostic: diagnosticOf(change),
      ...fix,
    })),
  );
}

function* breakingChanges(
  service: Service,
  context: Context,
  near?: Span,
): Steps<BreakingChange[]> {
  const baseline = service.baselines.of(context);
  const found: BreakingChange[] = [];
  try {
    for (const changes of baseline ? wireChangesIn(context, baseline, near) : []) {
      found.push(...changes.filter(isBreaking));
      yield;
    }
  } catch (error) {
    // A baseline that cannot be read must not take the other findings with it.
    if (!(error instanceof UserError)) throw error;
    service.host.log.info(`${service.nameOf(context.file.path)} has no baseline: ${error.message}`);
  }
  return found;
}

/** The change may well be meant, and the user is in the middle of it, so it is no error here. */
function diagnosticsIn({ file }: Context): (change: BreakingChange) => Diagnostic {
  const rangeOf = rangesIn(file.text);
  return (change) => ({
    range: rangeOf(change.span),
    code: change.code,
    severity: change.severity === 'hint' ? 'hint' : 'information',
    message: messageOf(change),
  });
}
