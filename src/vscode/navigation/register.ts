import * as vscode from 'vscode';
import type { GoFile } from '../../go/file';
import { functionNameAt } from '../../navigation/around';
import { jump, type Stop } from '../../navigation/jumps';
import { selectComment, selectEnclosing } from '../../navigation/selections';
import type { Span } from '../../text/span';
import { tellQuietly } from '../prompt/messages';
import { rangeOf, spanOf } from '../ranges';
import { registerEditorCommand } from '../register-command';
import { placeOf } from '../services';
import { findStruct } from './find-struct';

export function registerNavigation(): vscode.Disposable[] {
  const commands = {
    nextStruct: goTo('struct', 1),
    previousStruct: goTo('struct', -1),
    nextFunction: goTo('function', 1),
    previousFunction: goTo('function', -1),
    selectStruct: select('struct', 'whole'),
    selectStructBody: select('struct', 'body'),
    selectFunction: select('function', 'whole'),
    selectFunctionBody: select('function', 'body'),
    selectComment: reselect('The cursor is not in a comment.', (file, { start }) =>
      selectComment(file, start),
    ),
    copyFunctionName,
    findStruct,
  };
  return Object.entries(commands).map(([name, run]) => registerEditorCommand(name, run));
}

function fileOf({ uri }: vscode.TextDocument): GoFile {
  const { service, path } = placeOf(uri);
  return service.fileOf(path);
}

type Command = (editor: vscode.TextEditor) => void;

function goTo(stop: Stop, step: 1 | -1): Command {
  const miss = `There is no ${stop} ${step > 0 ? 'after' : 'before'} the cursor.`;
  return reselect(miss, (file, { start, end }) => {
    const offset = jump(file, step > 0 ? end : start, stop, step);
    return offset === undefined ? undefined : { start: offset, end: offset };
  });
}

function select(what: Stop, part: 'whole' | 'body'): Command {
  const miss = `The cursor is not in a ${what}${part === 'body' ? ' with a body' : ''}.`;
  return reselect(miss, (file, selection) => selectEnclosing(file, selection, what, part));
}

/** Replaces each selection for which `find` has a span. If it has none at all, says `miss`. */
function reselect(
  miss: string,
  find: (file: GoFile, selection: Span) => Span | undefined,
): Command {
  return (editor) => {
    const { document, selections } = editor;
    const spans = selections.map((selection) =>
      find(fileOf(document), spanOf(document, selection)),
    );
    if (spans.every((span) => !span)) return tellQuietly(miss);
    editor.selections = spans.map((span, i) => {
      if (!span) return selections[i]!;
      const { start, end } = rangeOf(document, span);
      return new vscode.Selection(start, end);
    });
    editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  };
}

async function copyFunctionName({ document, selections }: vscode.TextEditor): Promise<void> {
  const names = new Set(
    selections.flatMap(
      ({ start }) => functionNameAt(fileOf(document), document.offsetAt(start)) ?? [],
    ),
  );
  if (names.size === 0) return tellQuietly('The cursor is not in a function.');
  await vscode.env.clipboard.writeText([...names].join('\n'));
  tellQuietly(`Copied ${[...names].join(', ')}`);
}
