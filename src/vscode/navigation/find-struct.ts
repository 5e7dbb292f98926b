import * as vscode from 'vscode';
import { search, type SearchEntry } from '../../navigation/search';
import { entriesOfPackage } from '../../service/inspect/search';
import { rangesIn } from '../../service/locations';
import { baseName } from '../../util/paths';
import { uriOf } from '../file-system';
import { plain } from '../prompt/messages';
import { reveal } from '../prompt/notes';
import { placeOf } from '../services';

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
    list.items = found.slice(0, maxItems).map((entry) => itemOf(entry, document.uri));
  };

  list.placeholder = 'Type the name of a struct or a field, or a name in a tag';
  list.matchOnDescription = true;
  list.busy = true;
  list.onDidChangeValue(refresh);
  list.onDidAccept(() => {
    const [item] = list.selectedItems;
    if (!item) return;
    list.hide();
    const { file, span } = item.entry;
    void reveal({ path: file.path, range: rangesIn(file.text)(span) }, document.uri);
  });
  list.onDidHide(() => {
    open = false;
    list.dispose();
  });
  list.show();

  try {
    const { service, path } = placeOf(document.uri);
    const found = await entriesOfPackage(service, path, () => !open);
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

function itemOf(entry: SearchEntry, near: vscode.Uri): Item {
  const { file, struct, field, tag } = entry;
  const fileName = baseName(uriOf(file.path, near).path);
  return {
    entry,
    iconPath: new vscode.ThemeIcon(field === undefined ? 'symbol-struct' : 'symbol-field'),
    label: plain(field === undefined ? struct : `${struct}.${field}`),
    description: plain(tag ? `${tag} · ${fileName}` : fileName),
    // `search` has filtered already, and knows more than the editor's own filter.
    alwaysShow: true,
  };
}
