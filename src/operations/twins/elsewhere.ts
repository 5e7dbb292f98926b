// Finds a struct's twins in the other files of its module.
import type { Context } from '../../context';
import { isTestFile } from '../../go/build-constraints';
import { declarationAt } from '../../go/file';
import { isExported, type Struct } from '../../go/model';
import { allStructs } from '../../go/structs';
import { relativePath } from '../../util/paths';
import { contextIn } from '../../workspace/contexts';
import type { Indexer } from '../../workspace/file-index';
import { importsTransitively } from '../../workspace/imports';
import { needAll } from '../../workspace/loading';
import { filesWithKey, searchRoots } from '../../workspace/search';
import type { Note } from '../draft';
import { spelledLike } from './in-file';
import { openingsIn, openingsOf } from './openings';
import { spellingOf } from './spelling';

/** The structs of one spelling in one file. */
export interface Twins {
  readonly context: Context;
  readonly structs: readonly Struct[];
}

const byOpening: Indexer = ({ text }) => openingsIn(text);
/** Asked only of the few files that `byOpening` leaves, and kept when their texts are not. */
const bySpelling: Indexer = (source) => allStructs(source.file()).map(spellingOf);

/** The other files with a struct that code may use as the same type as one of `own`. */
export function twinsElsewhere(own: Twins, roots = searchRoots(own.context)): Twins[] {
  const { context } = own;
  const { project, file } = context;
  const struct = own.structs[0]!;
  const among = own.structs.every(({ defined }) => defined) ? 'anonymous' : 'all';
  // A field that is not exported belongs to its package, and so does any type that has it.
  const mayLeave = struct.fields.every(({ names }) => names.every(({ text }) => isExported(text)));
  const search = (key: string): string[] =>
    mayLeave ? filesWithKey(context, byOpening, key, roots) : filesInFolderWithKey(context, key);
  const paths = [...new Set(openingsOf(struct, among).flatMap(search))].sort();
  return needAll(paths, (path): Twins[] => {
    if (path === file.path || !project.indexes.keysOf(bySpelling, path).has(spellingOf(struct)))
      return [];
    const other = project.files.source(path).file();
    const twins = {
      context: contextIn(context, other),
      structs: spelledLike(struct, other, 'all'),
    };
    return mayMeet(own, twins) ? [twins] : [];
  }).flat();
}

function filesInFolderWithKey({ project, package: own }: Context, key: string): string[] {
  const paths = own.id ? project.files.goFilesIn(own.folder) : [];
  return needAll(paths, (path) =>
    project.indexes.keysOf(byOpening, path).has(key) ? path : [],
  ).flat();
}

/** Whether a value of one file's struct can get to where the other's is expected. */
function mayMeet(a: Twins, b: Twins): boolean {
  if (b.structs.length === 0 || !(hasAnonymous(a) || hasAnonymous(b))) return false;
  if (a.context.package.folder === b.context.package.folder) return family(a) === family(b);
  if (isExposed(a) && isExposed(b) && hasAnonymous(a) && hasAnonymous(b)) return true;
  return reaches(a, b) || reaches(b, a);
}

const hasAnonymous = ({ structs }: Twins): boolean => structs.some(({ defined }) => !defined);

/** An external test package uses the types of the package that it tests. */
const family = ({ context }: Twins): string | undefined =>
  context.file.packageName?.replace(/_test$/, '');

function reaches(user: Twins, used: Twins): boolean {
  if (!isExposed(used)) return false;
  // The work may have begun in another module, whose go.mod does not say where these imports lead.
  const { project, package: own } = user.context;
  const context = { ...user.context, build: project.buildFor(own.folder) };
  return importsTransitively(context, used.context.package.folder);
}

/** Whether another package could get hold of one: not inside a function, a test or a command. */
function isExposed({ context: { file }, structs }: Twins): boolean {
  if (file.packageName === 'main' || isTestFile(file.path)) return false;
  return structs.some(({ span }) => {
    const { kind, start } = declarationAt(file, span.start)!;
    return (
      kind !== 'func' || !/(?<!(?:struct|interface)\s*)\{/.test(file.text.slice(start, span.start))
    );
  });
}

/** Why a struct is left alone. */
export function blockedNote({ context, structs }: Twins, other: Twins): Note {
  const path = relativePath(context.package.folder, other.context.file.path);
  const message = `Skipped this struct: ${path} has one spelled the same, and with different tags they would be different types.`;
  return { span: (structs.find(({ defined }) => defined) ?? structs[0]!).span, message };
}
