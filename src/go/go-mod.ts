// Reads go.mod and go.work. A line that cannot be understood is passed over, and the rest counts.

export interface GoMod {
  /** Absent in go.work. */
  readonly module: string | undefined;
  /** The `go` line, such as `1.24.0`. */
  readonly go: string | undefined;
  readonly toolchain: string | undefined;
  readonly requires: readonly Requirement[];
  readonly replaces: readonly Replacement[];
  /** The folders that go.work uses, as written. */
  readonly uses: readonly string[];
  /** The first line that was passed over. */
  readonly badLine: number | undefined;
}

export interface Requirement {
  readonly path: string;
  readonly version: string;
  readonly indirect: boolean;
}

export interface Replacement {
  readonly path: string;
  /** Absent if every version is replaced. */
  readonly version: string | undefined;
  /** A module's path, or a folder if there is no `targetVersion`. */
  readonly target: string;
  readonly targetVersion: string | undefined;
}

const token = /\/\/.*|"(?:[^"\\]|\\.)*"|`[^`]*`|=>|[()]|(?:(?!\/\/|=>)[^\s()"`])+/g;

/** Directives that say nothing about where packages are. */
const otherVerbs = new Set(['exclude', 'retract', 'godebug', 'tool', 'ignore']);

export function parseGoMod(text: string): GoMod {
  const single: Record<string, string | undefined> = {};
  const requires: Requirement[] = [];
  const replaces: Replacement[] = [];
  const uses: string[] = [];

  function read(verb: string, words: readonly string[], comment: string): boolean {
    const [first = '', second = ''] = words;
    const arrow = words.indexOf('=>');
    const [target, targetVersion, extra] = words.slice(arrow + 1);
    if (words.length === 1 && (verb === 'module' || verb === 'toolchain')) single[verb] = first;
    else if (words.length === 1 && verb === 'go' && /^\d+\.\d+/.test(first)) single[verb] = first;
    else if (words.length === 1 && verb === 'use') uses.push(first);
    else if (words.length === 2 && verb === 'require')
      requires.push({ path: first, version: second, indirect: /^\/\/\s*indirect\b/.test(comment) });
    else if (verb === 'replace' && (arrow === 1 || arrow === 2) && target && !extra)
      replaces.push({
        path: first,
        version: arrow === 2 ? second : undefined,
        target,
        targetVersion,
      });
    else return otherVerbs.has(verb);
    return true;
  }

  let block: { verb: string; line: number } | undefined;
  let badLine: number | undefined;
  for (const [index, line] of text.split('\n').entries()) {
    const tokens: string[] = line.match(token) ?? [];
    const comment = tokens.at(-1)?.startsWith('//') ? tokens.pop()! : '';
    const words = tokens.map(unquoted);
    if (words.length === 0 || words.slice(1).join('') === '()') continue;
    if (block && words[0] === ')') block = undefined;
    else if (words[1] === '(') block = { verb: words[0]!, line: index + 1 };
    else if (!read(block?.verb ?? words.shift()!, words, comment)) badLine ??= index + 1;
  }
  const { module, go, toolchain } = single;
  return { module, go, toolchain, requires, replaces, uses, badLine: badLine ?? block?.line };
}

function unquoted(word: string): string {
  if (word.startsWith('`')) return word.slice(1, -1);
  return word.startsWith('"') ? word.slice(1, -1).replace(/\\(.)/g, '$1') : word;
}

/** The 24 of `1.24.3` or `go1.24rc1`. */
export function minorVersion(version: string | undefined): number | undefined {
  const minor = /^(?:go)?1\.(\d+)/.exec(version ?? '')?.[1];
  return minor === undefined ? undefined : Number(minor);
}

/** Orders module versions as semantic versioning does: `v1.2.0-rc.1` comes before `v1.2.0`. */
export function compareVersions(a: string, b: string): number {
  const split = (version: string): string[] => /^([^-+]*)-?([^+]*)/.exec(version)!.slice(1);
  const [[coreA, preA], [coreB, preB]] = [split(a), split(b)];
  return (
    compareParts(coreA!.slice(1), coreB!.slice(1)) ||
    Number(!preA) - Number(!preB) ||
    compareParts(preA!, preB!)
  );
}

function compareParts(a: string, b: string): number {
  const [left, right] = [a.split('.'), b.split('.')];
  const at = left.findIndex((part, i) => part !== right[i]);
  if (at < 0 || at >= right.length) return left.length - right.length;
  const [x, y] = [left[at]!, right[at]!];
  return /^\d+$/.test(x + y) ? Number(x) - Number(y) : x < y ? -1 : 1;
}
