import { goAddTagsLayer } from './go-add-tags';
import { readLayer, settingNames, settingPrefix, type Layer } from './layer';
import { isObject } from './validate';

/** Where a user can write a setting, weakest first, as VS Code's `inspect` names the places. */
const scopes = {
  globalValue: 'user settings',
  workspaceValue: 'workspace settings',
  workspaceFolderValue: 'folder settings',
  globalLanguageValue: 'user settings for [go]',
  workspaceLanguageValue: 'workspace settings for [go]',
  workspaceFolderLanguageValue: 'folder settings for [go]',
};

type Scope = keyof typeof scopes;

/** The sections whose change calls for new layers. */
export const editorSections = ['goStructTags', 'go.addTags'];

/** What the user has written in the editor, weakest first. `inspect` takes a full setting name. */
export function editorLayers(
  inspect: (name: string) => Partial<Record<Scope, unknown>> | undefined,
): Layer[] {
  const places = Object.keys(scopes) as Scope[];
  const goSetting = inspect('go.addTags');
  const goMembers = places.map((scope) => goSetting?.[scope]).filter(isObject);
  const ours = settingNames.map((name) => [name, inspect(settingPrefix + name)] as const);
  return [
    goAddTagsLayer(Object.fromEntries(goMembers.flatMap((members) => Object.entries(members)))),
    ...places.map((scope) => {
      const written = Object.fromEntries(ours.map(([name, found]) => [name, found?.[scope]]));
      return readLayer(scopes[scope], written, (name) => settingPrefix + name);
    }),
  ];
}
