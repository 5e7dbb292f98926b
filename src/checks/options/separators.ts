// Options that the wrong separator has joined, or that a separator has cut in two.
import { optionOf, type OptionInfo } from '../../keys/lookup';
import { split, whole } from '../../tag/values/pieces';
import { textOf } from '../../text/span';
import type { ValueSubject, WrittenOption } from '../check';
import { meantAmongAll } from '../typos';

const numeric = new Set(['bound', 'field']);

/** `required;email` or `min=1 max=5`, with commas between the rules. */
export function joinedRules(
  { key, pair }: ValueSubject,
  option: WrittenOption,
): string | undefined {
  if (key.syntax !== 'rules') return undefined;
  // Any other parameter may hold a semicolon or a space.
  if (option.info && !numeric.has(option.info.parameter?.kind ?? '')) return undefined;
  const text = textOf(pair.value, option.span).trim();
  const rules = text.split(text.includes(';') ? / *; */ : / +/).filter(Boolean);
  const isRule = (rule: string): boolean => optionOf(key, rule.split('=')[0]!) !== undefined;
  const isJoined = rules.length > 1 || text.endsWith(';');
  return isJoined && rules.length > 0 && rules.every(isRule) ? rules.join(',') : undefined;
}

/** gorm's `type:varchar(40),not null`, with semicolons. Many parameters do hold commas. */
export function joinedSettings(
  { key, pair }: ValueSubject,
  option: WrittenOption,
): string | undefined {
  const text = textOf(pair.value, option.span);
  if (key.syntax !== 'gorm' || !text.includes(',')) return undefined;
  const [first, ...others] = split(text, whole(text), ',', (at) => closerOf(text, at)).map((span) =>
    textOf(text, span),
  );
  const head = optionOf(key, first!.split(':')[0]!);
  if (!head) return undefined;
  const isSetting = (part: string): boolean => {
    const info = optionOf(key, part.split(':')[0]!);
    if (!info || (option.info && ownerOfSetting(part, [head]))) return false;
    // A bare word after a list of fields is one more field.
    if (!part.includes(':') && head.parameter?.kind === 'related-fields') return false;
    return part.includes(':') || !info.parameter || info.parameter.optional === true;
  };
  if (!others.some(isSetting)) return undefined;
  return first! + others.map((part) => (isSetting(part) ? ';' : ',') + part).join('');
}

function closerOf(text: string, at: number): number {
  const closer = text[at] === '(' ? ')' : text[at] === "'" ? "'" : undefined;
  return closer ? Math.max(at, text.indexOf(closer, at + 1)) : at;
}

/** The option inside whose parameter a setting belongs, as `OnDelete` does inside `constraint`. */
export function ownerOfSetting(
  setting: string,
  candidates: Iterable<OptionInfo>,
): OptionInfo | undefined {
  const name = setting.split(':')[0]!.trim().toLowerCase();
  for (const info of candidates) {
    if (info.settings?.some((each) => each.toLowerCase() === name)) return info;
  }
  return undefined;
}

/** The option whose text a comma has cut short: `description` in `description=Red, or green`. */
export function cutOffFrom(
  { key, options }: ValueSubject,
  option: WrittenOption,
): WrittenOption | undefined {
  if (key.syntax !== 'flags') return undefined;
  const names = [...key.options.keys()];
  const isText = ({ info, name }: WrittenOption): boolean =>
    !info && name.trim() !== '' && !meantAmongAll(name.trim(), names);
  let at = options.indexOf(option);
  // What has a parameter of its own is an option, unless words come before the sign.
  while (
    at > 0 &&
    isText(options[at]!) &&
    (!options[at]!.parameter || /\s/.test(options[at]!.name))
  )
    at--;
  const start = options[at]!;
  return start !== option && start.parameter && start.info?.parameter?.kind === 'text'
    ? start
    : undefined;
}

/** Whether a separator is the fault, and the option only looks unknown. */
export function isCutOff(subject: ValueSubject, option: WrittenOption): boolean {
  const { key } = subject;
  return (
    cutOffFrom(subject, option) !== undefined ||
    joinedSettings(subject, option) !== undefined ||
    (key.syntax === 'gorm' &&
      ownerOfSetting(option.name, key.options.values()) !== undefined &&
      !!option.parameter)
  );
}
