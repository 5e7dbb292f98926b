// One call can be the cause of the same finding in many structs and files: viper.Unmarshal reads
// none of the yaml tags in a whole tree of settings. These fixes mend them all at once.
import type { Context } from '../../context';
import type { Struct } from '../../go/model';
import { structsAround } from '../../navigation/around';
import type { TextEdit } from '../../text/edits';
import { moved, overlaps, type Span } from '../../text/span';
import { addressOf, idOf, labelsOf } from '../../usage/addresses';
import { readerId } from '../../usage/graph';
import { handoversIn } from '../../usage/handovers';
import { callSiteOf } from '../../usage/links';
import type { CallSite } from '../../usage/model';
import type { reachedBy } from '../../usage/uses';
import { append } from '../../util/lists';
import type { Steps } from '../../util/steps';
import { findingsByDeclaration } from '../findings';
import { applyChanges, type Planned } from './apply';
import { begin } from './steps';

/** One file's part of a fix. */
export interface FixPart {
  readonly title: string;
  readonly edits: readonly TextEdit[];
  readonly structs: readonly Struct[];
}

/** The first call that stands in a span, or else one for each key that a finding there is about. */
export function callsAt(context: Context, span: Span): CallSite[] {
  const { file } = context;
  const declaration = file.declarations.find((each) => overlaps(each, span));
  if (!declaration) return [];
  const handover = handoversIn(declaration, context).find(({ call }) =>
    overlaps(moved(call.span, declaration.start), span),
  );
  if (handover) return [callSiteOf(handover, declaration, file)];
  const findings = [...findingsByDeclaration(context, [declaration])].flat();
  const uses = findings.flatMap((each) => (overlaps(each.span, span) && each.use) || []);
  return [...new Map(uses.map(({ key, calls }) => [key, calls[0]!])).values()];
}

/** The fixes for what a call reaches in the context's file. */
export function* fixesAlong(
  context: Context,
  reached: ReturnType<typeof reachedBy>,
): Steps<FixPart[]> {
  const { file } = context;
  const wanted = new Set(reached.map(({ struct, reader }) => idOf(struct) + readerId(reader)));
  const declarations = new Set(
    reached.flatMap(({ struct }) => labelsOf(file).declarations.get(struct.label) ?? []),
  );
  const plans = new Map<string, (Planned & { struct: Struct })[]>();
  for (const findings of findingsByDeclaration(context, [...declarations])) {
    for (const { span, use, fixes } of findings) {
      const struct = structsAround(file, span.start)[0]?.struct;
      const fix = fixes.find(({ titleForAll }) => titleForAll);
      if (use && struct && fix && wanted.has(idOf(addressOf(file, struct)) + readerId(use)))
        append(plans, fix.titleForAll!, { span, change: fix.change, struct });
    }
    yield;
  }
  return [...plans].flatMap(([title, planned]) => {
    const { edits } = applyChanges(begin(context), planned, []);
    const structs = [...new Set(planned.map(({ struct }) => struct))].filter(({ span }) =>
      edits.some((edit) => span.start <= edit.start && edit.end <= span.end),
    );
    return structs.length > 0 ? { title, edits, structs } : [];
  });
}
