import type { Context } from '../context';
import { batchesOf, declarationCache, isHuge } from '../go/batches';
import type { Declaration } from '../go/declarations';
import { moved } from '../text/span';
import { catalogueOf } from '../usage/catalogue';
import { locateCall } from '../usage/locate';
import { tracked, type Tracked } from '../workspace/tracked';
import type { Finding } from './check';
import { checks } from './list';
import { runChecks } from './run';
import { declarationSilence, fileSilence, silences } from './silence';

/** The mistakes in a file's tags, in the order of the text. A generated file has none. */
export function findingsIn(context: Context): Finding[] {
  return [...findingsByDeclaration(context)].flat();
}

/** The same for a file that is not needed again, in bounded memory. */
export function findingsOnce(context: Context): Finding[] {
  const { declarations } = context.file;
  const found = (batch: readonly Declaration[]): Finding[] =>
    [...findingsAmong(batch, context, relativeFindings)].flat();
  return isHuge(context.file)
    ? Array.from(batchesOf(declarations), found).flat()
    : found(declarations);
}

/** The same one declaration at a time, so that a caller can pause between them. */
export function findingsByDeclaration(
  context: Context,
  declarations: readonly Declaration[] = context.file.declarations,
): Iterable<readonly Finding[]> {
  return findingsAmong(declarations, context, cachedFindings);
}

function* findingsAmong(
  declarations: readonly Declaration[],
  context: Context,
  findingsOf: typeof relativeFindings,
): Iterable<readonly Finding[]> {
  const { file } = context;
  const inFile = fileSilence(file);
  if (file.generated || inFile.has('all')) return;
  const catalogue = catalogueOf(context);
  for (const declaration of declarations) {
    if (!declaration.holdsStruct && catalogue.mentionsIn(file, declaration).length === 0) continue;
    const { start } = declaration;
    const found = findingsOf(declaration, context);
    if (found.length === 0) {
      yield found;
      continue;
    }
    const silence = declarationSilence(file.text, start, inFile);
    yield found
      .filter(({ code }) => !silences(silence, byCode.get(code)!))
      .map((finding) => withRelated({ ...finding, span: moved(finding.span, start) }, context));
  }
}

/** More calls than this would only lengthen the list. */
const maxRelated = 3;

function withRelated(finding: Finding, context: Context): Finding {
  const { use } = finding;
  if (!use) return finding;
  const related = use.calls.slice(0, maxRelated).flatMap((call) => {
    const place = locateCall(context, call);
    const message = `${call.name} ${use.direction}s it here`;
    return place ? { path: place.file.path, text: place.file.text, span: place.span, message } : [];
  });
  return { ...finding, related };
}

const byCode = new Map(checks.map((check) => [check.code, check]));

/** With offsets from the declaration's start. */
function relativeFindings(declaration: Declaration, context: Context): readonly Finding[] {
  return runChecks(declaration, context).map((finding) => ({
    ...finding,
    span: moved(finding.span, -declaration.start),
  }));
}

/** By declaration, so that a keystroke costs only the one it is in. */
const known = declarationCache<object, Tracked<readonly Finding[]>>();

function cachedFindings(declaration: Declaration, context: Context): readonly Finding[] {
  const entry = known.get(declaration.identity);
  if (entry?.holdsIn(context)) return entry.value;
  const found = tracked(context, (scope) => relativeFindings(declaration, scope));
  known.set(declaration.identity, found);
  return found.value;
}
