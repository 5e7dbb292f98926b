import { isAbsolute, normalize, relative } from 'node:path';
import { applyEdits, type TextEdit } from '../../text/edits';
import { lineStarts, positionAt } from '../../text/lines';
import { moved } from '../../text/span';
import { identityOf, withSlashes } from '../files/paths';
import { harmless, paint } from '../terminal';

/** Old lines `from` up to `to`, counted from 0, and the lines that replace them. */
interface Change {
  readonly from: number;
  to: number;
  readonly added: string[];
}

const contextLines = 3;

/**
 * A unified diff for `git apply` or `patch -p1`. The edits already say what changed, so this is
 * linear, where comparing two texts would take the square of the number of changes.
 */
export function unifiedDiff(path: string, text: string, edits: readonly TextEdit[]): string {
  const old = linesOf(text);
  const out = [header('---', 'a', path), header('+++', 'b', path)];
  let growth = 0;
  for (const hunk of hunksOf(changesOf(text, old, edits))) {
    const from = Math.max(0, hunk[0]!.from - contextLines);
    const to = Math.min(old.length, hunk.at(-1)!.to + contextLines);
    const grown = hunk.reduce((sum, c) => sum + c.added.length - (c.to - c.from), 0);
    const ranges = `-${range(from, to - from)} +${range(from + growth, to - from + grown)}`;
    out.push(`${paint('cyan', `@@ ${ranges} @@`)}\n`);
    let at = from;
    for (const change of hunk) {
      for (; at < change.from; at++) out.push(row(' ', old[at]!));
      for (; at < change.to; at++) out.push(row('-', old[at]!));
      for (const line of change.added) out.push(row('+', line));
    }
    for (; at < to; at++) out.push(row(' ', old[at]!));
    growth += grown;
  }
  return out.join('');
}

/** Each with its line end. */
function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function changesOf(text: string, old: readonly string[], edits: readonly TextEdit[]): Change[] {
  const starts = lineStarts(text);
  const lineOf = (offset: number): number => positionAt(starts, offset).line - 1;
  const changes: Change[] = [];
  for (let next = 0; next < edits.length;) {
    const first = next;
    let from = lineOf(edits[next]!.start);
    let to = from + 1;
    while (next < edits.length && lineOf(edits[next]!.start) < to) {
      to = lineOf(edits[next++]!.end) + 1;
    }
    const base = starts[from]!;
    const own = edits.slice(first, next).map((edit) => ({ ...edit, ...moved(edit, -base) }));
    const added = linesOf(applyEdits(text.slice(base, starts[to]), own));
    to = Math.min(to, old.length);
    // An edit may span lines that it leaves as they are.
    let same = 0;
    while (from + same < to && old[from + same] === added[same]) same++;
    from += same;
    for (; to > from && added.length > same && old[to - 1] === added.at(-1); to--) added.pop();
    if (from === to && added.length === same) continue;
    if (changes.at(-1)?.to !== from) changes.push({ from, to, added: [] });
    const change = changes.at(-1)!;
    change.to = to;
    for (const line of added.slice(same)) change.added.push(line);
  }
  return changes;
}

/** Changes whose context would touch share a hunk. */
function hunksOf(changes: readonly Change[]): Change[][] {
  const hunks: Change[][] = [];
  let end = -Infinity;
  for (const change of changes) {
    if (change.from - end > 2 * contextLines) hunks.push([]);
    hunks.at(-1)!.push(change);
    end = change.to;
  }
  return hunks;
}

function range(from: number, count: number): string {
  return `${count === 0 ? from : from + 1},${count}`;
}

function row(sign: ' ' | '-' | '+', line: string): string {
  const ended = line.endsWith('\n');
  const shown = sign + (ended ? harmless(line).slice(0, -1) : harmless(line));
  const painted = sign === ' ' ? shown : paint(sign === '-' ? 'red' : 'green', shown);
  return `${painted}\n${ended ? '' : '\\ No newline at end of file\n'}`;
}

/** Names a file as git does: an odd name in C's quotes, and a tab after one that holds a space. */
function header(mark: string, side: string, path: string): string {
  const name = `${side}/${fromHere(path)}`;
  const escaped = name.replace(/[\p{Cc}"\\]/gu, (char) =>
    Array.from(Buffer.from(char), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join(''),
  );
  const written = escaped !== name ? `"${escaped}"` : name.includes(' ') ? `${name}\t` : name;
  return `${paint('bold', `${mark} ${written}`)}\n`;
}

/**
 * A patch is applied from the current folder, so it names the files in that by their way from it.
 * Neither `git apply` nor `patch` follows a link.
 */
function fromHere(path: string): string {
  const isInside = (way: string): boolean =>
    !isAbsolute(way) && !withSlashes(way).startsWith('../');
  const way = [identityOf(path), path].map((each) => relative('.', each)).find(isInside);
  return withSlashes(way ?? normalize(path)).replace(/^\/+/, '');
}
