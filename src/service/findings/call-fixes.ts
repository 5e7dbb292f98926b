import { callsAt, fixesAlong, type FixPart } from '../../checks/fixing/along-call';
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
      const calls = service.isUsersCode(context) ? callsAt(context, lines) : [];
      return calls.map((call) => ({ call, lines, reached: reachedBy(context, call) }));
    });
    const actions = new Map<string, CodeAction>();
    for (const { call, lines, reached } of found ?? []) {
      for (const parts of await partsByTitle(service, reached, () => isOutdated)) {
        // The finding's own fix does as much.
        const isLocal = parts.every(
          ({ file, structs }) =>
            file.path === path && structs.every(({ span }) => overlaps(span, lines)),
        );
        if (isLocal) continue;
        const action = actionOf(parts, call.name);
        actions.set(action.title, action);
      }
    }
    return isOutdated ? [] : [...actions.values()];
  } finally {
    stopListening();
  }
}

type Reached = ReturnType<typeof reachedBy>;

/** For each fix, its part in each file. */
async function partsByTitle(
  service: Service,
  reached: Reached,
  isOutdated: () => boolean,
): Promise<Part[][]> {
  const byPath = new Map<string, Reached>();
  for (const each of reached) append(byPath, each.struct.path, each);
  const byTitle = new Map<string, Part[]>();
  for (const [path, inFile] of byPath) {
    // A query of its own gives each file its own settings.
    const parts = await service.unasked(() =>
      service.querySteps(
        path,
        function* (context) {
          const own = service.isUsersCode(context) ? yield* fixesAlong(context, inFile) : [];
          return own.map((part) => ({ ...part, file: context.file }));
        },
        isOutdated,
      ),
    );
    for (const part of parts ?? []) append(byTitle, part.title, part);
  }
  return [...byTitle.values()];
}

function actionOf(parts: readonly Part[], call: string): CodeAction {
  const names = parts.flatMap(({ file, structs }) =>
    structs.map((struct) => describeStruct(file, struct)),
  );
  const where = names.length > 1 ? `${names.length} structs that go` : `${names[0]}, which goes`;
  const fileEdits = parts.flatMap(({ file, edits }) => placeEdits(file.path, file.text, edits));
  return { kind: 'quickfix', title: `${parts[0]!.title} in ${where} to ${call}`, fileEdits };
}
