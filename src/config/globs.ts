import picomatch from 'picomatch/posix';

/** Each `*` or `{` multiplies the ways in which a match can be tried. */
export const maxWildcards = 8;

export function isTooComplex(glob: string): boolean {
  return glob.length > 1000 || (glob.match(/\*+|\{/g)?.length ?? 0) > maxWildcards;
}

/** Whether a relative path is in `globs`, and not in one of those that start with `!`. */
export function globMatcher(globs: readonly string[]): (path: string) => boolean {
  const wanted = globs.filter((glob) => !glob.startsWith('!')).map(matcher);
  const unwanted = globs
    .filter((glob) => glob.startsWith('!'))
    .map((glob) => matcher(glob.slice(1)));
  return (path) =>
    (wanted.length === 0 || wanted.some((matches) => matches(path))) &&
    !unwanted.some((matches) => matches(path));
}

/** As in .gitignore, a bare name matches at any depth, and a folder stands for all that is in it. */
function matcher(glob: string): (path: string) => boolean {
  const trimmed = glob.replace(/\/(\.\.\.)?$/, '');
  const anchored = /\/./.test(glob) || trimmed === '.';
  const rooted = anchored ? trimmed.replace(/^(\.?\/|\.$)/, '') || '**' : `**/${trimmed}`;
  // picomatch would hand these on as regular expression syntax.
  const plain = rooted.replace(/[()|+]/g, '\\$&');
  const matches = picomatch([plain, `${plain}/**`], { dot: true, nonegate: true, noextglob: true });
  return (path) => matches(path);
}
