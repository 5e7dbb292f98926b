// Changes to tags that the operations would skip, since they cannot be read as pairs.
import { tagOf, type Context } from '../../context';
import type { Field, Struct } from '../../go/model';
import { structsAround } from '../../navigation/around';
import { alignTags } from '../../operations/align';
import type { Note } from '../../operations/draft';
import { layOut } from '../../operations/layout/edits';
import { runOperations, wouldEdit } from '../../operations/run';
import { blockedNote, twinsElsewhere } from '../../operations/twins/elsewhere';
import { twinsInFile } from '../../operations/twins/in-file';
import { offsetAfter, type TextEdit } from '../../text/edits';
import { advance, type FixState } from './steps';

/** Gives fields new literals, by struct and by the field's place in it. Twins get them too. */
export function replaceLiterals(
  progress: FixState,
  wanted: ReadonlyMap<Struct, ReadonlyMap<number, string>>,
  notes: Note[],
): FixState {
  const { context } = progress;
  const changes = new Map<Struct, (string | undefined)[]>();
  for (const [struct, literals] of wanted) {
    if (changes.has(struct)) continue;
    const twins = { context, structs: twinsInFile(struct, context.file) };
    const [other] = twinsElsewhere(twins);
    if (other) {
      notes.push(blockedNote(twins, other));
      continue;
    }
    const rows = struct.fields.flatMap(({ names }, at) => names.map(() => literals.get(at)));
    for (const twin of twins.structs) changes.set(twin, rows);
  }
  const edits = layOut(context.file, changes);
  const aligned = [...changes.keys()].filter((struct) => looksAligned(struct, context));
  const next = advance(progress, edits);
  const selection = new Map(found(aligned, edits, next.context).map((each) => [each, each.fields]));
  return advance(next, runOperations(next.context, [alignTags()], selection).edits);
}

/** Edits the text of structs directly, and then gives them gofmt's columns. */
export function editStructs(
  progress: FixState,
  edits: readonly TextEdit[],
  structs: readonly Struct[],
): FixState {
  const next = advance(progress, edits);
  const changed = found(structs, edits, next.context);
  return advance(next, layOut(next.context.file, new Map(changed.map((each) => [each, []]))));
}

/** The structs as they are after the edits. */
function found(structs: readonly Struct[], edits: readonly TextEdit[], after: Context): Struct[] {
  return structs.flatMap(
    ({ span }) => structsAround(after.file, offsetAfter(edits, span.start))[0]?.struct ?? [],
  );
}

/** Align leaves a malformed tag out of its widths, so it alone cannot tell whether the struct was aligned. */
function looksAligned(struct: Struct, context: Context): boolean {
  if (!struct.fields.some((field) => /" {2,}\S/.test(tagOf(field).content))) return false;
  const secondPair = (field: Field | undefined): number | undefined =>
    field && /^.*?\S["”'] +(?=\S)/.exec(tagOf(field).content)?.[0].length;
  const linesUp = (field: Field, at: number): boolean =>
    tagOf(field).error !== undefined &&
    secondPair(field) !== undefined &&
    [at - 1, at + 1].some((beside) => secondPair(struct.fields[beside]) === secondPair(field));
  const selection = new Map([[struct, struct.fields]]);
  return struct.fields.some(linesUp) || !wouldEdit(context, [alignTags()], selection);
}
