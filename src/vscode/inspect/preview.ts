import * as vscode from 'vscode';
import { FollowedStruct } from '../../service/inspect/follow';
import { chooseFormat, Preview } from '../../service/inspect/preview';
import type { SampleFormat } from '../../wire/print/sample/model';
import { registerEditorCommand } from '../register-command';
import { placeOf } from '../services';
import { soonAfterChanges, structAtCursor } from './struct';

const scheme = 'go-struct-tags-preview';

/** The query of a preview's URI, which is enough to show it again after a restart. */
interface Subject {
  readonly source: string;
  readonly struct: string;
  readonly format: SampleFormat;
}

/** VS Code colours a file called .env, but not one that only ends so. */
const suffixes = { json: '.jsonc', yaml: '.yaml', env: '/.env' };

/** By URI. */
const previews = new Map<string, Preview>();

/** A read-only sample beside the struct, which follows changes to all that the struct uses. */
export function registerPreview(): vscode.Disposable[] {
  const changed = new vscode.EventEmitter<vscode.Uri>();
  return [
    changed,
    vscode.workspace.registerTextDocumentContentProvider(scheme, {
      onDidChange: changed.event,
      provideTextDocumentContent: contentOf,
    }),
    soonAfterChanges(() => {
      for (const { uri } of vscode.workspace.textDocuments)
        if (uri.scheme === scheme) changed.fire(uri);
    }),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => previews.delete(uri.toString())),
    registerEditorCommand('showPreview', async (editor, given) => {
      const uri = await createPreview(editor, given);
      if (!uri) return;
      // Another struct of this name may have had the page.
      changed.fire(uri);
      await vscode.window.showTextDocument(uri, {
        viewColumn: vscode.ViewColumn.Beside,
        preserveFocus: true,
        preview: true,
      });
    }),
  ];
}

async function createPreview(
  editor: vscode.TextEditor,
  given: unknown,
): Promise<vscode.Uri | undefined> {
  const source = editor.document.uri;
  const struct = structAtCursor(editor);
  const format = struct && (await chooseFormat(placeOf(source).service.host.prompt, struct, given));
  if (!struct || !format) return undefined;
  const subject: Subject = { source: source.toString(), struct: struct.name, format };
  const uri = vscode.Uri.from({
    scheme,
    path: struct.name + suffixes[format],
    query: JSON.stringify(subject),
  });
  previews.set(uri.toString(), new Preview(struct, format));
  return uri;
}

function contentOf(uri: vscode.Uri): Promise<string | undefined> {
  const { source, struct, format } = JSON.parse(uri.query) as Subject;
  const { service, path } = placeOf(vscode.Uri.parse(source));
  const preview =
    previews.get(uri.toString()) ?? new Preview(new FollowedStruct(service, path, struct), format);
  previews.set(uri.toString(), preview);
  return service.unasked(() => preview.text());
}
