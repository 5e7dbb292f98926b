import * as vscode from 'vscode';
import { contextFor, type Context } from '../../context';
import { parseGo } from '../../go/file';
import { decode, encodingMessage } from '../../text/encoding';
import { lineStarts, positionAt } from '../../text/lines';
import { UserError } from '../../util/errors';
import { once } from '../../util/once';
import type { Positions } from '../ranges';
import { configOf } from './configuration';
import { fileOf, openDocuments, readBytes, refusalOf } from './documents';
import { siblingsOf } from './siblings';

/** A Go file as the user sees it, whether it is open or not. */
export interface Loaded {
  readonly context: Context;
  readonly positions: Positions;
  /** False once its document has been edited. */
  readonly isCurrent: () => boolean;
}

/** Reads a file without opening it, which would wake every other extension. Throws a UserError if it cannot. */
export async function loadFile(uri: vscode.Uri): Promise<Loaded> {
  const [{ options }, siblings, bytes] = await Promise.all([
    configOf(uri),
    siblingsOf(uri, false),
    readBytes(uri),
  ]);
  const documentNow = (): vscode.TextDocument | undefined => openDocuments().get(uri.toString());
  const document = documentNow();
  const refusal = document && refusalOf(document);
  if (refusal) throw refusal;
  const file = document ? fileOf(document) : parseGo(textOf(bytes), uri.path);
  const starts = once(() => lineStarts(file.text));
  const version = document?.version;
  return {
    context: contextFor(file, options, once(siblings)),
    positions: {
      positionAt(offset) {
        const { line, column } = positionAt(starts(), offset);
        return new vscode.Position(line - 1, column - 1);
      },
    },
    isCurrent: () => (document ? document.version === version : !documentNow()?.isDirty),
  };
}

function textOf(bytes: Uint8Array | undefined): string {
  if (!bytes) throw new UserError('The file cannot be read.');
  const decoded = decode(bytes);
  if (decoded.text === undefined) throw new UserError(encodingMessage(decoded.encoding));
  // The editor's positions do not count a BOM.
  return decoded.text.replace(/^\uFEFF/, '');
}
