import { tagOf, type Context } from '../../context';
import { isExported, type Field } from '../../go/model';
import type { KeyInfo } from '../../keys/lookup';
import { defaultKey } from '../../keys/usual';
import { copyKey } from '../../operations/copy';
import { nameOf } from '../../tag/values/edit';
import { infoOf } from '../../usage/reach';
import { hasUntracedUse, usesOf, type Use } from '../../usage/uses';
import { defaultNameOf, isStored, takesNames } from '../../wire/names';
import type { Check, Problem, StructSubject } from '../check';
import { hasNoReader } from '../evidence';
import { misplacedKeys } from '../neighbours/wrong-key';
import { fieldName, quoted } from '../wording';
import { callOf, isSameName, keySpan } from './shared';

export const unreadKey: Check = {
  code: 'unread-key',
  severity: 'warning',
  summary: 'A struct that goes to a library which reads none of its keys.',
  description:
    'The library falls back on the Go names, so a field whose tag gives another name stays empty, with no error. It happens with json tags under yaml.v3 or encoding/xml, with yaml tags under viper or sigs.k8s.io/yaml, and with json tags on a query. It is one hint for the struct where the library only writes it, where a second library ignores those tags too, or where a call that cannot be followed may be reading its tags; a struct with json tags inside another then gets none. Nothing is reported where the Go names may be meant: in a database model, where the program may be reading what it wrote itself, or, except for settings, where the tags serve another call.',
  example: [
    ' import "github.com/spf13/viper"',
    ' type Station struct {',
    '-\tPollSeconds int `yaml:"poll_seconds"`',
    '+\tPollSeconds int `yaml:"poll_seconds" mapstructure:"poll_seconds"`',
    ' }',
    ' func load(s *Station) error { return viper.Unmarshal(s) }',
  ],
  linters: ['musttag'],
  *struct(subject) {
    const { struct, context } = subject;
    const uses = struct.fields.some(({ tag }) => tag) ? usesOf(context, struct) : [];
    if (uses.length === 0) return;
    const names = struct.fields.flatMap((field) => writtenNames(field, context));
    if (names.length === 0) return;
    const reported = new Set<string>();
    for (const use of uses) {
      const info = use.certain && !reported.has(use.key) && infoOf(use, context);
      if (!info || !takesNames(info)) continue;
      const unread = unreadNames(names, use, uses, info, subject);
      for (const field of new Set(unread.map((each) => each.field))) {
        const own = unread.filter((each) => each.field === field);
        const actual = defaultNameOf({ field, goName: fieldName(field), site: subject }, info);
        if (!actual || own.some(({ name }) => isSameName(name, actual, use, info))) continue;
        if (misplacedKeys(subject).some((each) => each.field === field)) continue;
        reported.add(use.key);
        const isFirm = own.some((name) => name.isDecoy ?? isWantedIn(use, name, uses, context));
        if (!isFirm && isForOtherUse(own, use, context)) break;
        yield { ...problemOf(own[0]!, actual, use), severity: isFirm ? 'warning' : 'hint' };
        if (!isFirm) break;
      }
    }
  },
};

/** The names that look as if they were written for this use, and that it does not read. */
function unreadNames(
  names: readonly WrittenName[],
  use: Use,
  uses: readonly Use[],
  info: KeyInfo,
  subject: StructSubject,
): WrittenName[] {
  const { struct, context } = subject;
  const isUsed = (key: string): boolean => uses.some((each) => each.key === key);
  const hasKey = (field: Field): boolean => {
    const { pairs, error } = tagOf(field);
    return error !== undefined || pairs.some(({ key }) => key === use.key || key === info.fallback);
  };
  const { keys } = context;
  const decoys = names.filter(({ field, key }) => {
    const isDecoy = use.calls.some(
      ({ calledPackage }) => keys.readBy(calledPackage).get(key)?.delegate,
    );
    return isDecoy && !hasKey(field) && !isUsed(key);
  });
  if (decoys.length > 0) return decoys.map((each) => ({ ...each, isDecoy: true }));
  const isRoundTrip = uses.some(
    ({ key, direction }) => key === use.key && direction !== use.direction,
  );
  if (isRoundTrip || struct.fields.some(hasKey)) return [];
  if (mayBeIntended(names, use, uses, info, subject)) return [];
  // A request may well be bound from its path and from its body.
  return names.filter(({ key }) => keys.get(key)?.role !== 'request' || !isUsed(key));
}

/** Whether the tags may be there for another library, while the Go names suit this one. */
function mayBeIntended(
  names: readonly WrittenName[],
  use: Use,
  uses: readonly Use[],
  { role }: KeyInfo,
  { struct, context }: StructSubject,
): boolean {
  const isModel = struct.fields.some((field) =>
    tagOf(field).pairs.some(({ key }) => isStored(context.keys.get(key))),
  );
  if (isModel) return true;
  const keys = [...new Set(names.map(({ key }) => key))];
  const served = uses.filter(({ key }) => keys.includes(key));
  // Structs are dumped for a log or a hash, and bound from a query for their id.
  if (use.direction === 'write' || role === 'request') {
    const mayServe = (key: string): boolean =>
      hasUntracedUse(context, key, 'read') || hasUntracedUse(context, key, 'write');
    return !!use.through || served.length > 0 || (use.direction === 'write' && keys.some(mayServe));
  }
  // People write settings, and go by the names in the tags. A database holds what the program wrote.
  if (role !== 'output') return role === 'storage' && hasUntracedUse(context, use.key, 'write');
  // What holds it has tags for both libraries, and it has them for one.
  const isHeldUnderBoth = use.through?.tagged && use.through.keys.some((key) => keys.includes(key));
  // A program that writes the format too may be reading what it wrote itself.
  return !isHeldUnderBoth && (served.length > 0 || hasUntracedUse(context, use.key, 'write'));
}

/**
 * Whether the name is plainly wanted in this use. It may not be if another library writes or reads the
 * struct by other names, or if a call that we cannot follow reads its key.
 */
function isWantedIn(
  use: Use,
  { key }: WrittenName,
  uses: readonly Use[],
  context: Context,
): boolean {
  return (
    use.direction === 'read' &&
    uses.every(
      (each) => [use.key, key].includes(each.key) || each.direction === 'validate' || !each.certain,
    ) &&
    !hasUntracedUse(context, key, 'read') &&
    !hasUntracedUse(context, key, 'write')
  );
}

/** Whether a doubtful case is too doubtful for a hint. */
function isForOtherUse(names: readonly WrittenName[], use: Use, context: Context): boolean {
  // Tags that nothing reads promise nothing about a dump.
  if (use.direction === 'write')
    return names.every(({ key }) => hasNoReader(context.keys.get(key)!, context));
  // The parts of a document get json tags for the program's own API, and few are ever loaded.
  return !!use.through && names.every(({ key }) => key === defaultKey);
}

interface WrittenName {
  readonly field: Field;
  readonly key: string;
  readonly name: string;
  /** Its key is that of the very format in use, which this library reads by another key. */
  readonly isDecoy?: true;
}

/** The names that a field's tag gives it in documents and requests. A column's says nothing of those. */
function writtenNames(field: Field, context: Context): WrittenName[] {
  if (!field.tag || field.embedded || field.broken || !isExported(fieldName(field))) return [];
  return tagOf(field).pairs.flatMap(({ key, value }) => {
    const info = context.keys.get(key);
    if (!info || isStored(info) || !takesNames(info)) return [];
    const name = nameOf(value, info.syntax);
    return name && name !== '-' ? { field, key, name } : [];
  });
}

function problemOf({ field, key, name }: WrittenName, actual: string, use: Use): Problem {
  const verb = use.direction === 'read' ? 'read from' : 'written as';
  return {
    span: keySpan(field, key),
    message: `${callOf(use)} goes by ${use.key} tags and not ${key}, so ${fieldName(field)} is ${verb} ${quoted(actual)} and not ${quoted(name)}`,
    use,
    fixes: [
      {
        title: `Copy ${key} to ${use.key} in this struct`,
        titleForAll: `Copy ${key} to ${use.key}`,
        safe: false,
        change: { operation: copyKey({ from: key, to: use.key }), everyField: true },
      },
    ],
  };
}
