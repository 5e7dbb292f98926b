// Drives a real VS Code window with mouse and keyboard, for UI tests and screenshots.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { launchBrowser } from './browser.mjs';
import { startServer } from './server.mjs';

/** The default themes of the VS Code that runs. */
export const themes = process.env.CODE_SERVER
  ? { dark: 'Dark 2026', light: 'Light 2026' }
  : { dark: 'Default Dark Modern', light: 'Default Light Modern' };

const quietSettings = {
  'workbench.startupEditor': 'none',
  'editor.minimap.enabled': false,
  'editor.stickyScroll.enabled': false,
  'editor.cursorBlinking': 'solid',
  'git.enabled': false,
  'chat.disableAIFeatures': true,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
};

/**
 * Installs `vsix` into a clean profile, which is as for `startServer`. Open one window at a time:
 * they share the settings.
 */
export async function startEditor(vsix, { settings, extensions } = {}) {
  const server = await startServer({
    settings: { ...quietSettings, ...settings },
    vsix,
    extensions,
  });
  const browser = await launchBrowser();
  return {
    /**
     * Opens a new folder that holds `files` (text by relative path), showing the first of them.
     * With `committed`, it is a git repository that has them on its main branch.
     */
    async open({
      files,
      committed,
      theme = 'dark',
      settings = {},
      width = 1280,
      height = 800,
      scale = 1,
    }) {
      const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'go-struct-tags-')));
      for (const [name, text] of Object.entries(files)) {
        fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
        fs.writeFileSync(path.join(folder, name), text);
      }
      if (committed) commitAll(folder);
      server.writeSettings({ 'workbench.colorTheme': themes[theme], ...settings });
      const page = await browser.newPage({ viewport: { width, height }, deviceScaleFactor: scale });
      page.setDefaultTimeout(60_000);
      const openFile = path.join(folder, Object.keys(files)[0]);
      await page.goto(server.address(folder, { openFile }));
      await page
        .locator(`.monaco-workbench:is([class*="${theme}_modern"], [class*="2026-${theme}"])`)
        .waitFor();
      // The first token class is plain text; any other shows that the grammar has loaded.
      await page.locator('.view-line span[class^=mtk]:not(.mtk1)').first().waitFor();
      return windowActions(page, folder);
    },
    async stop() {
      await browser.close();
      server.stop();
    },
  };
}

/** Makes the folder a git repository, if it is none, and commits all that is in it. */
function commitAll(cwd) {
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args) =>
    execFileSync('git', [...settings.flatMap((each) => ['-c', each]), ...args], {
      cwd,
      stdio: 'pipe',
    });
  git('init', '--initial-branch=main');
  git('add', '--all');
  git('commit', '--message=change');
}

function windowActions(page, folder) {
  const editor = page.locator('.editor-group-container.active .editor-instance');
  const lenses = editor.locator('.codelens-decoration a:visible');
  const pickList = page.locator('.quick-input-widget');
  const pickRows = pickList.locator('.monaco-list-row');

  /** The box on screen and the colour of the first `text` in the editor. */
  const find = async (text) =>
    (await page.waitForFunction(findText, [await editor.elementHandle(), text])).jsonValue();
  const centre = async (text) => {
    const { x, y, width, height } = await find(text);
    return [x + width / 2, y + height / 2];
  };

  return {
    /** Playwright's page, for whatever the actions below do not cover. */
    page,
    folder,
    commit: () => commitAll(folder),
    find,
    /** The lines in view. Tabs are drawn, and so read, as spaces. */
    async text() {
      const lines = await editor
        .locator('.view-lines > .view-line')
        .evaluateAll((all) => all.map((line) => [line.offsetTop, line.textContent]));
      return lines
        .sort((a, b) => a[0] - b[0])
        .map(([, text]) => text.replaceAll('\u00a0', ' '))
        .join('\n');
    },
    /** Waits for lenses, and gives their titles. */
    async lenses() {
      await lenses.first().waitFor();
      return lenses.allInnerTexts();
    },
    clickLens: (title, nth = 0) =>
      lenses
        .and(page.getByText(title, { exact: true }))
        .nth(nth)
        .click(),
    click: async (text) => page.mouse.click(...(await centre(text))),
    hover: async (text) => page.mouse.move(...(await centre(text)), { steps: 3 }),
    type: (text) => page.keyboard.type(text),
    press: (keys) => page.keyboard.press(keys),
    async paste(text) {
      await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
      await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
      await page.keyboard.press('Control+V');
    },
    /** Clicks a row of the light bulb's menu, or of the paste options. */
    async choose(title) {
      const row = page.locator('.action-widget .monaco-list-row', { hasText: title }).first();
      const { x, y, height } = await row.boundingBox();
      // The menu takes no click until the mouse has moved over it.
      await page.mouse.move(x + 40, y + height / 2, { steps: 3 });
      await page.mouse.click(x + 40, y + height / 2);
    },
    /** Runs a command by its title in the palette. */
    async command(title) {
      await page.keyboard.press('F1');
      await pickList.locator('.quick-input-box input').fill(`>${title}`);
      await pickRows.filter({ hasText: title }).first().click();
    },
    /** Waits for a pick list, and gives its rows. */
    async picks() {
      await pickRows.first().waitFor();
      return pickRows.evaluateAll((rows) =>
        rows.map((row) => ({
          label: row.querySelector('.label-name').textContent,
          description: row.querySelector('.label-description')?.textContent ?? '',
          ticked: row.getAttribute('aria-checked') === 'true',
        })),
      );
    },
    /** Clicks a row of the pick list. */
    pick: (label) => pickRows.locator('.label-name').getByText(label, { exact: true }).click(),
    /** Saves a picture of `region`: a CSS selector, or a box in the window. */
    screenshot: (file, region = '.monaco-workbench') =>
      typeof region === 'string'
        ? page.locator(region).first().screenshot({ path: file })
        : page.screenshot({ path: file, clip: region }),
    async close() {
      await page.close();
      fs.rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** Runs in the page. */
function findText([editor, text]) {
  const { ownerDocument: document } = editor;
  const lines = [...editor.querySelectorAll('.view-lines > .view-line')];
  for (const line of lines.sort((a, b) => a.offsetTop - b.offsetTop)) {
    const start = line.textContent.replaceAll('\u00a0', ' ').indexOf(text);
    if (start < 0) continue;
    const characters = [...line.querySelectorAll('span > span')].flatMap((token) =>
      Array.from({ length: token.textContent.length }, (_, at) => [token.firstChild, at]),
    );
    const [node, at] = characters[start];
    const [lastNode, lastAt] = characters[start + text.length - 1];
    const range = document.createRange();
    range.setStart(node, at);
    range.setEnd(lastNode, lastAt + 1);
    const { x, y, width, height } = range.getBoundingClientRect();
    const colour = document.defaultView.getComputedStyle(node.parentElement).color;
    return { x, y, width, height, colour };
  }
}
