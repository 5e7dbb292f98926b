import { parseArgs } from 'node:util';
import { shown, suggestion } from '../text/messages';
import type { Flag, Flags } from './command';
import { UsageError } from './failures';

export const helpFlag: Flags = { help: { short: 'h', description: 'Show this help' } };

export interface Arguments {
  readonly operands: string[];
  /** Of the types that `FlagValues` gives them. */
  readonly flags: Record<string, never>;
}

/** Flags may stand before, between and after the operands; `--` ends them. */
export function parseArguments(args: string[], declared: Flags): Arguments {
  const known = new Map(Object.entries({ ...declared, ...helpFlag }));
  const options = Object.fromEntries(
    Array.from(known, ([name, flag]) => [
      name,
      { type: takesValue(flag) ? 'string' : 'boolean', ...(flag.short && { short: flag.short }) },
    ]) as [string, { type: 'string' | 'boolean' }][],
  );
  // Not strict, so that the messages are ours.
  const { positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const flags: Record<string, unknown> = {};
  for (const token of tokens) {
    const argument = args[token.index]!;
    // Node reads -w-l as -w, then --, then the operand -l.
    if (token.kind === 'positional' || argument === '--') continue;
    const flag = token.kind === 'option' && known.get(token.name);
    if (!flag) throw unknownFlag(argument, [...known.keys()]);
    const isNextFlag = !token.inlineValue && /^-./.test(token.value ?? '');
    const value = valueOf(`--${token.name}`, flag, isNextFlag ? undefined : token.value);
    flags[token.name] = flag.list ? [flags[token.name] ?? [], value].flat() : value;
  }
  return { operands: positionals, flags: flags as Arguments['flags'] };
}

export function commaList(text: string): string[] {
  return text
    .split(',')
    .map((item) => item.trim())
    .filter((item) => item !== '');
}

function takesValue({ value, choices }: Flag): boolean {
  return value !== undefined || choices !== undefined;
}

function valueOf(name: string, flag: Flag, written: string | undefined): unknown {
  if (!takesValue(flag)) {
    if (written !== undefined) throw new UsageError(`${name} takes no value.`);
    return true;
  }
  if (written === undefined) {
    throw new UsageError(`${name} needs a value: ${flag.choices?.join(', ') ?? flag.value}.`);
  }
  const values = flag.list ? commaList(written) : [written];
  const wrong = values.find((value) => flag.choices?.includes(value) === false);
  if (wrong !== undefined) {
    throw new UsageError(`${name} cannot be ${shown(wrong)}. ${suggestion(wrong, flag.choices!)}`);
  }
  return flag.list ? values : written;
}

function unknownFlag(argument: string, names: readonly string[]): UsageError {
  const written = argument.replace(/=.*/s, '');
  // Go programmers write long flags with one dash.
  const meant = suggestion(written.replace(/^-+/, ''), names).replace('"', '"--');
  const hint = meant.startsWith('Did') ? ` ${meant}` : '';
  return new UsageError(`There is no flag ${shown(written)}.${hint}`);
}
