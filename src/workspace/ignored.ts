// The rules of .gitignore files, as a walk carries them down a tree.
import ignore, { type Ignore } from 'ignore';

/** One ignore file, as seen from a folder at or below its own. */
interface Rules {
  readonly patterns: Ignore;
  /** The way from the file's folder to this one: empty, or ending in a slash. */
  readonly prefix: string;
}

/** The ignore files that apply in a folder, the nearest first. */
export type Ignored = readonly Rules[];

export function readRules(text: string): Ignored {
  return [{ patterns: noPatterns().add(asBytes(text)), prefix: '' }];
}

/** `name` is an entry of the folder, with a final slash if it is a folder too. */
export function isIgnored(rules: Ignored, name: string): boolean {
  for (const { patterns, prefix } of rules) {
    const { ignored, unignored } = patterns.test(prefix + asBytes(name));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The rules as a subfolder inherits them. */
export function descend(rules: Ignored, name: string): Ignored {
  return rules.map(({ patterns, prefix: above }) => {
    const prefix = `${above}${asBytes(name)}/`;
    if (!patterns.ignores(prefix)) return { patterns, prefix };
    // The user or a nearer file asked for this folder, so its being ignored must not hide its files.
    const exception = `!/${prefix.replace(/[\\*?[\]]/g, '\\$&')}`;
    return { patterns: noPatterns().add(patterns).add(exception), prefix };
  });
}

function noPatterns(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

/** Git matches bytes, so `?` is half of an é. Each byte beyond ASCII becomes one private character. */
function asBytes(text: string): string {
  return text.replace(/\P{ASCII}+/gu, (run) =>
    Array.from(new TextEncoder().encode(run), (byte) => String.fromCharCode(0xe000 + byte)).join(
      '',
    ),
  );
}
