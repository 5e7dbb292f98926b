import {
  type JsonError,
  jsonError,
  type JsonNode,
  membersOf,
  readJson,
  sourceOf,
} from '../../text/json';
import { nearest } from '../../text/nearest';
import { anySlice, compareStrings, type Stored } from '../runtime/values';
import { pointedTo, type RunType, type StructType } from './types';

type Member = ReturnType<typeof membersOf>[number];

interface Reading {
  readonly text: string;
  /** How many more zero values may be made: a short declaration can describe a vast value. */
  zerosLeft: number;
}

/** A place in the sample: its path for messages, and its depth. */
interface Place {
  readonly path: string;
  readonly depth: number;
}

class DataFault extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

const anyType: RunType = { kind: 'interface', name: 'interface {}' };
const stringType: RunType = { kind: 'string', name: 'string' };

/** What encoding/json puts in an interface. */
const dynamicTypes: Partial<Record<JsonNode['type'], RunType>> = {
  boolean: { kind: 'bool', name: 'bool' },
  number: { kind: 'float64', name: 'float64' },
  string: stringType,
  array: { kind: 'slice', name: anySlice, element: () => anyType },
  object: {
    kind: 'map',
    name: 'map[string]interface {}',
    key: () => stringType,
    element: () => anyType,
  },
};

/** Fills a struct from a JSON object keyed by Go field names. What is missing or null is zero. */
export function readSample(
  text: string,
  type: StructType,
): { value: Stored } | { error: JsonError } {
  const read = readJson(text);
  if ('error' in read) return read;
  const [root, second] = read.roots as [JsonNode, JsonNode?];
  try {
    // Merged, a record that fails could hide behind one that passes.
    if (second)
      throw new DataFault(
        'The sample must be one JSON object, and a second starts here',
        second.offset,
      );
    if (root.type !== 'object') {
      throw new DataFault('The sample must be a JSON object keyed by Go field names', root.offset);
    }
    return {
      value: valueOf(
        root,
        type,
        { path: '', depth: 0 },
        { text, zerosLeft: 200_000 + 10 * text.length },
      ),
    };
  } catch (fault) {
    if (!(fault instanceof DataFault)) throw fault;
    return { error: jsonError(text, fault.offset, fault.message) };
  }
}

function step({ path, depth }: Place, part = ''): Place {
  return { path: path ? path + part : part.replace(/^\./, ''), depth: depth + 1 };
}

function valueOf(
  given: JsonNode | undefined,
  type: RunType,
  place: Place,
  reading: Reading,
): Stored {
  const node = given?.type === 'null' ? undefined : given;
  if (place.depth > 700 || (!node && reading.zerosLeft-- === 0)) {
    throw new DataFault('The struct is too large or too deep to fill', node?.offset ?? 0);
  }
  const refuse = (wanted: string): DataFault =>
    new DataFault(`${place.path} has type ${type.name}, so it takes ${wanted}`, node!.offset);
  const need = (jsonType: JsonNode['type'], wanted: string): void => {
    if (node && node.type !== jsonType) throw refuse(wanted);
  };

  switch (type.kind) {
    case 'bool':
      need('boolean', 'true or false');
      return node?.value === true;
    case 'string':
      need('string', 'a string');
      return node?.value ?? '';
    case 'float32':
    case 'float64': {
      need('number', 'a number');
      const number = (node?.value ?? 0) as number;
      const value = type.kind === 'float32' ? Math.fround(number) : number;
      if (!Number.isFinite(value)) throw refuse('a smaller number');
      return type.name === 'float64' ? value : { kind: 'number', type: type.name, value };
    }
    case 'integer': {
      const digits = node ? sourceOf(reading.text, node) : '0';
      const value = /^-?\d{1,20}$/.test(digits) ? BigInt(digits) : undefined;
      if (value === undefined || value < type.min || value > type.max) {
        throw refuse(`a whole number from ${type.min} to ${type.max}`);
      }
      return { kind: 'number', type: type.name, value };
    }
    case 'pointer': {
      const target = node ? valueOf(node, type.element(), step(place), reading) : null;
      return { kind: 'pointer', type: type.name, target };
    }
    case 'slice':
    case 'array': {
      if (node?.type === 'string' && type.kind === 'slice' && type.element().name === 'uint8') {
        const items = bytesOf(node.value as string);
        if (!items) throw refuse('base64 text or an array of numbers');
        return { kind: 'slice', type: type.name, items };
      }
      need('array', 'an array');
      const nodes = node?.children ?? [];
      const length = type.kind === 'array' ? type.length : nodes.length;
      if (nodes.length > length) throw refuse(`at most ${length} elements`);
      const items = [];
      for (let i = 0; i < length; i++) {
        items.push(valueOf(nodes[i], type.element(), step(place, `[${i}]`), reading));
      }
      return { kind: type.kind, type: type.name, items };
    }
    case 'map':
      need('object', 'an object');
      return mapOf(node ? membersOf(node) : [], type, place, reading);
    case 'struct':
      need('object', 'an object');
      return structOf(node ? membersOf(node) : [], type, place, reading);
    case 'interface':
      return node ? valueOf(node, dynamicTypes[node.type]!, place, reading) : null;
    case 'func':
      need('null', 'only null');
      return null;
    case 'unknown':
      return { kind: 'unknown', type: type.name };
  }
}

function bytesOf(base64: string): Stored[] | undefined {
  if (base64.length % 4 !== 0 || !/^[A-Za-z\d+/]*={0,2}$/.test(base64)) return undefined;
  return Array.from(atob(base64), (byte) => {
    return { kind: 'number', type: 'uint8', value: BigInt(byte.charCodeAt(0)) };
  });
}

function mapOf(
  members: readonly Member[],
  type: Extract<RunType, { kind: 'map' }>,
  place: Place,
  reading: Reading,
): Stored {
  const keyType = type.key();
  const entries = members.map(({ key, offset, value }): [string | bigint, Stored] => {
    const item = valueOf(value, type.element(), step(place, `[${JSON.stringify(key)}]`), reading);
    if (keyType.kind === 'string' || keyType.kind === 'interface') return [key, item];
    if (keyType.kind === 'integer' && /^-?\d{1,20}$/.test(key)) {
      const number = BigInt(key);
      if (keyType.min <= number && number <= keyType.max) return [number, item];
    }
    throw new DataFault(
      `${JSON.stringify(key)} cannot be a key of ${place.path}, a ${type.name}`,
      offset,
    );
  });
  entries.sort(([a], [b]) =>
    typeof a === 'string' ? compareStrings(a, String(b)) : Number(a - BigInt(b)),
  );
  return { kind: 'map', type: type.name, entries: new Map(entries) };
}

function structOf(
  members: readonly Member[],
  type: StructType,
  place: Place,
  reading: Reading,
): Stored {
  const given = new Map<string, JsonNode>();
  const promoted = new Map<string, JsonNode[]>();
  for (const { key, offset, value } of members) {
    const name = holdersOf(type).get(key);
    if (name === undefined) {
      const meant = nearest(key.replace(/[_-]/g, ''), type.fields().keys(), 2);
      const advice = meant ? `did you mean ${meant}?` : 'the keys are Go field names';
      throw new DataFault(
        `${place.path || type.name} has no field ${JSON.stringify(key)}; ${advice}`,
        offset,
      );
    }
    if (name === key) given.set(name, value);
    else if (promoted.has(name)) promoted.get(name)!.push(value);
    else promoted.set(name, [value]);
  }
  for (const [name, properties] of promoted) {
    const offset = properties[0]!.keyOffset!;
    if (given.has(name))
      throw new DataFault(`This field belongs inside ${name}, which is given too`, offset);
    given.set(name, { type: 'object', offset, length: 0, children: properties });
  }

  const fields = new Map<string, Stored>();
  const embedded = [];
  for (const { name, type: fieldType, field } of type.fields().values()) {
    fields.set(name, valueOf(given.get(name), fieldType, step(place, `.${name}`), reading));
    if (field.embedded) embedded.push(name);
  }
  return { kind: 'struct', type: type.name, fields, embedded };
}

const knownHolders = new WeakMap<StructType, Map<string, string>>();

/** For each name, the field of that name, or the embedded one from which Go promotes it. */
function holdersOf(type: StructType): ReadonlyMap<string, string> {
  let holders = knownHolders.get(type);
  if (holders) return holders;
  knownHolders.set(type, (holders = new Map<string, string>()));
  const reached = new Map<StructType, string | undefined>([[type, undefined]]);
  for (const [struct, through] of reached) {
    for (const { name, type: fieldType, field } of struct.fields().values()) {
      if (!holders.has(name)) holders.set(name, through ?? name);
      // Generic types can unfold for ever.
      if (!field.embedded || reached.size > 10_000) continue;
      const inner = pointedTo(fieldType);
      if (inner.kind === 'struct' && !reached.has(inner)) reached.set(inner, through ?? name);
    }
  }
  return holders;
}
