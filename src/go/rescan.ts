// After a keystroke, most declarations of a file are as they were. Those at the start and at the end
// whose text still stands are kept, and only the stretch between them is scanned again:
//
//   before  | package | type A | type B  | func F |
//   now     | package | type A | type Bx | func F |     F is kept, moved by one
//
// The stretch is widened to declarations where a scan can start and stop: the `clean` ones.
import { scanDeclarations, type Declaration } from './declarations';

/**
 * What `scanDeclarations` gives for a new version of a text, from a scan of only the stretch that has
 * changed. A declaration whose text is the same keeps its identity.
 */
export function rescanDeclarations(text: string, before: readonly Declaration[]): Declaration[] {
  const growth = text.length - (before.at(-1)?.end ?? 0);
  const now: Declaration[] = [];
  for (const old of before) {
    const same = unchangedIn(old, text, 0);
    if (!same) break;
    now.push(same);
  }
  // The change may continue the last of these, or close a raw string that an earlier one opens.
  const backtick = text.lastIndexOf('`', now.findLast(({ clean }) => clean)?.start ?? 0);
  let first = now.pop();
  while (first && (!first.clean || (backtick >= 0 && first.start > backtick))) first = now.pop();
  const from = first?.start ?? 0;

  const after: Declaration[] = [];
  for (let i = before.length - 1; i > now.length; i--) {
    const same = before[i]!.start + growth > from && unchangedIn(before[i]!, text, growth);
    if (!same) break;
    after.push(same);
  }
  while (after.length > 0 && !after.at(-1)!.clean) after.pop();

  const scanned = scanDeclarations(text, from, after.at(-1)?.start);
  const all = now.concat(scanned, scanned.at(-1)?.end === text.length ? [] : after.reverse());
  keepIdentities(all, before);
  return all;
}

/** The declaration in the new text, if it stands there unchanged, moved by `shift`. */
function unchangedIn(old: Declaration, whole: string, shift: number): Declaration | undefined {
  const { kind, holdsStruct, clean, identity } = old;
  const [start, end] = [old.start + shift, old.end + shift];
  const text = whole.slice(start, end);
  return text === old.text ? { kind, start, end, text, holdsStruct, clean, identity } : undefined;
}

function keepIdentities(now: readonly Declaration[], before: readonly Declaration[]): void {
  const keep = (index: number): boolean => {
    const [current, old] = [now.at(index)!, before.at(index)!];
    if (current.identity !== old.identity && current.text === old.text)
      current.identity = old.identity;
    return current.identity === old.identity;
  };
  let left = Math.min(now.length, before.length);
  // Typing changes one stretch of a file; a command may change many, but keeps their number.
  for (let i = 0; left > 0 && (keep(i) || now.length === before.length); i++) left--;
  for (let i = -1; left > 0 && keep(i); i--) left--;
}
