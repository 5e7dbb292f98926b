// What has become of one entry, its type aside, and whom that harms.
import { quoted } from '../../checks/wording';
import { tagOf } from '../../context';
import type { KeyInfo } from '../../keys/lookup';
import { findPair } from '../../tag/pairs';
import type { HiddenField } from '../../wire/effective';
import type { Entry } from '../../wire/model';
import { nounOf } from '../../wire/names';
import { isOpaque } from './forms';
import { comparedName, fullName, type Match } from './match';
import type { Difference, Harm, WireCode } from './model';
import { compareRules } from './rules';

export function entryDifferences({ before, after, hidden }: Match, info: KeyInfo): Difference[] {
  if (!after) return [removal(before!, hidden, info)];
  if (!before) return [addition(after, hidden, info)];
  const name = fullName(after);
  const about = (
    code: WireCode,
    [id, text]: [string, string],
    whenRead: Harm,
    whenWritten?: Harm,
  ): Difference => ({
    code,
    id: `${name}:${id}`,
    text: `${labelOf(after, info)} ${text}`,
    whenRead,
    whenWritten,
  });
  const found: Difference[] = [];

  if (comparedName(before, info) !== comparedName(after, info)) {
    const isStillRead =
      info.naming?.readsAnyCase && fullName(before).toLowerCase() === name.toLowerCase();
    found.push({
      code: 'wire-renamed',
      id: `${fullName(before)}->${name}`,
      text: `${labelOf(before, info)} is now ${quoted(name)}`,
      whenRead: isStillRead ? undefined : 'error',
      whenWritten: 'error',
    });
  }
  // Under a new name, nobody waits for the old zero value.
  if (found.length === 0 && before.zero !== after.zero && isZeroKnown(before, after)) {
    const text = `was ${zeroForms[before.zero]} for the zero value, and is now ${zeroForms[after.zero]}`;
    const harm = after.zero === 'written' || info.role === 'storage' ? 'warning' : 'error';
    found.push(about('wire-zero', [`${before.zero}->${after.zero}`, text], undefined, harm));
  }
  if (isRequired(before, info) !== isRequired(after, info)) {
    const [id, harm] = after.required ? (['required', 'error'] as const) : ['optional'];
    found.push(about('wire-required', [id, `is now ${id}`], harm));
  }
  for (const { before: was, after: is, isTighter } of isValidated(info)
    ? compareRules(before, after)
    : []) {
    const text = !was
      ? `has the new rule ${quoted(is!)}`
      : `had the rule ${quoted(was)}, ${is ? `which is now ${quoted(is)}` : 'which is gone'}`;
    found.push(about('wire-required', [is ?? `-${was}`, text], isTighter ? 'warning' : undefined));
  }
  const [old, now] = [defaultOf(before), defaultOf(after)];
  if (old !== now && !after.required) {
    const spell = (value: string): string =>
      value ? `the default ${quoted(value)}` : 'no default';
    const text = `had ${spell(old)}, and now has ${spell(now)}`;
    found.push(
      about('wire-default', [`default=${now}`, text], before.required ? undefined : 'warning'),
    );
  }
  return found;
}

/** As in `column "user_id"`. */
export function labelOf(entry: Entry, info: KeyInfo): string {
  return `${nounOf(info)} ${quoted(fullName(entry))}`;
}

/** No validator stands between a program and its database. */
const isValidated = ({ role }: KeyInfo): boolean => role !== 'storage';

function isRequired({ required, effects }: Entry, info: KeyInfo): boolean {
  return required && (isValidated(info) || effects.has('required'));
}

const zeroForms = { omitted: 'left out', null: 'null', written: 'written' } as const;

/** A type that writes itself may well write null for its zero value. */
function isZeroKnown(before: Entry, after: Entry): boolean {
  const sides = [before, after];
  const mayBeNull = ({ zero, type }: Entry): boolean =>
    zero === 'null' || (zero === 'written' && isOpaque(type));
  return sides.every(isTypeSeen) && !sides.every(mayBeNull);
}

/** Whether `omitempty` works, and whether nil is null, depend on the type. */
function isTypeSeen({ type, field }: Entry): boolean {
  return type.go.kind !== 'unknown' || field.type.kind === 'pointer' || type.spelling.includes('.');
}

/** A default that spells the zero value is as good as none, and SQL's quotes are no part of one. */
function defaultOf({ default: written = '', type: { kind } }: Entry): string {
  const value = written.replace(/^'(.*)'$/s, '$1');
  return kind !== 'string' && /^(false|0(\.0*)?)$/.test(value) ? '' : value;
}

const hiddenBy: Record<HiddenField['why'], string> = {
  tag: 'is now hidden',
  unexported: 'is gone, as the field is now unexported',
  untagged: 'is gone, as the field has no tag now',
  association: 'is gone, as the field is now an association',
  clash: 'is gone, as another field now has that name too',
  unread: 'is no longer read',
};

function removal(entry: Entry, hidden: HiddenField | undefined, info: KeyInfo): Difference {
  return {
    code: 'wire-removed',
    id: `-${fullName(entry)}`,
    text: `${labelOf(entry, info)} ${hidden ? hiddenBy[hidden.why] : 'is gone'}`,
    whenRead: hidden && isStray(entry, info) ? undefined : 'warning',
    whenWritten: entry.optional ? 'warning' : 'error',
  };
}

/** Among fields that have the key, one without any tag was not meant to be filled. */
function isStray({ pairs, site, field }: Entry, { key }: KeyInfo): boolean {
  const others = site.struct.fields.filter((each) => each !== field && each.tag);
  return pairs.length === 0 && others.filter((each) => findPair(tagOf(each).pairs, key)).length > 1;
}

function addition(entry: Entry, hidden: HiddenField | undefined, info: KeyInfo): Difference {
  const [id, label] = [`+${fullName(entry)}`, labelOf(entry, info)];
  if (hidden?.why === 'tag' || hidden?.why === 'unexported') {
    const text = `${label} now exposes a field that was ${hidden.why === 'tag' ? 'hidden' : 'unexported'}`;
    return { code: 'wire-exposed', id, text, whenRead: 'warning', whenWritten: 'warning' };
  }
  const harmless = { id, whenRead: undefined, whenWritten: undefined };
  return isRequired(entry, info)
    ? {
        ...harmless,
        code: 'wire-required',
        text: `${label} is new and required`,
        whenRead: 'error',
      }
    : { ...harmless, code: undefined, text: `${label} is new` };
}
