// Which values the validator refuses now, and took before.
import { optionOf, type OptionInfo } from '../../keys/lookup';
import { isWaiver } from '../../tag/values/rules';
import { registersRule } from '../../usage/registrations';
import { append } from '../../util/lists';
import type { Entry, Rule } from '../../wire/model';

export interface RuleChange {
  /** As they are written. Undefined on the side that has no such rule. */
  readonly before: string | undefined;
  readonly after: string | undefined;
  readonly isTighter: boolean;
}

/** Rules that say the same kind of thing about one value: its lower limit, or the sides of a `|`. */
interface Group {
  readonly rules: readonly Rule[];
  readonly info: OptionInfo | undefined;
}

/** `required` on the field itself is left to `Entry.required`. */
export function compareRules(before: Entry, after: Entry): RuleChange[] {
  const [old, now] = [groupsOf(before), groupsOf(after)];
  const someWent = [...old.keys()].some((id) => !now.has(id));
  return [...new Set([...old.keys(), ...now.keys()])].flatMap((id): RuleChange | [] => {
    const [was, is] = [old.get(id), now.get(id)];
    const texts = { before: was && spell(was), after: is && spell(is) };
    if (texts.before === texts.after) return [];
    // Tools such as swag put words of their own among the rules, and a rule of the program's
    // that takes the place of others may say the same.
    if (is && !is.info && (someWent || !registersRule(after.site.context, is.rules[0]!.name)))
      return [];
    // What was always required is now so only in some cases.
    if (!was && before.required && is!.rules[0]!.name.startsWith('required_'))
      return { ...texts, isTighter: false };
    if (!isWaiver((was ?? is)!.rules[0]!.name)) return { ...texts, isTighter: isTighter(was, is) };
    // Without `omitempty`, the other rules meet the zero value too.
    const isLost = !is && !after.required && after.rules.some(({ name }) => !isWaiver(name));
    return isLost ? { ...texts, isTighter: true } : [];
  });
}

function groupsOf({ rules, site }: Entry): Map<string, Group> {
  const infoOf = ({ key, name }: Rule): OptionInfo | undefined =>
    optionOf(site.context.keys.get(key)!, name);
  const groups = new Map<string, Rule[]>();
  for (const rule of rules) {
    const { name, target, alternative } = rule;
    if (name === 'required' && target.length === 0 && !alternative) continue;
    const kind = alternative ? '|' : isWaiver(name) ? 'omit' : (infoOf(rule)?.limit ?? name);
    append(groups, `${target.join()} ${kind}`, rule);
  }
  return new Map([...groups].map(([id, own]) => [id, { rules: own, info: infoOf(own[0]!) }]));
}

function spell({ rules }: Group): string {
  const texts = rules.map(({ name, parameter }) => (parameter ? `${name}=${parameter}` : name));
  return [...new Set(texts)].join(rules[0]!.alternative ? '|' : ',');
}

function isTighter(was: Group | undefined, is: Group | undefined): boolean {
  if (!was || !is) return !was;
  const [old, now] = [was.rules[0]!, is.rules[0]!];
  if (old.alternative) return lostSome(spell(was).split('|'), spell(is).split('|'));
  if (old.name.startsWith('oneof')) return lostSome(old.words, now.words);
  if (old.name.startsWith('noneof')) return lostSome(now.words, old.words);
  const growth = Number(now.parameter) - Number(old.parameter);
  if (!is.info?.limit || Number.isNaN(growth)) return true;
  const isStrict = ({ name }: Rule): boolean => name === 'gt' || name === 'lt';
  if (growth === 0) return isStrict(now) && !isStrict(old);
  return growth > 0 === (is.info.limit === 'lower');
}

const lostSome = (before: readonly string[], after: readonly string[]): boolean =>
  before.some((each) => !after.includes(each));
