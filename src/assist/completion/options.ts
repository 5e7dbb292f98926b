import { assignsOf, optionOf, type KeyInfo, type OptionInfo } from '../../keys/lookup';
import type { Item, ParsedValue } from '../../tag/values/model';
import { parseValue } from '../../tag/values/parse';
import type { Syntax } from '../../tag/values/syntax';
import { mayBe } from '../../types/describe';
import { misfitOf } from '../../types/fit';
import { mostCommonFirst } from '../../util/lists';
import { goNameOf, type InValue } from '../cursor';
import { siblingPairs } from '../neighbour-fields';
import { changesSubject, subjectAfter, type Subject } from '../subject';
import { inValue, wordFrom, type Completion, type Proposal } from './model';
import { skipping } from './names';

/** The place that an option is to fill. */
interface Slot {
  readonly cursor: InValue;
  readonly subject: Subject;
  /** The other options on the same subject. */
  readonly before: readonly (OptionInfo | undefined)[];
  readonly after: readonly (OptionInfo | undefined)[];
  readonly previous: string | undefined;
  readonly named: boolean;
  /** A `|` joins it to another rule. */
  readonly alternative: boolean;
}

/** In the name of `item`, which has a stand-in letter at the cursor. */
export function completeOption(
  cursor: InValue,
  key: KeyInfo,
  { name, items }: ParsedValue,
  item: Item,
): Completion[] {
  // An option would turn the `-` that hides the field into its name.
  if (name?.text === '-' && key.dashSkips) return [];
  const { start } = item.nameSpan;
  // At the very start of an option, the new one goes before it.
  const inserts = start === cursor.index && item.name.length > 1;
  const position = items.indexOf(item);
  const earlier = items.slice(0, position);
  const later = items.slice(position + 1);
  if (inserts) later.unshift({ ...item, name: item.name.slice(1) });

  const changes = (each: Item): boolean => changesSubject(each, key);
  const infoOn = (each: Item): OptionInfo | undefined => optionOf(key, each.name);
  const slot: Slot = {
    cursor,
    subject: subjectAfter(earlier, key, cursor),
    before: earlier.slice(earlier.findLastIndex(changes) + 1).map(infoOn),
    after: later.slice(0, later.some(changes) ? later.findIndex(changes) : undefined).map(infoOn),
    previous: earlier.at(-1)?.name,
    named: Boolean(name?.text),
    alternative: Boolean(item.alternative ?? later[0]?.alternative),
  };
  const proposals = ranked(cursor, key)
    .filter((option) => isWelcome(option, slot) && suitsField(option, key, slot))
    .map((option) => propose(option, key, slot.subject, !inserts && item.parameter !== undefined));
  if (key.dashSkips && cursor.pair.value === '' && !key.options.has('-')) proposals.push(skipping);
  if (!inserts) return inValue(cursor, wordFrom(start, cursor), proposals);

  const separator = item.alternative ? '|' : separatorOf(key.syntax);
  return inValue(
    cursor,
    { start, end: start },
    proposals.map((proposal) => ({ ...proposal, after: (proposal.after ?? '') + separator })),
  );
}

/** Those that the siblings use, then the main library's, then those that do it no harm. */
function ranked(cursor: InValue, key: KeyInfo): OptionInfo[] {
  const used = siblingPairs(cursor, key.key).flatMap(({ value }) =>
    parseValue(value, key.syntax).items.flatMap(({ name }) => optionOf(key, name) ?? []),
  );
  const all = [...key.options.values()];
  const strict = key.onUnknownOption === 'error' || key.onUnknownOption === 'panic';
  const main = all.filter((option) => !isForeign(option, key));
  return [...new Set([...mostCommonFirst(used), ...main, ...(strict ? [] : all)])].filter(
    ({ unlisted }) => !unlisted,
  );
}

const isForeign = ({ onlyIn }: OptionInfo, { libraries }: KeyInfo): boolean =>
  onlyIn !== undefined && !onlyIn.includes(libraries[0]!);

/** Whether it may stand here, beside the options that are there. */
function isWelcome(option: OptionInfo, slot: Slot): boolean {
  const { before, after } = slot;
  const excludes = (other: OptionInfo | undefined): boolean =>
    other === option
      ? !option.repeats && !(slot.alternative && option.parameter)
      : other !== undefined &&
        Boolean(option.conflicts?.includes(other.name) || other.conflicts?.includes(option.name));
  if (before.some(excludes) || after.some(excludes)) return false;
  if (before.some((other) => other?.position === 'last')) return false;
  if (option.position && (option.position === 'first' ? before : after).length > 0) return false;
  if (option.follows !== undefined && option.follows !== slot.previous) return false;
  return !(option.control && slot.alternative) && !(option.nameless && slot.named);
}

function suitsField(option: OptionInfo, key: KeyInfo, { cursor, subject }: Slot): boolean {
  const { onlyOn, effect, likelyTypes } = option;
  const { type, within, inKeys } = subject;
  if (onlyOn === 'embedded' ? !cursor.field.embedded : onlyOn && onlyOn !== goNameOf(cursor))
    return false;
  if (effect === 'keys') return within !== undefined && mayBe(within.whole.type, ['map']);
  if (effect === 'end-keys') return inKeys === true;
  return !misfitOf(type, option, key) && mayBe(type, likelyTypes && [...likelyTypes, 'interface']);
}

function propose(
  option: OptionInfo,
  key: KeyInfo,
  { type }: Subject,
  hasParameter: boolean,
): Proposal {
  const { name, description, parameter } = option;
  const detail = isForeign(option, key) ? option.onlyIn!.join(', ') : undefined;
  const bare: Proposal = { kind: 'option', label: name, description, detail };
  const optional = parameter?.optional;
  const mayStandBare =
    optional === true || (optional && type.kind !== 'unknown' && mayBe(type, optional));
  if (hasParameter || (key.syntax !== 'assignments' && (!parameter || mayStandBare))) return bare;
  if (key.syntax === 'calls')
    return { ...bare, label: `${name}()`, text: `${name}(`, after: ')', continues: true };
  return { ...bare, label: name + assignsOf(key, option)[0]!, continues: true };
}

/** The first character at which the syntax's parser cuts. */
function separatorOf(syntax: Syntax): string {
  const cuts = (char: string): boolean =>
    parseValue(['a', 'b', 'c'].join(char), syntax).items.length > 1;
  return [...',; '].find(cuts) ?? '';
}
