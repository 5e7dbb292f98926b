// How each editor is set up, and which keys do what in it. The set-ups are those of the manual.
import fs from 'node:fs';
import path from 'node:path';
import { root } from '../editor/cache.mjs';

function blocksIn(language) {
  const page = fs.readFileSync(path.join(root, 'docs/language-server.md'), 'utf8');
  const blocks = page.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'));
  return [...blocks].map(([, code]) => code).join('\n');
}

const run = (terminal, command) => (terminal.type(`:${command}`), terminal.press('Enter'));

export const editors = {
  neovim: {
    command: ['nvim', '-n'],
    config: {
      // gopls's colours are on, as many users have them. The rest puts on the screen what we look for.
      'nvim/init.lua': `${blocksIn('lua')}
vim.lsp.config('gopls', { settings = { gopls = { semanticTokens = true } } })
vim.diagnostic.config({ virtual_lines = true })
vim.o.more = false`,
    },
    keys: {
      actions: 'gra',
      hover: 'K',
      definition: '\x1d',
      complete: ['C-x', 'C-o'],
      accept: 'C-y',
    },
    run,
    async open(terminal, file, line, before) {
      await run(terminal, `edit! ${file}`);
      await run(
        terminal,
        'lua vim.wait(60000, function() return #vim.lsp.get_clients({ bufnr = 0 }) == 2 end)',
      );
      await run(terminal, `call cursor(${line}, ${Buffer.byteLength(before) + 1})`);
    },
    async choose(terminal, title) {
      const [, number] = await terminal.shows(new RegExp(`^(\\d+): ${title}`, 'm'));
      terminal.type(number);
      await terminal.press('Enter');
    },
    cursorOn: (line) => new RegExp(` ${line},\\d+(-\\d+)? +All`),
  },

  helix: {
    command: ['hx'],
    config: {
      'helix/languages.toml': blocksIn('toml'),
      'helix/config.toml': `theme = "marked"
[editor]
true-color = true
inline-diagnostics = { cursor-line = "hint", other-lines = "hint" }`,
      'helix/themes/marked.toml': `"ui.selection" = { bg = "#404040" }
"ui.menu.selected" = { bg = "#010203" }`,
    },
    keys: { actions: ' a', hover: ' k', definition: 'gd', complete: ['C-x'], accept: 'Enter' },
    run,
    async open(terminal, file, line, before) {
      await run(terminal, `open ${file}:${line}:${[...before].length + 1}`);
    },
    async choose(terminal, title) {
      const selected = () => /48;2;1;2;3m(.*)/.exec(terminal.screen('-e'))?.[1];
      await terminal.until(selected, 'the menu');
      await terminal.until(async () => {
        const before = selected();
        if (new RegExp(`^ *${title}`).test(before)) return true;
        await terminal.press('Tab');
        await terminal.until(() => selected() !== before);
      }, title);
      await terminal.press('Enter');
    },
    cursorOn: (line) => new RegExp(` 1 sel +${line}:\\d+`),
  },
};
