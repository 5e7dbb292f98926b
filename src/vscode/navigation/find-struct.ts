import * as vscode from 'vscode';
import type { GoFile } from '../../go/file';
import { search, searchEntries, type SearchEntry } from '../../navigation/search';
import { lineStarts, positionAt } from '../../text/lines';
import { plain } from '../messages';
import { fileOf } from '../workspace/documents';
import { siblingsOf } from '../workspace/siblings';

interface Item extends vscode.QuickPickItem {
  readonly entry: SearchEntry;
}

/** A generated package has tens of thousands of fields, and a pick list of them all is slow. */
const maxItems = 500;
/** For how many milliseconds we read before the extension host gets a turn. */
const turn = 15;

/** Offers the package's structs, and its fields too once something is typed. */
export async function findStruct({ document }: vscode.TextEditor): Promise<void> {
  const entries: SearchEntry[] = [];
  const list = vscode.window.createQuickPick<Item>();
  let open = true;
  const refresh = (): void => {
    const found = search(entries, list.value);
    list.title = found.length > maxItems ? `The first ${maxItems} of ${found.length}` : undefined;
    list.items = found.slice(0, maxItems).map(itemOf);
  };

  list.placeholder = 'Type the name of a struct or a field, or a name in a tag';
  list.matchOnDescription = true;
  list.busy = true;
  list.onDidChangeValue(refresh);
  list.onDidAccept(() => {
    const [item] = list.selectedItems;
    if (!item) return;
    list.hide();
    void reveal(document.uri, item.entry);
  });
  list.onDidHide(() => {
    open = false;
    list.dispose();
  });
  list.show();

  try {
    let turnEnd = 0;
    for (const file of await packageOf(document)) {
      for (const declaration of file.declarations) {
        if (Date.now() > turnEnd) {
          await new Promise((resolve) => setTimeout(resolve));
          turnEnd = Date.now() + turn;
        }
        if (!open) return;
        for (const entry of searchEntries(file, declaration)) entries.push(entry);
      }
    }
  } catch (error) {
    list.hide();
    throw error;
  }
  list.busy = false;
  if (entries.length === 0) list.placeholder = 'This package has no structs';
  refresh();
}

/** The document's own file comes first. */
async function packageOf(document: vscode.TextDocument): Promise<GoFile[]> {
  const siblings = await siblingsOf(document.uri, false);
  const file = fileOf(document);
  const others = siblings().filter(
    ({ path, packageName }) => path !== file.path && packageName === file.packageName,
  );
  return [file, ...others];
}

function itemOf(entry: SearchEntry): Item {
  const { file, struct, field, tag } = entry;
  const fileName = file.path.slice(file.path.lastIndexOf('/') + 1);
  return {
    entry,
    iconPath: new vscode.ThemeIcon(field === undefined ? 'symbol-struct' : 'symbol-field'),
    label: plain(field === undefined ? struct : `${struct}.${field}`),
    description: plain(tag ? `${tag} · ${fileName}` : fileName),
    // `search` has filtered already, and knows more than the editor's own filter.
    alwaysShow: true,
  };
}

async function reveal(neighbour: vscode.Uri, { file, span }: SearchEntry): Promise<void> {
  const { line, column } = positionAt(lineStarts(file.text), span.start);
  const position = new vscode.Position(line - 1, column - 1);
  await vscode.window.showTextDocument(neighbour.with({ path: file.path }), {
    selection: new vscode.Range(position, position),
  });
}
