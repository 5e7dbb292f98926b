import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import type { Context } from '../../context';
import { explain } from '../../node/system-errors';
import { Failure } from '../failures';
import { clearStatus } from '../terminal';
import { shownPath } from './paths';

/**
 * Replaces the context's file in one step, keeping its mode, its owner and any link to it. It refuses
 * a file that has changed since it was read. Throws a `Failure`, and then the file is as it was.
 */
export function rewrite({ file, package: home }: Context, text: string): void {
  const path = shownPath(file.path);
  if (home.owner === 'module-cache')
    throw new Failure("The file was not written: it is in Go's module cache.", path);
  writeAtomically(path, text, file.text);
}

/** The same by path. With `before`, it refuses a file that no longer holds that text. */
export function writeAtomically(path: string, text: string, before?: string): void {
  finishWritesOnSignals();
  try {
    replace(fs.realpathSync.native(path), text, before);
  } catch (error) {
    throw new Failure(`The file was not written: ${explain(error)}.`, path);
  }
}

export function isWritable(path: string): boolean {
  try {
    checkWritable(path, fs.statSync(path));
    fs.accessSync(dirname(fs.realpathSync.native(path)), fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function checkWritable(path: string, stats: fs.Stats): void {
  if (!stats.isFile()) throw new Error('it is not a regular file');
  // A rename needs no right to the file itself, so ask.
  if ((stats.mode & 0o222) === 0) throw new Error('it is read-only');
  fs.accessSync(path, fs.constants.W_OK);
}

function replace(target: string, text: string, before: string | undefined): void {
  const stats = fs.statSync(target);
  checkWritable(target, stats);

  const draft = join(dirname(target), `.go-struct-tags-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = fs.openSync(draft, 'wx', 0o600);
  try {
    fill(descriptor, text, stats);
    if (before !== undefined && !fs.readFileSync(target).equals(Buffer.from(before))) {
      throw new Error('it has changed since it was read');
    }
    fs.renameSync(draft, target);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}

function fill(descriptor: number, text: string, { mode, uid, gid }: fs.Stats): void {
  try {
    fs.writeFileSync(descriptor, text);
    // Only root may give a file away, but others may still keep its group.
    if (!setOwner(descriptor, uid, gid)) setOwner(descriptor, -1, gid);
    fs.fchmodSync(descriptor, mode & 0o7777);
  } finally {
    fs.closeSync(descriptor);
  }
}

function setOwner(descriptor: number, uid: number, gid: number): boolean {
  try {
    fs.fchownSync(descriptor, uid, gid);
    return true;
  } catch {
    return false;
  }
}

let listening = false;

/** A signal with a listener waits for the event loop, so it cannot leave a draft behind. */
function finishWritesOnSignals(): void {
  if (listening) return;
  listening = true;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => {
      clearStatus();
      // Dying of the signal itself tells a calling shell to stop too.
      process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal);
    });
  }
}
