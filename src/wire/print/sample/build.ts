import { typeOfStruct, type StructInstance } from '../../../types/resolve';
import type { Entry as WireEntry, Shape, WireType } from '../../model';
import type { KeyOrLibrary } from '../../reader';
import { wireTypeOf } from '../../shape';
import { caveatsIn, whyUnknown } from '../caveats';
import { elementsOf, entriesOf } from '../examples';
import { sampleLimits, type Entry, type Sample } from './model';
import { literal, scalarSample } from './scalars';

interface Walk {
  readonly isJson: boolean;
  /** The types being written, outermost first. */
  readonly open: string[];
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

type TypeOf<Kind> = WireType & { readonly kind: Kind };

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
  format: 'json' | 'yaml',
  key: KeyOrLibrary,
  { values, ellipsis }: Size,
): { sample: Sample; caveats: string[] } {
  const type = wireTypeOf(typeOfStruct(site), site.context, key);
  const shared = { isJson: format === 'json', ellipsis };
  const attempt = (levelsLeft: number): { sample: Sample; caveats: string[]; fits: boolean } => {
    const walk: Walk = { ...shared, open: [], caveats: new Set(), valuesLeft: values, levelsLeft };
    const sample = sampleOf(type, walk);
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

function sampleOf(type: WireType, walk: Walk, example?: string): Sample {
  walk.valuesLeft--;
  switch (type.kind) {
    case 'any':
      return literal('null', 'any value');
    case 'custom':
    case 'unknown':
    case 'unsupported':
      return missing(whyUnknown(type, walk.field)!, walk);
    case 'object':
    case 'list':
    case 'map':
      return nestedSample(type, walk, example);
    default:
      return scalarSample(type, walk.isJson, example)!;
  }
}

function nestedSample(
  type: TypeOf<'object' | 'list' | 'map'>,
  walk: Walk,
  example?: string,
): Sample {
  if (isOpen(type, walk)) return literal('null', `${nameOf(type)} again`);
  const levels = type.kind === 'object' ? 1 : 0;
  if (walk.open.length >= sampleLimits.depth || walk.valuesLeft < 0 || walk.levelsLeft < levels)
    return walk.ellipsis
      ? literal(walk.ellipsis)
      : missing('left out: the sample is too large', walk);
  walk.levelsLeft -= levels;
  walk.open.push(idOf(type));
  const sample =
    type.kind === 'object'
      ? structSample(type.shape(), walk)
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

function nameOf({ go, spelling }: WireType): string {
  return go.defined?.name ?? spelling;
}

/** Only a type with a name can hold itself. */
function idOf(type: WireType): string {
  return type.kind === 'object' ? type.shape().id : type.go.defined ? type.spelling : '';
}

function isOpen(type: WireType, { open }: Walk): boolean {
  const id = idOf(type);
  return id !== '' && open.includes(id);
}

function structSample(shape: Shape, walk: Walk): Sample {
  const entries = shape.entries.map((entry) => entryOf(entry, walk));
  for (const { goName, type } of shape.nameless) {
    walk.field = goName;
    const rest = type.kind === 'map' && sampleOf(type, walk);
    const [entry] = rest && rest.kind === 'object' ? rest.entries : [];
    if (entry && !entries.some(({ name }) => name === entry.name))
      entries.push({ ...entry, optional: true });
  }
  const gaps = caveatsIn(shape);
  for (const gap of gaps) walk.caveats.add(gap);
  return { kind: 'object', entries, gaps };
}

function entryOf(entry: WireEntry, walk: Walk): Entry {
  const { name, goName, type, optional, effects } = entry;
  walk.field = goName;
  const value = sampleOf(type, walk, entry.examples[0] ?? entry.default);
  return { name, value, optional, flow: effects.has('flow') };
}

const maxArrayLength = 8;

function listSample(type: TypeOf<'list'>, walk: Walk, example?: string): Sample {
  const element = type.element();
  if (isOpen(element, walk)) return { kind: 'list', items: [], note: `${nameOf(element)} again` };
  const examples = example === undefined ? [] : elementsOf(example);
  const { length } = type;
  const isCut = length === 'unknown' || (length ?? 0) > maxArrayLength;
  const count = isCut ? 1 : (length ?? Math.max(examples.length, 1));
  const items = Array.from({ length: count }, (_, index) =>
    sampleOf(element, walk, examples[index]),
  );
  const note = isCut
    ? `${length === 'unknown' ? 'a fixed number of' : length} elements`
    : undefined;
  return { kind: 'list', items, note };
}

function mapSample(type: TypeOf<'map'>, walk: Walk, example?: string): Sample {
  const [key, element] = [type.key(), type.element()];
  if (isOpen(element, walk))
    return { kind: 'object', entries: [], gaps: [], note: `${nameOf(element)} again` };
  const given = entriesOf(example ?? '');
  const entries = (given.size > 0 ? [...given] : [['key', undefined] as const]).map(
    ([name, value]): Entry => {
      const written = scalarSample(key, walk.isJson, name);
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
