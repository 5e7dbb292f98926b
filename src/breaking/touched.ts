// Which of today's declarations can differ from the baseline. Only those are compared, so the cost
// follows the size of the change and not that of the project.
import { tagOf, type Context } from '../context';
import { isTestFile } from '../go/build-constraints';
import type { Declaration } from '../go/declarations';
import { declarationAt, type GoFile } from '../go/file';
import type { Field } from '../go/model';
import { structsOf, withNested } from '../go/structs';
import { textOf } from '../text/span';
import { labelsOf } from '../usage/addresses';
import { isWithin } from '../util/paths';
import type { Member } from '../wire/members';
import { readTag } from '../wire/reading';
import { needAll } from '../workspace/loading';
import { namesIn } from '../workspace/lookup';
import type { Baseline } from '../workspace/revisions';
import { versionsOf, type FileVersions } from './baseline';
import { wordsIn, wordsInTypes } from './holders';
import { sharedFields } from './predecessors';
import type { Subject } from './subjects';

/** The declarations of the context's file that have changed, or that a changed type can affect. */
export function touchedDeclarations(context: Context, baseline: Baseline): Declaration[] {
  const { file } = context;
  const candidates = file.declarations.filter((each) => each.holdsStruct || each.kind === 'type');
  if (candidates.length === 0) return candidates;
  const { before } = baseline.changed.has(file.path)
    ? versionsOf(file.path, context, baseline)
    : { before: file };
  if (importsDiffer(before, context, baseline)) return candidates;
  const types = changedTypesOf(context, baseline);
  const named = [...types].filter(([name]) => file.text.includes(name));
  const isAffected = (declaration: Declaration): boolean =>
    named.some(
      ([name, extent]) =>
        declaration.text.includes(name) &&
        wordsInTypes(declaration).includes(name) &&
        (extent === 'whole' || opens(declaration, name, context)),
    );
  return candidates.filter((each) => !hasSame(before, file, each) || isAffected(each));
}

/** Whether a field of a touched struct is as it was, so that its types need not be followed. */
export function isUntouched(before: Member, after: Member, baseline: Baseline): boolean {
  const [old, now] = [before.site.context, after.site.context];
  const isOwn = ({ path, site }: Member): boolean => path.length === 0 && !site.typeArguments;
  if (!isOwn(before) || !isOwn(after) || old.file.path !== now.file.path) return false;
  const text = textOf(now.file.text, after.field.span);
  if (before.goName !== after.goName || text !== textOf(old.file.text, before.field.span))
    return false;
  const types = changedTypesOf(now, baseline);
  // A type that a function declares is not among the changed ones.
  return (
    declarationAt(now.file, after.field.span.start)!.kind === 'type' &&
    !wordsIn(text).some((word) => types.has(word)) &&
    !importsDiffer(old.file, now, baseline)
  );
}

/** Whether a struct differs in nothing but the names that its tags give under these keys. */
export function isOnlyRetagged(
  before: Subject,
  after: Subject,
  keys: readonly string[],
  baseline: Baseline,
): boolean {
  const { context, declaration, name = '' } = after;
  const types = changedTypesOf(context, baseline);
  const withoutNames = (subject: Subject): string =>
    textOf(subject.context.file.text, subject.span)
      .replace(/(\w+):"[^,"]*/g, (all, key: string) => (keys.includes(key) ? key : all))
      .replace(/ +/g, ' ');
  return (
    after.isNamedType &&
    types.get(name) === 'fields' &&
    before.context.file.path === context.file.path &&
    withoutNames(before) === withoutNames(after) &&
    wordsInTypes(declaration).every((word) => word === name || !types.has(word)) &&
    !importsDiffer(before.context.file, context, baseline)
  );
}

function hasSame(other: GoFile | undefined, file: GoFile, declaration: Declaration): boolean {
  if (other === file) return true;
  const label = labelsOf(file).labels.get(declaration)!;
  return !!other && labelsOf(other).declarations.get(label)?.text === declaration.text;
}

/** Whether the type's names may stand among those of a struct, where they can clash. */
function opens(declaration: Declaration, type: string, { file, keys }: Context): boolean {
  const isOpened = (field: Field): boolean => {
    const { pairs } = tagOf(field);
    return (
      field.embedded ||
      pairs.some(({ key }) => readTag(pairs, key, keys.get(key)).effects.has('inline'))
    );
  };
  return structsOf(declaration)
    .flatMap(withNested)
    .some(({ fields }) =>
      fields.some((field) => textOf(file.text, field.span).includes(type) && isOpened(field)),
    );
}

/** `fields`: it is the same struct with other fields, which is reported on it and not on its holders. */
type Extent = 'fields' | 'whole';
type ChangedTypes = ReadonlyMap<string, Extent>;

const knownTypes = new WeakMap<Baseline, { stamp: string; types: ChangedTypes }>();

/** By name, whatever the package. */
function changedTypesOf(context: Context, baseline: Baseline): ChangedTypes {
  const stamp = `${context.project.files.version} ${baseline.changed.size}`;
  const known = knownTypes.get(baseline);
  if (known?.stamp === stamp) return known.types;
  const types = new Map<string, Extent>();
  const paths = [...baseline.changed].filter((path) => !isTestFile(path));
  for (const versions of needAll(paths, (path) => versionsOf(path, context, baseline)))
    for (const [name, extent] of changedTypesIn(versions))
      if (types.get(name) !== 'whole') types.set(name, extent);
  knownTypes.set(baseline, { stamp, types });
  return types;
}

const knownInFile = new WeakMap<GoFile, { before: GoFile | undefined; types: ChangedTypes }>();

/** The types whose declaration came, went or changed, and those that a marshal method may have. */
function changedTypesIn({ before, after }: FileVersions): ChangedTypes {
  const types = new Map<string, Extent>();
  const newest = after ?? before;
  if (!newest) return types;
  const known = knownInFile.get(newest);
  if (known && known.before === before) return known.types;
  for (const [file, other] of [
    [after, before],
    [before, after],
  ]) {
    for (const declaration of file?.declarations ?? []) {
      const [name = '', ...others] = namesIn(declaration);
      const counterpart = other && labelsOf(other).declarations.get(name);
      if (declaration.kind !== 'type') {
        if (name.includes('.') && !counterpart) types.set(name.split('.', 1)[0]!, 'whole');
      } else if (!hasSame(other, file!, declaration)) {
        const isSame = !file!.generated && !!counterpart && isSameStruct(declaration, counterpart);
        for (const each of [name, ...others])
          if (types.get(each) !== 'whole') types.set(each, isSame ? 'fields' : 'whole');
      }
    }
  }
  knownInFile.set(newest, { before, types });
  return types;
}

/** What a struct embeds may bring it a marshal method, and one with new fields may be another. */
function isSameStruct(a: Declaration, b: Declaration): boolean {
  if (![a, b].every(({ text }) => /^type \w+ struct\b/.test(text))) return false;
  const embedded = (declaration: Declaration): string =>
    structsOf(declaration)
      .flatMap(({ fields }) => fields.filter((field) => field.embedded))
      .map(({ names }) => names[0]!.text)
      .join();
  return embedded(a) === embedded(b) && sharedFields(structsOf(a), structsOf(b)) >= 0.5;
}

/** The same text means other types once an import is replaced, or go.mod gives it another version. */
function importsDiffer(before: GoFile | undefined, context: Context, baseline: Baseline): boolean {
  const { file, build, project } = context;
  const paths = file.imports.map(({ path }) => path);
  if (before?.imports.some(({ path }) => !paths.includes(path))) return true;
  if (!build.modules) return false;
  const goMod = `${build.modules.own.folder}/go.mod`;
  const [old = '', now = ''] = [baseline.workspace.textAt(goMod), project.files.text(goMod)];
  if (old === now) return false;
  const oldLines = new Set(old.split(/\r?\n/));
  return now.split(/\r?\n/).some((line) => {
    const [, module] = /^\s*(?:require |replace )?(\S+\.\S+) /.exec(line) ?? [];
    return module && !oldLines.has(line) && paths.some((path) => isWithin(path, module));
  });
}
