import { applyChanges } from '../checks/fixing/apply';
import { assignNames } from '../checks/fixing/changes';
import { begin } from '../checks/fixing/steps';
import { quoted } from '../checks/wording';
import type { Context } from '../context';
import type { Field } from '../go/model';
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

export interface KeyedName {
  readonly key: string;
  readonly name: string;
}

/** The likeliest first. `isOneOfSeveral`: the titles must say which change they are for. */
export function fixesFor(change: WireChange, context: Context, isOneOfSeveral = false): WireFix[] {
  const { id, commentPlace, reason } = change;
  const accepting = {
    title: `Accept this change${isOneOfSeveral ? `: ${id}` : ''}`,
    edits: reason === undefined ? acceptEdits(context, id, commentPlace, 'intended') : [],
  };
  return [keepName(change, context) ?? [], accepting]
    .flat()
    .filter(({ edits }) => edits.length > 0);
}

export function keepTitle(name: string): string {
  return `Keep ${quoted(name)} on the wire`;
}

/** Only where the field's own tag can bring the name back, and not a prefix or an embedding. */
function keepName({ code, span, underEach }: WireChange, context: Context): WireFix | undefined {
  const { before, after } = underEach[0]!.change;
  if (code !== 'wire-renamed' || !before || !after || before.name === after.name) return undefined;
  if (after.site.context.file !== context.file || !touches(after.field.span, span.start))
    return undefined;
  const names = underEach.flatMap(({ info, change }) => {
    const own = change.after!.written ?? defaultNameOf(change.after!, info) ?? '';
    const prefix = after.name.slice(0, after.name.length - own.length);
    const isOwn = before.name.startsWith(prefix) && before.path.length === after.path.length;
    return isOwn ? { key: info.key, name: before.name.slice(prefix.length) } : [];
  });
  return {
    title: keepTitle(before.name),
    edits: namingEdits(context, after.field, after.goName, names),
  };
}

/** Writes the names into the tag of one of the field's Go names. */
export function namingEdits(
  context: Context,
  { span }: Field,
  goName: string,
  names: readonly KeyedName[],
): readonly TextEdit[] {
  const operation: Operation = (draft, around) => {
    const selected = draft.selected.filter((row) => row.name === goName);
    for (const { key, name } of names) assignNames({ ...draft, selected }, key, name, around);
  };
  return applyChanges(begin(context), [{ span, change: { operation } }], []).edits;
}
