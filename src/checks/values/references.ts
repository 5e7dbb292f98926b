import { optionOf, type KeyInfo } from '../../keys/lookup';
import type { Parameter } from '../../keys/model';
import type { Item, Piece } from '../../tag/values/model';
import { fieldReferences } from '../../tagexpr/syntax/references';
import { textOf, type Span } from '../../text/span';

/** The steps of a dotted path to a field, within a value. */
export type FieldPath = readonly Piece[];

/** The fields that a value names: in `eqfield=Password`, `required_if=Kind a` or `(Password)$`. */
export function pathsIn(value: string, items: readonly Item[], key: KeyInfo): FieldPath[] {
  if (key.syntax === 'expressions') {
    return fieldReferences(value).map(({ path }) =>
      path.map(({ text, start, end }) => ({ text, span: { start, end } })),
    );
  }
  return items.flatMap(({ name, values }) =>
    values
      .filter((_, nth) => namesField(optionOf(key, name)?.parameter, nth))
      .map(({ span }) => stepsOf(value, span)),
  );
}

/** Whether the nth word of a parameter names a field. */
export function namesField(parameter: Parameter | undefined, nth: number): boolean {
  if (parameter?.kind === 'field-values') return nth % 2 === 0;
  return parameter?.kind === 'fields' || (parameter?.kind === 'field' && nth === 0);
}

/** Up to the first subscript. */
function stepsOf(value: string, span: Span): FieldPath {
  let start = span.start + (value[span.start] === "'" ? 1 : 0);
  const [names] = /^[^[']*/.exec(textOf(value, { start, end: span.end }))!;
  return names.split('.').map((text) => {
    const step = { text, span: { start, end: start + text.length } };
    start = step.span.end + 1;
    return step;
  });
}
