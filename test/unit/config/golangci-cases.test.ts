import { expect, test } from 'vitest';
import { findingsIn } from '../../../src/checks/findings';
import { lineStarts, positionAt } from '../../../src/text/lines';
import { machineWithoutGo } from '../../../src/workspace/file-system';
import { memoryFileSystem } from '../../../src/workspace/memory-file-system';
import { Workspace } from '../../../src/workspace/workspace';
import { cases } from './golangci-cases.mjs';

test.each(Object.entries(cases))('%s', async (_, [files, expected, { in: folder } = {}]) => {
  const all = { ...files, [folder ? `${folder}/go.mod` : 'go.mod']: 'module m', '.git/HEAD': '' };
  const pathOf = (name) => (name.startsWith('~') ? `/home${name.slice(1)}` : `/p/${name}`);
  const workspace = new Workspace({
    fileSystem: memoryFileSystem(
      new Map(Object.entries(all).map(([name, text]) => [pathOf(name), text])),
    ),
    machine: { ...machineWithoutGo, env: { HOME: '/home' } },
  });
  const reported = [];
  for (const name of Object.keys(files).filter((each) => each.endsWith('.go'))) {
    const { options, problems } = await workspace.configFor(pathOf(name));
    expect(problems.filter(({ isNote }) => !isNote)).toEqual([]);
    for (const { code, span } of findingsIn(workspace.contextOf(pathOf(name), options))) {
      if (code === 'name-case')
        reported.push(`${name}:${positionAt(lineStarts(files[name]), span.start).line}`);
    }
  }
  expect(reported.sort().join(' ')).toBe(expected);
});
