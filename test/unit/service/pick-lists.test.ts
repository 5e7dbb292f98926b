import { describe, expect, it } from 'vitest';
import { planActionInFolders } from '../../../src/service/folders';
import { editorOf } from '../support/editor';
import { withFields, withStoppedClock } from './support';

withStoppedClock();

const model = [
  'ID uint ´json:"id" gorm:"primaryKey"´',
  'AvatarURL string ´json:"avatarUrl" gorm:"size:200"´',
  'Nick *string ´json:"nick"´',
  'PhoneNumber string',
];

const enter = (choices) => choices.filter(({ likely }) => likely).map(({ value }) => value);
const rows =
  (...labels) =>
  (choices) =>
    labels.map((label) => choices.find(({ value }) => value.trim().startsWith(label)).value);

/** Runs an action on the whole file. Each answer is a function of the list's choices. */
async function run(fields, action, answers, args?) {
  const editor = editorOf(withFields(...fields));
  const lists = [];
  editor.service.host.prompt.pick = async ({ choices }) => (
    lists.push(choices),
    answers.shift()?.(choices)
  );
  const a = editor.open('a.go');
  await a.run({ action, args, target: { kind: 'file' } });
  const row = (list, label) => lists[list].find(({ value }) => value.trim() === label);
  return { text: a.text.replace(/ +/g, ' '), messages: editor.messages, lists, row };
}

describe('Add Tags', () => {
  it('and Enter on a gorm model with camelCase json change no column', async () => {
    const { text, row } = await run(model, 'addTags', [enter]);
    expect(row(0, 'json')).toMatchObject({
      preview: 'json:"phoneNumber"',
      description: 'plaincamelcase, as in this struct',
    });
    expect(text).toContain('PhoneNumber string `json:"phoneNumber"`');
    expect(text).not.toContain('column:');
  });

  it('lets the user choose the case, which leaves columns as they are', async () => {
    const answers = [rows('json', 'gorm', 'Choose the case'), rows('lispcase')];
    const { text, row } = await run(model, 'addTags', answers);
    expect(row(1, 'lispcase').preview).toBe('json:"phone-number"');
    expect(text).toContain('`json:"phone-number" gorm:"column:phone_number"`');
  });

  it('takes the ticked keys if only the case is asked for', async () => {
    const { text } = await run(model, 'addTags', [rows('Choose the case'), rows('snakecase')]);
    expect(text).toContain('PhoneNumber string `json:"phone_number"`');
  });

  it('changes nothing if the user backs out of the case', async () => {
    const { text } = await run(model, 'addTags', [rows('json', 'Choose the case')]);
    expect(text).toContain('PhoneNumber string\n');
  });

  it('previews the case that its arguments give', async () => {
    const { row } = await run(model, 'addTags', [], { transform: 'lispcase' });
    expect(row(0, 'json').preview).toBe('json:"phone-number"');
    expect(row(0, 'gorm')).toMatchObject({ warning: 'renames 1 column', likely: false });
  });
});

describe('names that change', () => {
  it('are counted before Copy Key, and columns are named after it', async () => {
    const fields = ['ID uint ´gorm:"primaryKey"´', 'AvatarURL string ´json:"avatarUrl"´'];
    const { row, messages } = await run(fields, 'copyKey', [rows('gorm')], { from: 'json' });
    expect([row(0, 'gorm').warning, row(0, 'yaml').warning]).toEqual([
      'renames 1 column',
      undefined,
    ]);
    expect(messages).toEqual(['3: In T, the edit renames 1 column: avatar_url to avatarUrl.']);
  });

  it('are counted before Remove Tags', async () => {
    const { row, messages } = await run(model, 'removeTags', [rows('json')]);
    expect(['json', 'gorm', 'All keys'].map((key) => row(0, key).warning)).toEqual([
      'renames 3 json names',
      undefined,
      'renames 3 json names',
    ]);
    expect(messages).toEqual(['The edit renames 3 json names.']);
  });

  it('are counted before Change Case, whose rows differ', async () => {
    const fields = ['SKU string ´json:"sku"´', 'OrderID int ´json:"order_id"´'];
    const { row, lists } = await run(fields, 'changeCase', []);
    expect(row(0, 'camelcase')).toMatchObject({
      preview: 'json:"orderID"',
      warning: 'renames 1 json name',
    });
    expect(lists[0].filter(({ description }) => description === 'as now')).toHaveLength(1);
  });

  it('are named after an edit of a folder', async () => {
    const editor = editorOf(withFields('UserID int ´gorm:"column:user_id"´'));
    const args = { keys: ['gorm'], transform: 'camelcase' };
    await planActionInFolders(editor.service, 'changeCase', ['/project'], args);
    expect(editor.messages).toEqual(['3: In T, the edit renames 1 column: user_id to userID.']);
  });
});

describe('kinds of field', () => {
  it('can be chosen in Add Options', async () => {
    const answers = [rows('omitempty', 'Only some kinds'), rows('pointer')];
    const { text, row } = await run(model, 'addOptions', answers, { keys: ['json'] });
    expect(row(1, 'pointer').description).toBe('Nick');
    expect(text.match(/\w+,omitempty/g)).toEqual(['nick,omitempty']);
  });

  it('can be an argument of any command', async () => {
    const { text } = await run(model, 'removeTags', [], { keys: ['json'], kinds: ['string'] });
    expect(text.match(/json:"\w+/g)).toEqual(['json:"id', 'json:"nick']);
  });

  it('are checked', async () => {
    await expect(run(model, 'sortTags', [], { kinds: ['pointr'] })).rejects.toThrow(/pointer/);
  });
});
