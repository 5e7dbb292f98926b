// Embedded and inlined fields that a library refuses.
import { tagOf } from '../../context';
import { isExported, type Field } from '../../go/model';
import { optionOf, type KeyInfo } from '../../keys/lookup';
import type { Failure } from '../../keys/structure';
import { pointedTo, resolveType } from '../../types/resolve';
import { membersOf, type Member } from '../../wire/members';
import type { Entry } from '../../wire/model';
import { readTag } from '../../wire/reading';
import type { Fix, Problem, StructSubject } from '../check';
import { addOption, setValue } from '../fixing/changes';
import { consequence, readerOf, severityOf } from '../wording';
import { isOwn, spanUnder, type KeyInUse } from './shapes';

interface Refusal {
  /** What is wrong, as the start of a sentence. */
  readonly fault: string;
  readonly outcome: Failure | 'ignored' | 'unread';
  readonly fixes?: readonly Fix[];
  readonly severity?: Problem['severity'];
}

export function* embeddingProblems(
  { key, shape }: KeyInUse,
  subject: StructSubject,
): Iterable<Problem> {
  const problem = (member: Member, { fault, outcome, fixes, severity }: Refusal): Problem => ({
    span: spanUnder(member, key),
    message: `${fault}, so ${outcome === 'unread' ? `${readerOf(key)} writes it and never reads it` : consequence(key, outcome)}`,
    fixes,
    ...(severity && { severity }),
  });
  if (subject.struct.fields.some(({ embedded }) => embedded)) {
    for (const member of membersOf(subject)) {
      const refusal = member.field.embedded && isOwn(member) && refusalOf(member, key);
      if (refusal && !shape().method && !shape().readMethod) yield problem(member, refusal);
    }
  }
  if (key.onBadRemainMap) {
    for (const entry of shape().nameless) {
      const { go } = entry.type;
      if (
        isOwn(entry) &&
        go.kind === 'map' &&
        !['string', 'interface', 'unknown'].includes(go.key().kind)
      )
        yield problem(entry, {
          fault: `the keys of ${entry.goName} cannot hold the remaining names`,
          outcome: key.onBadRemainMap,
          severity: severityOf(key, key.onBadRemainMap),
        });
    }
  }
  if (key.inlineMapTakesAll && !shape().readMethod) {
    for (const map of shape().nameless) {
      const other = isOwn(map) && holdsScalars(map) && shape().entries.find(isCompound);
      if (!other) continue;
      yield problem(map, {
        fault: `${map.goName} is also filled with the value of ${other.goName} when it is read, and cannot hold it`,
        outcome: 'error',
        // The program may only write it.
        severity: 'warning',
      });
    }
  }
  const outcome = key.onBadInlineMap;
  if (
    !outcome ||
    !subject.struct.fields.some((field) =>
      readTag(tagOf(field).pairs, key.key, key).effects.has('inline'),
    )
  )
    return;
  const maps = shape().nameless.filter((entry) => isOwn(entry) && entry.type.go.kind === 'map');
  for (const entry of maps) {
    const fault = inlineMapFault(entry, maps[0]!, key);
    if (fault) yield problem(entry, { fault, outcome });
  }
}

function holdsScalars({ type }: Entry): boolean {
  return type.kind === 'map' && 'basic' in type.element().go && !('method' in type.element());
}

function isCompound({ type }: Entry): boolean {
  return ['list', 'map', 'object'].includes(type.kind);
}

function refusalOf({ field, goName, site, pairs }: Member, key: KeyInfo): Refusal | undefined {
  const { pair, skipped, written, effects, options } = readTag(pairs, key.key, key);
  const type = pointedTo(resolveType(field.type, site));
  if (skipped || type.kind === 'unknown') return undefined;
  const isStruct = 'site' in type;
  const hide = { title: `Hide ${goName} with "-"`, safe: false, change: setValue(key.key, '-') };

  const { unexportedEmbedded, embeddedValue, onTaggedEmbedded } = key;
  const onInline = effects.has('inline') && failureOfInlining(field, key);
  if (onInline)
    return {
      fault: `${goName} is unexported and cannot be set when it is read`,
      outcome: onInline,
      // The program may only write it, or set the pointer first.
      severity: 'warning',
    };
  if (
    (unexportedEmbedded === 'error' || unexportedEmbedded === 'panic') &&
    !isExported(goName) &&
    !effects.has('inline')
  ) {
    const inline = [...key.options.values()].find(({ effect }) => effect === 'inline');
    const fixes =
      inline && isStruct
        ? [{ title: `Add ${inline.name}`, safe: false, change: addOption(key, inline.name) }]
        : [];
    return {
      fault: `${goName} is unexported and not inlined`,
      outcome: unexportedEmbedded,
      fixes: [...fixes, hide],
    };
  }
  if (
    embeddedValue &&
    embeddedValue !== 'skipped' &&
    !isStruct &&
    written === undefined &&
    !effects.has('inline')
  )
    return {
      fault: `${goName} is embedded with no name and is no struct`,
      outcome: embeddedValue,
      severity: embeddedValue === 'unread' ? 'warning' : undefined,
      fixes: [hide],
    };
  if (!onTaggedEmbedded || !isStruct || !pair?.value) return undefined;

  const fixes = [{ title: `Remove ${key.key}`, safe: false, change: setValue(key.key, undefined) }];
  if (key.embedding !== 'flat')
    return {
      fault: `${goName} is an embedded struct with a tag`,
      outcome: onTaggedEmbedded,
      fixes,
    };
  const stray = options
    .map(({ name }) => optionOf(key, name))
    .find((info) => info && !info.unlisted && info.effect !== 'inline');
  return stray && written === undefined
    ? {
        fault: `the fields of ${goName} are promoted, and it cannot have ${stray.name}`,
        outcome: onTaggedEmbedded,
        fixes,
      }
    : undefined;
}

function inlineMapFault(entry: Entry, first: Entry, key: KeyInfo): string | undefined {
  if (entry !== first)
    return `${first.goName} is an inlined map already, and a struct can have only one`;
  const { go } = entry.type;
  const keys = go.kind === 'map' ? go.key() : go;
  if (keys.kind === 'unknown') return undefined;
  if (keys.kind !== 'string' || (key.inlinesPlainMaps && keys.defined))
    return 'the keys of an inlined map must be of type string';
  return key.inlinesPlainMaps && entry.field.type.kind === 'pointer'
    ? 'a pointer to a map cannot be inlined'
    : undefined;
}

/** What the library does if this embedded field is inlined, where that is to fail. */
export function failureOfInlining({ names, type }: Field, key: KeyInfo): Failure | undefined {
  const { outcome, pointersOnly } = key.onUnexportedInline ?? {};
  return !isExported(names[0]!.text) && (!pointersOnly || type.kind === 'pointer')
    ? outcome
    : undefined;
}
