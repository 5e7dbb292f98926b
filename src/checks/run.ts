import type { Options } from '../config/options';
import { tagOf, type Context } from '../context';
import type { Declaration } from '../go/declarations';
import { skipBlanks } from '../go/lexer';
import type { Field, Struct } from '../go/model';
import { structsOf } from '../go/structs';
import { lineEnd } from '../text/lines';
import type { Span } from '../text/span';
import { indexAt } from '../util/sorted';
import type { Check, Finding, Problem } from './check';
import { isDoubtful } from './evidence';
import { checks } from './list';
import {
  fieldSilence,
  mentionsSilence,
  noSilence,
  silences,
  structSilence,
  type Silence,
} from './silence';
import { valuesOf } from './subject';

/** More of one kind in one value would help nobody. */
const maxPerValue = 20;

/** Runs the checks that are on over one declaration, and heeds the silencing comments inside it. */
export function runChecks(declaration: Declaration, context: Context): Finding[] {
  const { text } = context.file;
  const { checks: severities } = context.options;
  const { ofStructs, ofFields, ofValues, ofOptions, ofCalls } = activeChecks(severities);
  const maySilence = mentionsSilence(declaration.text);
  const findings: Finding[] = [];

  function report(check: Check, problem: Problem, silence: Silence): void {
    const { code } = check;
    const severity = severities[code] ?? problem.severity ?? check.severity;
    if (severity === 'off' || silences(silence, check)) return;
    findings.push({ ...problem, code, severity, fixes: problem.fixes ?? [] });
  }

  function inspectField(struct: Struct, field: Field, silence: Silence): void {
    const subject = { context, struct, field };
    const add = (check: Check, problem: Problem): void =>
      report(check, tagOf(field).error ? withRepairsOnly(problem) : problem, silence);
    for (const check of ofFields) {
      for (const problem of check.field!(subject)) add(check, problem);
    }
    for (const value of valuesOf(subject)) {
      for (const check of value.options.length > 0 ? ofOptions : ofValues) {
        let count = 0;
        for (const problem of check.value?.(value) ?? check.options!(value)) {
          add(check, isDoubtful(value.key, value) ? { ...problem, severity: 'hint' } : problem);
          if (++count === maxPerValue) break;
        }
      }
    }
  }

  function inspectStruct(struct: Struct, outer: Silence): void {
    const own = maySilence ? structSilence(text, struct, declaration.start, outer) : outer;
    const { fields } = struct;
    const byField = fields.map((field) => (maySilence ? fieldSilence(text, field, own) : own));
    const subject = { context, struct };
    for (const check of ofStructs) {
      for (const problem of check.struct!(subject)) {
        const at = indexAt(fields, problem.span.start, ({ span }) => span.start);
        const inField = problem.span.start < (fields[at]?.span.end ?? 0);
        report(check, problem, inField ? byField[at]! : own);
      }
    }
    fields.forEach((field, at) => {
      if (field.tag && !field.broken) inspectField(struct, field, byField[at]!);
      for (const nested of field.structs) inspectStruct(nested, byField[at]!);
    });
  }

  for (const struct of structsOf(declaration)) inspectStruct(struct, noSilence);
  for (const check of declaration.kind === 'type' ? [] : ofCalls) {
    for (const problem of check.calls!({ context, declaration })) {
      const line = { span: codeOfLine(text, problem.span.start) };
      report(check, problem, maySilence ? fieldSilence(text, line, noSilence) : noSilence);
    }
  }
  return findings.sort((a, b) => a.span.start - b.span.start);
}

interface ActiveChecks {
  readonly ofStructs: readonly Check[];
  readonly ofFields: readonly Check[];
  readonly ofValues: readonly Check[];
  /** For a value with options: those of any value too. */
  readonly ofOptions: readonly Check[];
  readonly ofCalls: readonly Check[];
}

const activeBySeverities = new WeakMap<Options['checks'], ActiveChecks>();

function activeChecks(severities: Options['checks']): ActiveChecks {
  let active = activeBySeverities.get(severities);
  if (!active) {
    const on = checks.filter(({ code }) => severities[code] !== 'off');
    active = {
      ofStructs: on.filter((check) => 'struct' in check),
      ofFields: on.filter((check) => 'field' in check),
      ofValues: on.filter((check) => 'value' in check),
      ofOptions: on.filter((check) => 'value' in check || 'options' in check),
      ofCalls: on.filter((check) => 'calls' in check),
    };
    activeBySeverities.set(severities, active);
  }
  return active;
}

/** The line around `offset`, without its indentation and its last comment. */
function codeOfLine(text: string, offset: number): Span {
  const start = skipBlanks(text, text.lastIndexOf('\n', offset) + 1);
  const rest = text.slice(offset, lineEnd(text, offset));
  return { start, end: offset + rest.replace(/\s*(?:\/\/.*)?$/, '').length };
}

/** Operations leave a malformed tag alone, so its other fixes wait until it is repaired. */
function withRepairsOnly(problem: Problem): Problem {
  return { ...problem, fixes: problem.fixes?.filter(({ change }) => !('operation' in change)) };
}
