import type * as vscode from 'vscode';
import { collapseCommonTag, collapseWarning, expandCommonTag } from '../../operations/common-tag';
import type { Operation } from '../../operations/draft';
import { warn } from '../messages';
import { registerEditorCommand } from '../register-command';
import { runAction } from './commands';
import { cursorTarget } from './target';

export function registerCommonTag(): vscode.Disposable[] {
  return [
    registerEditorCommand('expandCommonTag', (editor, given) =>
      run('Expand Common Tag', expandCommonTag, editor, given),
    ),
    registerEditorCommand('collapseCommonTag', async (editor, given) => {
      const { version } = editor.document;
      await run('Collapse into Common Tag', collapseCommonTag, editor, given);
      if (editor.document.version !== version) warn(collapseWarning);
    }),
  ];
}

function run(
  title: string,
  operation: (keys?: readonly string[]) => Operation,
  editor: vscode.TextEditor,
  given: unknown,
): Promise<void> {
  return runAction(
    {
      title,
      unchanged: 'Nothing to change.',
      plan: ({ args }) => Promise.resolve([operation(args.keys)]),
    },
    cursorTarget(editor),
    given,
  );
}
