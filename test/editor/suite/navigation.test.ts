import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { markedText, openGo, until } from '../support';

const run = (name: string) => vscode.commands.executeCommand(`goStructTags.${name}`);

/** `‸1` to `‸9` are places for a cursor, and each `«a` ... `a»` is a selection. */
const source = `package p

«a// User logs in.
‸1type User struct {
	«bName‸2 string
	Done chan struct{}b»
}a»

«c«e// login checks
// the ‸3password.e»
‸4func (s *Server) login() {
	«dif broken {
	‸5var body struct{ Token string }
	say("}")‸6d»
}c»

‸7func main() {}
`;

/** The source with only the named cursors and selections left. */
const withMarks = (names: string) =>
  source.replace(/‸(\d)|«([a-e])|([a-e])»/g, (mark, ...ids) => {
    const id = ids.slice(0, 3).join('');
    return names.includes(id) ? mark.replace(id, '') : '';
  });

suite('navigation', () => {
  for (const [command, from, to] of [
    ['nextStruct', '2', '5'],
    ['nextStruct', '7', '7'],
    ['previousStruct', '4', '1'],
    ['nextFunction', '26', '47'],
    ['previousFunction', '7', '4'],
    ['selectStruct', '2', 'a'],
    ['selectStructBody', '27', 'b7'],
    ['selectFunction', '6', 'c'],
    ['selectFunctionBody', '3', 'd'],
    ['selectComment', '3', 'e'],
  ]) {
    test(`${command} from ${from} gives ${to}`, async () => {
      const editor = await openGo(withMarks(from));
      await run(command);
      assert.equal(markedText(editor), withMarks(to));
    });
  }

  test('copyFunctionName copies the name with its receiver', async () => {
    await openGo(withMarks('6'));
    await run('copyFunctionName');
    assert.equal(await vscode.env.clipboard.readText(), '(*Server).login');
  });

  test('findStruct opens a struct in another file of the package', async () => {
    await openGo('package p\n', {
      siblings: {
        'a_test.go': 'package p_test\n\ntype Other struct{}\n',
        'user.go': '\uFEFFpackage p\r\n\r\n// 😀\r\ntype User struct{}\r\n',
      },
    });
    await run('findStruct');
    const editor = await until(async () => {
      await vscode.commands.executeCommand('workbench.action.acceptSelectedQuickOpenItem');
      const active = vscode.window.activeTextEditor;
      return active?.document.uri.path.endsWith('/user.go') ? active : undefined;
    });
    await until(() => markedText(editor).includes('‸type User'));
  });
});
