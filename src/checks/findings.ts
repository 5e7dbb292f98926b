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
  if (!isHuge(context.file)) return findingsIn(context);
  const found = (batch: readonly Declaration[]): Finding[] =>
    [...findingsByDeclaration(context, batch)].flat();
  return Array.from(batchesOf(context.file.declarations), found).flat();
}

/** The same one declaration at a time, so that a caller can pause between them. */
export function* findingsByDeclaration(
  context: Context,
  declarations: readonly Declaration[] = context.file.declarations,
): Iterable<readonly Finding[]> {
  const { file } = context;
  const inFile = fileSilence(file);
  if (file.generated || inFile.has('all')) return;
  const catalogue = catalogueOf(context);
  for (const declaration of declarations) {
    if (!declaration.holdsStruct && catalogue.mentionsIn(file, declaration).length === 0) continue;
    const { start } = declaration;
    const found = findingsOf(declaration, context);
    const silence = found.length > 0 ? declarationSilence(file.text, start, inFile) : inFile;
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

/** By declaration, with offsets from its start, so that a keystroke costs only the one it is in. */
const known = declarationCache<object, Tracked<readonly Finding[]>>();

function findingsOf(declaration: Declaration, context: Context): readonly Finding[] {
  const entry = known.get(declaration.identity);
  if (entry?.holdsIn(context)) return entry.value;
  const found = tracked(context, (scope) =>
    runChecks(declaration, scope).map((finding) => ({
      ...finding,
      span: moved(finding.span, -declaration.start),
    })),
  );
  known.set(declaration.identity, found);
  return found.value;
}
