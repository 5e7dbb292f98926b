// A program in a tmux of its own, used through the keyboard and the screen.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';

const patience = 60_000;

export function startInTerminal(command, { folder, cwd, env }) {
  const tmux = (...args) =>
    execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', path.join(folder, 'tmux'), ...args], {
      cwd,
      env,
      encoding: 'utf8',
    });
  tmux('new-session', '-d', '-x', '150', '-y', '50', ...command);
  const screen = (...flags) => tmux('capture-pane', '-p', ...flags);

  /** Waits until `test` gives something, and gives that. */
  async function until(test, what = String(test)) {
    for (const start = Date.now(); Date.now() - start < patience; await setTimeout(100)) {
      const found = await test();
      if (found) return found;
    }
    throw new Error(`Waited in vain for ${what}. The screen:\n${screen().trimEnd()}`);
  }

  return {
    screen,
    until,
    shows: (pattern) => until(() => pattern.exec(screen()), pattern),
    lacks: (pattern) => until(() => !pattern.test(screen()), `${pattern} to go`),
    type: (text) => tmux('send-keys', '-l', '--', text),
    /** By tmux's name for it. The pause keeps Escape from being read as Alt. */
    press: (key) => (tmux('send-keys', key), setTimeout(200)),
    close: () => tmux('kill-server'),
  };
}
