import { tagOf } from '../../context';
import type { KeyInfo } from '../../keys/lookup';
import { toCase } from '../../naming/cases';
import { conventionOf } from '../../operations/auto';
import type { Operation } from '../../operations/draft';
import { parseValue } from '../../tag/values/parse';
import type { Span } from '../../text/span';
import { selectableFields } from '../../types/selectable-fields';
import { append } from '../../util/lists';
import type { Clash } from '../../wire/clashes';
import type { EffectiveField } from '../../wire/effective';
import { rootOf, routeOf } from '../../wire/members';
import type { Check, Fix, Problem, StructSubject } from '../check';
import { hasNoReader, isHandedTo, isOnlyRead } from '../evidence';
import { assignNames } from '../fixing/changes';
import { keysInUse, keysOn, type KeyInUse } from '../structure/shapes';
import { placeOf } from '../subject';
import { respelling } from '../typos';
import { consequence, quoted, readerOf } from '../wording';

export const duplicateName: Check = {
  code: 'duplicate-name',
  severity: 'warning',
  summary: 'Two fields with the same name.',
  description:
    'Depending on the library, both fields are silently dropped, one is, the name is written twice, or encoding fails. The fields of embedded structs count too, and so does `A, B int` under one name. A field that overrides a more deeply embedded one is not reported, unless the library fails on it or writes both. It is a hint if only the embedded structs have the key and no call is seen to encode the outer one, and in a program whose `go.mod` does not list the library.',
  example: [
    ' Amount int `json:"amount"`',
    '-Gross int `json:"amount"`',
    '+Gross int `json:"gross"`',
  ],
  linters: ['govet', 'revive'],
  *struct(subject) {
    const own = keysInUse(subject);
    for (const use of [...own, ...keysOfEmbedded(subject, own)]) {
      const { duplicates = 'shared', siblingDuplicates } = use.key;
      if (duplicates === 'shared' && !siblingDuplicates) continue;
      const hasKey = own.includes(use);
      const problems = use
        .shape()
        .clashes.filter((clash) => !isOverride(clash, use.key, subject))
        .flatMap((clash) => [...problemsOf(clash, use.key, hasKey)]);
      for (const problem of onePerPlace(problems)) {
        // Structs are also embedded side by side only to be passed around together.
        const isEncoded =
          (hasKey && !hasNoReader(use.key, subject.context)) || isHandedTo(use.key, subject);
        yield isEncoded ? problem : { ...problem, severity: 'hint' };
      }
    }
  },
};

/** A library that writes both names still reads into the outermost field alone. */
function isOverride(clash: Clash, key: KeyInfo, subject: StructSubject): boolean {
  if (clash.rule !== 'repeated' || clash.fails) return false;
  const outermost = [...clash.kept, ...clash.dropped].filter(
    ({ path }) => path.length === clash.depth,
  );
  return outermost.length === 1 && isOnlyRead(key, subject);
}

/** Two embedded structs may share every name, and one change mends them all. */
function onePerPlace(problems: readonly Problem[]): Problem[] {
  const byPlace = new Map<number, Problem[]>();
  for (const problem of problems) append(byPlace, problem.span.start, problem);
  return Array.from(byPlace.values(), ([first, ...more]) =>
    more.length === 0
      ? first!
      : { ...first!, message: `${first!.message} (and ${more.length} more)` },
  );
}

/** The keys that only the structs which it embeds have. */
function keysOfEmbedded(subject: StructSubject, own: readonly KeyInUse[]): KeyInUse[] {
  if (!subject.struct.fields.some(({ embedded }) => embedded)) return [];
  const fields = Array.from(selectableFields(subject).fields.values(), ({ field }) => field);
  return keysOn(fields, subject).filter(({ key }) => !own.some((use) => use.key === key));
}

function* problemsOf(clash: Clash, key: KeyInfo, hasKey: boolean): Iterable<Problem> {
  const { rule } = clash;
  // Hiding a deeper field is how one overrides it, and where one wins by its place, so is joining two tables.
  if (rule === 'shared' || ((rule === 'first' || rule === 'last') && clash.depth > 0)) return;
  const atAnyDepth =
    key.duplicates === 'error' ||
    key.duplicates === 'panic' ||
    (rule === 'repeated' && key.duplicates === rule);
  const rivals = [...clash.kept, ...clash.dropped]
    .filter(({ path }) => atAnyDepth || path.length === clash.depth)
    .sort((a, b) => rootOf(a).index - rootOf(b).index);
  // With no name written, only a struct that has the key is known to meet the library.
  if (
    !rivals.some(({ written }) => written !== undefined) &&
    !(hasKey && (clash.fails || rule === 'repeated'))
  )
    return;
  // Paths through one parent, which has hidden a deeper field.
  if (rule === 'shallowest' && !clash.fails) return;

  const first = rivals[0]!;
  const reported = new Set([rootOf(first).index]);
  for (const rival of rivals) {
    // A clash within one embedded struct is reported there.
    if (reported.has(rootOf(rival).index)) continue;
    reported.add(rootOf(rival).index);
    yield {
      span: spanOf(rival, key),
      message: `${routeOf(first)} and ${routeOf(rival)} both have the ${key.key} name ${quoted(clash.name)}, so ${effectOf(clash, key)}`,
      severity: clash.fails && !key.guessed ? 'error' : 'warning',
      fixes: [rival, first].flatMap((each) => ownName(each, key)),
    };
  }
}

function spanOf(rival: EffectiveField, key: KeyInfo): Span {
  const { pair, written, path, goName } = rival;
  if (path.length > 0) return path[0]!.field.typeSpan;
  const located = tagOf(rival.field).pairs.find((each) => each === pair);
  const name = located && written !== undefined && parseValue(located.value, key.syntax).name;
  return name && rival.field.names.length === 1
    ? placeOf({ pair: located }, name.span)
    : rival.field.names.find(({ text }) => text === goName)!;
}

function effectOf({ kept: [winner], fails, dropped, rule }: Clash, key: KeyInfo): string {
  if (fails) return consequence(key, key.duplicates === 'panic' ? 'panic' : 'error');
  if (rule === 'repeated') return `${readerOf(key)} writes it twice`;
  if (winner) return `${readerOf(key)} uses only ${routeOf(winner)}`;
  return `${readerOf(key)} drops ${dropped.length > 2 ? 'all of them' : 'both'}`;
}

/** For a field of the struct itself whose name is not its own, as after a line was copied. */
function ownName({ path, goName, written }: EffectiveField, key: KeyInfo): Fix[] {
  if (path.length > 0 || written === undefined || respelling(written, [goName])) return [];
  const change = { operation: nameAfterField(goName, key.key), everyField: true } as const;
  return [{ title: `Give ${goName} a ${key.key} name of its own`, safe: false, change }];
}

function nameAfterField(goName: string, key: string): Operation {
  return (draft, context) => {
    const style = conventionOf(draft.struct, key, context).caseFor(goName);
    const rows = draft.selected.filter(({ name }) => name === goName);
    const name = toCase(goName, style, context.options.initialisms);
    assignNames({ ...draft, selected: rows }, key, name, context);
  };
}
