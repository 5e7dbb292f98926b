import type { KeyInfo } from '../../../keys/lookup';
import { marshalerOf } from '../../../types/methods';
import {
  pointedTo,
  resolveType,
  instanceKey,
  spellType,
  typeOfStruct,
  type ResolvedType,
  type StructInstance,
} from '../../../types/resolve';
import { effectiveFieldsAt, type EffectiveField, type EffectiveFields } from '../../effective';
import { caveatsIn } from '../caveats';
import { elementsOf, entriesOf, exampleOf } from './examples';
import { sampleLimits, type Entry, type Sample } from './model';
import { bytesSample, literal, quoted, scalarSample, wellKnownSample } from './scalars';

interface Walk {
  readonly key: 'json' | 'yaml';
  readonly info: KeyInfo | undefined;
  /** The types being written, outermost first. */
  readonly open: string[];
  readonly fields: Map<string, EffectiveFields>;
  /** Each thing that the sample cannot show, once. */
  readonly caveats: Set<string>;
  /** Stands for a value past the limits, in place of null and a note. */
  readonly ellipsis: string | undefined;
  /** The Go name of the field that was entered last. */
  field?: string;
  valuesLeft: number;
  /** How many more structs may be entered within each other. */
  levelsLeft: number;
}

type MapType = Extract<ResolvedType, { kind: 'map' }>;
type ListType = Exclude<Extract<ResolvedType, { element: unknown }>, MapType>;

export interface Size {
  readonly values: number;
  readonly ellipsis?: string;
}

/**
 * What the encoder writes for a value of the struct in which every field is set. If that is too
 * much, the deepest structs go first, so that an early field cannot crowd out the later ones.
 */
export function buildSample(
  site: StructInstance,
  key: Walk['key'],
  { values, ellipsis }: Size,
): { sample: Sample; caveats: string[] } {
  const shared = {
    key,
    info: site.context.keys.get(key),
    fields: new Map<string, EffectiveFields>(),
    ellipsis,
  };
  const attempt = (levelsLeft: number): { sample: Sample; caveats: string[]; fits: boolean } => {
    const walk: Walk = { ...shared, open: [], caveats: new Set(), valuesLeft: values, levelsLeft };
    const sample = sampleOf(typeOfStruct(site), walk);
    return { sample, caveats: [...walk.caveats], fits: walk.valuesLeft >= 0 };
  };
  const whole = attempt(sampleLimits.depth);
  if (whole.fits) return whole;
  let best = attempt(1);
  for (let levels = 2; levels < sampleLimits.depth; levels++) {
    const deeper = attempt(levels);
    if (!deeper.fits) break;
    best = deeper;
  }
  return best;
}

function sampleOf(declared: ResolvedType, walk: Walk, example?: string): Sample {
  const type = pointedTo(declared);
  const isJson = walk.key === 'json';
  walk.valuesLeft--;
  const known = wellKnownSample(type, isJson, example);
  if (known) return known;
  const method = marshalerOf(type, walk.info);
  if (method) return missing(`unknown: ${nameOf(type)} has its own ${method}`, walk);
  const scalar = scalarSample(type, isJson, example);
  if (scalar) return scalar;

  if (type.kind === 'interface') return literal('null', 'any value');
  if (type.kind === 'unknown')
    return missing(`unknown: ${type.written ?? 'the type'} cannot be resolved`, walk);
  if (type.kind === 'bytes' && isJson && !marshalerOf(type.element(), walk.info))
    return bytesSample(example);
  if (!('site' in type || 'element' in type))
    return missing(`encoding fails: the ${type.kind} in ${walk.field} cannot be written`, walk);

  if (isOpen(type, walk)) return literal('null', `${nameOf(type)} again`);
  const levels = 'site' in type ? 1 : 0;
  if (walk.open.length >= sampleLimits.depth || walk.valuesLeft < 0 || walk.levelsLeft < levels)
    return walk.ellipsis
      ? literal(walk.ellipsis)
      : missing('left out: the sample is too large', walk);
  walk.levelsLeft -= levels;
  walk.open.push(idOf(type));
  const sample =
    'site' in type
      ? structSample(type.site, walk)
      : type.kind === 'map'
        ? mapSample(type, walk, example)
        : listSample(type, walk, example);
  walk.open.pop();
  walk.levelsLeft += levels;
  return sample;
}

function missing(why: string, walk: Walk): Sample {
  walk.caveats.add(why);
  return literal('null', why);
}

function nameOf(type: ResolvedType): string {
  return type.defined?.name ?? spellType(type);
}

/** Only a type with a name can hold itself. */
function idOf(type: ResolvedType): string {
  return 'site' in type ? instanceKey(type.site) : type.defined ? spellType(type) : '';
}

function isOpen(type: ResolvedType, { open }: Walk): boolean {
  const id = idOf(type);
  return id !== '' && open.includes(id);
}

function structSample(site: StructInstance, walk: Walk): Sample {
  const id = instanceKey(site);
  if (!walk.fields.has(id)) walk.fields.set(id, effectiveFieldsAt(site, walk.key, walk.info));
  const effective = walk.fields.get(id)!;
  const entries = effective.fields.map((field) => entryOf(field, walk));
  for (const { goName, field, site } of effective.nameless) {
    walk.field = goName;
    const type = pointedTo(resolveType(field.type, site));
    const rest = type.kind === 'map' && sampleOf(type, walk);
    const [entry] = rest && rest.kind === 'object' ? rest.entries : [];
    if (entry && !entries.some(({ name }) => name === entry.name))
      entries.push({ ...entry, optional: true });
  }
  const gaps = caveatsIn(effective);
  for (const gap of gaps) walk.caveats.add(gap);
  return { kind: 'object', entries, gaps };
}

function entryOf(
  { name, goName, field, site, effects, options }: EffectiveField,
  walk: Walk,
): Entry {
  walk.field = goName;
  const type = resolveType(field.type, site);
  const value = sampleOf(type, walk, exampleOf(field, walk.info));
  const target = type.kind === 'pointer' && !type.defined ? type.element() : type;
  const stringified =
    effects.has('stringify') &&
    'basic' in target &&
    target.kind !== 'complex' &&
    !marshalerOf(target, walk.info);
  return {
    name,
    value: stringified ? quoted(value) : value,
    optional: effects.has('omit-zero') || (effects.has('omit-empty') && canBeEmpty(type, walk)),
    flow: options.some((option) => option.name === 'flow'),
  };
}

/** To encoding/json a struct is never empty, nor is an array that has elements. */
function canBeEmpty(type: ResolvedType, { key }: Walk): boolean {
  return key !== 'json' || !('site' in type || (type.kind === 'array' && type.length !== 0));
}

const maxArrayLength = 8;

function listSample(type: ListType, walk: Walk, example?: string): Sample {
  const element = type.element();
  if (isOpen(pointedTo(element), walk))
    return { kind: 'list', items: [], note: `${nameOf(pointedTo(element))} again` };
  const examples = example === undefined ? [] : elementsOf(example);
  const length = type.kind === 'array' ? type.length : Math.max(examples.length, 1);
  const isCut = length === undefined || (type.kind === 'array' && length > maxArrayLength);
  const items = Array.from({ length: isCut ? 1 : length }, (_, index) =>
    sampleOf(element, walk, examples[index]),
  );
  return {
    kind: 'list',
    items,
    note: isCut ? `${length ?? 'a fixed number of'} elements` : undefined,
  };
}

function mapSample(type: MapType, walk: Walk, example?: string): Sample {
  const [key, element] = [type.key(), type.element()];
  if (isOpen(pointedTo(element), walk))
    return { kind: 'object', entries: [], gaps: [], note: `${nameOf(pointedTo(element))} again` };
  const isText = key.kind === 'unknown' || marshalerOf(key, walk.info) !== undefined;
  const isNumber = key.kind === 'integer' || key.kind === 'duration';
  if (walk.key === 'json' && !isText && !isNumber && key.kind !== 'string')
    return missing(`encoding fails: ${nameOf(key)} cannot be the key of a map`, walk);

  const given = entriesOf(example ?? '');
  const entries = (given.size > 0 ? [...given] : [['key', undefined] as const]).map(
    ([name, value]): Entry => {
      const written = isText ? undefined : scalarSample(key, walk.key === 'json', name);
      return {
        name: written && 'text' in written ? written.text : name,
        bare: written?.kind === 'literal',
        value: sampleOf(element, walk, value),
      };
    },
  );
  return {
    kind: 'object',
    entries: [...new Map(entries.map((each) => [each.name, each])).values()],
    gaps: [],
  };
}
