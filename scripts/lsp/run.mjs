// Tries each feature of the language server in real Neovim and Helix beside real gopls, through the
// keyboard and the screen. It needs Go, tmux and micromamba, and installs the rest into .cache/.
// GOPLS may name another gopls. Usage: npm run test:terminal -- [--editor neovim|helix] [NAME...]
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { cached, root } from '../editor/cache.mjs';
import { editors } from './editors.mjs';
import { startInTerminal } from './terminal.mjs';
import { tries } from './tries.mjs';

const { values, positionals } = parseArgs({
  options: { editor: { type: 'string' } },
  allowPositionals: true,
});

const packages = ['nvim=0.12', 'helix=25.07', 'gopls=0.20'];
const installed = cached('conda-terminal-editors', (folder) => {
  const channel = ['--override-channels', '-c', 'conda-forge'];
  execFileSync('micromamba', ['create', '-yq', '-p', `${folder}/env`, ...channel, ...packages]);
});

const temp = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tags-')));
process.on('exit', () => fs.rmSync(temp, { recursive: true, force: true, maxRetries: 5 }));

function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text.replaceAll('´', '`').replace('‸', ''));
}

function environmentIn(folder) {
  const bin = path.join(folder, 'bin');
  fs.mkdirSync(bin);
  fs.chmodSync(path.join(root, 'dist/cli.js'), 0o755);
  fs.symlinkSync(path.join(root, 'dist/cli.js'), path.join(bin, 'go-struct-tags'));
  if (process.env.GOPLS) fs.symlinkSync(process.env.GOPLS, path.join(bin, 'gopls'));
  return {
    ...process.env,
    PATH: [bin, `${installed}/env/bin`, process.env.PATH].join(path.delimiter),
    LANG: 'C.UTF-8',
    GOPROXY: 'off',
    XDG_CONFIG_HOME: path.join(folder, 'config'),
    XDG_DATA_HOME: path.join(folder, 'data'),
    XDG_STATE_HOME: path.join(folder, 'state'),
    VIMRUNTIME: `${installed}/env/share/nvim/runtime`,
  };
}

/** What a try can do. */
function handsOn(terminal, editor, folder) {
  return {
    terminal,
    editor,
    write: (name, text) => write(path.join(folder, name), text),
    read: (name) => fs.readFileSync(path.join(folder, name), 'utf8'),
    async ask(feature, answer) {
      terminal.type(editor.keys[feature]);
      await terminal.shows(answer);
    },
    async act(title) {
      terminal.type(editor.keys.actions);
      await editor.choose(terminal, title);
    },
    /** Types the start of a word, and takes the first row of the list. */
    async complete(start, row) {
      terminal.type(start);
      // Helix drops a list that comes over 100 ms after gopls's, as the first may on a busy machine.
      await terminal.until(async () => {
        for (const key of editor.keys.complete) await terminal.press(key);
        await setTimeout(1500);
        return row.test(terminal.screen());
      }, row);
      await terminal.press('C-n');
      await terminal.press(editor.keys.accept);
    },
  };
}

/** Gives each try's outcome. */
async function tryIn(name, chosen) {
  const editor = editors[name];
  const folder = path.join(temp, name);
  const module = path.join(folder, 'module');
  write(path.join(module, 'go.mod'), 'module example.com/m\n\ngo 1.24\n');
  for (const [file, text] of Object.entries(editor.config))
    write(path.join(folder, 'config', file), text);
  const env = environmentIn(folder);
  console.log(execFileSync(editor.command[0], ['--version'], { env }).toString().split('\n')[0]);

  const outcomes = [];
  const terminal = startInTerminal(editor.command, { folder, cwd: module, env });
  try {
    await terminal.shows(/\[No Name\]|\[scratch\]/);
    write(path.join(module, 'start.go'), 'package m\n\nvar _ struct {\n\tA missing ´json:a´\n}\n');
    await editor.open(terminal, 'start.go', 1, '');
    // Each server has started once it has reported something.
    await terminal.shows(/undefined: missing/);
    await terminal.shows(/malformed tag/);
    for (const [index, { name: title, text, siblings, run }] of chosen.entries()) {
      const hands = { name, ...handsOn(terminal, editor, path.join(module, `p${index}`)) };
      for (const file of Object.entries({ 'a.go': text, ...siblings })) hands.write(...file);
      const before = text.slice(0, text.indexOf('‸')).split('\n');
      try {
        await editor.open(terminal, `p${index}/a.go`, before.length, before.at(-1));
        await run(hands);
        console.log(`  ok  ${title}`);
        outcomes.push(true);
      } catch (error) {
        console.log(`  FAILED  ${title}: ${error.message}`);
        outcomes.push(false);
      }
      await terminal.press('Escape');
      await terminal.press('Escape');
    }
  } finally {
    terminal.close();
  }
  return outcomes;
}

const outcomes = [];
for (const name of values.editor ? [values.editor] : Object.keys(editors)) {
  const chosen = tries
    .filter(({ only = name }) => only === name)
    .filter(
      (each) => positionals.length === 0 || positionals.some((word) => each.name.includes(word)),
    );
  outcomes.push(...(await tryIn(name, chosen)));
}
const passed = outcomes.filter(Boolean).length;
console.log(`${passed} passed, ${outcomes.length - passed} failed`);
process.exit(passed > 0 && passed === outcomes.length ? 0 : 1);
