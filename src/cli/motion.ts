import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { runMotion, type MotionFiles } from '../compat/motion/run';
import { startParser } from '../go/parser';
import { printable } from '../text/messages';
import { explain } from '../node/system-errors';
import { Failure } from './failures';
import { readText } from './files/read';
import { print, printError } from './terminal';

const files: MotionFiles = {
  read: (path) => naming(path, () => readText(path)),
  list: (folder) =>
    naming(folder, () => readdirSync(folder, { withFileTypes: true }))
      .filter((entry) => !entry.isDirectory() && entry.name.endsWith('.go'))
      .map(({ name }) => join(folder, name))
      .sort(),
};

/** Stands in for motion. */
export async function run(args: string[]): Promise<number> {
  await startParser();
  const { stdout, stderr, code } = runMotion(args, files);
  print(stdout);
  printError(stderr);
  return code;
}

function naming<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const place = (error instanceof Failure && error.place) || path;
    throw new Error(printable(`${place}: ${explain(error)}`), { cause: error });
  }
}
