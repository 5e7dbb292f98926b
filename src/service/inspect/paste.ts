import { members, text } from '../../config/schema';
import { convertSelectedJson, pasteJsonAsStruct } from '../../from-json/insert';
import { readPasted } from '../../from-json/pasted';
import { declarationAt } from '../../go/file';
import { skipTrivia } from '../../go/lexer';
import type { TextEdit } from '../../text/edits';
import { lineEnd, lineStart } from '../../text/lines';
import { textOf, type Span } from '../../text/span';
import { UserError } from '../../util/errors';
import { readArguments } from '../arguments';
import type { Service } from '../service';

export const defaultTypeName = 'Root';

export interface PasteSources {
  readonly selection: Span;
  readonly clipboard: () => PromiseLike<string>;
  /** Undefined if the user backs out. */
  readonly askName: () => PromiseLike<string | undefined>;
}

/** The edits of the command. It takes the selection if that starts as JSON does, and else the clipboard. */
export async function planPaste(
  service: Service,
  path: string,
  { selection, clipboard, askName }: PasteSources,
  given?: unknown,
): Promise<readonly TextEdit[] | undefined> {
  const { name } = readArguments(given, members({ name: text }));
  const version = service.versionOf(path);
  const selected = textOf(service.fileOf(path).text, selection);
  const fromSelection = /^\s*[[{]/.test(selected);
  const pasted = fromSelection ? selected : await clipboard();
  if (pasted.trim() === '') throw new UserError('Copy or select some JSON first.');
  const json = await readPasted(pasted);
  if ('error' in json) {
    const { message, line, column } = json.error;
    const source = fromSelection ? 'selection' : 'clipboard';
    throw new UserError(`The ${source} is not JSON. Line ${line}, column ${column}: ${message}.`);
  }

  const typeName = name ?? (await askName());
  if (typeName === undefined) return undefined;
  await service.workspace.refreshAround(path);
  const result = await service.query(path, (context) => {
    service.requireUsersCode(context);
    if (service.versionOf(path) !== version)
      throw new UserError('Nothing was pasted: the file has changed meanwhile.');
    const paste = { typeName, initialisms: context.options.initialisms };
    return fromSelection
      ? convertSelectedJson(context, selection, paste)
      : pasteJsonAsStruct(context, selection.start, { ...paste, json });
  });
  if ('error' in result) throw new UserError(`${result.error.message}.`);
  return result.edits;
}

/** The edits to offer beside a plain paste: only for JSON, on an empty line between declarations. */
export function pasteAlternative(
  service: Service,
  path: string,
  offset: number,
  json: string,
): Promise<readonly TextEdit[] | undefined> {
  return service.ask(path, (context) => {
    const { file, options } = context;
    const line = file.text.slice(lineStart(file.text, offset), lineEnd(file.text, offset));
    const declaration = declarationAt(file, offset - 1);
    const isBetween = declaration && skipTrivia(file.text, offset) >= declaration.end;
    if (line.trim() !== '' || !isBetween || !service.isUsersCode(context)) return undefined;
    const paste = { json, typeName: defaultTypeName, initialisms: options.initialisms };
    const result = pasteJsonAsStruct(context, offset, paste);
    return 'error' in result ? undefined : result.edits;
  });
}
