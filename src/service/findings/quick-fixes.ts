import type { Finding } from '../../checks/check';
import { findingsByDeclaration } from '../../checks/findings';
import { applyFix } from '../../checks/fixing/apply';
import { canSilence, silence, type Extent } from '../../checks/fixing/silencing';
import type { Context } from '../../context';
import { structsAround } from '../../navigation/around';
import { lineEnd, lineStart } from '../../text/lines';
import { overlaps, touches, type Span } from '../../text/span';
import type { CodeAction } from '../light-bulb';
import type { Service } from '../service';
import { diagnosticsIn } from './diagnostic';
import { renameFixesAt } from './rename-fixes';
import { wireFixesAt } from './wire';

/** A selection of many lines is what Fix All is for. */
const maxFindings = 5;
const maxDeclarations = 3;

const extents = { line: 'on this line', struct: 'in this struct', file: 'in this file' } as const;

/**
 * The fixes for the findings of the whole line, shown or not: gopls marks the field's name for a
 * fault in its tag. `wider` follow them, and then one row at most offers to silence.
 */
export function quickFixesAt(
  service: Service,
  context: Context,
  asked: Span,
  wider: readonly CodeAction[],
): CodeAction[] {
  const { file } = context;
  const lines = { start: lineStart(file.text, asked.start), end: lineEnd(file.text, asked.end) };
  const near = file.declarations.filter((each) => overlaps(each, lines)).slice(0, maxDeclarations);
  const isAtCursor = ({ span }: Finding): number => Number(touches(span, asked.start));
  const findings = [...findingsByDeclaration(context, near)]
    .flat()
    .filter(({ span }) => overlaps(span, lines))
    .sort((a, b) => isAtCursor(b) - isAtCursor(a));
  const diagnosticOf = diagnosticsIn(context);

  const fixes = findings.slice(0, maxFindings).flatMap((finding) =>
    finding.fixes.map((fix): CodeAction => {
      const { edits, notes } = applyFix(context, finding, fix);
      const disabled = edits.length > 0 ? undefined : notes[0]?.message;
      const diagnostic = diagnosticOf(finding);
      return {
        kind: 'quickfix',
        title: fix.title,
        isPreferred: fix.safe,
        diagnostic,
        edits,
        disabled,
      };
    }),
  );
  // The fix that follows a rename which we saw beats any guess. VS Code keeps that order only
  // among rows that have a diagnostic.
  const dangling = findings.find(({ code }) => code === 'unknown-field');
  const afterRename = renameFixesAt(service, context, lines).map((fix) => ({
    ...fix,
    diagnostic: dangling && diagnosticOf(dangling),
  }));
  fixes.unshift(...wireFixesAt(service, context, lines), ...afterRename);
  fixes.push(...wider);

  // Our comment would not take gopls's mark away.
  const isReportedByGopls = service.checker.goplsTestFor(file);
  const first = findings.find((finding) => !isReportedByGopls(diagnosticOf(finding)));
  const extent = first && extentFor(context, first, findings);
  if (!first || !extent) return fixes;
  const title = `Silence ${first.code} ${extents[extent]}`;
  const edits = silence(context, first, extent);
  return [...fixes, { kind: 'quickfix', title, diagnostic: diagnosticOf(first), edits }];
}

/** The smallest that covers all the selected findings of its code, and has room for a comment. */
function extentFor(
  { file }: Context,
  first: Finding,
  selected: readonly Finding[],
): Extent | undefined {
  const places = selected
    .filter(({ code }) => code === first.code)
    .map(({ span }) => structsAround(file, span.start)[0]);
  const allIn = (part: 'field' | 'struct'): boolean =>
    places.every((place) => place?.[part] === places[0]?.[part]);
  const covers = { line: allIn('field'), struct: allIn('struct'), file: true };
  return (['line', 'struct', 'file'] as const).find(
    (extent) => covers[extent] && canSilence(file, first, extent),
  );
}
