import { tagOf } from '../../context';
import type { KeyInfo } from '../../keys/lookup';
import { toCase } from '../../naming/cases';
import { conventionOf } from '../../operations/auto';
import type { Operation } from '../../operations/draft';
import { parseValue } from '../../tag/values/parse';
import type { Span } from '../../text/span';
import { selectableFields } from '../../types/selectable-fields';
import type { Clash } from '../../wire/clashes';
import { effectiveFields, type EffectiveField, type Member } from '../../wire/effective';
import type { Check, Fix, Problem, StructSubject } from '../check';
import { assignNames } from '../fixing/changes';
import { placeOf } from '../subject';
import { respelling } from '../typos';
import { consequence, quoted, readerOf } from '../wording';

export const duplicateName: Check = {
  code: 'duplicate-name',
  severity: 'warning',
  summary: 'Two fields with the same name.',
  description:
    'Depending on the library, both fields are silently dropped, one is, or encoding fails. The fields of embedded structs count too, and so does `A, B int` under one name. A field that overrides a more deeply embedded one is not reported, unless the library fails on it.',
  example: [
    ' Amount int `json:"amount"`',
    '-Gross int `json:"amount"`',
    '+Gross int `json:"gross"`',
  ],
  linters: ['govet', 'revive'],
  *struct(subject) {
    for (const key of keysThatClash(subject)) {
      for (const clash of effectiveFields(subject.struct, key.key, subject.context).clashes) {
        yield* problemsOf(clash, key);
      }
    }
  },
};

/** The keys of the struct and of those that it embeds. */
function keysThatClash({ struct, context }: StructSubject): Set<KeyInfo> {
  const fields = struct.fields.some(({ embedded }) => embedded)
    ? Array.from(selectableFields({ struct, context }).fields.values(), ({ field }) => field)
    : struct.fields;
  const keys = new Set<KeyInfo>();
  for (const field of fields) {
    for (const pair of tagOf(field).pairs) {
      const key = context.keys.get(pair.key);
      if (key?.naming && key.duplicates && key.duplicates !== 'shared') keys.add(key);
    }
  }
  return keys;
}

/** The field of the struct itself that is, or leads to, a member. */
const rootOf = (member: Member): Member => member.path[0] ?? member;

function* problemsOf(clash: Clash, key: KeyInfo): Iterable<Problem> {
  // Hiding a deeper field is how one overrides it, and where the first wins, so is joining two tables.
  if (key.duplicates === 'first' && clash.depth > 0) return;
  const failsAtAnyDepth = key.duplicates === 'error' || key.duplicates === 'panic';
  const rivals = [...clash.kept, ...clash.dropped]
    .filter(({ path }) => failsAtAnyDepth || path.length === clash.depth)
    .sort((a, b) => rootOf(a).index - rootOf(b).index);
  if (!rivals.some(({ written }) => written !== undefined)) return;

  const first = rivals[0]!;
  const reported = new Set([rootOf(first).index]);
  for (const rival of rivals) {
    // A clash within one embedded struct is reported there.
    if (reported.has(rootOf(rival).index)) continue;
    reported.add(rootOf(rival).index);
    yield {
      span: spanOf(rival, key),
      message: `${pathOf(first)} and ${pathOf(rival)} both have the ${key.key} name ${quoted(clash.name)}, so ${effectOf(clash, key)}`,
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

function pathOf({ path, goName }: Member): string {
  return [...path.map((each) => each.goName), goName].join('.');
}

function effectOf({ kept: [winner], fails, dropped }: Clash, key: KeyInfo): string {
  if (fails) return consequence(key, key.duplicates === 'panic' ? 'panic' : 'error');
  if (winner) return `${readerOf(key)} uses only ${pathOf(winner)}`;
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
