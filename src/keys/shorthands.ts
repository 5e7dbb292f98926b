// What the files in libraries/ have in common.
import type { KeySpec, OptionSpec, Parameter, TypeKind } from './model';

export const integers: readonly TypeKind[] = ['integer', 'duration'];
export const numbers: readonly TypeKind[] = [...integers, 'float'];
export const lists: readonly TypeKind[] = ['slice', 'array', 'bytes'];
export const collections: readonly TypeKind[] = [...lists, 'map'];

export const text: Parameter = { kind: 'text' };
export const word: Parameter = { kind: 'word' };
export const integer: Parameter = { kind: 'integer' };
export const number: Parameter = { kind: 'number' };
export const literal: Parameter = { kind: 'literal' };
export const bool: Parameter = { kind: 'bool', values: ['true', 'false'] };

export function choice(...values: string[]): Parameter {
  return { kind: 'choice', values };
}

/** Any text, of which these are the usual ones. */
export function suggest(...values: string[]): Parameter {
  return { kind: 'text', values };
}

export const layout: Parameter = {
  kind: 'layout',
  values: ['2006-01-02', '2006-01-02T15:04:05Z07:00', '15:04'],
};

/** Text that must match a pattern. `expected` says what does, as in "a single letter". */
export function matching(pattern: RegExp, expected: string): Parameter {
  return { kind: 'text', format: { pattern, expected } };
}

/** The library returns an error, or panics, for a value that it cannot read. */
export function strict(parameter: Parameter, onInvalid: 'error' | 'panic' = 'error'): Parameter {
  return { ...parameter, onInvalid };
}

export function optional(parameter: Parameter): Parameter {
  return { ...parameter, optional: true };
}

/** How most `name,options` keys behave. */
export const nameFirst = {
  syntax: 'options',
  dashSkips: true,
  dashWithOptions: 'name',
  onUnknownOption: 'ignored',
  skipsUnexported: true,
} as const satisfies Partial<KeySpec>;

export const omitEmpty: OptionSpec = {
  description: 'Leaves the field out when it is empty.',
  effect: 'omit-empty',
};

export const omitZero: OptionSpec = {
  description: 'Leaves the field out when it has its zero value.',
  effect: 'omit-zero',
};

/** A key whose value is one piece of text. */
export function textKey(description: string, value?: Parameter): KeySpec {
  return { syntax: 'text', role: 'text', description, value };
}

/** The same, for a key so plain a word that any library might use it. */
export function wordKey(description: string, value?: Parameter): KeySpec {
  return { ...textKey(description, value), contested: true };
}

/** Makes each of the options conflict with all the others. */
export function exclusive(options: Record<string, OptionSpec>): Record<string, OptionSpec> {
  const names = Object.keys(options);
  return Object.fromEntries(
    Object.entries(options).map(([name, option]) => {
      const others = names.filter((other) => other !== name);
      return [name, { ...option, conflicts: [...others, ...(option.conflicts ?? [])] }];
    }),
  );
}
