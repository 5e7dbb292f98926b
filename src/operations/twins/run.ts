// Twins in several files of one run. The first of those files to be reached decides the tags for
// all of them, so that they come out the same whatever each file's own style and settings are.
import type { Context } from '../../context';
import { declarationAt, type GoFile } from '../../go/file';
import { searchRoots } from '../../workspace/search';
import type { Note } from '../draft';
import type { Selection } from '../selection';
import type { SpacedTag } from '../spacing';
import { blockedNote, twinsElsewhere, type Twins } from './elsewhere';
import { spellingOf } from './spelling';

/** The same operations on several files. Use one object for all of them. */
export interface Run {
  /** Whether the file's edits will be applied too. */
  includes(path: string): boolean;
  /** The fields that the run acts on, unless that is all of them. */
  readonly select?: (file: GoFile) => Selection;
  /** The folders of the files' modules. */
  readonly moduleFolders?: readonly string[];
}

/** Each row's new tag; undefined where it stays. */
export type Tags = readonly (SpacedTag | undefined)[];

/** What other files mean for a struct: it must stay as it is, or must get these tags, or neither. */
export interface Verdict {
  readonly blocked?: Note;
  readonly tags?: Tags;
}

interface Progress {
  /** By path and spelling. */
  readonly decided: Map<string, Tags>;
  readonly done: Set<string>;
}

const progress = new WeakMap<Run, Progress>();

function progressOf(run: Run): Progress {
  if (!progress.has(run)) progress.set(run, { decided: new Map(), done: new Set() });
  return progress.get(run)!;
}

const idOf = ({ context, structs }: Twins): string =>
  `${context.file.path}\n${spellingOf(structs[0]!)}`;

/** The tags that an earlier file of the run has decided on. */
export function decidedTags(own: Twins, run: Run): Tags | undefined {
  const { decided } = progressOf(run);
  return decided.size > 0 ? decided.get(idOf(own)) : undefined;
}

export function markDone({ file }: Context, run: Run): void {
  progressOf(run).done.add(file.path);
}

/** `decide` is given all the twins, those that are to lead first. */
export function verdictOn(
  own: Twins,
  run: Run | undefined,
  decide: (group: Twins[]) => Tags,
): Verdict {
  const group = new Map([[own.context.file.path, own]]);
  for (const member of group.values()) {
    for (const other of twinsElsewhere(member, rootsFor(member.context, run))) {
      const { path } = other.context.file;
      if (group.has(path)) continue;
      const isTogether = run?.includes(path) && run.includes(own.context.file.path);
      if (!run || !isTogether || progressOf(run).done.has(path))
        return { blocked: blockedNote(own, other) };
      group.set(path, other);
    }
  }
  if (!run || group.size === 1) return {};
  const members = [...group.values()];
  const tags = decide(members.sort((a, b) => rank(a) - rank(b) || (idOf(a) < idOf(b) ? -1 : 1)));
  for (const member of members) progressOf(run).decided.set(idOf(member), tags);
  return { tags };
}

/** The declaration of a type knows best how its fields are named; a literal only follows it. */
function rank({ context, structs }: Twins): number {
  if (structs.some(({ defined }) => defined)) return 0;
  return structs.some(({ span }) => declarationAt(context.file, span.start)!.kind === 'type')
    ? 1
    : 2;
}

/** The file's own modules, and those of the run that require its module or that it requires. */
function rootsFor(context: Context, run: Run | undefined): string[] {
  const { project } = context;
  const build = project.buildFor(context.package.folder);
  const own = build.modules?.own;
  const linked = (run?.moduleFolders ?? []).filter((folder) => {
    const other = project.buildFor(folder).modules?.own;
    if (!own || !other || other === own) return false;
    const pairs = [
      [own, other],
      [other, own],
    ] as const;
    return pairs.some(([user, used]) => user.replaces.some(({ path }) => path === used.module));
  });
  return [...new Set([...searchRoots({ ...context, build }), ...linked])];
}
