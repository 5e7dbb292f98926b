// Under which libraries a subject is on the wire, and in which direction: by its own tags, by the
// calls that take it, and by the types that hold it.
import { keysInTags } from '../context';
import { isExported, type Struct } from '../go/model';
import { withNested } from '../go/structs';
import type { KeyInfo } from '../keys/lookup';
import { defaultKey } from '../keys/usual';
import { textOf } from '../text/span';
import { resolveType, type ResolvedType, type StructInstance } from '../types/resolve';
import type { CallSite } from '../usage/model';
import { infoOf } from '../usage/reach';
import { usesOf } from '../usage/uses';
import type { Member } from '../wire/members';
import type { WireType } from '../wire/model';
import { readerFor } from '../wire/reader';
import { shapeAt, wireTypeOf } from '../wire/shape';
import { hasMethod } from '../workspace/lookup';
import type { Baseline } from '../workspace/revisions';
import { hadCall } from './baseline';
import { embeddedType } from './compare/shapes';
import { possibleHolders } from './holders';
import { predecessorOf } from './predecessors';
import { idOf, type Subject } from './subjects';

/** A library at work on a subject. Where nothing shows the direction, it both reads and writes. */
export interface Consumer {
  readonly info: KeyInfo;
  readonly reads: boolean;
  readonly writes: boolean;
  /** Whether a call shows the direction. */
  readonly isSeen: boolean;
}

export function consumersOf(before: Subject, after: Subject, baseline?: Baseline): Consumer[] {
  const known = new Map<string, readonly Consumer[]>();

  function find(subject: Subject, tagged: readonly KeyInfo[]): readonly Consumer[] {
    known.set(idOf(subject), []);
    const inherited = possibleHolders(subject).flatMap((holder) => {
      if (idOf(holder) === idOf(subject) || !hasExported(holder)) return [];
      const own = known.get(idOf(holder)) ?? find(holder, librariesOfHolder(holder, baseline));
      const reaching = own.filter(({ info }) => holds(holder, subject.type, info));
      if (!baseline || reaching.length === 0) return reaching;
      // Nothing has come to rely on a holder that is new, or that did not hold it.
      const [old, held] = [holder, subject].map((each) => predecessorOf(each, baseline));
      return old && held ? reaching.filter(({ info }) => holds(old, held.type, info)) : [];
    });
    const used = consumersByUse(subject, tagged, baseline);
    const isKnown = ({ key }: KeyInfo): boolean =>
      [...used, ...inherited].some(({ info }) => info.key === key);
    // A config struct often has the tags of its file's format, beside those that its loader reads.
    const isLoaded = [...used, ...inherited].some(({ info }) => info.role === 'input');
    const isIdle = ({ role, evidence, libraries }: KeyInfo): boolean =>
      isLoaded && role === 'output' && !evidence && libraries[0]!.includes('.');
    const all = merged([
      ...used,
      ...inherited,
      ...tagged.filter((info) => !isKnown(info) && !isIdle(info)).map(inAnyDirection),
    ]);
    known.set(idOf(subject), all);
    return all;
  }

  const now = librariesOfTags(after);
  const dropped = [...librariesOfTags(before), ...librariesOfMethods(before)].filter(
    ({ key }) => !now.some((each) => each.key === key),
  );
  const tagged = [...now, ...dropped].filter((info) => !isSwitch(info, before, after));
  return [...find(after, tagged)];
}

/**
 * Whether a key came to a struct that had others, or went as another came. The struct has then taken
 * up a library or left one, unless an old call shows otherwise. JSON often gets its structs through `any`.
 */
function isSwitch({ key }: KeyInfo, before: Subject, after: Subject): boolean {
  const [had, has] = [keysOf(before).has(key), keysOf(after).has(key)];
  if (had === has) return false;
  if (has) return key !== defaultKey && librariesOfTags(before).length > 0;
  const old = new Set(ownKeysOf(before));
  const mayName = (other: string): boolean => {
    const info = after.context.keys.get(other);
    return !info || givesNames(info);
  };
  return ownKeysOf(after).some((other) => !old.has(other) && mayName(other));
}

/** Those that its own tags show, which takes no look at the rest of the module. */
export function consumersByTags(subject: Subject): Consumer[] {
  return librariesOfTags(subject).map(inAnyDirection);
}

function inAnyDirection(info: KeyInfo): Consumer {
  return {
    info,
    reads: true,
    writes: info.role !== 'input' && info.role !== 'request',
    isSeen: false,
  };
}

function merged(consumers: readonly Consumer[]): Consumer[] {
  const byLibrary = new Map<string, Consumer>();
  for (const { info, reads, writes, isSeen } of consumers) {
    const id = `${info.key} ${info.libraries[0]}`;
    const other = byLibrary.get(id);
    byLibrary.set(id, {
      info,
      reads: reads || !!other?.reads,
      writes: writes || !!other?.writes,
      isSeen: isSeen || !!other?.isSeen,
    });
  }
  return [...byLibrary.values()];
}

function consumersByUse(
  { structs, context }: Subject,
  tagged: readonly KeyInfo[],
  baseline: Baseline | undefined,
): Consumer[] {
  const isOld = (call: CallSite): boolean => !baseline || hadCall(call, context, baseline);
  return structs
    .flatMap((struct) => usesOf(context, struct))
    .flatMap((use) => {
      const usual = infoOf(use, context);
      // A call that picks its format by the request would make every key count, and nothing has come
      // to rely on a call that is new.
      const isMeant =
        (use.certain && use.calls.some(isOld)) || tagged.some(({ key }) => key === use.key);
      if (!usual || !givesNames(usual) || !isMeant) return [];
      const info =
        use.key === usual.key ? readerFor(usual, context).info! : { ...usual, key: use.key };
      // What is stored is read back by another version, whatever this one does with it.
      if (info.role === 'storage') return inAnyDirection(info);
      return {
        info,
        reads: use.direction === 'read',
        writes: use.direction === 'write',
        isSeen: true,
      };
    });
}

function givesNames(info: KeyInfo): boolean {
  return info.naming !== undefined && info.role !== 'generated' && info.libraries.length > 0;
}

function keysOf({ structs, context }: Subject): Set<string> {
  return new Set(structs.flatMap(withNested).flatMap((struct) => keysIn({ struct, context })));
}

function librariesOfTags(subject: Subject): KeyInfo[] {
  return [...keysOf(subject)].flatMap((key) => {
    const { info } = readerFor(key, subject.context);
    return info && givesNames(info) ? info : [];
  });
}

/** A holder passes on only the keys that are its own, and that it had at the baseline. */
function librariesOfHolder(holder: Subject, baseline: Baseline | undefined): KeyInfo[] {
  const old = baseline?.changed.has(holder.context.file.path) && predecessorOf(holder, baseline);
  const keys = new Set(ownKeysOf(old || holder));
  return librariesOfTags(holder).filter(({ key }) => keys.has(key));
}

function ownKeysOf({ structs }: Subject): string[] {
  return structs.flatMap(withNested).flatMap(ownKeys);
}

function ownKeys({ fields }: Struct): string[] {
  return [...keysInTags(fields)];
}

/** A method such as `MarshalJSON` is written for one library only. */
function librariesOfMethods({ name, isNamedType, context }: Subject): KeyInfo[] {
  const hasOwn = ({ key, marshalers = [], unmarshalers = [] }: KeyInfo): boolean =>
    [...marshalers, ...unmarshalers].some(
      (method) => method.toLowerCase().endsWith(key) && hasMethod(context, name!, method),
    );
  return isNamedType ? context.keys.all().filter((info) => givesNames(info) && hasOwn(info)) : [];
}

/** Plain data takes on the keys of what it embeds. A view of a pointer, or with private state, does not. */
function keysIn(site: StructInstance, seen = new Set<Struct>()): string[] {
  const { fields } = site.struct;
  const own = ownKeys(site.struct);
  seen.add(site.struct);
  if (fields.some(({ embedded, names }) => !embedded && !isExported(names[0]!.text))) return own;
  const embedded = fields
    .filter((field) => field.embedded)
    .map((field) => resolveType(field.type, site))
    .flatMap((type) => (type.kind === 'struct' && !seen.has(type.site.struct) ? type.site : []));
  return [...own, ...embedded.flatMap((each) => keysIn(each, seen))];
}

/** Whether a library could see anything in it. */
export function hasExported({ type }: Subject): boolean {
  if (!('site' in type)) return !['interface', 'func', 'chan'].includes(type.kind);
  return type.site.struct.fields.some(
    ({ embedded, names }) => embedded || names.some(({ text }) => isExported(text)),
  );
}

/** Whether the library gets from the holder to the type, with no other named type between them. */
function holds({ type, context }: Subject, held: ResolvedType, info: KeyInfo): boolean {
  const isHeld = (each: ResolvedType): boolean =>
    isSameType(each, held) ||
    !!each.defined?.arguments.some((argument) => isHeld(innermost(argument())));
  // Following the type of every other field would read much of the module.
  const namesIt = ({ field, site }: Member): boolean =>
    textOf(site.context.file.text, field.span).includes(held.defined?.name ?? 'struct');
  const inStruct = (site: StructInstance): boolean => {
    const { entries, nameless } = shapeAt(site, info);
    return [...entries, ...nameless]
      .filter((entry) => namesIt(entry.path[0] ?? entry))
      .some((entry) => entry.path.some((step) => isHeld(embeddedType(step))) || inType(entry.type));
  };
  const inType = (wire: WireType, isHolder = false): boolean => {
    if (!isHolder && (isHeld(wire.go) || wire.go.defined)) return isHeld(wire.go);
    if (wire.kind === 'object') return inStruct(wire.shape().site);
    return 'element' in wire && inType(wire.element());
  };
  if (!('site' in type)) return inType(wireTypeOf(type, context, info), true);
  // `type B A` has the very struct of A.
  return ('site' in held && held.site.struct === type.site.struct) || inStruct(type.site);
}

function innermost(type: ResolvedType): ResolvedType {
  return 'element' in type && !type.defined ? innermost(type.element()) : type;
}

function isSameType(a: ResolvedType, b: ResolvedType): boolean {
  if (!b.defined) return 'site' in a && 'site' in b && a.site.struct === b.site.struct;
  return (
    a.defined?.name === b.defined.name &&
    a.defined.context.file.path === b.defined.context.file.path
  );
}
