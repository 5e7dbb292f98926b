import path from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { startServer } from '../../../scripts/lsp/client.mjs';
import { project, withoutGo } from '../cli/support';

export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 });

/** A file whose struct T has these fields from line 4 on. ´ stands for a backtick. */
export const withFields = (...fields) =>
  `package p\n\ntype T struct {\n${fields.map((field) => `\t${field}\n`).join('')}}\n`.replaceAll(
    '´',
    '`',
  );

/**
 * The real server in a module on disk, with `marked` open as main.go. ‸ is the cursor, and «» a
 * selection. `params` go into the initialize request.
 */
export async function served(marked, { siblings, ...params } = {}) {
  const text = marked.replace(/[‸«»]/g, '');
  const disk = project({ 'go.mod': 'module m\n', 'main.go': text, ...siblings });
  const client = await startServer(disk.root, { env: withoutGo, ...params });
  onTestFinished(() => client.stop());
  const main = client.open('main.go', text);
  const position = main.positionAt(Math.max(0, marked.search(/[‸«]/)));
  const end = marked.includes('»') ? main.positionAt(marked.indexOf('»') - 1) : position;
  const actions = (context) =>
    main.request('codeAction', {
      range: { start: position, end },
      context: { diagnostics: [], ...context },
    });
  const run = ({ command, arguments: args }) =>
    client.connection.sendRequest('workspace/executeCommand', { command, arguments: args });
  return {
    disk,
    client,
    main,
    position,
    actions,
    run,
    titles: async (context) => (await actions(context)).map(({ title }) => title),
    /** Does what a client does when the user chooses the row. */
    async choose(title, context) {
      const { edit, command } = (await actions(context)).find((each) => title.test(each.title));
      if (edit) await client.applyEdit(edit);
      if (command) await run(command);
    },
    /** Each with its line from 1. */
    codes: () =>
      (client.diagnosticsOf('main.go') ?? []).map(
        ({ range, code }) => `${range.start.line + 1} ${code}`,
      ),
  };
}

export const placeOf = ({ uri, range }) => `${path.posix.basename(uri)}:${range.start.line + 1}`;
