import * as vscode from 'vscode';
import { fixtures } from '../../adapters/fixtures';
import { openGo, until } from '../support';

const { executeCommand } = vscode.commands;
const placeOf = (uri, range) => `${uri.path.split('/').at(-1)}:${range.start.line + 1}`;
const run = ({ command, arguments: args = [] }) => executeCommand(command, ...args);

async function eventually(check) {
  const passes = () =>
    check().then(
      () => true,
      () => false,
    );
  // The last try gives the assertion's own message.
  await until(passes).catch(check);
}

describe('the fixtures of both adapters', () => {
  for (const { name, text, siblings, check } of fixtures) {
    it(name, async () => {
      const { document, selection } = await openGo(text, {
        siblings: { 'go.mod': 'module m\n', ...siblings },
      });
      const { uri } = document;
      const ask = (provider, ...args) =>
        executeCommand(`vscode.execute${provider}Provider`, uri, ...args);
      const diagnostics = () =>
        vscode.languages.getDiagnostics(uri).filter(({ source }) => source === 'go-struct-tags');
      await check({
        eventually,
        text: () => document.getText(),
        findings: () =>
          diagnostics().map(
            ({ range, code }) => `${range.start.line + 1} ${code.value} ${document.getText(range)}`,
          ),
        related: () =>
          diagnostics().flatMap(({ relatedInformation = [] }) =>
            relatedInformation.map(({ location }) => placeOf(location.uri, location.range)),
          ),
        async applyAction(kind, title) {
          const actions = await ask('CodeAction', selection, kind);
          const { edit, command } = actions.find((each) => title.test(each.title));
          if (edit) await vscode.workspace.applyEdit(edit);
          if (command) await run(command);
        },
        runLens: async (title) =>
          run((await ask('CodeLens')).find(({ command }) => command?.title === title).command),
        completions: async () =>
          (await ask('CompletionItem', selection.active)).items.map(({ label }) => label.label),
        hover: async () =>
          (await ask('Hover', selection.active))
            .flatMap(({ contents }) => contents.map(({ value }) => value))
            .join('\n'),
        definitions: async () =>
          (await ask('Definition', selection.active)).flatMap(({ targetUri, targetRange }) =>
            targetUri ? placeOf(targetUri, targetRange) : [],
          ),
      });
    });
  }
});
