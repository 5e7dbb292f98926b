// Remakes media/screenshots/ from the packaged extension. Usage: npm run screenshots -- [SCENE...]
import fs from 'node:fs';
import { buildVsix } from './build/vsix.mjs';
import { startEditor, themes } from './editor/driver.mjs';

const withoutLenses = { 'editor.codeLens': false };

/** Takes the mouse out of the picture, and lets pop-ups settle. */
async function rest({ page }) {
  await page.mouse.move(0, 900);
  await page.waitForTimeout(1500);
}

/**
 * Each scene shows `file` of examples/ from the line `from` to the line `to`, both given by a piece
 * of their text. It may have `settings`, an `act(window)` to run first, and `above` and `below`:
 * pixels of extra room for a lens or a pop-up. `committed` puts the file under git.
 */
const scenes = {
  colour: {
    file: 'store.go',
    from: '// Order',
    to: 'ShippedAt',
    below: 30,
    settings: withoutLenses,
  },
  lenses: {
    file: 'api.go',
    from: '// Customer',
    to: 'verified',
    below: 30,
    async act(window) {
      await window.clickLens('Sort & Align Tags');
      await window.find('"id"     ');
      await rest(window);
    },
  },
  fixes: {
    file: 'mistakes.go',
    from: '// Invoice',
    to: 'draft',
    below: 60,
    settings: { ...withoutLenses, 'editor.hover.above': false },
    async act(window) {
      await window.page.locator('.squiggly-warning').first().waitFor();
      await window.hover('requird');
      await window.page.locator('.monaco-hover:visible').getByText('Quick Fix... (').waitFor();
      await window.page.waitForTimeout(1000);
    },
  },
  breaking: {
    file: 'api.go',
    from: '// Customer',
    to: 'CreatedAt',
    below: 110,
    committed: true,
    settings: withoutLenses,
    async act(window) {
      const { x, y, width, height } = await window.find('"fullName');
      await window.page.mouse.click(x + width, y + height / 2);
      await window.press('Control+Backspace');
      await window.type('name');
      await window.click('FullName');
      await window.page.locator('.squiggly-info').first().waitFor();
      await rest(window);
      await window.press('Control+.');
      await window.page.getByText('Accept this change').waitFor();
      await window.page.waitForTimeout(1000);
    },
  },
  completion: {
    file: 'signup.go',
    from: '// Signup',
    to: 'Topics',
    below: 129,
    settings: withoutLenses,
    async act(window) {
      const { x, y, width, height } = await window.find('min=12');
      await window.page.mouse.click(x + width, y + height / 2);
      await window.type(',con');
      await window.page.locator('.suggest-widget.visible').waitFor();
      await window.press('Control+Space');
      await rest(window);
    },
  },
  preview: {
    file: 'receipt.go',
    from: 'package shop',
    to: 'Count int',
    above: 24,
    below: 30,
    settings: { ...withoutLenses, 'breadcrumbs.enabled': false },
    async act(window) {
      await window.click('Token');
      await window.command('Go Struct Tags: Preview as JSON, YAML or .env');
      await window.page.getByText('// optional').waitFor();
      await rest(window);
    },
  },
};

const settings = {
  'editor.fontFamily': "Menlo, 'DejaVu Sans Mono', monospace",
  'editor.fontSize': 14,
  'editor.lineHeight': 22,
  'editor.lineNumbers': 'off',
  'editor.folding': false,
  'editor.guides.indentation': false,
  'editor.renderLineHighlight': 'none',
  'editor.occurrencesHighlight': 'off',
  'editor.scrollbar.vertical': 'hidden',
  'editor.scrollbar.horizontal': 'hidden',
  'editor.overviewRulerBorder': false,
  'workbench.activityBar.location': 'hidden',
};
const width = 1000;
const margin = 12;

/** The browser that comes from npm has only a proportional font, in which nothing looks aligned. */
async function requireMonospace({ page }) {
  const [narrow, wide] = await page.evaluate((family) => {
    const canvas = new globalThis.OffscreenCanvas(1, 1).getContext('2d');
    canvas.font = `14px ${family}`;
    return ['i', 'M'].map((letter) => canvas.measureText(letter).width);
  }, settings['editor.fontFamily']);
  if (narrow !== wide) throw new Error('Install Chrome or Chromium, and a monospace font.');
}

async function shoot(editor, name, theme) {
  const { file, from, to, above = 0, below = 0, act, committed, settings: own } = scenes[name];
  const files = { [file]: fs.readFileSync(`examples/${file}`, 'utf8') };
  const window = await editor.open({
    files,
    committed,
    theme,
    settings: { ...settings, ...own },
    width,
    height: 1000,
    scale: 2,
  });
  await window.command('View: Toggle Primary Side Bar Visibility');
  await window.page.locator('.part.sidebar').waitFor({ state: 'hidden' });
  // Tokens arrive line by line, and nothing says when the last is drawn.
  await window.page.waitForTimeout(1500);
  await requireMonospace(window);
  await act?.(window);
  const [first, last] = [await window.find(from), await window.find(to)];
  const y = first.y - margin - above;
  const height = last.y + last.height + below + margin / 2 - y;
  const picture = `media/screenshots/${name}-${theme}.png`;
  await window.screenshot(picture, { x: 2, y, width: width - 20, height });
  await window.close();
  console.log(picture);
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(scenes);
const unknown = names.find((name) => !Object.hasOwn(scenes, name));
if (unknown) throw new Error(`No scene ${unknown}. There are: ${Object.keys(scenes).join(', ')}.`);

const vsix = 'dist/screenshots.vsix';
await buildVsix(vsix);
const editor = await startEditor(vsix);
try {
  for (const name of names)
    for (const theme of Object.keys(themes)) await shoot(editor, name, theme);
} finally {
  await editor.stop();
}
