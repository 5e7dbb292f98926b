import { shown } from '../text/messages';
import { nearest } from '../text/nearest';
import { Failure, reportFailure, UsageError } from './failures';

/** The patterns of one flag, such as `--struct`. */
export interface NamePatterns {
  readonly test: (name: string) => boolean;
  /** Reports each pattern that no tested name matched, and tells whether there was one. */
  readonly reportUnmatched: () => boolean;
}

/** Names, with `*` and `?` as wildcards; a leading `!` excludes. `kind` is the flag's name. */
export async function namePatterns(
  kind: string,
  patterns: readonly string[] | undefined,
): Promise<NamePatterns | undefined> {
  if (!patterns) return undefined;
  const { globMatcher, isTooComplex } = await import('../config/globs');
  if (patterns.length === 0 || patterns.includes('!')) {
    throw new UsageError(`--${kind} needs a name or a pattern, such as User or "*Request".`);
  }
  const complex = patterns.find(isTooComplex);
  if (complex) throw new UsageError(`--${kind} ${shown(complex)} is too complex a pattern.`);

  const matches = globMatcher(patterns);
  const unmatched = new Map(
    patterns.filter((each) => !each.startsWith('!')).map((each) => [each, globMatcher([each])]),
  );
  const names = new Set<string>();
  return {
    test(name) {
      for (const [pattern, fits] of unmatched) if (fits(name)) unmatched.delete(pattern);
      if (unmatched.size > 0) names.add(name);
      return matches(name);
    },
    reportUnmatched() {
      for (const pattern of unmatched.keys()) {
        const meant = nearest(pattern, names, Math.min(2, Math.floor(pattern.length / 3)));
        const hint = meant === undefined ? '' : ` Did you mean "${meant}"?`;
        reportFailure(new Failure(`No ${kind} matches ${shown(pattern)}.${hint}`));
      }
      return unmatched.size > 0;
    },
  };
}
