import assert from 'node:assert/strict';
import { openWindow, until } from '../support/ui';

const files = {
  'user.go': 'package p\n\ntype User struct {\n\tID int `json:"user_id"`\n}\n',
  'go.mod': 'module m\n',
};

/** Types an X at the end of the name, and waits for the mark. */
async function withRenamed() {
  const window = await openWindow({ files, committed: true });
  await window.lenses();
  const { x, y, width, height } = await window.find('user_id');
  await window.page.mouse.click(x + width, y + height / 2);
  await window.type('X');
  await window.press('Home');
  const mark = window.page.locator('.squiggly-info');
  await mark.waitFor();
  return { window, mark };
}

describe('in a git repository', () => {
  it('a changed name is marked quietly, and the light bulb brings it back', async () => {
    const { window, mark } = await withRenamed();
    assert.equal(await window.page.locator('.squiggly-warning, .squiggly-error').count(), 0);
    await window.press('Control+.');
    await window.choose('Keep "user_id" on the wire');
    await until(async () => (await window.text()).includes('json:"user_id"'));
    await mark.waitFor({ state: 'detached' });
  });

  it('the change can be accepted', async () => {
    const { window, mark } = await withRenamed();
    await window.press('Control+.');
    await window.choose('Accept this change');
    await until(async () => (await window.text()).includes('accept user_id->user_idX intended'));
    await mark.waitFor({ state: 'detached' });
  });

  it('the mark goes once the default branch has the change', async () => {
    const { window, mark } = await withRenamed();
    await window.press('Control+S');
    await window.page.locator('.tab.dirty').waitFor({ state: 'detached' });
    window.commit();
    await mark.waitFor({ state: 'detached' });
  });
});
