import assert from 'node:assert/strict';
import { openWindow, until } from '../support/ui';

const files = {
  'main.go': 'package p\n\nfunc login() {\n\tvar body struct{ Token string }\n}\n',
  'order.go': `package p

type Order struct {
	Owner int \`json:"old_user_id" doc:"$(bug) text"\`
	Buyer int \`json:"user_id"\`
	Total int \`json:"total"\`
}
`,
};

describe('Find Struct or Tag Name', () => {
  it('finds a field by the name in its tag, and shows tags as text', async () => {
    const window = await openWindow({ files });
    const shows = (...labels) =>
      until(async () => {
        const rows = await window.picks();
        assert.deepEqual(
          rows.map(({ label }) => label),
          labels,
        );
        return rows;
      });

    await window.command('Find Struct or Tag Name in Package');
    await shows('the struct in login', 'Order');
    await window.type('user_id');
    const [, owner] = await shows('Order.Buyer', 'Order.Owner');
    assert.match(owner.description.replaceAll('\u200b', ''), /doc:"\$\(bug\) text"/);
    await window.press('Enter');
    await window.page.getByText('Ln 5, Col 5').waitFor();
  });
});
