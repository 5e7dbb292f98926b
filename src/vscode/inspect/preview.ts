import * as vscode from 'vscode';
import { FollowedStruct } from '../../service/inspect/follow';
import { Preview } from '../../service/inspect/preview';
import {
  chooseFormat,
  chooseSchema,
  previewFormats,
  type PreviewChoice,
} from '../../service/inspect/preview-formats';
import { registerEditorCommand } from '../register-command';
import { placeOf } from '../services';
import { soonAfterChanges, structAtCursor } from './struct';

const scheme = 'go-struct-tags-preview';

/** The query of a preview's URI, which is enough to show it again after a restart. */
interface Subject extends PreviewChoice {
  readonly source: string;
  readonly struct: string;
}

/** By URI. */
const previews = new Map<string, Preview>();

/** A read-only sample or schema beside the struct, which follows changes to all that the struct uses. */
export function registerPreview(): vscode.Disposable[] {
  const changed = new vscode.EventEmitter<vscode.Uri>();
  const command = (id: string, choose: typeof chooseFormat): vscode.Disposable =>
    registerEditorCommand(id, async (editor, given) => {
      const uri = await createPreview(editor, given, choose);
      if (!uri) return;
      // Another struct of this name may have had the page.
      changed.fire(uri);
      await vscode.window.showTextDocument(uri, {
        viewColumn: vscode.ViewColumn.Beside,
        preserveFocus: true,
        preview: true,
      });
    });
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
    command('showPreview', chooseFormat),
    command('showSchema', chooseSchema),
  ];
}

async function createPreview(
  editor: vscode.TextEditor,
  given: unknown,
  choose: typeof chooseFormat,
): Promise<vscode.Uri | undefined> {
  const source = editor.document.uri;
  const struct = structAtCursor(editor);
  const choice = struct && (await choose(placeOf(source).service.host.prompt, struct, given));
  if (!struct || !choice) return undefined;
  const subject: Subject = { source: source.toString(), struct: struct.name, ...choice };
  const uri = vscode.Uri.from({
    scheme,
    path: struct.name + previewFormats[choice.format].suffix,
    query: JSON.stringify(subject),
  });
  previews.set(uri.toString(), new Preview(struct, choice));
  return uri;
}

function contentOf(uri: vscode.Uri): Promise<string | undefined> {
  const { source, struct, ...choice } = JSON.parse(uri.query) as Subject;
  const { service, path } = placeOf(vscode.Uri.parse(source));
  const preview =
    previews.get(uri.toString()) ?? new Preview(new FollowedStruct(service, path, struct), choice);
  previews.set(uri.toString(), preview);
  return service.unasked(() => preview.text());
}
