import { parseAssignments } from './assignments';
import { parseBun } from './bun';
import { parseCalls } from './calls';
import { parseDefinitions } from './definitions';
import { parseExpressionItems } from './expression-items';
import { parseFlags } from './flags';
import { parseGorm } from './gorm';
import { parseLabel } from './labels';
import type { ParsedValue } from './model';
import { parseOptions } from './options';
import { pieceAt, whole } from './pieces';
import { parseRules } from './rules';
import { parseSemicolons } from './semicolons';
import type { Syntax } from './syntax';
import { parseXorm } from './xorm';

const parsers: Record<Syntax, (value: string) => ParsedValue> = {
  options: parseOptions,
  flags: parseFlags,
  name: (value) => ({ name: pieceAt(value, whole(value)), items: [], errors: [] }),
  rules: parseRules,
  gorm: parseGorm,
  bun: parseBun,
  xorm: parseXorm,
  semicolons: parseSemicolons,
  text: () => ({ items: [], errors: [] }),
  definitions: parseDefinitions,
  calls: parseCalls,
  assignments: parseAssignments,
  labels: parseLabel,
  expressions: parseExpressionItems,
};

/** Reads one value of a tag, as `reflect.StructTag.Get` gives it. Faults are listed, not thrown. */
export function parseValue(value: string, syntax: Syntax): ParsedValue {
  return parsers[syntax](value);
}
