// Notices that fields are renamed, from one version of an open file to the next.
import type { Declaration } from '../go/declarations';
import type { GoFile } from '../go/file';
import type { Struct } from '../go/model';
import { structsOf, withNested } from '../go/structs';

/** A name that a field has had, and the one that it has now. */
export interface Rename {
  readonly path: string;
  readonly struct: string | undefined;
  readonly from: string;
  to: string;
  /** The file had it under that name when it was opened, and not just on the way to another. */
  readonly isFirst: boolean;
}

const maxRenames = 200;
/** More changed declarations than this are a checkout, not an edit. */
const maxChanged = 20;

export class Renames {
  all: Rename[] = [];
  private latest: GoFile;

  constructor(private readonly first: GoFile) {
    this.latest = first;
  }

  /** `after` was parsed with the version before it. */
  note(after: GoFile): void {
    const before = this.latest;
    this.latest = after;
    if (before === after || before.declarations.length !== after.declarations.length) return;
    const changed = after.declarations.flatMap((now, i): [Declaration, Declaration][] => {
      const old = before.declarations[i]!;
      return now.holdsStruct && now.identity !== old.identity ? [[old, now]] : [];
    });
    for (const versions of changed.length > maxChanged ? [] : changed) {
      const [old, now] = versions.map(structsIn);
      if (old!.length === now!.length) now!.forEach((struct, i) => this.noteIn(old![i]!, struct));
    }
    this.all = this.all.filter(({ from, to }) => from !== to).slice(-maxRenames);
  }

  private noteIn(before: Struct, after: Struct): void {
    const [old, now] = [namesOf(before), namesOf(after)];
    if (old.length !== now.length) return;
    const kept = new Set(now);
    const { path } = this.first;
    const struct = after.name;
    old.forEach((from, i) => {
      if (kept.has(from) || this.all.length > 2 * maxRenames) return;
      // Typing renames a field letter by letter.
      const earlier = this.all.filter((each) => each.struct === struct && each.to === from);
      for (const each of earlier) each.to = now[i]!;
      const isFirst = earlier.length === 0 && this.hadAtFirst(struct, from);
      this.all.push({ path, struct, from, to: now[i]!, isFirst });
    });
  }

  private hadAtFirst(struct: string | undefined, field: string): boolean {
    return this.first.declarations
      .filter(({ text }) => text.includes(field))
      .flatMap(structsIn)
      .some((each) => each.name === struct && namesOf(each).includes(field));
  }
}

const structsIn = (declaration: Declaration): Struct[] =>
  structsOf(declaration).flatMap(withNested);

const namesOf = ({ fields }: Struct): string[] =>
  fields.flatMap(({ names }) => names.map(({ text }) => text));
