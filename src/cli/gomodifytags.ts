import { accessSync, constants, statSync } from 'node:fs';
import { normalize } from 'node:path';
import { GomodifytagsError } from '../compat/gomodifytags/flags';
import { runGomodifytags, type Host } from '../compat/gomodifytags/run';
import { startParser } from '../go/parser';
import { explain } from '../node/system-errors';
import { readBytes } from './files/read';
import { writeAtomically } from './files/write';
import { printDocument, printError } from './terminal';

const host: Host = {
  read(path) {
    refusing(`open ${path}`, () => accessSync(path, constants.R_OK));
    if (statSync(path).isDirectory()) throw new GomodifytagsError(`read ${path}: is a directory`);
    // To gomodifytags `-` is a file like any other.
    return refusing(path, () => readBytes(path === '-' ? './-' : path));
  },
  readInput: () => refusing('failed to parse -modified archive', () => readBytes('-')),
  write: (path, text) => refusing(path, () => writeAtomically(path, text)),
  clean: (path) => normalize(path).replace(/(?<=.)[\\/]$/, ''),
};

/** Stands in for gomodifytags. */
export async function run(args: string[]): Promise<number> {
  await startParser();
  const { stdout, stderr, code } = runGomodifytags(args, host);
  printDocument(stdout);
  printError(stderr);
  return code;
}

function refusing<T>(subject: string, attempt: () => T): T {
  try {
    return attempt();
  } catch (error) {
    throw new GomodifytagsError(`${subject}: ${explain(error)}`, { cause: error });
  }
}
