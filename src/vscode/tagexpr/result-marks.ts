import * as vscode from 'vscode';
import type { EvalResult } from '../../tagexpr/struct/results';
import { placeOf } from '../services';

const colours = {
  value: 'editorInfo.foreground',
  passed: 'testing.iconPassed',
  failed: 'editorError.foreground',
};

/** Draws verdicts at the ends of their fields' lines, in whichever editors show those files. */
export function verdictMarks(): vscode.Disposable & {
  show(verdicts: readonly EvalResult[]): void;
} {
  const type = vscode.window.createTextEditorDecorationType({ after: { margin: '0 0 0 2ch' } });
  let shown: readonly EvalResult[] = [];

  function draw(): void {
    for (const editor of vscode.window.visibleTextEditors) {
      const { document } = editor;
      if (document.languageId !== 'go') continue;
      const { service, path } = placeOf(document.uri);
      const { text } = service.fileOf(path);
      const own = shown.filter(({ file }) => file.path === path && file.text === text);
      editor.setDecorations(
        type,
        own.map(({ span, text, outcome }) => {
          const { end } = document.lineAt(document.positionAt(span.end)).range;
          const after = { contentText: text, color: new vscode.ThemeColor(colours[outcome]) };
          return { range: new vscode.Range(end, end), renderOptions: { after } };
        }),
      );
    }
  }

  const all = vscode.Disposable.from(type, vscode.window.onDidChangeVisibleTextEditors(draw));
  return {
    show(verdicts) {
      shown = verdicts;
      draw();
    },
    dispose: () => void all.dispose(),
  };
}
