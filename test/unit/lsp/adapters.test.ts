import { test } from 'vitest';
import { fixtures } from '../../adapters/fixtures';
import { eventually, placeOf, served } from './support';

test.each(fixtures)('$name', async ({ text, siblings, check }) => {
  const { client, main, position, choose, run } = await served(text, { siblings });
  const diagnostics = () => client.diagnosticsOf('main.go') ?? [];
  const marked = ({ start, end }) =>
    main.text().split('\n')[start.line].slice(start.character, end.character);
  await check({
    eventually,
    text: main.text,
    findings: () =>
      diagnostics().map(({ range, code }) => `${range.start.line + 1} ${code} ${marked(range)}`),
    related: () =>
      diagnostics().flatMap(({ relatedInformation = [] }) =>
        relatedInformation.map(({ location }) => placeOf(location)),
      ),
    applyAction: (kind, title) => choose(title, { only: [kind] }),
    runLens: async (title) =>
      run((await main.request('codeLens')).find(({ command }) => command.title === title).command),
    completions: async () =>
      (await main.request('completion', { position })).map(({ label }) => label),
    hover: async () => (await main.request('hover', { position })).contents.value,
    definitions: async () => (await main.request('definition', { position })).map(placeOf),
  });
});
