import * as vscode from 'vscode';
import { descend, readRules, skipsFile, skipsFolder, type Ignored } from '../../workspace/ignored';
import { readBytes } from './documents';

/** The Go files of a tree, folder by folder, leaving out what the command line leaves out. */
export async function goFilesIn(
  root: vscode.Uri,
  token: vscode.CancellationToken,
): Promise<vscode.Uri[]> {
  const found: vscode.Uri[] = [];

  async function visit(folder: vscode.Uri, inherited: Ignored): Promise<void> {
    if (token.isCancellationRequested) return;
    const entries = (
      await vscode.workspace.fs.readDirectory(folder).then(undefined, () => [])
    ).sort();
    const rules = await withOwnRules(inherited, folder);
    for (const [name, type] of entries) {
      if (type === vscode.FileType.File && !skipsFile(rules, name))
        found.push(vscode.Uri.joinPath(folder, name));
    }
    // A link has a type of its own, so none is followed.
    for (const [name, type] of entries) {
      if (type === vscode.FileType.Directory && !skipsFolder(rules, name))
        await visit(vscode.Uri.joinPath(folder, name), descend(rules, name));
    }
  }

  await visit(root, await inheritedBy(root));
  return found;
}

async function withOwnRules(inherited: Ignored, folder: vscode.Uri): Promise<Ignored> {
  const bytes = await readBytes(vscode.Uri.joinPath(folder, '.gitignore'));
  return bytes ? [...readRules(new TextDecoder().decode(bytes)), ...inherited] : inherited;
}

/** The rules of the folders above, as far as the workspace goes. */
async function inheritedBy(folder: vscode.Uri): Promise<Ignored> {
  const parent = vscode.Uri.joinPath(folder, '..');
  if (parent.path === folder.path || !vscode.workspace.getWorkspaceFolder(parent)) return [];
  return descend(
    await withOwnRules(await inheritedBy(parent), parent),
    folder.path.replace(/.*\//, ''),
  );
}
