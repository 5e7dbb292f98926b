// Fields of a type that their library cannot write, or cannot read from a text.
import { tagOf } from '../../context';
import { findLocalType } from '../../go/local-types';
import type { Field, GoType } from '../../go/model';
import type { KeyInfo } from '../../keys/lookup';
import { makePair } from '../../tag/pairs';
import { typeName } from '../../types/describe';
import { hasOrInherits } from '../../types/methods';
import { resolveType, type ResolvedType } from '../../types/resolve';
import { isPlainTime } from '../../types/time';
import { isProgram } from '../../usage/registrations';
import { hasCertainUse, hasUntracedUse, usesOf } from '../../usage/uses';
import type { Entry, WireType } from '../../wire/model';
import { hasNothingExported } from '../../wire/wire-type';
import { declaresStruct } from '../../workspace/lookup';
import type { Fix, Problem, StructSubject } from '../check';
import { isHandedTo, isKnownToMeet } from '../evidence';
import { replacePair, setValue } from '../fixing/changes';
import { consequence, readerOf } from '../wording';
import { isOwn, spanUnder, type KeyInUse } from './shapes';

/** A type may hold itself, as `type Tree []Tree` does. */
const deepest = 4;

export function* unwrittenProblems(
  { key, shape }: KeyInUse,
  subject: StructSubject,
  isWrittenByCall = false,
): Iterable<Problem> {
  const { encoding } = key;
  if (!encoding) return;
  // Looking for marshal methods is what costs, and most structs have no field that needs it.
  const suspects = new Set(
    subject.struct.fields.filter(
      ({ type }) => !isPlain(type, key, subject) && isSuspect(resolveType(type, subject), key),
    ),
  );
  if (suspects.size === 0 || shape().method || shape().readMethod) return;
  for (const entry of shape().entries) {
    const part = isOwn(entry) && suspects.has(entry.field) ? unsupportedIn(entry.type) : undefined;
    // With a way to read it, the struct may be one that is never written.
    if (!part || key.unmarshalers?.some((method) => hasOrInherits(part.go, method))) continue;
    const always = part === entry.type && entry.zero === 'written';
    // The caller of json/v2 can pass an option that gives durations a form.
    const certain = always && part.go.kind !== 'duration';
    // SDKs tag every field for several formats, and a map is one that JSON does write.
    const isSpare =
      encoding.mapKeys === 'none' &&
      part.go.kind === 'map' &&
      !key.evidence &&
      entry.pairs.length > 1;
    if (!isWrittenByCall && (isSpare || !mayBeWritten(entry, part, key, subject))) continue;
    // A struct of options gets tags on its callbacks too, and is never written.
    const isOption = part.go.kind === 'func' && !isKnownToMeet(key, subject);
    yield {
      span: spanUnder(entry, key),
      message: `${entry.goName} holds ${part.reason}, so ${consequence(key, encoding.onUnsupported)} when it writes the struct${always ? '' : ' with this field set'}`,
      severity:
        (entry.pair && !isSpare && !isOption) || part.go.kind === 'duration'
          ? certain
            ? 'error'
            : 'warning'
          : 'hint',
      fixes: hiding(entry, key),
    };
  }
}

/** Whether a field is worth a finding where no call is seen to write its struct. */
function mayBeWritten(
  { pair, pairs }: Entry,
  { go }: WireType,
  { key }: KeyInfo,
  { struct, context }: StructSubject,
): boolean {
  if (go.kind === 'duration') return true;
  // A program tags its callbacks on purpose, as the properties of a component.
  if (pair) return go.kind !== 'func' || !isProgram(context);
  // With no tag at all it may have been added last, to a struct that a helper writes.
  return (
    pairs.length === 0 &&
    usesOf(context, struct).length === 0 &&
    hasUntracedUse(context, key, 'write')
  );
}

/** Rules out most types by their spelling, which is far quicker than following them. */
function isPlain(type: GoType, key: KeyInfo, subject: StructSubject): boolean {
  if (type.kind === 'pointer' || type.kind === 'slice') return isPlain(type.element, key, subject);
  if (type.kind !== 'named') return false;
  const { context, struct } = subject;
  if (type.package !== undefined) return isPlainTime(type, context.file);
  if (/^(?:string|bool|u?int\d*|float\d+)$/.test(type.name)) return true;
  return (
    !key.encoding!.needsExportedField &&
    declaresStruct(context, type.name) &&
    !findLocalType(context.file, struct.span.start, type.name)
  );
}

function isSuspect(type: ResolvedType, key: KeyInfo, depth = 0): boolean {
  if (type.kind === 'duration') return key.encoding!.duration === 'unsupported';
  if (type.kind === 'struct')
    return key.encoding!.needsExportedField === true && hasNothingExported(type.site.struct);
  if (type.kind === 'map' && key.encoding!.mapKeys !== 'any')
    if (key.encoding!.mapKeys === 'none' || type.key().kind !== 'string') return true;
  if ('element' in type) return depth < deepest && isSuspect(type.element(), key, depth + 1);
  return type.kind === 'chan' || type.kind === 'func' || type.kind === 'complex';
}

export function unsupportedIn(
  type: WireType,
  depth = 0,
): (WireType & { kind: 'unsupported' }) | undefined {
  if (type.kind === 'unsupported') return type;
  return 'element' in type && depth < deepest
    ? unsupportedIn(type.element(), depth + 1)
    : undefined;
}

function hiding({ goName, field }: Entry, key: KeyInfo): Fix[] {
  const fix = { title: `Hide ${goName} with "-"`, safe: false, change: setValue(key.key, '-') };
  return key.dashSkips && field.names.length === 1 ? [fix] : [];
}

/** Types that a database has no place for. */
export function* refusedProblems(
  { key, shape }: KeyInUse,
  subject: StructSubject,
): Iterable<Problem> {
  if (!key.refuses) return;
  const { types, unless } = key.refuses;
  const storesItself = (type: ResolvedType): boolean =>
    unless !== undefined && hasOrInherits(type, unless);
  const refusedIn = (type: ResolvedType, depth = 0): string | undefined => {
    if (type.kind === 'bytes' || storesItself(type)) return undefined;
    const name = 'basic' in type && types.includes(type.basic) ? type.basic : type.kind;
    if (types.includes(name)) return name;
    return 'element' in type && depth < deepest ? refusedIn(type.element(), depth + 1) : undefined;
  };
  const { name } = subject.struct;
  if (name && storesItself(resolveType({ kind: 'named', name }, subject))) return;
  for (const entry of shape().entries) {
    const refused = isOwn(entry) && refusedIn(resolveType(entry.field.type, entry.site));
    if (!refused) continue;
    yield {
      span: spanUnder(entry, key),
      message: `${entry.goName} holds a ${refused}, so ${consequence(key, 'error')} when it stores that value`,
      severity: entry.pair || isKnownToMeet(key, subject) ? 'warning' : 'hint',
      fixes: hiding(entry, key),
    };
  }
}

export function* unparsedProblems(
  { key, shape }: KeyInUse,
  { struct, context }: StructSubject,
): Iterable<Problem> {
  const { parses } = key;
  if (!parses) return;
  // A key such as `query` is a plain word, and a web framework in go.mod need not be its reader.
  const isDoubtful = key.role === 'request' && key.evidence === 'module';
  if (isDoubtful && !isHandedTo(key, { struct, context })) return;
  // Where several libraries share the key, the key for prefixes tells which one is meant.
  const isKnown = !key.guessed && key.libraries.length === 1;
  if (!isKnown && !struct.fields.some((field) => hasKey(field, key.companions?.prefix))) return;
  for (const entry of shape().entries) {
    const { type, goName, field } = entry;
    if (!isOwn(entry) || field.embedded || !entry.pair || entry.pair.value === '-') continue;
    const isPointer =
      parses.noPointers &&
      field.type.kind === 'pointer' &&
      'basic' in type.go &&
      !key.singleValues?.methods.some((method) => hasOrInherits(type.go, method));
    if (!isPointer && isParsed(type, parses.kinds)) continue;
    // Request types get every key on every field, and what no form can hold comes in the body.
    if (key.role === 'request' && comesInBody(entry, key, { struct, context })) continue;
    const isGroup = shape().entries.some(({ path }) => path[0]?.field === field);
    if (!isKnown && !isGroup) continue;
    const outcome = `${readerOf(key)} returns an error when ${entry.name} has a value`;
    const name = (isPointer ? '*' : '') + typeName(type.go, entry.site);
    yield isGroup
      ? {
          span: spanUnder(entry, key),
          message: `${goName} is a group of ${key.naming!.noun}s and needs no name: ${outcome}`,
          severity: 'warning',
          fixes: [
            ...nameAsPrefix(entry, key),
            { title: `Remove ${key.key}`, safe: false, change: setValue(key.key, undefined) },
          ],
        }
      : {
          span: spanUnder(entry, key),
          message: `${name} cannot be parsed from text, so ${outcome}${parses.extensible ? ', unless your program gives it a parser' : ''}`,
          // A parser is registered for a type with a name.
          severity: parses.extensible && hasName(type) ? 'hint' : 'warning',
        };
  }
}

function comesInBody({ pairs }: Entry, key: KeyInfo, { struct, context }: StructSubject): boolean {
  return (
    pairs.some((pair) => pair.value !== '-' && context.keys.get(pair.key)?.role === 'output') &&
    !hasCertainUse(context, struct, key.key)
  );
}

function hasKey(field: Field, key: string | undefined): boolean {
  return tagOf(field).pairs.some((pair) => pair.key === key);
}

/** `envPrefix:"MAIL_"` for `env:"MAIL"`. */
function nameAsPrefix({ field, pair, name }: Entry, { companions }: KeyInfo): Fix[] {
  const prefix = companions?.prefix;
  if (!prefix || hasKey(field, prefix) || pair?.value !== name) return [];
  const meant = makePair(prefix, name.replace(/_?$/, '_'));
  const index = tagOf(field).pairs.findIndex(({ key }) => key === pair.key);
  const change = replacePair(index, prefix, meant.value);
  return [{ title: `Change to ${meant.text}`, safe: false, change }];
}

function isParsed(type: WireType, kinds: readonly string[], depth = 0): boolean {
  if ('element' in type)
    return (
      depth > deepest || (kinds.includes(type.kind) && isParsed(type.element(), kinds, depth + 1))
    );
  return kinds.includes(type.kind) || !['object', 'any', 'unsupported'].includes(type.kind);
}

function hasName(type: WireType): boolean {
  return (
    type.go.defined !== undefined || ('element' in type && type.element().go.defined !== undefined)
  );
}
