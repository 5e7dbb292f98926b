import * as vscode from 'vscode';
import { search, searchEntries, type SearchEntry } from '../../navigation/search';
import type { Context } from '../../context';
import type { Steps } from '../../util/steps';
import { plain } from '../messages';
import { positionsIn } from '../ranges';
import { querySteps } from '../workspace/context';
import { uriOf } from '../workspace/file-system';
import { placeOf } from '../workspace/workspaces';

interface Item extends vscode.QuickPickItem {
  readonly entry: SearchEntry;
}

/** A generated package has tens of thousands of fields, and a pick list of them all is slow. */
const maxItems = 500;

/** Offers the package's structs, and its fields too once something is typed. */
export async function findStruct({ document }: vscode.TextEditor): Promise<void> {
  let entries: SearchEntry[] = [];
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
    const found = await querySteps(document.uri, entrySteps, () => !open);
    if (!found) return;
    entries = found;
  } catch (error) {
    list.hide();
    throw error;
  }
  list.busy = false;
  if (entries.length === 0) list.placeholder = 'This package has no structs';
  refresh();
}

/** The document's own file comes first. */
function* entrySteps({ file: own, package: { sources } }: Context): Steps<SearchEntry[]> {
  const entries: SearchEntry[] = [];
  for (const source of [undefined, ...sources.filter(({ path }) => path !== own.path)]) {
    const file = source?.file() ?? own;
    for (const declaration of file.declarations) {
      for (const entry of searchEntries(file, declaration)) entries.push(entry);
      yield;
    }
  }
  return entries;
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
  const position = positionsIn(file.text).positionAt(span.start);
  const uri = file.path === placeOf(neighbour).path ? neighbour : uriOf(file.path, neighbour);
  await vscode.window.showTextDocument(uri, {
    selection: new vscode.Range(position, position),
  });
}
