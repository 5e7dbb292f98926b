import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { openWindow, until } from '../support/ui';

const faulty = (tag) => `package sub\n\ntype T struct {\n\tA int \`${tag}\`\n}\n`;
const misspelt = faulty('yaml:"a,omitempy"');
const files = { 'main.go': 'package p\n\ntype U struct{ N int }\n\n\n' };

describe('the installed extension', () => {
  it('lists the findings of closed files until Fix All in Workspace has mended them', async () => {
    const { page, command, folder } = await openWindow({
      files: { ...files, 'sub/b.go': misspelt, 'other/c.go': misspelt },
    });
    await command('Go Struct Tags: Check Workspace');
    await page.locator('.markers-panel').getByText('mistyped-option').nth(1).waitFor();

    await command('Go Struct Tags: Fix All in Workspace');
    await page.locator('.bulk-edit-panel').getByText('b.go').waitFor();
    await page.locator('.bulk-edit-panel').getByRole('button', { name: 'Apply' }).click();
    const onDisk = () => fs.readFileSync(path.join(folder, 'sub/b.go'), 'utf8');
    await until(() => onDisk() === faulty('yaml:"a,omitempty"'));
    await page.locator('.statusbar-item [aria-label^="No Problems"]').waitFor();
  });

  it('pastes JSON as it is, and offers to make it a struct', async () => {
    const window = await openWindow({ files });
    await window.lenses();
    await window.click('struct');
    await window.press('Control+End');
    await window.paste('{"userId": 7}');
    await until(async () => (await window.text()).includes('{"userId": 7}'));
    await window.page.locator('.post-edit-widget').waitFor();
    await window.press('Control+.');
    await window.choose('Paste JSON as Struct');
    await until(async () => /UserID int\w* `json:"userId"`/.test(await window.text()));
    assert.doesNotMatch(await window.text(), /: 7/);
  });

  it('has a page with no images or build commands, and a manual that the walkthrough opens', async () => {
    const { page, command, press } = await openWindow({ files });
    const webviewWith = (text) =>
      until(async () => {
        for (const frame of page.frames().slice(1))
          if (await frame.getByText(text).count()) return frame;
      }, text);
    await command('View: Show Extensions');
    await page.locator('.extension-list-item').getByText('Go Struct Tags', { exact: true }).click();
    const readme = await webviewWith('There is nothing to set up');
    assert.equal(await readme.locator('img').count(), 0);
    assert.doesNotMatch(await readme.locator('body').innerText(), /npm /);

    await command('Welcome: Open Walkthrough');
    await page.locator('.quick-input-box input').fill('Go Struct Tags');
    await page.locator('.quick-input-list').getByText('Get Started with Go Struct Tags').waitFor();
    await press('Enter');
    await page.getByText('Look things up').first().click();
    await page.getByRole('button', { name: 'Open the Manual', exact: true }).click();
    await page.locator('.tab').getByText('Preview vscode.md').waitFor();
    await webviewWith('There is nothing to set up');
  });
});
