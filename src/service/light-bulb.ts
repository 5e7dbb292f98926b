// The rows of the light bulb: each would change something, and no two would change the same.
import { selectionFor, suggestionsAt, type Suggestion } from '../assist/actions';
import { runOperations } from '../operations/run';
import type { TextEdit } from '../text/edits';
import type { Span } from '../text/span';
import type { EditRequest } from './editing/run-action';
import { callFixesAt } from './findings/call-fixes';
import type { Diagnostic } from './findings/diagnostic';
import { quickFixesAt } from './findings/quick-fixes';
import type { PlacedEdit } from './locations';
import type { Service } from './service';

/** It has `edits`, `fileEdits` or a `request`, or is `disabled`. */
export interface CodeAction {
  readonly kind: 'quickfix' | 'refactor';
  readonly title: string;
  /** It is safe to apply unread, and editors list it first. */
  readonly isPreferred?: boolean;
  readonly diagnostic?: Diagnostic;
  readonly edits?: readonly TextEdit[];
  /** Edits to any files, open or not. */
  readonly fileEdits?: readonly PlacedEdit[];
  /** What to give `runAction` once it is chosen. A title that ends in `…` asks something first. */
  readonly request?: EditRequest;
  /** Why it cannot be applied. */
  readonly disabled?: string;
}

export async function codeActionsAt(
  service: Service,
  path: string,
  span: Span,
  kinds: readonly CodeAction['kind'][] = ['quickfix', 'refactor'],
): Promise<CodeAction[]> {
  const version = service.versionOf(path);
  const callFixes = kinds.includes('quickfix') ? await callFixesAt(service, path, span) : [];
  if (service.versionOf(path) !== version) return [];
  const actions = await service.ask(path, (context) => {
    if (!service.isUsersCode(context)) return [];
    const seen = new Set<string>();
    const isNew = (edits: readonly TextEdit[] | undefined): boolean => {
      const id = JSON.stringify(edits?.map(({ start, end, text }) => [start, end, text]));
      return !edits || (edits.length > 0 && !seen.has(id) && Boolean(seen.add(id)));
    };
    const found = kinds.includes('quickfix') ? quickFixesAt(service, context, span, callFixes) : [];
    const quickFixes = found.filter(
      ({ edits, disabled }) => disabled !== undefined || isNew(edits),
    );
    const target = { kind: 'light-bulb', version: version!, span } as const;
    const repeatsFix = ({ operations }: Suggestion): boolean =>
      operations !== undefined &&
      quickFixes.length > 0 &&
      !isNew(runOperations(context, operations, selectionFor(context.file, span)).edits);
    const suggestions = (kinds.includes('refactor') ? suggestionsAt(context, span) : [])
      .filter((suggestion) => !repeatsFix(suggestion))
      .map(({ title, command, args }): CodeAction => ({
        kind: 'refactor',
        title,
        // Above gopls's Add struct tags, which knows nothing of the other fields.
        isPreferred: command === 'addTags',
        request: { action: command, path, target, args },
      }));
    return [...quickFixes, ...suggestions];
  });
  return actions ?? [];
}
