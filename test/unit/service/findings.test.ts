import { describe, expect, it } from 'vitest';
import { lensesIn } from '../../../src/service/editing/lenses';
import { checkFolders } from '../../../src/service/folders';
import { codeActionsAt } from '../../../src/service/light-bulb';
import { editorOf } from '../support/editor';
import { wait, withFields, withStoppedClock } from './support';

withStoppedClock();

const acrossPackages = `
  -- go.mod --
  module m
  -- a/a.go --
  package a

  import "m/unit"

  type T struct {
  	A unit.Size ´json:"a,string"´
  }
  -- b/b.go --
  package b

  type U struct {
  	b int ´json:"b"´
  }
  -- unit/unit.go --
  package unit

  type Size int
`;
const asSlice = 'package unit\n\ntype Size []int\n';

describe('a change elsewhere', () => {
  async function opened() {
    const editor = editorOf(acrossPackages);
    const [a, b] = [editor.open('a/a.go'), editor.open('b/b.go')];
    await wait();
    expect([a.shown(), b.shown()]).toEqual([[], ['4 unexported-field']]);
    editor.published.length = 0;
    return { editor, a, paths: () => editor.published.map(({ path }) => path) };
  }

  it('on disk reaches the files that depend on it, and no others', async () => {
    const { editor, a, paths } = await opened();
    editor.write('unit/unit.go', asSlice);
    await wait();
    expect(a.shown()).toEqual(['6 option-type']);
    expect(paths()).toEqual([a.path]);
  });

  it('counts while it is unsaved, and no longer once it is discarded', async () => {
    const { editor, a } = await opened();
    const unit = editor.open('unit/unit.go');
    unit.replace('int', '[]int');
    await wait();
    expect(a.shown()).toEqual(['6 option-type']);
    editor.service.close(unit.path);
    await wait();
    expect(a.shown()).toEqual([]);
  });

  it('in go.mod changes where imports lead', async () => {
    const { editor, a } = await opened();
    editor.write('unit/unit.go', asSlice);
    await wait();
    editor.write('go.mod', 'module renamed\n');
    await wait();
    expect(a.shown()).toEqual([]);
    expect(editor.published).toHaveLength(2);
  });
});

describe('the tag being typed', () => {
  for (const [how, end] of [
    [
      'the cursor leaves it',
      (editor) => ((editor.cursor = 0), editor.service.checker.noteCursor()),
    ],
    ['the file is saved', (editor, { path }) => editor.service.checker.noteSave(path)],
  ]) {
    it(`raises no alarm until ${how}`, async () => {
      const editor = editorOf(withFields('A int ´json:"a"´'));
      const a = editor.open('a.go');
      a.replace('"a', '"a,omitemp');
      editor.cursor = a.offsetOf('"´');
      await wait();
      expect(a.shown()).toEqual([]);
      end(editor, a);
      expect(a.shown()).toEqual(['4 mistyped-option']);
    });
  }
});

describe('beside gopls', () => {
  const message = 'invalid appearance of unknown `omitempy` tag option';

  async function opened() {
    const editor = editorOf(
      withFields('A int ´json:"a,omitempy"´', 'B int ´yaml:"b,omitempy" json:"b"´'),
    );
    const a = editor.open('a.go');
    const gopls = (...others) => {
      editor.others.set(a.path, others);
      editor.service.checker.noteOthers(a.path);
    };
    await wait();
    gopls({ line: 3, message });
    const codes = () => a.shown().filter((each) => each.endsWith('mistyped-option'));
    expect(codes()).toEqual(['5 mistyped-option']);
    return { editor, a, gopls, codes };
  }

  it('nothing of ours comes or goes while gopls withdraws and publishes again', async () => {
    const { editor, a, gopls, codes } = await opened();
    const count = a.shown().length;
    editor.published.length = 0;
    for (let line = 4; line < 8; line++) {
      a.replace('type', '// More.\ntype');
      // Its old report now points at another line.
      await wait(200);
      gopls();
      await wait(3000);
      gopls({ line, message });
      expect(codes()).toEqual([`${line + 2} mistyped-option`]);
    }
    expect(new Set(editor.published.map(({ diagnostics }) => diagnostics.length))).toEqual(
      new Set([count]),
    );
  });

  it('a report that moves onto another faulty line does not hide that', async () => {
    const { a, codes } = await opened();
    a.replace('\n\ntype', '\ntype');
    await wait();
    expect(codes()).toEqual(['4 mistyped-option']);
  });

  it('ours comes back when gopls stays silent, but not while the code fails to compile', async () => {
    const { gopls, codes } = await opened();
    gopls({ line: 0, message: 'undefined: x', isError: true });
    await wait(60_000);
    expect(codes()).toHaveLength(1);
    gopls();
    await wait(60_000);
    expect(codes()).toHaveLength(2);
  });

  it('the fix is still offered, but no Silence that would leave the mark', async () => {
    const { editor, a } = await opened();
    const titles = async (part) =>
      (await codeActionsAt(editor.service, a.path, a.at(part), ['quickfix'])).map(
        ({ title }) => title,
      );
    expect((await titles('A int')).filter((title) => title.includes('Silence mistyped'))).toEqual(
      [],
    );
    expect(await titles('A int')).toContain('Change to "omitempty"');
    expect(await titles('B int')).toContain('Silence mistyped-option on this line');
  });
});

describe('a dependency', () => {
  const faulty = 'package d\n\ntype T struct {\n\tA int ´json: "a"´\n}';
  const archive = ['/cache/d@v1.0.0/d.go', 'vendor/d/d.go', '/goroot/src/d/d.go']
    .map((name) => `-- ${name} --\n${faulty}\n`)
    .join('')
    .concat(
      '-- go.mod --\nmodule m\n-- vendor/modules.txt --\n-- /goroot/src/runtime/r.go --\npackage runtime\n',
    );

  it.each(['/cache/d@v1.0.0/d.go', 'vendor/d/d.go', '/goroot/src/d/d.go'])(
    'at %s gets no findings, lenses, light bulb or edits',
    async (name) => {
      const editor = editorOf(archive);
      const d = editor.open(name);
      await wait();
      expect(d.shown()).toEqual([]);
      expect(await lensesIn(editor.service, d.path)).toEqual([]);
      expect(await codeActionsAt(editor.service, d.path, d.at('json'))).toEqual([]);
      await expect(d.run({ action: 'removeTags', target: { kind: 'file' } })).rejects.toThrow(
        'dependency',
      );
    },
  );

  it('is not what GOROOT is to someone who has opened it', async () => {
    const editor = editorOf(archive, { folders: ['/goroot'] });
    const d = editor.open('/goroot/src/d/d.go');
    await wait();
    expect(d.shown()).toEqual(['4 malformed-tag']);
  });
});

describe('Check Workspace', () => {
  async function checked() {
    const editor = editorOf(acrossPackages.replace('Size int', 'Size []int'));
    expect(await checkFolders(editor.service, ['/project'])).toBe(true);
    await wait();
    return editor;
  }

  it('reports closed files, which keep their findings through opening and closing', async () => {
    const editor = await checked();
    expect(editor.messages).toEqual(['Checked 3 Go files. 2 tag problems.']);
    editor.service.close(editor.open('b/b.go').path);
    await wait();
    expect([editor.shown('a/a.go'), editor.shown('b/b.go')]).toEqual([
      ['6 option-type'],
      ['4 unexported-field'],
    ]);
  });

  it('drops them when they are mended or deleted, and sees a file break again', async () => {
    const editor = await checked();
    editor.write('unit/unit.go', 'package unit\n\ntype Size int\n');
    editor.write('b/b.go');
    await wait();
    expect([editor.shown('a/a.go'), editor.shown('b/b.go')]).toEqual([[], []]);
    editor.write('b/b.go', 'package b\n\ntype U struct{ B int ´json: "b"´ }\n');
    await wait();
    expect(editor.shown('b/b.go')).toEqual(['3 malformed-tag']);
  });

  it('stops when it is cancelled', async () => {
    const editor = editorOf(acrossPackages);
    editor.isCancelled = () => true;
    expect(await checkFolders(editor.service, ['/project'])).toBe(false);
    expect(editor.published).toEqual([]);
  });
});

it('a bug goes to the log', async () => {
  const editor = editorOf(withFields('A int'));
  const bug = new RangeError('Invalid array length');
  await editor.service.ask(editor.open('a.go').path, () => {
    throw bug;
  });
  expect(editor.bugs).toEqual([bug]);
});
