import assert from 'node:assert/strict';
import { openWindow, until } from '../support/ui';

const source = `package p

type T struct {
	Tone int \`json:"pitch,omitempty"\`
	Half int \`yaml:"hal
	Next bool
}

const probe = \`mode:"fast,loose"\`
`;

describe('the installed extension', () => {
  it('colours key, name and option, and nothing but tags', async () => {
    const window = await openWindow({ files: { 'main.go': source } });
    const colours = (...words) =>
      Promise.all(words.map(async (word) => (await window.find(word)).colour));

    await until(async () => new Set(await colours('json', 'pitch', 'omitempty')).size === 3);
    assert.equal(new Set(await colours('mode', 'fast', 'loose')).size, 1);
    assert.deepEqual(await colours('Next', 'const'), await colours('Tone', 'package'));
  });
});
