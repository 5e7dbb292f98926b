import assert from 'node:assert/strict';
import { openWindow, until } from '../support/ui';

const source = `package p

type Signup struct {
	UserName string \`json:"userName"\`
	Password string \`json:"password"\`
	RepeatIt string
}
`;

async function atEndOfField() {
  const window = await openWindow({ files: { 'main.go': source } });
  await window.lenses();
  await window.click('RepeatIt');
  await window.press('End');
  const focused = window.page.locator('.suggest-widget.visible .focused .label-name');
  return {
    ...window,
    /** Waits until the list shows `label` as its choice. */
    offered: (label) => until(async () => (await focused.allInnerTexts())[0] === label, label),
    shows: (text) => until(async () => (await window.text()).includes(text), text),
    isListOpen: async () => (await focused.count()) > 0,
  };
}

describe('typing a tag with default settings', () => {
  it('leads from the backtick to a reference', async () => {
    const { type, press, offered, shows } = await atEndOfField();
    await type(' `');
    await offered('json:"repeatIt"');
    await press('Enter');
    await type(',');
    await offered('omitempty');
    // A letter brings back a list that was dismissed.
    await press('Escape');
    await type('s');
    await offered('string');
    await press('Enter');
    await press('Tab');
    await type(' vali');
    await offered('validate:""');
    await press('Enter');
    await offered('required');
    await type('eqf');
    await offered('eqfield=');
    await press('Enter');
    await offered('UserName');
    await type('P');
    await offered('Password');
    await press('Enter');
    await shows('RepeatIt string `json:"repeatIt,string" validate:"eqfield=Password"`\n}');
  });

  for (const [start, first, keys] of [
    [' `', 'json:"repeatIt"', ['"', '`']],
    [' `', 'json:"repeatIt"', ['Tab', 'Tab']],
    [' `', 'json:"repeatIt"', ['`']],
    [' `json:"', 'repeatIt', ['"', '`']],
    [' `json:"', 'repeatIt', ['End']],
  ]) {
    it(`ends the tag once after${start}, Enter, ${keys.join(', ')}`, async () => {
      const { type, press, offered, shows } = await atEndOfField();
      await type(start);
      await offered(first);
      await press('Enter');
      for (const key of keys) await press(key);
      await type(' // Done.');
      await shows('RepeatIt string `json:"repeatIt"` // Done.\n}');
    });
  }

  it('shows no list after a closing quote', async () => {
    const { page, type, offered, isListOpen } = await atEndOfField();
    await page.keyboard.type(' `json:"again,omitempt', { delay: 120 });
    await offered('omitempty');
    await type('y"');
    await page.waitForTimeout(1000);
    assert.equal(await isListOpen(), false);
  });

  it('stays out of the way of one who types it all', async () => {
    const { page, press, shows, isListOpen } = await atEndOfField();
    const slowly = (text) => page.keyboard.type(text, { delay: 120 });
    await slowly(' `json:"again,omitempty" description:"Once more, ');
    assert.equal(await isListOpen(), false);
    await slowly('please"`');
    await press('End');
    await press('Enter');
    await slowly('Age int ');
    await press('Enter');
    await shows('`json:"again,omitempty" description:"Once more, please"`\n    Age int \n');
  });
});
