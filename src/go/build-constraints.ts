// Which files Go compiles: by their names (`x_windows.go`) and their `//go:build` lines.

export interface Platform {
  readonly os: string;
  readonly arch: string;
  /** The other tags that are set, such as `cgo` or those of `-tags`. */
  readonly tags: readonly string[];
  /** The 24 of Go 1.24. If it is unknown, every release counts as reached. */
  readonly release?: number;
}

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

const unixes = words(
  'aix android darwin dragonfly freebsd hurd illumos ios linux netbsd openbsd solaris',
);
const systems = new Set([...unixes, ...words('js nacl plan9 wasip1 windows zos')]);
const architectures = words(
  `386 amd64 amd64p32 arm armbe arm64 arm64be loong64 mips mipsle mips64 mips64le mips64p32
  mips64p32le ppc ppc64 ppc64le riscv riscv64 s390 s390x sparc sparc64 wasm`,
);
const impliedSystems = new Map([
  ['android', 'linux'],
  ['ios', 'darwin'],
  ['illumos', 'solaris'],
]);

/** Go passes over names that start with a dot or an underscore, such as lock files and backups. */
export function isGoFileName(name: string): boolean {
  return name.endsWith('.go') && !name.startsWith('.') && !name.startsWith('_');
}

export function isTestFile(path: string): boolean {
  return path.endsWith('_test.go');
}

/** The system and the architecture that a file's name asks for, if any. */
function tagsInName(name: string): string[] {
  if (!name.includes('_')) return [];
  const parts = name
    .split('.', 1)[0]!
    .replace(/_test$/, '')
    .split('_')
    .slice(1);
  const [before = '', last = ''] = [parts.at(-2), parts.at(-1)];
  if (architectures.has(last)) return systems.has(before) ? [before, last] : [last];
  return systems.has(last) ? [last] : [];
}

export function nameSuits(name: string, platform: Platform): boolean {
  return tagsInName(name).every((tag) => isSet(tag, platform));
}

/** The constraint in what stands before the package clause. Old `// +build` lines are translated. */
export function constraintIn(header: string): string | undefined {
  if (!header.includes('build')) return undefined;
  const code = header.replace(/\/\/.*|\/\*[^]*?\*\//g, (text) => (text[1] === '/' ? text : ''));
  const constraint = /^\s*\/\/go:build[ \t]+(.*)/m.exec(code)?.[1];
  if (constraint !== undefined) return constraint;
  const lines = Array.from(
    code.matchAll(/^\/\/ *\+build[ \t]+(.*\S)(?=[^]*\n\r?\n)/gm),
    ([, line]) => `(${line!.replace(/\s+/g, '||').replaceAll(',', '&&')})`,
  );
  return lines.length > 0 ? lines.join('&&') : undefined;
}

/** Go gives up on a constraint of this size too. */
const maxTokens = 1000;

export function constraintHolds(constraint: string | undefined, platform: Platform): boolean {
  if (constraint === undefined) return true;
  const tokens = (constraint.match(/&&|\|\||[!()]|[\w.]+/g) ?? []).slice(0, maxTokens).reverse();
  const take = (token: string): boolean => tokens.at(-1) === token && tokens.pop() === token;

  function either(): boolean {
    let value = both();
    while (take('||')) value = both() || value;
    return value;
  }
  function both(): boolean {
    let value = operand();
    while (take('&&')) value = operand() && value;
    return value;
  }
  function operand(): boolean {
    if (take('!')) return !operand();
    if (!take('(')) return isSet(tokens.pop() ?? '', platform);
    const value = either();
    take(')');
    return value;
  }
  return either();
}

function isSet(tag: string, { os, arch, tags, release = Infinity }: Platform): boolean {
  if (tag === 'unix') return unixes.has(os);
  if (tag.startsWith('go1.')) return Number(tag.slice('go1.'.length)) <= release;
  return [os, arch, 'gc', impliedSystems.get(os)].includes(tag) || tags.includes(tag);
}

/**
 * A platform on which Go compiles the file: `host` if possible. Whoever edits `x_windows.go` on
 * Linux means the types of the Windows build.
 */
export function platformFor(
  name: string,
  constraint: string | undefined,
  host: Platform,
): Platform {
  const suits = (platform: Platform): boolean =>
    nameSuits(name, platform) && constraintHolds(constraint, platform);
  if (suits(host)) return host;
  const mentioned = [...tagsInName(name), ...(constraint?.match(/[\w.]+/g)?.slice(0, 20) ?? [])];
  const isCustom = (tag: string): boolean => !systems.has(tag) && !architectures.has(tag);
  // Files that say `ignore` are programs of their own, and never compiled together.
  const wanted = mentioned.filter(
    (tag) => isCustom(tag) && tag !== 'ignore' && !constraint!.includes(`!${tag}`),
  );
  for (const tags of [host.tags, [...host.tags, ...wanted], wanted]) {
    for (const os of [
      host.os,
      ...mentioned.filter((tag) => systems.has(tag)),
      'linux',
      'windows',
    ]) {
      for (const arch of [host.arch, ...mentioned.filter((tag) => architectures.has(tag)), '386']) {
        if (suits({ ...host, os, arch, tags })) return { ...host, os, arch, tags };
      }
    }
  }
  return host;
}
