import type * as vscode from 'vscode';
import { declarationAt, type GoFile } from '../../go/file';
import type { Struct } from '../../go/model';
import { structsOf, withNested } from '../../go/structs';
import { describeStruct } from '../../navigation/describe';
import { structsNamed } from '../../navigation/structs-named';
import { structAt } from '../../operations/selection';
import { touches } from '../../text/span';
import { tellQuietly } from '../messages';
import { fileOf } from '../workspace/documents';
import { offsetNow } from '../workspace/history';

/** Tells the user if there is none. */
export function structAtCursor({ document, selection }: vscode.TextEditor): Struct | undefined {
  const struct = structAt(fileOf(document), document.offsetAt(selection.start));
  if (!struct) tellQuietly('Put the cursor in a struct.');
  return struct;
}

export function structWithKeywordAt(file: GoFile, offset: number): Struct | undefined {
  const declaration = declarationAt(file, offset);
  return (declaration ? structsOf(declaration) : [])
    .flatMap(withNested)
    .find(({ span: { start } }) => touches({ start, end: start + 'struct'.length }, offset));
}

/** Finds a struct again in its document as it is now. */
export type Follower = (document: vscode.TextDocument) => Struct | undefined;

/** Follows the struct's keyword through edits, and where that is lost, its name. */
export function follow(
  name: string,
  from?: { document: vscode.TextDocument; struct: Struct },
): Follower {
  let last = from && {
    document: from.document,
    version: from.document.version,
    offset: from.struct.span.start,
  };
  return (document) => {
    const file = fileOf(document);
    const offset =
      last?.document === document ? offsetNow(document, last.version, last.offset) : undefined;
    let struct = offset === undefined ? undefined : structWithKeywordAt(file, offset);
    if (!struct) {
      const named = structsNamed(file, name);
      if (named.length !== 1) return undefined;
      struct = named[0]!;
    }
    name = describeStruct(file, struct);
    last = { document, version: document.version, offset: struct.span.start };
    return struct;
  };
}
