// Walks two versions of a type side by side. It stops at each type of the project, since a change
// there is reported once, where it was made.
import { quoted } from '../../checks/wording';
import { limits } from '../../go/limits';
import type { KeyInfo } from '../../keys/lookup';
import { splitWords } from '../../naming/words';
import { pointedTo, resolveType, spellType, type ResolvedType } from '../../types/resolve';
import { methodHidesFields } from '../../usage/reach';
import { membersOf, routeOf, type Member } from '../../wire/members';
import type { Entry, Shape, WireType } from '../../wire/model';
import { readTag } from '../../wire/reading';
import { shapeAt, wireTypeOf } from '../../wire/shape';
import { hasNothingExported } from '../../wire/wire-type';
import type { Subject } from '../subjects';
import { entryDifferences, labelOf } from './entries';
import {
  argumentsOf,
  describe,
  relationOf,
  wrapsOther,
  type Relation,
  type Written,
} from './forms';
import { fullName, matchEntries, type Match } from './match';
import { methodChanges, ownMethods, readsAnyName } from './methods';
import type { Change, Comparison, Difference, Harm } from './model';

export function compareSubjects(before: Subject, after: Subject, comparison: Comparison): Change[] {
  const { info } = comparison;
  const methods = methodChanges(before.type, after.type, info).map(onSubject);
  const seesFields = (names: readonly string[] | undefined): boolean =>
    ![before, after].some(({ type }) => methodHidesFields(type, ownMethods(type, names)));
  const [isRead, isWritten] = [seesFields(info.unmarshalers), seesFields(info.marshalers)];
  // A type with no tags and a method for one direction is made for that direction.
  const isTagged = before.structs.some(({ fields }) => fields.some(({ tag }) => tag));
  if (isRead !== isWritten && before.structs.length > 0 && !isTagged && !comparison.isDirectionSeen)
    return methods;
  const [old, now] = [before.type, after.type];
  let inside: Change[];
  if ('site' in old && 'site' in now) {
    const isBorrowed =
      after.structs.length === 0 &&
      comparison.isReportedElsewhere(
        { kind: 'struct', site: old.site },
        { kind: 'struct', site: now.site },
      );
    inside = isBorrowed
      ? []
      : compareShapes(shapeAt(old.site, info), shapeAt(now.site, info), comparison);
  } else {
    const [was, is] = [before, after].map(({ type, context }) => ({
      type: wireTypeOf({ ...type, defined: undefined }, context, info),
      context,
    }));
    inside = compareTypes(was!, is!, { name: 'value', label: 'value' }, comparison);
  }
  // A method often takes a field over: it hides it from the library, and writes it in its own way.
  const has = (type: ResolvedType, names: readonly string[] | undefined): boolean =>
    ownMethods(type, names).length > 0;
  const isTakenOver = ({ code, members }: Change): boolean =>
    code === 'wire-removed'
      ? members.length > 0
        ? has(now, info.marshalers) || has(now, info.unmarshalers)
        : !comparison.isDirectionSeen && readsAnyName(now, info)
      : code === 'wire-exposed' && has(old, info.marshalers);
  const isReadByMethod = ({ code }: Change): boolean =>
    (code === 'wire-exposed' && has(old, info.unmarshalers)) ||
    (code === 'wire-removed' && readsAnyName(now, info));
  const seen = inside
    .filter((change) => !isTakenOver(change))
    .map((change) => ({
      ...change,
      whenRead: isRead && !isReadByMethod(change) ? change.whenRead : undefined,
      whenWritten: isWritten ? change.whenWritten : undefined,
    }));
  return isRead || isWritten ? [...methods, ...seen] : methods;
}

const onSubject = (difference: Difference): Change => ({ ...difference, route: [], members: [] });

function compareShapes(before: Shape, after: Shape, comparison: Comparison): Change[] {
  const { open, info } = comparison;
  const id = `${before.id}\n${after.id}`;
  if (open.has(id) || open.size > limits.nesting) return [];
  open.add(id);
  const inherited = changesOfEmbedded(before, after, comparison);
  const changes = matchEntries(before, after, info)
    .filter((match) => isTellable(match, before, after))
    .flatMap((match) => changesOf(match, comparison))
    .filter((change) => !inherited.has(signatureOf(change)));
  open.delete(id);
  return [...changes, ...lostEmbedded(before, after), ...specialNameChanges(before, after)];
}

function changesOf(match: Match, comparison: Comparison): Change[] {
  const { before, after, hidden } = match;
  const { info } = comparison;
  if (before && after && comparison.isUntouched(before, after)) return [];
  const member = after ?? (before && hidden);
  const route = routeOf(member ?? before!).split('.');
  const members = member ? [...member.path, member] : [];
  const own = entryDifferences(match, info).map((each) => ({
    ...each,
    route,
    members,
    before,
    after,
  }));
  if (!before || !after) return own;
  const written = ({ type, site }: Entry): Written => ({ type, context: site.context });
  const holder = { name: fullName(after), label: labelOf(after, info) };
  const inner = compareTypes(written(before), written(after), holder, comparison).map((change) => ({
    before,
    after,
    ...change,
    route: [...route, ...change.route],
    members: [...members, ...change.members],
  }));
  // A new type brings its own zero value.
  const isRetyped = inner.some((each) => each.route.length === route.length);
  return [...own.filter(({ code }) => !(isRetyped && code === 'wire-zero')), ...inner];
}

const harms: Record<Exclude<Relation, 'same'>, [whenRead: Harm, whenWritten: Harm]> = {
  other: ['error', 'error'],
  narrower: ['error', undefined],
  wider: [undefined, 'warning'],
  unsure: ['warning', 'warning'],
};

function compareTypes(
  before: Written,
  after: Written,
  holder: { readonly name: string; readonly label: string },
  comparison: Comparison,
): Change[] {
  const changes: Change[] = [];
  const pairs: [WireType, WireType][] = [[before.type, after.type]];
  // `type L []L` has no end.
  for (let at = 0; at < Math.min(pairs.length, limits.nesting); at++) {
    const [old, now] = pairs[at]!;
    const isQuotedAlike =
      (old.kind === 'string' && !!old.quoted) === (now.kind === 'string' && !!now.quoted);
    if (isQuotedAlike && comparison.isReportedElsewhere(old.go, now.go)) {
      const given = argumentsOf(now, comparison.info);
      argumentsOf(old, comparison.info).forEach(
        (each, i) => given[i] && pairs.push([each, given[i]]),
      );
      continue;
    }
    const relation = relationOf({ ...before, type: old }, { ...after, type: now });
    if (
      relation === 'unsure' &&
      wrapsOther({ ...before, type: old }, { ...after, type: now }, comparison.info)
    )
      continue;
    if (relation !== 'same') {
      const isWhole = describe(before.type) !== describe(after.type);
      const [was, is] = (isWhole ? [before.type, after.type] : [old, now]).map((each) =>
        describe(each),
      );
      const [whenRead, whenWritten] = harms[relation];
      const doubt = relation === 'unsure' ? ', which may be written differently' : '';
      const text = `${holder.label} ${isWhole ? 'was' : 'held'} ${was}, and ${isWhole ? 'is now' : 'now holds'} ${is}${doubt}`;
      const id = `${holder.name}:${was}->${is}`;
      return [onSubject({ code: 'wire-type', id, text, whenRead, whenWritten })];
    }
    if (old.kind === 'object' && now.kind === 'object')
      changes.push(...compareShapes(old.shape(), now.shape(), comparison));
    if (old.kind === 'string' && now.kind === 'string' && old.quoted && now.quoted)
      pairs.push([old.quoted, now.quoted]);
    if ('key' in old && 'key' in now) pairs.push([old.key(), now.key()]);
    if ('element' in old && 'element' in now) pairs.push([old.element(), now.element()]);
  }
  return changes;
}

/** False where an entry only seems to have come or gone, or is no part of what the library is given. */
function isTellable({ before, after, hidden }: Match, old: Shape, now: Shape): boolean {
  const sides = [before ?? [], after ?? []].flat();
  // One struct often takes a path, a query and a body, each through the fields with that key.
  const isForOtherKey = ({ pair, pairs, site }: Entry): boolean =>
    !pair && pairs.some(({ key }) => site.context.keys.get(key)?.naming);
  if (now.info?.role === 'request' && sides.every(isForOtherKey)) return false;
  if (now.info && sides.every((entry) => isNoColumn(entry, now.info!))) return false;
  if (sides.every(isProgramState)) return false;
  // Which fields are passed over differs between libraries, and many programs have a reader of their own.
  if (hidden?.why === 'unread' && !now.info?.evidence) return false;
  if (sides.length === 2 || hidden) return true;
  const unseen = new Set((before ? now : old).unresolved.map(routeOf));
  return !sides[0]!.path.some((step) => unseen.has(routeOf(step)));
}

/** Where a query picks the columns, a field that would need one such as `inreplyto` is filled by hand. */
function isNoColumn({ pair, name, goName }: Entry, { naming }: KeyInfo): boolean {
  const isRow = naming?.noun === 'column' && naming.default === 'lowercase';
  return isRow && !pair && name === goName.toLowerCase() && splitWords(goName).length > 1;
}

/** A field such as a lock, a file or a service, which nobody meant to send: it has no tag, and no data. */
function isProgramState({ pair, type }: Entry): boolean {
  if (pair) return false;
  const { go } = type;
  if (type.kind === 'object') return 'site' in go && hasNothingExported(go.site.struct);
  return type.kind === 'unsupported' || (go.kind === 'interface' && go.defined !== undefined);
}

/** The type whose names a field brings in. Some libraries take them from a slice of it. */
export function embeddedType({ field, site }: Member): ResolvedType {
  const type = pointedTo(resolveType(field.type, site));
  return type.kind === 'slice' ? pointedTo(type.element()) : type;
}

/** What an embedded type of the project reports itself. */
function changesOfEmbedded(before: Shape, after: Shape, comparison: Comparison): Set<string> {
  const opened = ({ entries, nameless, hidden }: Shape): ResolvedType[] => {
    const roots = [...entries, ...nameless, ...hidden].flatMap(({ path }) => path[0] ?? []);
    return [...new Set(roots)].map(embeddedType);
  };
  const pairs = opened(before).flatMap((old) => opened(after).map((now) => [old, now] as const));
  return new Set(
    pairs.flatMap(([old, now]) => {
      if (!('site' in old && 'site' in now) || !comparison.isReportedElsewhere(old, now)) return [];
      // Without its type arguments, which are the doing of the struct that embeds it.
      const [was, is] = [old, now].map(({ site: { struct, context } }) =>
        shapeAt({ struct, context }, comparison.info),
      );
      const inner = matchEntries(was!, is!, comparison.info).flatMap((each) =>
        changesOf(each, comparison),
      );
      return inner.map(signatureOf);
    }),
  );
}

function signatureOf({ code, before, after }: Change): string {
  const places = [before, after].map(
    (entry) => entry && `${entry.goName} ${entry.field.span.start} ${entry.site.context.file.path}`,
  );
  return [code, ...places].join('\n');
}

/** An embedded type that we cannot see into is known by its spelling. */
function lostEmbedded(before: Shape, after: Shape): Change[] {
  const steps = [...after.unresolved, ...after.entries.flatMap(({ path }) => path)];
  const kept = new Set(steps.map(({ goName }) => goName));
  return before.unresolved
    .filter((member) => !kept.has(member.goName) && spellType(embeddedType(member)).includes('.'))
    .map((member) => ({
      code: 'wire-removed',
      id: `-${member.goName}`,
      text: `no longer has the names of the embedded ${spellType(embeddedType(member))}`,
      whenRead: 'warning',
      whenWritten: 'warning',
      route: [],
      members: [],
    }));
}

/** The name that a struct gives to itself, as `XMLName` does. */
function specialNameChanges(before: Shape, after: Shape): Change[] {
  const { key, info } = after;
  const [old, now] = [before, after].map(({ site }) =>
    membersOf(site).find(({ goName }) => goName === info?.naming?.typeNameField),
  );
  const [was, is] = [old, now].map((each) => each && readTag(each.pairs, key, info).written);
  if (!was || !is || was === is) return [];
  const text = `name ${quoted(was)} is now ${quoted(is)}`;
  const harm = { whenRead: 'error', whenWritten: 'error' } as const;
  return [
    {
      code: 'wire-renamed',
      id: `${was}->${is}`,
      text,
      ...harm,
      route: [now!.goName],
      members: [now!],
    },
  ];
}
