import type { Node } from 'jsonc-parser';
import { membersOf, sourceOf } from '../text/json';
import { fitsFloat, goRespells, isTime, numberType } from './scalars';

/** A Go type that reads some JSON values and writes them back as they were. */
export type Shape = {
  /** Why the type is not the one that a reader would expect. */
  readonly note?: string;
} & (
  | { readonly kind: 'named'; readonly name: string }
  | { readonly kind: 'pointer' | 'slice' | 'map'; readonly element: Shape }
  | { readonly kind: 'struct'; readonly members: readonly JsonMember[] }
);

export interface JsonMember {
  readonly key: string;
  readonly shape: Shape;
  readonly option?: 'omitempty' | 'omitzero';
}

/** encoding/json ignores a name in a tag that has any other character. */
const nameable = /^[\p{L}\p{Nd} !#$%&()*+\-./:;<=>?@[\]^_{|}~]+$/u;

const named = (name: string, note?: string): Shape => ({ kind: 'named', name, note });

/** The one shape for all of `nodes`, which are parts of the JSON `text`. */
export function inferShape(text: string, nodes: readonly Node[]): Shape {
  const values = nodes.filter((node) => node.type !== 'null');
  const shape = shapeOfValues(text, values);
  return values.length < nodes.length && !canBeNil(shape) ? pointerTo(shape) : shape;
}

function shapeOfValues(text: string, values: readonly Node[]): Shape {
  const type = values[0]?.type;
  if (!type || values.some((value) => value.type !== type)) {
    return values.some((value) => losesDigits(text, value))
      ? named('json.RawMessage', 'of mixed types, with numbers that float64 would round')
      : named('any');
  }
  switch (type) {
    case 'object':
      return objectShape(text, values);
    case 'array': {
      const elements = values.flatMap((value) => value.children!);
      return { kind: 'slice', element: inferShape(text, elements) };
    }
    case 'number':
      return named(numberType(values.map((value) => sourceOf(text, value))));
    case 'string':
      return stringShape(values.map((value) => value.value as string));
    default:
      return named('bool');
  }
}

function stringShape(strings: readonly string[]): Shape {
  if (!strings.every(isTime)) return named('string');
  if (strings.some(goRespells)) return named('string', 'a time that time.Time would respell');
  return named('time.Time');
}

function objectShape(text: string, objects: readonly Node[]): Shape {
  const byKey = new Map<string, { values: Node[]; holders: Set<Node> }>();
  for (const object of objects) {
    for (const { key, value } of membersOf(object)) {
      const seen = byKey.get(key) ?? { values: [], holders: new Set() };
      seen.values.push(value);
      seen.holders.add(object);
      byKey.set(key, seen);
    }
  }
  const unnameable = [...byKey.keys()].some((key) => !nameable.test(key));
  if (unnameable || byKey.size === 0) {
    const all = [...byKey.values()].flatMap(({ values }) => values);
    const note = unnameable ? 'has a key that no json tag can name' : undefined;
    return { kind: 'map', element: inferShape(text, all), note };
  }
  const members = [...byKey].map(([key, { values, holders }]) =>
    holders.size < objects.length
      ? { key, ...optionalMember(text, values) }
      : { key, shape: inferShape(text, values) },
  );
  return { kind: 'struct', members };
}

/** An optional member must tell "missing" from every value that was seen. */
function optionalMember(text: string, values: readonly Node[]): Omit<JsonMember, 'key'> {
  if (values.some((value) => value.type === 'null')) {
    const note = 'null or missing at times, which a pointer cannot tell apart';
    return { shape: named('json.RawMessage', note), option: 'omitempty' };
  }
  const shape = shapeOfValues(text, values);
  const zeroSeen = values.some((value) => !value.value && !value.children?.length);
  if (shape.kind === 'slice' || shape.kind === 'map') {
    return { shape, option: zeroSeen ? 'omitzero' : 'omitempty' };
  }
  const neverEmpty =
    shape.kind === 'struct' || (shape.kind === 'named' && shape.name === 'time.Time');
  const needsPointer = neverEmpty || (zeroSeen && !canBeNil(shape));
  return { shape: needsPointer ? pointerTo(shape) : shape, option: 'omitempty' };
}

function pointerTo(element: Shape): Shape {
  return { kind: 'pointer', element };
}

function canBeNil(shape: Shape): boolean {
  if (shape.kind === 'named') return shape.name === 'any' || shape.name === 'json.RawMessage';
  return shape.kind !== 'struct';
}

/** In an `any`, every number becomes a float64. */
function losesDigits(text: string, node: Node): boolean {
  if (node.type === 'number') return !fitsFloat(sourceOf(text, node));
  return node.children?.some((child) => losesDigits(text, child)) ?? false;
}
