// And, or and null for schemas, each in the flattest form that means the same.
import type { Schema, TypeName } from './model';

/** What passes both. */
export function both(first: Schema, second: Schema): Schema {
  const merged: Record<string, unknown> = { ...first };
  const apart: Schema[] = [];
  const { allOf = [], ...rest } = second;
  for (const [keyword, value] of Object.entries(rest)) {
    const earlier = merged[keyword];
    if (earlier === undefined) merged[keyword] = value;
    else if (typeof earlier === 'number')
      merged[keyword] = (/min/i.test(keyword) ? Math.max : Math.min)(earlier, value as number);
    else if (keyword === '$comment') merged[keyword] = `${first.$comment}; ${second.$comment}`;
    else if (JSON.stringify(earlier) !== JSON.stringify(value)) apart.push({ [keyword]: value });
  }
  // As after `lt=10` on a uint8.
  if (Number(merged.exclusiveMinimum) >= Number(merged.minimum)) delete merged.minimum;
  if (Number(merged.exclusiveMaximum) <= Number(merged.maximum)) delete merged.maximum;
  const all = [...(first.allOf ?? []), ...apart, ...allOf];
  return all.length > 0 ? { ...merged, allOf: all } : merged;
}

/** What passes any of them. */
export function either(choices: readonly Schema[]): Schema {
  if (choices.length === 1) return choices[0]!;
  if (choices.some(isOpen)) return {};
  const areLists = choices.every((each) => each.enum && Object.keys(each).length === 1);
  return areLists
    ? { enum: [...new Set(choices.flatMap((each) => each.enum!))] }
    : { anyOf: choices };
}

export function orNull(schema: Schema): Schema {
  if (isOpen(schema)) return schema;
  // The other keywords say nothing about a value of another type.
  if (!schema.type || (schema.not ?? schema.anyOf ?? schema.allOf)) {
    const { $comment, ...rest } = schema;
    return { ...($comment && { $comment }), anyOf: [rest, { type: 'null' }] };
  }
  const type: TypeName[] = [...[schema.type].flat(), 'null'];
  return { ...schema, type, ...(schema.enum && { enum: [...schema.enum, null] }) };
}

function isOpen(schema: Schema): boolean {
  return Object.keys(schema).every((keyword) => keyword === '$comment');
}
