import { callAt, fixesAlong, type FixPart } from '../../checks/fixing/along-call';
import type { GoFile } from '../../go/file';
import { describeStruct } from '../../navigation/describe';
import { lineEnd, lineStart } from '../../text/lines';
import { overlaps, type Span } from '../../text/span';
import { reachedBy } from '../../usage/uses';
import { append } from '../../util/lists';
import type { CodeAction } from '../light-bulb';
import { placeEdits } from '../locations';
import type { Service } from '../service';

type Part = FixPart & { readonly file: GoFile };

/**
 * On a call, and on a finding that names one: the fixes for all the structs that it reaches, in
 * whichever files they are. There are none if anything changes meanwhile.
 */
export async function callFixesAt(
  service: Service,
  path: string,
  asked: Span,
): Promise<CodeAction[]> {
  let isOutdated = false;
  const stopListening = service.onDidChange(() => (isOutdated = true));
  try {
    const found = await service.ask(path, (context) => {
      const { text } = context.file;
      const lines = { start: lineStart(text, asked.start), end: lineEnd(text, asked.end) };
      const call = service.isUsersCode(context) ? callAt(context, lines) : undefined;
      return call && { call, lines, reached: reachedBy(context, call) };
    });
    if (!found) return [];
    const byPath = new Map<string, typeof found.reached>();
    for (const each of found.reached) append(byPath, each.struct.path, each);

    const byTitle = new Map<string, Part[]>();
    for (const [other, reached] of byPath) {
      // A query of its own gives each file its own settings.
      const parts = await service.unasked(() =>
        service.querySteps(
          other,
          function* (context) {
            const own = service.isUsersCode(context) ? yield* fixesAlong(context, reached) : [];
            return own.map((part) => ({ ...part, file: context.file }));
          },
          () => isOutdated,
        ),
      );
      for (const part of parts ?? []) append(byTitle, part.title, part);
    }
    // The finding's own fix does as much.
    const isLocal = ([first, second]: readonly Part[]): boolean =>
      !second &&
      first!.file.path === path &&
      first!.structs.every(({ span }) => overlaps(span, found.lines));
    return [...(isOutdated ? [] : byTitle.values())]
      .filter((parts) => !isLocal(parts))
      .map((parts) => actionOf(parts, found.call.name));
  } finally {
    stopListening();
  }
}

function actionOf(parts: readonly Part[], call: string): CodeAction {
  const names = parts.flatMap(({ file, structs }) =>
    structs.map((struct) => describeStruct(file, struct)),
  );
  const where = names.length > 1 ? `${names.length} structs that go` : `${names[0]}, which goes`;
  const fileEdits = parts.flatMap(({ file, edits }) => placeEdits(file.path, file.text, edits));
  return { kind: 'quickfix', title: `${parts[0]!.title} in ${where} to ${call}`, fileEdits };
}
