// Tells which findings an earlier version of the code did not have. Lines say nothing, as they move.
import { declarationAt, type GoFile } from '../go/file';
import { structsAround } from '../navigation/around';
import { textOf } from '../text/span';
import { labelsOf } from '../usage/addresses';
import type { Finding } from './check';

/** What makes a finding the same one in another version. */
export interface Trace {
  /** The name of its declaration. */
  readonly label: string;
  /** Its code, its field and the text that it stands on. */
  readonly what: string;
}

export function traceOf(file: GoFile, { code, span }: Finding): Trace {
  const fields = structsAround(file, span.start)[0]?.struct.fields;
  const field = fields?.find((each) => each.span.start <= span.start && span.start < each.span.end);
  return {
    label: labelsOf(file).labels.get(declarationAt(file, span.start)!)!,
    what: JSON.stringify([code, field?.names[0]?.text, textOf(file.text, span)]),
  };
}

/** Whether the file has the declaration that a finding stood in. */
export function declares(file: GoFile, { label }: Trace): boolean {
  return labelsOf(file).declarations.has(label);
}

/**
 * The findings that no old one accounts for. Each old one accounts for one: in the declaration of
 * its name, or, if the file has that no more, in any, since it may have been renamed.
 */
export function newFindings(
  file: GoFile,
  findings: readonly Finding[],
  old: readonly Trace[],
): Finding[] {
  const unused = new Set(old);
  const without = (
    all: readonly Finding[],
    fits: (now: Trace, then: Trace) => boolean,
  ): Finding[] =>
    all.filter((finding) => {
      const now = traceOf(file, finding);
      for (const then of unused)
        if (then.what === now.what && fits(now, then)) return !unused.delete(then);
      return true;
    });
  const rest = without(findings, (now, then) => now.label === then.label);
  return without(rest, (_, then) => !declares(file, then));
}
