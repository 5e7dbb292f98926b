// The Go extension's `gopls` setting, which is one object. gopls takes each name in it with or
// without its section: `ui.semanticTokens` or `semanticTokens`.
import * as vscode from 'vscode';

type Members = Readonly<Record<string, unknown>>;

export function goplsOption(name: string): unknown {
  const gopls = vscode.workspace.getConfiguration().get<Members>('gopls') ?? {};
  return gopls[spellingIn(gopls, name) ?? name];
}

/** False without the Go extension: VS Code writes no setting that nobody declares. */
export function canSetGoplsOptions(): boolean {
  return vscode.workspace.getConfiguration().inspect('gopls')?.defaultValue !== undefined;
}

/** Sets members of an option, in the workspace's settings if they have it, and else in the user's. */
export async function setInGoplsOption(name: string, members: Members): Promise<void> {
  const configuration = vscode.workspace.getConfiguration();
  const { globalValue = {}, workspaceValue = {} } = configuration.inspect<Members>('gopls') ?? {};
  const inWorkspace = spellingIn(workspaceValue, name) !== undefined;
  const written = inWorkspace ? workspaceValue : globalValue;
  // gopls rejects two spellings of one option.
  const key = spellingIn(written, name) ?? name;
  await configuration.update(
    'gopls',
    { ...written, [key]: { ...(written[key] as Members), ...members } },
    !inWorkspace,
  );
}

function spellingIn(gopls: Members, name: string): string | undefined {
  const bare = (key: string): string => key.slice(key.lastIndexOf('.') + 1);
  return Object.keys(gopls).find((key) => bare(key) === bare(name));
}
