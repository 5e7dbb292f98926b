// Makes pasted types pass the project's checks. Their names are dictated by the data, so a finding
// about one is silenced, not fixed.
import { findingsByDeclaration } from '../checks/findings';
import { editStructs } from '../checks/fixing/repairs';
import { advance, type FixState } from '../checks/fixing/steps';
import { directive } from '../checks/silence';
import { keySettings } from '../config/options';
import type { Context } from '../context';
import type { Declaration } from '../go/declarations';
import { structsOf } from '../go/structs';
import { alignTags } from '../operations/align';
import { runOperations } from '../operations/run';
import { selectStructs } from '../operations/selection';
import { sortTags } from '../operations/sort';
import { lineEnd, lineStart } from '../text/lines';

/** `code` is the pasted declarations, which `pasted` has put in the file. */
export function conformed(pasted: FixState, code: string): FixState {
  const names = new Set(Array.from(code.matchAll(/^type \S+ /gm), ([head]) => head));
  const declarationsIn = ({ file }: Context): Declaration[] =>
    file.declarations.filter(({ text }) => names.has(/^type \S+ /.exec(text)?.[0] ?? ''));

  const silenced = silenceFindings(pasted, declarationsIn(pasted.context));
  const { context } = silenced;
  const { sortAfterEdit, alignAfterEdit } = context.options;
  const operations = [
    ...(sortAfterEdit ? [sortTags()] : []),
    ...(alignAfterEdit ? [alignTags()] : []),
  ];
  if (operations.length === 0) return silenced;
  const selection = selectStructs(declarationsIn(context).flatMap(structsOf));
  return advance(silenced, runOperations(context, operations, selection).edits);
}

function silenceFindings(pasted: FixState, declarations: readonly Declaration[]): FixState {
  const { context } = pasted;
  const codesByEnd = new Map<number, Set<string>>();
  for (const { code, severity, span } of [...findingsByDeclaration(context, declarations)].flat()) {
    if (severity === 'hint') continue;
    const end = lineEnd(context.file.text, span.start);
    codesByEnd.set(end, (codesByEnd.get(end) ?? new Set<string>()).add(code));
  }
  if (codesByEnd.size === 0) return pasted;

  const { options } = context;
  const hasTagliatelle = Object.keys(options.keys).some(
    (key) => keySettings(options, key).tagliatelle,
  );
  const { text } = context.file;
  const edits = [...codesByEnd].map(([end, codes]) => {
    // golangci-lint must hear of it too, and reads only the start of a comment.
    const theirs = hasTagliatelle && codes.delete('name-case') ? ' //nolint:tagliatelle' : '';
    const ours = codes.size > 0 ? ` ${directive} ${[...codes].join(',')}` : '';
    const start = text.indexOf('"`', lineStart(text, end)) + 2;
    return { start, end, text: theirs + text.slice(start, end) + ours };
  });
  return editStructs(pasted, edits, declarations.flatMap(structsOf));
}
