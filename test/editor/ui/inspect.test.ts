import assert from 'node:assert/strict';
import { openWindow, until } from '../support/ui';

const source = `package p

type User struct {
	Age  int \`vd:"$>17; msg:'too young'"\`
	Rank int \`tagexpr:"(Age)$*2"\`
}
`;

/** What decorations have drawn after the lines. */
const marks = ({ page }) =>
  page.locator('.view-line span[class*="ced-"]').evaluateAll((spans) =>
    spans
      .map((span) => span.ownerDocument.defaultView.getComputedStyle(span, '::after').content)
      .filter((content) => content !== 'none')
      .sort()
      .join(' '),
  );

describe('Try Expressions on Sample Data', () => {
  it('shows results beside the fields as the sample is edited, until it is closed', async () => {
    const window = await openWindow({ files: { 'main.go': source } });
    await window.lenses();
    await window.click('Rank');
    await window.command('Go Struct Tags: Try Expressions on Sample Data');
    await until(async () => (await marks(window)) === '"= 0" "✗ too young"');

    await window.click('"Age"');
    for (const key of ['End', 'ArrowLeft', 'ArrowLeft', '2']) await window.press(key);
    await until(async () => (await marks(window)) === '"= 40" "✓"');

    await window.command('View: Revert and Close Editor');
    await until(async () => (await marks(window)) === '');
    assert.match(await window.text(), /type User struct/);
  });
});
