import type { Context } from '../../context';
import type { Struct } from '../../go/model';
import { validationKey, valueKey } from '../../keys/libraries/tagexpr';
import { printable, shortened } from '../../text/messages';
import { append } from '../../util/lists';
import { evaluateStruct, validateStruct, type FieldPlace, type EvalError } from './evaluate';
import { keyInUse } from './selectors';
import { runTypeOf } from './types';

/** What to show beside a field. */
export interface EvalResult extends FieldPlace {
  readonly text: string;
  /** `value` if nothing was validated. An expression that has no result counts as `failed`. */
  readonly outcome: 'value' | 'passed' | 'failed';
}

/** The keys under which the struct, or one inside it, has expressions. */
export function expressionKeys(context: Context, struct: Struct): string[] {
  const type = runTypeOf(context, struct);
  return [valueKey, validationKey].filter((key) => keyInUse(type, [key]));
}

/** For each field, the values of its `tagexpr` expressions and what the validator says of its `vd`. */
export async function resultsOn(
  context: Context,
  struct: Struct,
  sample: string,
): Promise<{ verdicts: EvalResult[] } | { error: EvalError }> {
  const found: EvalResult[] = [];
  for (const key of expressionKeys(context, struct)) {
    const evaluated = await evaluateStruct(context, struct, { sample, key });
    if ('error' in evaluated) return evaluated;
    const validated =
      key === validationKey ? await validateStruct(context, struct, { sample, key }) : undefined;
    if (validated && 'error' in validated) return validated;

    const faults = validated ? [...validated.failures, ...validated.undecided] : [];
    const faulty = new Set(faults.map(({ path }) => path));
    for (const { path, field, message } of faults)
      found.push({
        ...field,
        outcome: 'failed',
        text: `✗ ${/[.[{]/.test(path) ? `${path}: ` : ''}${message}`,
      });
    for (const result of evaluated.results) {
      const { selector, field } = result;
      const label = selector.includes('.') ? selector : selector.replace(/^[^@]*@?/, '');
      const lead = label && `${label} `;
      if (!field || (validated && (selector.endsWith('@msg') || faulty.has(selector)))) continue;
      if ('error' in result)
        found.push({ ...field, outcome: 'failed', text: `✗ ${lead}${result.error}` });
      else if (validated && !selector.includes('@'))
        found.push({ ...field, outcome: 'passed', text: `✓ ${label}`.trim() });
      else
        found.push({
          ...field,
          outcome: 'value',
          text: `${lead}= ${shortened(JSON.stringify(result.value))}`,
        });
    }
  }
  return { verdicts: joinedByField(found) };
}

function joinedByField(verdicts: readonly EvalResult[]): EvalResult[] {
  const byField = new Map<string, EvalResult[]>();
  for (const verdict of verdicts)
    append(byField, `${verdict.span.start} ${verdict.file.path}`, verdict);
  return Array.from(byField.values(), (all) => {
    const shown = all.slice(0, 5).map(({ text }) => printable(text.slice(0, 200)));
    const more = all.length > shown.length ? [`and ${all.length - shown.length} more`] : [];
    const gravest =
      all.find(({ outcome }) => outcome === 'failed') ??
      all.find(({ outcome }) => outcome === 'passed') ??
      all[0]!;
    return { ...gravest, text: [...shown, ...more].join(' · ') };
  });
}
