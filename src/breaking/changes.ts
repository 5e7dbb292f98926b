// The changes of the wire in one file since the baseline, each judged by how its struct is used.
import type { Severity } from '../checks/check';
import { globMatcher } from '../config/globs';
import type { Context } from '../context';
import { isTestFile } from '../go/build-constraints';
import { withNested } from '../go/structs';
import type { KeyInfo } from '../keys/lookup';
import { overlaps, touches, type Span } from '../text/span';
import type { ResolvedType } from '../types/resolve';
import { append } from '../util/lists';
import { parentOf, relativePath } from '../util/paths';
import { nounOf } from '../wire/names';
import type { Baseline } from '../workspace/revisions';
import { acceptId, reasonFor, type CommentPlace } from './accept';
import type { Change, Comparison, WireCode } from './compare/model';
import { compareSubjects } from './compare/shapes';
import { consumersByTags, consumersOf, hasExported, type Consumer } from './consumers';
import { predecessorOf } from './predecessors';
import { idOf, subjectOf, subjectsIn, type Subject } from './subjects';
import { isOnlyRetagged, isUntouched, touchedDeclarations } from './touched';

export interface WireChange {
  readonly code: WireCode | undefined;
  /** Undefined if it does no harm, as a new optional field does not. */
  readonly severity: Severity | undefined;
  readonly span: Span;
  /** The struct and the field, as in `User.Email`. */
  readonly subject: string;
  /** What has changed, as in `json name "email" is gone`. */
  readonly text: string;
  /** What an accept comment calls it. */
  readonly id: string;
  /** What such a comment gives as the reason. Empty if it gives none, and so does not count. */
  readonly reason: string | undefined;
  readonly commentPlace: CommentPlace;
  /** The same change under each library that it concerns. */
  readonly underEach: readonly { readonly info: KeyInfo; readonly change: Change }[];
}

/** One subject at a time, so that a caller can pause between them. With `near`, only those there. */
export function* wireChangesIn(
  context: Context,
  baseline: Baseline,
  near?: Span,
): Iterable<WireChange[]> {
  if (!isOwnSource(context) || isExcluded(context)) return;
  for (const declaration of touchedDeclarations(context, baseline)) {
    if (near && !overlaps(declaration, near)) continue;
    for (const subject of subjectsIn(declaration, context)) yield changesOf(subject, baseline);
  }
}

function isOwnSource({ file, package: { owner } }: Context): boolean {
  return owner === 'project' && !file.generated && !isTestFile(file.path);
}

function isExcluded({ file, options, build, package: { importPath } }: Context): boolean {
  const globs = options['breaking.exclude'];
  if (globs.length === 0) return false;
  const matches = globMatcher(globs);
  const root = build.modules?.own.folder ?? parentOf(file.path)!;
  // As an import path, a bare name would match the module's own.
  const byImportPath = globs.filter((glob) => /^[\w-]+\.[\w.-]+\//.test(glob));
  return (
    matches(relativePath(root, file.path)) ||
    (byImportPath.length > 0 && !!importPath && globMatcher(byImportPath)(importPath))
  );
}

function isHalfTyped({ structs }: Subject): boolean {
  return structs
    .flatMap(withNested)
    .some(
      (each) =>
        !each.closed || each.unreadable.length > 0 || each.fields.some(({ broken }) => broken),
    );
}

/** In a half-typed struct, a field that does not parse would seem to be gone, or to be another. */
function isOfSoundField({ before, after }: Change): boolean {
  return !!before && before.goName === after?.goName && !before.field.broken && !after.field.broken;
}

function changesOf(after: Subject, baseline: Baseline): WireChange[] {
  const before = predecessorOf(after, baseline);
  if (!before || !(hasExported(before) || hasExported(after))) return [];
  // To learn who uses a struct we read the whole module, and a new name harms whoever it is.
  const tagged = consumersByTags(after);
  const keys = tagged.map(({ info }) => info.key);
  if (isOnlyRetagged(before, after, keys, baseline)) {
    const changes = changesUnder(tagged, before, after, baseline);
    const all = changes.flatMap(({ underEach }) => underEach);
    if (all.length > 0 && all.every(({ change }) => harmsAnyUse(change))) return changes;
  }
  return changesUnder(consumersOf(before, after, baseline), before, after, baseline);
}

/** Some libraries read a name in any case. */
function harmsAnyUse({ code, whenRead, whenWritten, before, after }: Change): boolean {
  const isOther = before?.name.toLowerCase() !== after?.name.toLowerCase();
  return code === 'wire-renamed' && whenRead === whenWritten && isOther;
}

function changesUnder(
  consumers: readonly Consumer[],
  before: Subject,
  after: Subject,
  baseline: Baseline,
): WireChange[] {
  const isWhole = !isHalfTyped(before) && !isHalfTyped(after);
  const isReportedElsewhere = (old: ResolvedType, now: ResolvedType): boolean =>
    isSameDependency(old, now) || areVersionsOfOneSubject(old, now, baseline);
  const found = new Map<string, WireChange>();
  for (const consumer of consumers) {
    const comparison: Comparison = {
      info: consumer.info,
      isDirectionSeen: consumer.isSeen,
      isReportedElsewhere,
      isUntouched: (old, now) => isUntouched(old, now, baseline),
      open: new Set(),
    };
    for (const change of compareSubjects(before, after, comparison)) {
      const own = (isWhole || isOfSoundField(change)) && judged(change, consumer, after);
      if (!own) continue;
      const text = withoutNoun(change, consumer.info);
      const id = [own.code, own.span.start, own.subject, text, !own.severity].join('\n');
      found.set(id, joined(found.get(id), own));
    }
  }
  return [...found.values()].sort((a, b) => a.span.start - b.span.start);
}

function areVersionsOfOneSubject(
  old: ResolvedType,
  now: ResolvedType,
  baseline: Baseline,
): boolean {
  const after = subjectOf(now);
  const expected = after && isOwnSource(after.context) && predecessorOf(after, baseline);
  const before = expected && subjectOf(old);
  return !!before && idOf(before) === idOf(expected);
}

/** What lies in the module cache or GOROOT never changes under one path. */
function isSameDependency({ defined: old }: ResolvedType, { defined: now }: ResolvedType): boolean {
  if (!old || !now || ['project', 'vendor'].includes(now.context.package.owner)) return false;
  return old.name === now.name && old.context.file.path === now.context.file.path;
}

/** Undefined if the user has turned its code off. */
function judged(change: Change, consumer: Consumer, subject: Subject): WireChange | undefined {
  const { info, reads, writes } = consumer;
  const { file, options } = subject.context;
  const { code } = change;
  const harms = [reads && change.whenRead, writes && change.whenWritten];
  const harm = harms.includes('error')
    ? 'error'
    : harms.includes('warning')
      ? 'warning'
      : undefined;
  const severity = code && harm && (options.checks[code] ?? harm);
  if (severity === 'off') return undefined;

  const members = change.members.filter(
    ({ site, field }) =>
      site.context.file.path === file.path && touches(subject.span, field.span.start),
  );
  const member = members.at(-1);
  const places = [
    { start: subject.declaration.start, end: subject.declaration.start },
    { start: subject.span.start, end: subject.structs[0]?.body.start ?? subject.span.end },
    ...members.map(({ field: { span, structs } }) => ({
      ...span,
      end: structs[0]?.body.start ?? span.end,
    })),
  ];
  const id = acceptId(change.id);
  return {
    code,
    severity,
    span: member?.field.names.find(({ text }) => text === member.goName) ?? nameSpanOf(subject),
    subject: [subject.name ?? 'struct', ...change.route].join('.'),
    text: `${info.key} ${change.text}`,
    id,
    reason: reasonFor(id, file.text, [...places, ...members.map(({ field }) => field.span)]),
    commentPlace: places.at(-1)!,
    underEach: [{ info, change }],
  };
}

function nameSpanOf({ name = 'struct', span, context }: Subject): Span {
  const at = context.file.text.slice(span.start, span.end).search(`\\b${name}\\b`);
  const start = span.start + Math.max(at, 0);
  return { start, end: start + name.length };
}

/** What follows the noun in `column "id" is gone`, or all of a text that has none. */
function withoutNoun({ text }: Change, info: KeyInfo): string {
  return text.startsWith(`${nounOf(info)} "`) ? text.slice(nounOf(info).length + 1) : text;
}

/** One finding for a change that is the same under several keys. */
function joined(first: WireChange | undefined, next: WireChange): WireChange {
  if (!first) return next;
  const underEach = [...first.underEach, ...next.underEach];
  const keysByNoun = new Map<string, string[]>();
  const rest = withoutNoun(next.underEach[0]!.change, next.underEach[0]!.info);
  const sorted = underEach.toSorted((a, b) => (a.info.key < b.info.key ? -1 : 1));
  for (const [key, { change }] of new Map(sorted.map((each) => [each.info.key, each])))
    append(keysByNoun, change.text.slice(0, -rest.length), key);
  const parts = [...keysByNoun].map(([noun, keys]) => `${keys.join(' and ')} ${noun}`.trimEnd());
  const last = parts.pop()!;
  return {
    ...first,
    severity: next.severity === 'error' ? 'error' : first.severity,
    underEach,
    text: `${parts.join(', ')}${parts.length > 0 ? ' and ' : ''}${last} ${rest}`,
  };
}

/** A change that harms someone, and that no comment accepts. */
export type BreakingChange = WireChange & { readonly code: WireCode; readonly severity: Severity };

export function isBreaking(change: WireChange): change is BreakingChange {
  return change.severity !== undefined && !change.reason;
}

export function messageOf({ subject, text, reason }: WireChange): string {
  return `${subject}: ${text}${reason === '' ? '; the comment that accepts this needs a reason' : ''}`;
}
