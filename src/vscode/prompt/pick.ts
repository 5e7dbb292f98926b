import * as vscode from 'vscode';
import type { Question } from '../../service/host';
import { plain } from './messages';

interface Item extends vscode.QuickPickItem {
  readonly value: string;
}

/** The chosen values in the list's order, or undefined after Escape or when nothing was chosen. */
export function pick({
  title,
  placeholder,
  choices,
  many = false,
  accepts,
}: Question): Promise<string[] | undefined> {
  const list = Object.assign(vscode.window.createQuickPick<Item>(), {
    title,
    placeholder,
    canSelectMany: many,
  });
  const items = choices.map(({ value, preview, description, warning }): Item => ({
    value,
    label: plain(value.trim()),
    description: plain([preview, description].filter(Boolean).join('  ·  ')),
    detail: warning && `$(warning) ${plain(warning)}`,
  }));
  const likely = many ? items.filter((_, i) => choices[i]!.likely) : [];
  list.items = items;
  list.selectedItems = likely;

  let typedItem: Item | undefined;
  list.onDidChangeValue((value) => {
    const typed = value.trim();
    const isNew = accepts?.(typed) && !items.some((item) => item.value.startsWith(typed));
    if (!isNew && !typedItem) return;
    const ticked = list.selectedItems;
    // One that was typed and ticked stays when the next is typed.
    if (typedItem && ticked.includes(typedItem)) items.push(typedItem);
    typedItem = isNew ? { value: typed, label: plain(typed), description: 'as typed' } : undefined;
    list.items = typedItem ? [...items, typedItem] : items;
    if (many) list.selectedItems = ticked;
  });

  /** Typing `yaml` and Enter means yaml, not the ticks that the filter has just hidden. */
  function answer(): readonly Item[] {
    const ticked = list.selectedItems;
    const untouched =
      ticked.length === likely.length && ticked.every((item) => likely.includes(item));
    if (!many || !untouched) return ticked;
    const typed = list.value.trim();
    // With no tick, only a row that the user has gone to, or the sole one, can be meant.
    if (typed === '')
      return ticked.length > 0 ? ticked : items.length === 1 ? items : list.activeItems;
    const meant =
      list.items.find(({ value }) => value === typed) ??
      list.activeItems[0] ??
      list.items.find(({ value }) => value.startsWith(typed));
    return meant ? [meant] : [];
  }

  return new Promise((resolve) => {
    list.onDidAccept(() => {
      const chosen = answer();
      if (chosen.length === 0) {
        if (many) list.title = `${title}: nothing is ticked yet`;
        return;
      }
      resolve(list.items.filter((item) => chosen.includes(item)).map(({ value }) => value));
      list.hide();
    });
    list.onDidHide(() => {
      resolve(undefined);
      list.dispose();
    });
    list.show();
  });
}
