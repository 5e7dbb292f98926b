import { textOf, type Span } from '../../text/span';
import { isColumn } from './gorm';
import type { Item } from './model';
import { parseValue } from './parse';
import { isWaiver } from './rules';
import type { Syntax } from './syntax';
import { withXormName } from './xorm';

/** What goes between two options, in each syntax that has options. */
const separators: Partial<Record<Syntax, string>> = {
  options: ',',
  flags: ',',
  rules: ',',
  gorm: ';',
  bun: ',',
  xorm: ' ',
  semicolons: ';',
  definitions: ',',
  calls: ';',
  assignments: ' ',
};

/** Options that add up, where any other would replace its namesake. */
const repeating: Partial<Record<Syntax, RegExp>> = {
  flags: /^(enum|example)$/,
  rules: /^(ne|contains.*|excludes.*|(starts|ends)notwith|required_.*|excluded_.*)$/,
  gorm: /^(unique)?index$/i,
  bun: /^(join|join_on|unique)$/,
  xorm: /^(index|unique)$/i,
};

export function takesOptions(syntax: Syntax): boolean {
  return separators[syntax] !== undefined;
}

/** Undefined if the syntax has no name, or gorm has no column. Both `-` and `-,` give `-`. */
export function nameOf(value: string, syntax: Syntax): string | undefined {
  // Nearly every name is asked for this way, several times, and needs none of the options.
  if (syntax === 'options' && !/['[]/.test(value)) {
    const comma = value.indexOf(',');
    return comma < 0 ? value : value.slice(0, comma);
  }
  return parseValue(value, syntax).name?.text;
}

/** Changes nothing if the syntax has no name. */
export function withName(value: string, name: string, syntax: Syntax): string {
  if (value === '' && syntax === 'options') return name;
  const parsed = parseValue(value, syntax);
  if (parsed.name?.text === name) return value;
  if (syntax === 'xorm') return withXormName(value, name);
  if (syntax === 'gorm') {
    if (name === '') return without(value, syntax, isColumn);
    const written = name.replaceAll(';', '\\;');
    if (parsed.name) return replaced(value, parsed.name.span, written);
    const rest = without(value, syntax, isColumn);
    return rest.trim() === '' ? `column:${written}` : `column:${written};${rest}`;
  }
  if (!parsed.name) return value;
  if (value === '-,') return name;
  // In bun an option may come first, with no comma for the missing name.
  if (parsed.items[0]?.span.start === 0) return name + separators[syntax] + value;
  return replaced(value, parsed.name.span, name);
}

/** The options as written. Validator alternatives (`rgb|rgba`) are one option. */
export function optionsOf(value: string, syntax: Syntax): string[] {
  return groups(optionItems(value, syntax))
    .map((group) => textOf(value, spanOf(group)))
    .filter((option) => option !== '');
}

/**
 * Adds an option, or gives its namesake the new parameter. Leaves `-` alone, since `-,omitempty`
 * would expose the field, and also a value that has errors.
 */
export function withOption(value: string, option: string, syntax: Syntax): string {
  const separator = separators[syntax];
  const added = parseOption(option, syntax);
  if (!separator || !added[0] || (value === '-' && syntax !== 'gorm')) return value;
  const { name, items, errors } = parseValue(value, syntax);
  if (errors.length > 0) return value;

  // The rules after `dive` are about the elements, not the field.
  const dive = syntax === 'rules' ? items.findIndex((item) => item.name === 'dive') : -1;
  const own = groups(dive < 0 || option === 'dive' ? items : items.slice(0, dive));
  if (own.some((group) => isWritten(value, group, option, syntax))) return value;

  const wanted = added[0].name;
  const namesake = own.findLast(
    ([item, ...others]) => others.length === 0 && sameName(item!.name, wanted, syntax),
  );
  if (namesake && added.length === 1 && !repeating[syntax]?.test(wanted)) {
    return replaced(value, spanOf(namesake), option);
  }

  if (syntax === 'rules' && items.length > 0) {
    if (isWaiver(option)) return `${option},${value}`;
    const start = items[dive]?.span.start;
    if (start !== undefined) return replaced(value, { start, end: start }, `${option},`);
  }
  if (syntax === 'xorm') return `${value.trimEnd()} ${option}`.trimStart();
  const last = items.at(-1);
  if (!last) return name && syntax !== 'gorm' ? name.text + separator + option : option;
  const { start, end } = last.span;
  return replaced(value, { start: end, end }, start === end ? option : separator + option);
}

/** `option` is its full text (`min=3`) or its bare name (`min`). */
export function withoutOption(value: string, option: string, syntax: Syntax): string {
  const matches = groups(optionItems(value, syntax)).flatMap((group) =>
    isWritten(value, group, option, syntax)
      ? group
      : group.filter(
          (item) => sameName(item.name, option, syntax) || isWritten(value, [item], option, syntax),
        ),
  );
  const starts = new Set(matches.map((item) => item.span.start));
  return without(value, syntax, (item) => starts.has(item.span.start));
}

/** Keeps only the name, and whatever hides the field. */
export function withoutOptions(value: string, syntax: Syntax): string {
  if (!takesOptions(syntax)) return value;
  return without(value, syntax, (item) => isOption(item, syntax) && !hides(item, syntax));
}

function isOption(item: Item, syntax: Syntax): boolean {
  return syntax !== 'gorm' || !isColumn(item);
}

function hides(item: Item, syntax: Syntax): boolean {
  return item.name === '-' && (syntax === 'gorm' || syntax === 'flags');
}

function optionItems(value: string, syntax: Syntax): Item[] {
  if (!takesOptions(syntax)) return [];
  return parseValue(value, syntax).items.filter((item) => isOption(item, syntax));
}

function parseOption(option: string, syntax: Syntax): readonly Item[] {
  if (option === '') return [];
  const named = syntax === 'options' || syntax === 'bun' || syntax === 'semicolons';
  return parseValue(named ? separators[syntax] + option : option, syntax).items;
}

/** Each item with its alternatives. */
function groups(items: readonly Item[]): Item[][] {
  const result: Item[][] = [];
  for (const item of items) {
    if (item.alternative && result.length > 0) result.at(-1)!.push(item);
    else result.push([item]);
  }
  return result;
}

function spanOf(items: readonly Item[]): Span {
  return { start: items[0]!.span.start, end: items.at(-1)!.span.end };
}

function sameName(a: string, b: string, syntax: Syntax): boolean {
  return syntax === 'gorm' || syntax === 'xorm'
    ? a.toLowerCase() === b.toLowerCase()
    : a.trim() === b.trim();
}

function isWritten(value: string, group: readonly Item[], option: string, syntax: Syntax): boolean {
  const text = textOf(value, spanOf(group));
  const cut = group[0]!.name.length;
  if (syntax !== 'gorm') return text === option;
  return (
    sameName(text.slice(0, cut), option.slice(0, cut), syntax) &&
    text.slice(cut) === option.slice(cut)
  );
}

/** Cuts items out, each with one of its separators. */
function without(value: string, syntax: Syntax, unwanted: (item: Item) => boolean): string {
  const { name, items } = parseValue(value, syntax);
  if (!items.some(unwanted)) return value;
  // Its name may stand anywhere among the options.
  if (syntax === 'xorm') {
    const cut = (rest: string, { span }: Item): string =>
      rest.slice(0, span.start).trimEnd() + rest.slice(span.end);
    return items.filter(unwanted).reduceRight(cut, value).trim();
  }
  if (items.every(unwanted)) {
    if (!name || syntax === 'gorm') return '';
    return name.text === '-' ? '-,' : name.text;
  }
  let kept: string | undefined;
  let gap: string | undefined;
  for (const [i, item] of items.entries()) {
    const before = value.slice(items[i - 1]?.span.end ?? 0, item.span.start);
    // Rules of different groups must not become alternatives.
    if (gap === undefined || gap === '|') gap = before;
    if (unwanted(item)) continue;
    // A bun flag that came to stand first would be read as the name.
    const comma = kept === undefined && syntax === 'bun' && gap === '' && !item.parameter;
    kept = (kept ?? '') + (comma ? ',' : gap) + textOf(value, item.span);
    gap = undefined;
  }
  return kept + value.slice(items.at(-1)!.span.end);
}

function replaced(value: string, span: Span, text: string): string {
  return value.slice(0, span.start) + text + value.slice(span.end);
}
