import type { Context } from '../context';
import type { Declaration } from '../go/declarations';
import type { GoFile } from '../go/file';
import type { Struct } from '../go/model';
import { structsOf, withNested } from '../go/structs';
import { structsAround } from '../navigation/around';
import type { Finding, Fix } from './check';
import { placeOf, valuesOf } from './subject';
import { pathsIn } from './values/references';
import { lostStep, referTo } from './values/unknown-field';

/** What fields have come to be called, by `Struct.Field` as they were called at some time. */
export type Renames = Map<string, string>;

const maxRenames = 200;
/** More changed declarations than this are a checkout, not an edit. */
const maxChanged = 20;

/** Notes the fields that were renamed between two versions of a file, the second parsed with the first. */
export function noteRenames(renames: Renames, before: GoFile, after: GoFile): void {
  if (before === after || before.declarations.length !== after.declarations.length) return;
  const changed = after.declarations.flatMap((now, i): [Declaration, Declaration][] => {
    const old = before.declarations[i]!;
    return now.holdsStruct && now.identity !== old.identity ? [[old, now]] : [];
  });
  for (const versions of changed.length > maxChanged ? [] : changed) {
    const [old, now] = versions.map((each) => structsOf(each).flatMap(withNested));
    if (old!.length === now!.length) now!.forEach((struct, i) => note(renames, old![i]!, struct));
  }
  for (const key of renames.keys()) if (renames.size > maxRenames) renames.delete(key);
}

function note(renames: Renames, before: Struct, after: Struct): void {
  const [old, now] = [namesOf(before), namesOf(after)];
  if (old.length !== now.length) return;
  const kept = new Set(now);
  const prefix = `${after.name ?? ''}.`;
  old.forEach((name, i) => {
    if (kept.has(name)) return;
    // Typing renames a field letter by letter.
    for (const [key, last] of renames) {
      if (last === name && key.startsWith(prefix)) renames.set(key, now[i]!);
    }
    if (renames.size <= 2 * maxRenames) renames.set(prefix + name, now[i]!);
  });
}

const namesOf = ({ fields }: Struct): string[] =>
  fields.flatMap(({ names }) => names.map(({ text }) => text));

/** A finding's fixes, led by the one that follows a rename which we saw happen. */
export function fixesAfter(renames: Renames, finding: Finding, context: Context): readonly Fix[] {
  const fix = finding.code === 'unknown-field' && followRename(renames, finding, context);
  return fix ? [fix, ...finding.fixes.filter(({ title }) => title !== fix.title)] : finding.fixes;
}

function followRename(renames: Renames, { span }: Finding, context: Context): Fix | undefined {
  const [{ struct, field } = {}] = structsAround(context.file, span.start);
  if (!struct || !field) return undefined;
  for (const subject of valuesOf({ context, struct, field })) {
    for (const path of pathsIn(subject.pair.value, subject.options, subject.key)) {
      const lost = lostStep(path, subject);
      if (!lost || placeOf(subject, path[lost.depth]!.span).start !== span.start) continue;
      const names = path.slice(0, lost.depth + 1).map(({ text }) => text);
      const name = renames.get(`${lost.site.struct.name ?? ''}.${names.at(-1)}`);
      return name !== undefined && lost.reach.fields.has(name) ? referTo(names, name) : undefined;
    }
  }
  return undefined;
}
