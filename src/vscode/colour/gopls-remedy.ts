import * as vscode from 'vscode';

const offered = 'offeredGoplsRemedy';

type GoplsSettings = Readonly<Record<string, unknown>>;

/** With its semantic tokens on, gopls paints each tag as one string, over the grammar's colours. */
export function registerGoplsRemedy(state: vscode.Memento): vscode.Disposable[] {
  const check = (): void => void offerRemedy(state);
  check();
  return [
    vscode.workspace.onDidChangeConfiguration(
      (event) => event.affectsConfiguration('gopls') && check(),
    ),
  ];
}

async function offerRemedy(state: vscode.Memento): Promise<void> {
  const configuration = vscode.workspace.getConfiguration();
  if (state.get(offered) || !hidesColours(configuration.get<GoplsSettings>('gopls') ?? {})) return;
  await state.update(offered, true);
  const answer = await vscode.window.showInformationMessage(
    "gopls's semantic tokens paint each struct tag as one plain string. Leave strings to the theme, so that tags are coloured?",
    'Colour Tags',
  );
  if (!answer) return;
  const { globalValue, workspaceValue } = configuration.inspect<GoplsSettings>('gopls') ?? {};
  const inWorkspace =
    workspaceValue !== undefined && option(workspaceValue, 'semanticTokens') === true;
  const written = (inWorkspace ? workspaceValue : globalValue) ?? {};
  const name = 'semanticTokenTypes' in written ? 'semanticTokenTypes' : 'ui.semanticTokenTypes';
  await configuration.update(
    'gopls',
    { ...written, [name]: { ...(written[name] as object), string: false } },
    !inWorkspace,
  );
}

function hidesColours(gopls: GoplsSettings): boolean {
  const types = option(gopls, 'semanticTokenTypes') as GoplsSettings | undefined;
  return (
    option(gopls, 'semanticTokens') === true &&
    types?.string !== false &&
    option(gopls, 'noSemanticString') !== true
  );
}

/** gopls takes a name with or without its section. */
function option(gopls: GoplsSettings, name: string): unknown {
  return gopls[`ui.${name}`] ?? gopls[name];
}
