import { describe, expect, it, vi } from 'vitest';
import { definition, hover } from '../../../src/service/assist/requests';
import { lensesIn } from '../../../src/service/editing/lenses';
import { editsOnSave, fixAllEdits } from '../../../src/service/editing/on-save';
import { planActionInFolders, planFixAllInFolders } from '../../../src/service/folders';
import { FollowedStruct } from '../../../src/service/inspect/follow';
import { pasteAlternative } from '../../../src/service/inspect/paste';
import { Preview } from '../../../src/service/inspect/preview';
import { codeActionsAt } from '../../../src/service/light-bulb';
import { editorOf } from '../support/editor';
import { withFields, withStoppedClock } from './support';

withStoppedClock();

function opened(fields, settings?) {
  const editor = editorOf(withFields(...fields), settings);
  return { editor, service: editor.service, a: editor.open('a.go') };
}

describe('a command', () => {
  it('acts on its struct though the text moves while the list is open', async () => {
    const { editor, service, a } = opened(['Name string ´json:"name" db:"name"´']);
    service.host.prompt.pick = async () => (
      a.replace('type', 'type U struct{ N int }\ntype'),
      ['db']
    );
    await a.run({
      action: 'removeTags',
      target: { kind: 'selections', version: 1, spans: [a.at('T struct')] },
    });
    expect(a.text).toContain('Name string `json:"name"`\n');
    expect(editor.messages).toEqual([]);
  });

  it('changes nothing if the user backs out', async () => {
    const { editor, a } = opened(['Name string']);
    await a.run({ action: 'addTags', target: { kind: 'file' } });
    expect([editor.questions.length, a.version]).toEqual([1, 1]);
  });

  it('lists each way to spell the fields once, with examples that tell them apart', async () => {
    const { editor, a } = opened(['SKU string ´json:"sku"´', 'Price int ´json:"price"´']);
    await a.run({ action: 'changeCase', target: { kind: 'file' } });
    expect(
      editor.questions[0].choices.map(({ value, preview, description = '' }) =>
        `${value} ${preview} ${description}`.trim(),
      ),
    ).toEqual([
      'pascalcase json:"SKU"  json:"Price"',
      'plainpascalcase json:"Sku"  json:"Price"',
      'constcase json:"SKU"  json:"PRICE"',
      'snakecase json:"sku"  json:"price" as now',
    ]);
  });

  it('of a lens says so when its struct is gone', async () => {
    const { editor, service, a } = opened(['Name string']);
    const [lens] = await lensesIn(service, a.path);
    a.replace('T struct', 'I interface');
    await a.run(JSON.parse(JSON.stringify(lens.request)));
    expect(editor.messages).toEqual(['That struct is no longer there.']);
  });
});

describe('the light bulb', () => {
  async function rows(fields, from, to = from) {
    const { service, a } = opened(fields);
    const span = { start: a.offsetOf(from), end: a.offsetOf(to) };
    return (await codeActionsAt(service, a.path, span)).map(({ title }) => title);
  }

  it('has one row to add a key to a new field', async () => {
    const found = await rows(
      ['A int ´json:"a"´', 'B int ´json:"b"´', 'C int ´json:"c"´', 'D int'],
      'D int',
    );
    expect(found.filter((title) => title.startsWith('Add json'))).toHaveLength(1);
  });

  it('prefers that row to those of other tools', async () => {
    const { service, a } = opened(['A int ´json:"a"´', 'B int']);
    expect(await codeActionsAt(service, a.path, a.at('B int'))).toMatchObject([
      { title: 'Add json tag', isPreferred: true },
    ]);
  });

  it.each([
    'B int ´json:"b, omitempty"´',
    'B int ´json:"b,omitempy"´',
    'b int ´json:"b"´',
    'B int ´json:"-"´',
  ])('does not offer to add omitempty to %s', async (field) =>
    expect(await rows([field], 'int')).not.toContain('Add omitempty'),
  );

  it('has one Silence, which reaches as far as the selected findings', async () => {
    const fields = ['a int ´json:"a"´', 'b int ´json:"b"´'];
    const silences = async (...span) =>
      (await rows(fields, ...span)).filter((title) => /^Silence/.test(title));
    expect(await silences('a int')).toEqual(['Silence unexported-field on this line']);
    expect(await silences('a int', 'b int')).toEqual(['Silence unexported-field in this struct']);
  });
});

describe('a save', () => {
  const onSave = { autoSortOnSave: true, autoAlignOnSave: true };
  const fields = ['A int ´json:"a" db:"a"´', 'Bc int ´db:"bc" json: "bc"´'];

  for (const order of [
    ['fix', 'tidy'],
    ['tidy', 'fix'],
  ]) {
    it(`leaves nothing for the next one, in the order ${order}`, async () => {
      const { service, a } = opened(fields, onSave);
      const steps = {
        fix: () => fixAllEdits(service, a.path, true),
        tidy: () => editsOnSave(service, a.path, 1000),
      };
      for (const step of order) await a.apply(await steps[step]());
      expect(a.text).toContain('A  int `json:"a"  db:"a"`\n\tBc int `json:"bc" db:"bc"`');
      expect([await steps.fix(), await steps.tidy()]).toEqual([[], []]);
    });
  }

  it('that runs out of time gets no edits, and says so', async () => {
    const { editor, service, a } = opened(
      ['A int ´json:"a" db:"a"´', 'B int ´db:"b" json:"b"´'],
      onSave,
    );
    service.host.fileSystem.list = () => new Promise(() => {});
    const edits = editsOnSave(service, a.path, 1000);
    await vi.advanceTimersByTimeAsync(1000);
    expect(await edits).toEqual([]);
    expect(editor.messages.join()).toMatch(/ran out of time/);
  });
});

describe('in folders', () => {
  const archive = `
    -- a.go --
    \uFEFFpackage p; type T struct{ A int ´json: "a"´ }
    -- sub/b.go --
    package sub

    type U struct {
    	B int ´json:"b" db:"b"´
    	Long int ´json:"long,omitempy" db:"long"´
    }
    -- vendor/c/c.go --
    package c; type V struct{ C int ´json: "c"´ }
  `;

  it('Fix All plans the safe fixes of closed files, at positions that leave out a BOM', async () => {
    const files = await planFixAllInFolders(editorOf(archive).service, ['/project']);
    expect(files.map(({ path }) => path)).toEqual(['/project/a.go', '/project/sub/b.go']);
    expect(files[0].edits).toMatchObject([
      { text: '', range: { start: { line: 0, character: 38 } } },
    ]);
  });

  it('an edit that only aligns is marked so', async () => {
    const [, b] = await planFixAllInFolders(editorOf(archive).service, ['/project']);
    expect(b.edits.map(({ isOnlySpacing }) => isOnlySpacing)).toEqual([true, false]);
  });

  it('an action that is cancelled plans nothing', async () => {
    const editor = editorOf(archive);
    const plan = () =>
      planActionInFolders(editor.service, 'removeTags', ['/project/sub'], { keys: ['db'] });
    expect(await plan()).toHaveLength(1);
    editor.isCancelled = () => true;
    expect(await plan()).toEqual([]);
  });
});

describe('across packages', () => {
  const archive = `
    -- go.mod --
    module m
    -- a.go --
    package p

    import "m/geo"

    type T struct {
    	Home geo.Place ´json:"home"´
    	Zip  string    ´json:"zip" validate:"eqcsfield=Home.Code"´
    }
    -- geo/geo.go --
    package geo

    type Place struct {
    	Code string ´json:"code"´
    }
  `;

  it('Go to Definition finds a field', async () => {
    const editor = editorOf(archive);
    const a = editor.open('a.go');
    expect(await definition(editor.service, a.path, a.offsetOf('Code'))).toMatchObject({
      path: '/project/geo/geo.go',
      name: { start: { line: 3, character: 1 }, end: { line: 3, character: 5 } },
    });
  });

  it('the hover and the preview show imported types, and the preview follows them', async () => {
    const editor = editorOf(archive);
    const a = editor.open('a.go');
    expect((await hover(editor.service, a.path, a.offsetOf('struct'))).markdown).toContain(
      '"code"',
    );
    const preview = new Preview(FollowedStruct.at(editor.service, a.path, a.offsetOf('Home')), {
      format: 'json',
    });
    expect(await preview.text()).toContain('"code"');
    editor.write('geo/geo.go', 'package geo\n\ntype Place struct{ Code int ´json:"postcode"´ }\n');
    expect(await preview.text()).toContain('"postcode": 0');
  });
});

it('pasted JSON is offered as a struct only between declarations', async () => {
  const { service, a } = opened(['A int', '', 'B int']);
  const offered = (offset, json = '{"id": 1}') => pasteAlternative(service, a.path, offset, json);
  expect(await offered(a.offsetOf('\n\tB int'))).toBeUndefined();
  expect(await offered(a.text.length, '{ return }')).toBeUndefined();
  await a.apply(await offered(a.text.length));
  expect(a.text).toMatch(/}\n\ntype Root struct {\n\tID +int\w* `json:"id"`\n}\n$/);
});
