import * as vscode from 'vscode';
import { members, type Schema } from '../../config/schema';
import { describeStruct } from '../../navigation/describe';
import { sampleFormats, type SampleFormat } from '../../wire/print/sample/model';
import { readArguments } from '../arguments';
import { pick } from '../editing/pick';
import { registerEditorCommand } from '../register-command';
import { query } from '../workspace/context';
import { fileOf } from '../workspace/documents';
import { soonAfterChanges } from './changes';
import { follow, structAtCursor, type Follower } from './struct';

const scheme = 'go-struct-tags-preview';

/** The query of a preview's URI, which is enough to show it again after a restart. */
interface Subject {
  readonly source: string;
  readonly struct: string;
  readonly format: SampleFormat;
}

const formats = {
  json: { title: 'JSON', suffix: '.jsonc', comment: '//' },
  yaml: { title: 'YAML', suffix: '.yaml', comment: '#' },
  // VS Code colours a file called .env, but not one that only ends so.
  env: { title: '.env', suffix: '/.env', comment: '#' },
};

const formatSchema: Schema<SampleFormat> = { type: 'string', enum: sampleFormats };

const followers = new Map<string, Follower>();

const subjectOf = (uri: vscode.Uri): Subject => JSON.parse(uri.query) as Subject;

/** A read-only sample beside the struct, which follows typing anywhere that it depends on. */
export function registerPreview(): vscode.Disposable[] {
  const changed = new vscode.EventEmitter<vscode.Uri>();
  return [
    changed,
    vscode.workspace.registerTextDocumentContentProvider(scheme, {
      onDidChange: changed.event,
      provideTextDocumentContent: contentOf,
    }),
    soonAfterChanges(() => {
      for (const { uri } of vscode.workspace.textDocuments) {
        if (uri.scheme === scheme) changed.fire(uri);
      }
    }),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => followers.delete(uri.toString())),
    registerEditorCommand('showPreview', async (editor, given) => {
      const uri = await previewFor(editor, given);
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

async function previewFor(
  editor: vscode.TextEditor,
  given: unknown,
): Promise<vscode.Uri | undefined> {
  const { key } = readArguments(given, members({ key: formatSchema }));
  const { formatsInUse } = await import('../../wire/print/sample/sample');
  const { document } = editor;
  const struct = structAtCursor(editor);
  if (!struct) return undefined;
  const name = describeStruct(fileOf(document), struct);
  const follower = follow(name, { document, struct });

  const format =
    key ??
    (await chooseFormat(
      name,
      await query(document.uri, (context) => formatsInUse(follower(document) ?? struct, context)),
    ));
  if (!format) return undefined;
  const subject: Subject = { source: document.uri.toString(), struct: name, format };
  const uri = vscode.Uri.from({
    scheme,
    path: name + formats[format].suffix,
    query: JSON.stringify(subject),
  });
  followers.set(uri.toString(), follower);
  return uri;
}

/** With tags for just one format there is nothing to ask. */
async function chooseFormat(
  name: string,
  inUse: readonly SampleFormat[],
): Promise<SampleFormat | undefined> {
  if (inUse.length === 1) return inUse[0];
  const offered = [...new Set<SampleFormat>([...inUse, 'json', 'yaml'])];
  const choices = offered.map((format) => ({
    value: formats[format].title,
    description: inUse.includes(format) ? undefined : 'with the default names',
  }));
  const [title] =
    (await pick({ title: `Preview ${name}`, placeholder: 'In which format?', choices })) ?? [];
  return offered.find((format) => formats[format].title === title);
}

async function contentOf(uri: vscode.Uri): Promise<string> {
  const { source, struct: name, format } = subjectOf(uri);
  const gone = `${formats[format].comment} The struct is no longer there.\n`;
  const { sampleOf } = await import('../../wire/print/sample/sample');
  const document = await vscode.workspace
    .openTextDocument(vscode.Uri.parse(source))
    .then(undefined, () => undefined);
  if (!document) return gone;
  if (!followers.has(uri.toString())) followers.set(uri.toString(), follow(name));
  return query(document.uri, (context) => {
    const struct = followers.get(uri.toString())?.(document);
    return struct ? sampleOf(struct, format, context, { comments: true }).text : gone;
  });
}
