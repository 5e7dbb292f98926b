import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { cli, project } from '../cli/support';
import { testRepository } from '../support/git';
import { eventually, served, withFields } from './support';

const mistyped = withFields('A int ´json:"a,‸omitempy"´');
const shows = (codes, ...expected) => eventually(() => expect(codes()).toEqual(expected));
const checkOff = { checks: { 'mistyped-option': 'off' } };

test('it counts in UTF-16 whatever the client prefers, and offers no formatting', async () => {
  const capabilities = { general: { positionEncodings: ['utf-8', 'utf-16'] } };
  const { client } = await served(mistyped, { capabilities });
  expect(client.capabilities.positionEncoding).toBe('utf-16');
  expect(Object.keys(client.capabilities).filter((name) => /formatting/i.test(name))).toEqual([]);
});

test('after any edits, it sees what it would see in the same text opened anew', async () => {
  const { client, main } = await served(withFields('A int ´json:"a"´', 'B int ´json:"b,string"´'));
  const piece = fc.constantFrom('', 'é', '\n', '\tC int `db:"c"`\n', 'x:"y" ', ',');
  const edit = fc.tuple(fc.integer({ min: 27, max: 70 }), fc.nat(2), piece);
  for (const [at, length, newText] of fc.sample(edit, { seed: 1, numRuns: 60 })) {
    const range = { start: main.positionAt(at), end: main.positionAt(at + length) };
    await main.edit([{ range, newText }]);
    const fresh = client.open('fresh.go', main.text());
    expect(await main.request('semanticTokens/full')).toEqual(
      await fresh.request('semanticTokens/full'),
    );
  }
});

test('closing a file takes its findings away', async () => {
  const { main, codes } = await served(mistyped);
  await shows(codes, '4 mistyped-option');
  await main.close();
  await shows(codes);
});

test.each(['untitled:Untitled-1', 'file://'])('a document at %s is served', async (uri) => {
  const { client, position } = await served(mistyped);
  const loose = client.open('', mistyped.replace('‸', ''), uri);
  const range = { start: position, end: position };
  const [{ edit }] = await loose.request('codeAction', { range, context: { diagnostics: [] } });
  expect(Object.keys(edit.changes)).toEqual([uri]);
});

describe('settings', () => {
  test('that the client pushes apply at once', async () => {
    const { client, codes } = await served(mistyped);
    await shows(codes, '4 mistyped-option');
    const settings = { gopls: {}, goStructTags: checkOff };
    await client.connection.sendNotification('workspace/didChangeConfiguration', { settings });
    await shows(codes);
    expect(client.messages).toEqual([]);
  });

  test('are asked for if the client only says that they have changed', async () => {
    const capabilities = { workspace: { configuration: true } };
    const { client, codes } = await served(mistyped, { capabilities });
    let written = null;
    client.connection.onRequest('workspace/configuration', () => [written]);
    await shows(codes, '4 mistyped-option');
    written = checkOff;
    await client.connection.sendNotification('workspace/didChangeConfiguration', { settings: {} });
    await shows(codes);
  });

  test('with a mistake are named once, and the rest applies', async () => {
    const initializationOptions = { transfrom: 'camelcase' };
    const { client, codes } = await served(mistyped, { initializationOptions });
    await shows(codes, '4 mistyped-option');
    expect(client.messages).toEqual([expect.stringContaining('Did you mean "transform"?')]);
  });
});

describe('with no word from the client, it notices', () => {
  const clashing = withFields('A', 'B');
  const types = (a, b) =>
    `package p\n\ntype A struct {\n\tX int \`json:"${a}"\`\n}\n\ntype B struct {\n\tY int \`json:"${b}"\`\n}\n`;
  const isClashing = (codes, expected) =>
    eventually(() => expect(codes().join().includes('duplicate-name')).toBe(expected));

  test('a file that changes, goes and comes', async () => {
    const { disk, codes } = await served(clashing, { siblings: { 'types.go': types('a', 'a') } });
    await isClashing(codes, true);
    disk.write('types.go', types('a', 'b'));
    await isClashing(codes, false);
    fs.rmSync(disk.at('types.go'));
    disk.write('other.go', types('c', 'c'));
    await isClashing(codes, true);
  });

  test('a package that goes and comes back, as when the branch is switched', async () => {
    const text = withFields('sub.A', 'sub.B').replace('type', 'import "m/sub"\n\ntype');
    const sub = types('a', 'a').replace('package p', 'package sub');
    const { disk, codes } = await served(text, { siblings: { 'sub/types.go': sub } });
    await isClashing(codes, true);
    fs.rmSync(disk.at('sub'), { recursive: true });
    await isClashing(codes, false);
    disk.write('sub/types.go', sub);
    await isClashing(codes, true);
  });

  test('a commit, which moves the revision that names are compared with', async () => {
    const { root, commit } = testRepository();
    const [before, after] = ['a', 'b'].map((name) => withFields(`A int ´json:"${name}"´`));
    commit({ 'go.mod': 'module m\n', 'a.go': before });
    const initializationOptions = { 'breaking.baseline': 'HEAD' };
    const { client } = await served('package p\n', { initializationOptions });
    fs.writeFileSync(`${root}/a.go`, after);
    client.open(`${root}/a.go`, after);
    const codes = () => client.diagnosticsOf(`${root}/a.go`)?.map(({ code }) => code);
    await shows(codes, 'wire-renamed');
    commit({});
    await shows(codes);
  });

  test('a project file that comes and goes', async () => {
    const { disk, codes } = await served(mistyped);
    await shows(codes, '4 mistyped-option');
    disk.write('.go-struct-tags.json', JSON.stringify(checkOff));
    await shows(codes);
    fs.rmSync(disk.at('.go-struct-tags.json'));
    await shows(codes, '4 mistyped-option');
  });
});

const framed = (body, length = Buffer.byteLength(body)) =>
  `Content-Length: ${length}\r\n\r\n${body}`;
const message = (members) => framed(JSON.stringify({ jsonrpc: '2.0', ...members }));
const initialize = message({ id: 1, method: 'initialize', params: { capabilities: {} } });
const shutdown = message({ id: 'last', method: 'shutdown' });

/** Sends the bytes between an initialize and a shutdown, and gives all that came back. */
async function answersTo(bytes) {
  const child = spawn(process.execPath, [cli, 'lsp', '--stdio'], { cwd: project().root });
  onTestFinished(() => void child.kill());
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  child.stdin.write(initialize + bytes + shutdown);
  await eventually(() => expect(output).toContain('"id":"last","result":null'));
  child.stdin.end();
  const [code] = await once(child, 'close');
  return { code, output };
}

describe('it survives', () => {
  test.each([
    ['a body that is no JSON', framed('{"a":')],
    ['a body that is no object', framed('null') + framed('[]') + framed('')],
    ['an object that is no message', framed('{}')],
    ['a header without a length', 'Content-Type: x\r\n\r\n{}'],
    ['a length that is too small', framed('{"a":1}', 3)],
    ['a length that is too great', framed('{"a":1}', 30)],
    ['stray text', 'hello\n'.repeat(50_000)],
    ['an unknown request', message({ id: 2, method: 'textDocument/formatting' })],
    ['a request without parameters', message({ id: 2, method: 'textDocument/hover' })],
    ['a notification without parameters', message({ method: 'textDocument/didOpen' })],
    ['a cancellation of nothing', message({ method: '$/cancelRequest' })],
  ])('%s', async (_, bad) => {
    expect((await answersTo(bad)).code).toBe(0);
  });

  test('a malformed change, and then offers no edit to that text', async () => {
    const { client, main, actions } = await served(mistyped);
    await client.connection.sendNotification('textDocument/didChange', {
      textDocument: { uri: main.uri, version: 2 },
      contentChanges: [{ range: { start: 1 }, text: 'x' }],
    });
    expect(await actions()).toBeNull();
    expect(client.messages).toEqual([expect.stringContaining('lost track of main.go')]);
  });

  test('a command that no lens gave', async () => {
    const { run, titles } = await served(mistyped);
    await expect(run({ command: 'goStructTags._run' })).rejects.toMatchObject({ code: -32602 });
    expect(await titles()).not.toEqual([]);
  });
});

test('a request that is cancelled is answered so', async () => {
  const textDocument = { uri: 'untitled:a', languageId: 'go', version: 1, text: mistyped };
  const input = [
    message({ method: 'textDocument/didOpen', params: { textDocument } }),
    message({ id: 2, method: 'textDocument/codeLens', params: { textDocument } }),
    message({ method: '$/cancelRequest', params: { id: 2 } }),
  ].join('');
  expect((await answersTo(input)).output).toContain('"id":2,"error":{"code":-32800');
});

describe('it exits', () => {
  test('with 0 after shutdown and exit', async () => {
    const { client } = await served(mistyped);
    await client.connection.sendRequest('shutdown');
    await client.connection.sendNotification('exit');
    expect(await client.exitCode).toBe(0);
  });

  test('with 1 when its input ends', async () => {
    const { client } = await served(mistyped);
    expect(await client.stop()).toBe(1);
  });

  test("when the client's process has gone, though the input stays open", async () => {
    const editor = spawn(process.execPath, ['-e', '0']);
    await once(editor, 'exit');
    const { client } = await served(mistyped, { processId: editor.pid });
    expect(await client.exitCode).toBe(1);
  });
});

test("the other subcommands' bundle holds none of the server", () => {
  const folder = path.join(path.dirname(cli), 'cli');
  const holdsServer = (name) => fs.readFileSync(path.join(folder, name)).includes('textDocument/');
  const bundles = fs.readdirSync(folder).filter((name) => name.endsWith('.js'));
  expect(bundles.filter(holdsServer)).toEqual(['lsp.js']);
});
