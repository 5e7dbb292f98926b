import { parseBun } from './bun';
import { parseFlags } from './flags';
import { parseGorm } from './gorm';
import type { ParsedValue } from './model';
import { parseOptions } from './options';
import { pieceAt, whole } from './pieces';
import { parseRules } from './rules';
import type { Syntax } from './syntax';

const parseText = (): ParsedValue => ({ items: [], errors: [] });

const parsers: Record<Syntax, (value: string) => ParsedValue> = {
  options: parseOptions,
  flags: parseFlags,
  name: (value) => ({ name: pieceAt(value, whole(value)), items: [], errors: [] }),
  rules: parseRules,
  gorm: parseGorm,
  bun: parseBun,
  text: parseText,
  definitions: parseText,
  calls: parseText,
  assignments: parseText,
  labels: parseText,
  expressions: parseText,
};

/** Reads one value of a tag, as `reflect.StructTag.Get` gives it. Faults are listed, not thrown. */
export function parseValue(value: string, syntax: Syntax): ParsedValue {
  return parsers[syntax](value);
}
