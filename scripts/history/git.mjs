import { execFileSync } from 'node:child_process';

/** What git prints. The clone may be bare, and is only read. */
export function git(clone, args, input) {
  return execFileSync('git', ['-C', clone, ...args], {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 29,
  });
}

/** The ids of the files that a partial clone has left out, such as its largest. */
export function absentObjects(clone) {
  const listed = git(clone, ['rev-list', '--objects', '--quiet', '--missing=print', 'HEAD']);
  return new Set(listed.match(/(?<=^\?)\w+/gm));
}
