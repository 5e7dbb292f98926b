import assert from 'node:assert/strict';
import { openWindow, until } from '../support/ui';

const files = {
  'main.go': `package p

type Signup struct {
	Login string \`json:"login,omitempy" db:"login"\`
	Email string \`json:"email"          db:"email"\`
	Phone string
}
`,
  'go.mod': 'module m\n\ngo 1.24\n',
};

const shows = (window, text) => until(async () => (await window.text()).includes(text), text);

describe('beside gopls, with mouse and keyboard', () => {
  it("our messages replace gopls's if the user agrees", async () => {
    const { page, command } = await openWindow({ files, settings: { gopls: {} } });
    const offer = page.getByRole('button', { name: 'Use Go Struct Tags' });
    await offer.click();
    await command('View: Toggle Problems');
    const rows = page.locator('.markers-panel .marker-message-details-container');
    await until(async () => {
      const texts = await rows.allInnerTexts();
      assert.equal(texts.length, 1);
      return texts[0].includes('go-struct-tags');
    });
    assert.equal(await offer.count(), 0);
  });

  it('tags get their colours back from semantic tokens, with no further edit', async () => {
    const window = await openWindow({ files, settings: { gopls: { 'ui.semanticTokens': true } } });
    const isPlain = async () =>
      (await window.find('json')).colour === (await window.find('omitempy')).colour;
    await until(isPlain);
    await window.command('Notifications: Show Notifications');
    await window.page
      .locator('.notifications-center')
      .getByRole('button', { name: 'Colour Tags' })
      .click();
    await until(async () => !(await isPlain()));
  });

  it("after a field's type, the list starts on our whole tag", async () => {
    const window = await openWindow({ files });
    await window.lenses();
    await window.click('Phone');
    await window.press('End');
    await window.type(' ');
    const rows = window.page.locator('.suggest-widget.visible .label-name');
    await until(async () => {
      for (const key of ['Escape', 'Control+Space']) await window.press(key);
      await rows.first().waitFor();
      return (await rows.allInnerTexts()).includes('Signup');
    });
    await window.press('Enter');
    await shows(window, 'Phone string `json:"phone" db:"phone"`');
  });
});
