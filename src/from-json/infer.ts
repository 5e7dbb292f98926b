import { sourceOf, type JsonNode } from '../text/json';
import { isKeyedByData } from './map-keys';
import type { Pasted } from './pasted';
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
  /** The comments that the first of its values to have any came with. */
  readonly above?: readonly string[];
  readonly after?: readonly string[];
}

interface Source extends Pick<Pasted, 'text' | 'format'> {
  /** Whether whole numbers are float64 too. */
  readonly floats?: boolean;
  /** The module's Go is too old for `omitzero`. */
  readonly lacksOmitZero?: boolean;
}

/** encoding/json ignores a name in a tag that has any other character. */
const nameable = /^[\p{L}\p{Nd} !#$%&()*+\-./:;<=>?@[\]^_{|}~]+$/u;

const named = (name: string, note?: string): Shape => ({ kind: 'named', name, note });

/** The one shape for all of `nodes`, which are parts of the source's text. */
export function inferShape(source: Source, nodes: readonly JsonNode[]): Shape {
  const values = nodes.filter((node) => node.type !== 'null');
  const shape = shapeOfValues(source, values);
  return values.length < nodes.length && !canBeNil(shape) ? pointerTo(shape) : shape;
}

function shapeOfValues(source: Source, values: readonly JsonNode[]): Shape {
  const type = values[0]?.type;
  if (!type || values.some((value) => value.type !== type)) {
    return source.format === 'json' && values.some((value) => losesDigits(source, value))
      ? named('json.RawMessage', 'of mixed types, with numbers that float64 would round')
      : named('any');
  }
  switch (type) {
    case 'object':
      return objectShape(source, values);
    case 'array': {
      const elements = values.flatMap((value) => value.children!);
      return { kind: 'slice', element: inferShape(source, elements) };
    }
    case 'number':
      return numberShape(
        source,
        values.map((value) => sourceOf(source.text, value)),
      );
    case 'string':
      return stringShape(values.map((value) => value.value as string));
    default:
      return named('bool');
  }
}

function numberShape({ floats, format }: Source, numbers: readonly string[]): Shape {
  const type = numberType(numbers);
  if (type === 'json.Number') return named(format === 'json' ? type : 'float64');
  if (!floats) return named(type);
  return numbers.every(fitsFloat) ? named('float64') : named(type, 'float64 would round it');
}

function stringShape(strings: readonly string[]): Shape {
  if (!strings.every(isTime)) return named('string');
  if (strings.some(goRespells)) return named('string', 'a time that time.Time would respell');
  return named('time.Time');
}

function objectShape(source: Source, objects: readonly JsonNode[]): Shape {
  const byKey = new Map<string, { values: JsonNode[]; holders: number; last?: JsonNode }>();
  for (const object of objects) {
    for (const value of object.children!) {
      const seen = byKey.get(value.key!) ?? { values: [], holders: 0 };
      seen.values.push(value);
      // One object may repeat a key.
      if (seen.last !== object) seen.holders++;
      seen.last = object;
      byKey.set(value.key!, seen);
    }
  }
  const keys = [...byKey.keys()];
  const all = objects.flatMap((object) => object.children!);
  // Only encoding/json reads `-,` as a name.
  const unnameable = keys.some(
    (key) => !nameable.test(key) || (key === '-' && source.format !== 'json'),
  );
  if (unnameable || keys.length === 0 || isKeyedByData(keys, all)) {
    const note = unnameable ? `has a key that no ${source.format} tag can name` : undefined;
    return { kind: 'map', element: inferShape(source, all), note };
  }
  const members = [...byKey].map(([key, { values, holders }]) => ({
    key,
    above: values.find(({ above }) => above?.length)?.above,
    after: values.find(({ after }) => after?.length)?.after,
    ...(holders < objects.length
      ? optionalMember(source, values)
      : { shape: inferShape(source, values) }),
  }));
  return { kind: 'struct', members };
}

/** An optional member must tell "missing" from every value that was seen. */
function optionalMember(source: Source, values: readonly JsonNode[]): Omit<JsonMember, 'key'> {
  if (values.some((value) => value.type === 'null')) {
    if (source.format !== 'json') return { shape: inferShape(source, values), option: 'omitempty' };
    const note = 'null or missing at times, which a pointer cannot tell apart';
    return { shape: named('json.RawMessage', note), option: 'omitempty' };
  }
  const shape = shapeOfValues(source, values);
  const zeroSeen = values.some((value) => !value.value && !value.children?.length);
  if (shape.kind === 'slice' || shape.kind === 'map') {
    if (!zeroSeen || source.format !== 'json') return { shape, option: 'omitempty' };
    return source.lacksOmitZero
      ? { shape: pointerTo(shape), option: 'omitempty' }
      : { shape, option: 'omitzero' };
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
function losesDigits(source: Source, node: JsonNode): boolean {
  if (node.type === 'number') return !fitsFloat(sourceOf(source.text, node));
  return node.children?.some((child) => losesDigits(source, child)) ?? false;
}
