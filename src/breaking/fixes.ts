import { applyChanges } from '../checks/fixing/apply';
import { assignNames } from '../checks/fixing/changes';
import { begin } from '../checks/fixing/steps';
import { quoted } from '../checks/wording';
import type { Context } from '../context';
import type { Operation } from '../operations/draft';
import type { TextEdit } from '../text/edits';
import { touches } from '../text/span';
import { defaultNameOf } from '../wire/names';
import { acceptEdits } from './accept';
import type { WireChange } from './changes';

export interface WireFix {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

/** The likeliest first. None of them is empty. */
export function fixesFor(change: WireChange, context: Context): WireFix[] {
  const { id, commentPlace, reason } = change;
  const accepting = reason === undefined ? acceptEdits(context, id, commentPlace, 'intended') : [];
  return [keepName(change, context) ?? [], { title: 'Accept this change', edits: accepting }]
    .flat()
    .filter(({ edits }) => edits.length > 0);
}

/** Only where the field's own tag can bring the name back, and not a prefix or an embedding. */
function keepName({ code, span, underEach }: WireChange, context: Context): WireFix | undefined {
  const names = underEach.flatMap(({ info, change: { before, after } }) => {
    if (code !== 'wire-renamed' || !before || !after) return [];
    if (after.site.context.file !== context.file || !touches(after.field.span, span.start))
      return [];
    const own = after.written ?? defaultNameOf(after, info) ?? '';
    const prefix = after.name.slice(0, after.name.length - own.length);
    const isOwn =
      before.name !== after.name &&
      before.name.startsWith(prefix) &&
      before.path.length === after.path.length;
    return isOwn
      ? { key: info.key, name: before.name.slice(prefix.length), after, whole: before.name }
      : [];
  });
  const [first] = names;
  if (!first) return undefined;
  const operation: Operation = (draft, around) => {
    const selected = draft.selected.filter((row) => row.name === first.after.goName);
    for (const { key, name } of names) assignNames({ ...draft, selected }, key, name, around);
  };
  const { edits } = applyChanges(begin(context), [{ span, change: { operation } }], []);
  return { title: `Keep ${quoted(first.whole)} on the wire`, edits };
}
