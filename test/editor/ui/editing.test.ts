import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { openWindow, until } from '../support/ui';

const source = `package p

type Account struct {
	UserID int \`json:"user_id,omitempty" db:"user_id"\`
	Name string \`db:"name" json:"name"\`
	Email string
}
`;

const open = (options) => openWindow({ files: { 'main.go': source }, ...options });
const shows = (window, text) => until(async () => (await window.text()).includes(text), text);
const closed = (window) => window.page.locator('.quick-input-widget').waitFor({ state: 'hidden' });

describe('with mouse and keyboard', () => {
  it('a click on a lens sorts and aligns, and Add Tags ticks the likely keys', async () => {
    const window = await open();
    await window.clickLens('Sort & Align Tags');
    await shows(window, 'Name   string `json:"name"              db:"name"`');

    await window.clickLens('Add Tags');
    await window.page.getByText('2 Selected').waitFor();
    assert.deepEqual((await window.picks()).slice(0, 3), [
      { label: 'json', description: 'json:"email"  ·  snakecase, as in this struct', ticked: true },
      { label: 'db', description: 'db:"email"  ·  snakecase, as in this struct', ticked: true },
      { label: 'Choose the case…', description: '', ticked: false },
    ]);
    await window.press('Enter');
    await shows(window, 'Email  string `json:"email"             db:"email"`');
  });

  it('on a gorm model with camelCase json, a click and Enter change no column', async () => {
    const model = [
      'package model',
      '',
      'type User struct {',
      '\tID uint `json:"id" gorm:"primaryKey"`',
      '\tAvatarURL string `json:"avatarUrl" gorm:"size:200"`',
      '\tOrders []Order `json:"orders"`',
      '\tPhoneNumber string',
      '}',
      '',
      'type Order struct{ id uint }',
    ].join('\n');
    const window = await openWindow({ files: { 'main.go': model } });
    await window.clickLens('Add Tags');
    await window.page.getByText('1 Selected').waitFor();
    const gorm = (await window.picks()).find(({ label }) => label === 'gorm');
    assert.equal(gorm.description, 'gorm:"column:phone_number"  ·  as the library names it');
    await window.press('Enter');
    await shows(window, '`json:"phoneNumber"`');
    assert.doesNotMatch(await window.text(), /column:/);
  });

  it('pick lists take typed keys, preview cases, offer what is there, and yield to Escape', async () => {
    const window = await open();
    const labels = async (title) => {
      await window.page.locator('.quick-input-title', { hasText: title }).waitFor();
      return (await window.picks()).map(({ label }) => label);
    };
    await window.click('Account');
    const before = await window.text();
    await window.command('Go Struct Tags: Remove Tags in File');
    assert.deepEqual(await labels('Remove Tags'), ['json', 'db', 'All keys']);
    // With nothing ticked, Enter removes nothing.
    await window.press('Enter');
    await window.press('Escape');
    await closed(window);
    assert.equal(await window.text(), before);

    await window.command('Go Struct Tags: Change Case');
    await labels('Change Case');
    await window.press('Enter');
    await labels('Change Case of json');
    assert.equal((await window.picks())[0].description, 'json:"userID,omitempty"');
    await window.press('Enter');
    await shows(window, 'json:"userID,omitempty" db:"user_id"');

    await window.clickLens('Add Tags');
    await labels('Add Tags');
    await window.type('mine');
    await until(async () => (await window.picks()).some(({ label }) => label === 'mine'));
    await window.press('Enter');
    await shows(window, 'Email  string `mine:"email"`');
  });

  it('colour settings override the theme', async () => {
    const settings = {
      'goStructTags.colors.key': '#ff0000',
      'goStructTags.colors.option': 'charts.green',
      'workbench.colorCustomizations': { 'charts.green': '#00ff00' },
    };
    const window = await open({ settings });
    await until(async () => (await window.find('json')).colour === 'rgb(255, 0, 0)');
    assert.equal((await window.find('omitempty')).colour, 'rgb(0, 255, 0)');
  });

  it("follows the Go extension's go.addTags", async () => {
    const settings = {
      'go.addTags': { tags: 'xml', options: 'xml=attr' },
    };
    const window = await open({ settings });
    await window.clickLens('Add Tags');
    await shows(window, 'Email  string `xml:"email,attr"`');
  });

  it('a change to the workspace is previewed first, and covers unsaved text', async () => {
    const other = (name) => source.replace('Account', name);
    const files = {
      'main.go': source,
      'sub/b.go': other('B'),
      'vendor/c.go': other('C'),
      'out/d.go': other('D'),
      '.gitignore': 'out/',
    };
    const window = await openWindow({
      files,
      settings: { 'goStructTags.addKeys': ['toml'], 'files.autoSave': 'off' },
    });
    const onDisk = (name) => fs.readFileSync(path.join(window.folder, name), 'utf8');
    await window.click('Email');
    await window.press('End');
    await window.type('\nAge int');
    await window.command('Go Struct Tags: Add Tags in Workspace');

    const preview = window.page.locator('.bulk-edit-panel');
    await preview.getByText('main.go').waitFor();
    assert.equal(onDisk('sub/b.go'), files['sub/b.go']);
    await preview.getByRole('button', { name: 'Apply' }).click();
    await until(
      () => onDisk('sub/b.go').includes('toml:"email"') && onDisk('main.go').includes('toml:"age"'),
    );
    assert.deepEqual(
      [onDisk('vendor/c.go'), onDisk('out/d.go')],
      [files['vendor/c.go'], files['out/d.go']],
    );
  });
});
