import { describe, expect, it } from 'vitest';
import { codeActionsAt } from '../../../src/service/light-bulb';
import { UserError } from '../../../src/util/errors';
import { editorOf } from '../support/editor';
import { pathOf, projectOf } from '../support/project';
import { wait, withFields, withStoppedClock } from './support';

withStoppedClock();

/** A repository whose baseline is the last of `commits`. */
const gitWith = (commits) => ({
  async findRevision(root) {
    if (commits.length === 0) throw new UserError('There is no commit.');
    return { root, commit: String(commits.length - 1), name: 'main' };
  },
  openBaseline: async ({ commit }) => ({
    workspace: projectOf(commits[commit], { slow: true }).workspace,
    changed: new Set(),
  }),
});

const fixesAt = (editor, document, part) =>
  codeActionsAt(editor.service, document.path, document.at(part), ['quickfix']);

async function opened(archive, options) {
  const editor = editorOf(archive, options);
  const document = editor.open('a.go');
  await wait();
  return { editor, document };
}

describe('a change of the wire', () => {
  const archive = withFields('ID  int ´json:"id"´', 'Old int');

  it('shows as information, and ends with either fix', async () => {
    for (const title of ['Keep "Old" on the wire', 'Accept this change']) {
      const { editor, document } = await opened(archive, { git: gitWith([archive]) });
      document.replace('Old', 'New');
      await wait();
      const { diagnostics } = editor.published.at(-1);
      expect(diagnostics.filter(({ code }) => code.startsWith('wire'))).toMatchObject([
        { severity: 'information', message: 'T.New: json name "Old" is now "New"' },
      ]);
      const fixes = await fixesAt(editor, document, 'New');
      expect(fixes.filter((each) => each.title === title)).toHaveLength(1);
      await document.apply(fixes.find((each) => each.title === title).edits);
      await wait();
      expect(document.shown().join()).not.toContain('wire');
    }
  });

  it('is one finding with one fix, however many keys it is under', async () => {
    const tag = (name) => `´json:"${name}" form:"${name}" db:"${name}"´`;
    const before = withFields(`A int ${tag('a')}`);
    const { editor, document } = await opened(before, { git: gitWith([before]) });
    document.replace('"a" form:"a" db:"a"', '"b" form:"b" db:"b"');
    await wait();
    const { diagnostics } = editor.published.at(-1);
    expect(diagnostics.filter(({ code }) => code.startsWith('wire'))).toMatchObject([
      { message: 'T.A: db column, form parameter and json name "a" is now "b"' },
    ]);
    const keeps = (await fixesAt(editor, document, 'A int')).filter(({ title }) =>
      title.startsWith('Keep'),
    );
    expect(keeps).toHaveLength(1);
    await document.apply(keeps[0].edits);
    await wait();
    expect(document.shown().join()).not.toContain('wire');
  });

  it('stays while another field is half typed', async () => {
    const before = withFields('A int ´json:"a"´', 'B int ´json:"b"´', 'C int ´json:"c"´');
    const { document } = await opened(before, { git: gitWith([before]) });
    document.replace('"a"', '"x"');
    document.replace('}', '\tD map[\n}');
    await wait();
    expect(document.shown()).toEqual(['4 wire-renamed']);
  });

  it('is not drawn by a field that is new', async () => {
    const { document } = await opened(archive, { git: gitWith([archive]) });
    document.replace('Old int', 'Old int ´json:"Old"´\n\tA int ´json:"a"´');
    await wait();
    document.replace('"a"', '"A"');
    await wait();
    expect(document.shown().join()).not.toContain('wire');
  });

  it('ends when the baseline moves past it', async () => {
    const commits = [archive];
    const { editor, document } = await opened(archive, { git: gitWith(commits) });
    document.replace('"id"', '"ID"');
    await wait();
    expect(document.shown()).toContain('4 wire-renamed');
    commits.push(archive.replace('"id"', '"ID"'));
    editor.service.noteChange(pathOf('.git/refs/heads/main'), 'content');
    await wait();
    expect(document.shown()).not.toContain('4 wire-renamed');
  });

  it.each([
    ['with no git', {}],
    ['with no commit', { git: gitWith([]) }],
    ['by its setting', { git: gitWith([archive]), 'breaking.baseline': 'off' }],
  ])('is silently off %s', async (_, options) => {
    const { editor, document } = await opened(archive, options);
    document.replace('"id"', '"ID"');
    await wait();
    expect([...document.shown(), ...editor.messages, ...editor.bugs].join()).not.toMatch(
      /wire|commit/,
    );
  });
});

describe('after a field is renamed', () => {
  const titles = (fixes) => fixes.map(({ title }) => title).filter((each) => /wire/.test(each));

  it('an untagged one can keep its name, with no git', async () => {
    const { editor, document } = await opened(withFields('ID  int ´gorm:"index"´', 'Old int'));
    document.replace('Old', 'New');
    await wait();
    const [fix] = await fixesAt(editor, document, 'New');
    expect(fix.title).toBe('Keep "old" on the wire');
    await document.apply(fix.edits);
    expect(document.text).toContain('New int `gorm:"column:old"`');
  });

  it('a tagged one can take the new name, in the case of each key', async () => {
    const field = 'UserName string ´json:"userName,omitempty" yaml:"user_name" xml:"who"´';
    const { editor, document } = await opened(withFields(field));
    document.replace('UserName', 'LoginName');
    await wait();
    const [fix] = await fixesAt(editor, document, 'LoginName');
    expect(fix.title).toBe('Rename to "loginName" on the wire too');
    await document.apply(fix.edits);
    expect(document.text).toContain('json:"loginName,omitempty" yaml:"login_name" xml:"who"');
  });

  it('a new one that is typed letter by letter offers neither', async () => {
    const { editor, document } = await opened(withFields('ID int ´json:"id"´'));
    for (const [from, to] of [
      ['}', '\tN int\n}'],
      ['N int', 'Name int'],
    ]) {
      document.replace(from, to);
      await wait();
    }
    expect(titles(await fixesAt(editor, document, 'Name'))).toEqual([]);
  });

  it('one fix updates the tags of its struct, though it was typed letter by letter', async () => {
    const { editor, document } = await opened(
      withFields(
        'Password string',
        'Again    string ´validate:"eqfield=Password"´',
        'Hint     string ´validate:"required_with=Again Password" vd:"$!=(Password)$"´',
      ),
    );
    const wanted = document.text
      .replace('Password s', 'Key      s')
      .replaceAll('Password', 'Key')
      .replaceAll('    string', ' string');
    for (const [from, to] of [
      ['Password s', ' s'],
      ['\t s', '\tK s'],
      ['K s', 'Key      s'],
    ]) {
      document.replace(from, to);
      await wait();
    }
    const [fix] = await fixesAt(editor, document, 'eqfield');
    expect(fix.title).toBe('Change Password to Key in all 3 places where tags name it');
    await document.apply(fix.edits);
    expect(document.text).toBe(wanted);
  });

  it('one fix updates the tags of other files and packages, and no namesake', async () => {
    const { editor, document } = await opened(`
      -- go.mod --
      module m
      require gorm.io/gorm v1.31.0
      -- a.go --
      package p

      type Pet struct {
      	OwnerID int
      }
      -- b.go --
      package p

      type Kept struct {
      	Pet
      	Same int ´validate:"eqfield=OwnerID"´
      }

      type Other struct {
      	OwnerID int
      	Same    int ´validate:"eqfield=OwnerID"´
      }
      -- user/user.go --
      package user

      import "m"

      type User struct {
      	ID   int
      	Pets []p.Pet ´gorm:"foreignKey:OwnerID"´
      }`);
    document.replace('OwnerID', 'KeeperID');
    await wait();
    const [{ fileEdits }] = await fixesAt(editor, document, 'KeeperID');
    expect(fileEdits.map(({ path, range }) => `${path}:${range.start.line + 1}`)).toEqual([
      '/project/b.go:5',
      '/project/user/user.go:7',
    ]);
    expect(fileEdits.map(({ text }) => text).join()).toMatch(/^[^,]*Keep[^,]*,[^,]*Keep[^,]*$/);
  });
});
