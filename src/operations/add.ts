import { keySettings } from '../config/options';
import { acceptedName } from '../config/tagliatelle-names';
import { keysInTags, type Context } from '../context';
import type { Struct } from '../go/model';
import { toCase, type Transform } from '../naming/cases';
import { checkedKey, findPair, setPair } from '../tag/pairs';
import type { Pair } from '../tag/parse';
import { optionsOf, takesOptions, withName, withOption } from '../tag/values/edit';
import type { Syntax } from '../tag/values/syntax';
import { once } from '../util/once';
import { conventionOf } from './auto';
import { precomputeEvidence } from './auto/evidence';
import { skip, type Draft, type Operation, type Refusal, type Row } from './draft';
import { carriedValue, inline, rowsToInline } from './embedded';
import { staysHidden } from './hidden';
import { infoOn } from './known-options';
import { assignUnlessTaken, holdsName, isGenerated, storedFallback, valueSyntaxOf } from './names';
import { refusalOfValue } from './refusals';
import { whyNotTaggable } from './taggable';

/** What is left out comes from the settings for the key, then from the general ones. */
export interface AddRequest {
  /** Each a key, or `key:value` for a fixed value. */
  readonly keys: readonly string[];
  readonly transform?: Transform;
  /** The whole value, with `{field}` and `{struct}` for their names. */
  readonly template?: string;
  readonly options?: readonly string[];
  /** Also rename the fields that have the key. They keep their options, and hidden ones stay hidden. */
  readonly override?: boolean;
}

/** Adds keys to the exported fields that lack them. Throws a RangeError on a key that no tag can hold. */
export function addTags(request: AddRequest): Operation {
  const entries = request.keys.map((entry) => {
    const [key = '', ...value] = entry.split(':');
    return { key: checkedKey(key), fixed: value.length > 0 ? value.join(':') : undefined };
  });
  const add: Operation = (draft, context) => {
    for (const { key, fixed } of entries) addKey(draft, key, { ...request, fixed }, context);
  };
  const keys = entries.map(({ key }) => key);
  return Object.assign(add, {
    precompute: (context: Context) => precomputeEvidence(keys, context),
  });
}

type KeyRequest = Omit<AddRequest, 'keys'> & { readonly fixed?: string };

function addKey(draft: Draft, key: string, request: KeyRequest, context: Context): void {
  const { struct } = draft;
  // Many structs have no field that could get a name.
  const valueFor = once(() => valueMaker(struct, key, request, context));
  const isFixed = fixedValue(key, request, context) !== undefined;

  function outcomeFor(row: Row): string | Refusal {
    const old = findPair(row.pairs, key)?.value;
    const untaggable = whyNotTaggable(row, context);
    if (untaggable) return { reason: untaggable };
    if (isGenerated(key, context))
      return { reason: `${key} tags are written by their generator`, warns: true };
    if (old !== undefined && !request.override) return { reason: `tagged with ${key} already` };
    if (old === '-') return { reason: `hidden from ${key}` };
    if (!isFixed && row.name === 'XMLName') return { reason: 'XMLName' };
    const value = valueFor()(row, old);
    if (value === old) return { reason: `tagged with ${key} already` };
    // A value that the user spelled out is theirs to judge.
    return (!isFixed && refusalOfValue(row, { key, value }, { struct, context })) || value;
  }

  const shaped = isFixed ? [] : draft.selected;
  const sources = outputKeysOf(draft, key, context);
  const inlined = new Set(rowsToInline(draft, shaped, key, sources, context));
  const wanted = new Map<Row, readonly Pair[]>();
  for (const row of draft.selected) {
    if (inlined.has(row)) continue;
    const outcome =
      (isFixed ? undefined : carriedValue(row, key, sources, context)) ?? outcomeFor(row);
    if (typeof outcome === 'string') wanted.set(row, setPair(row.pairs, key, outcome));
    else skip(draft, row, outcome);
  }
  if (wanted.size > 0) assignUnlessTaken(draft, key, wanted, context);
  for (const row of inlined) inline(draft, row, key, sources, context);
}

/** The struct's other output formats, whose shape a new key takes over. */
function outputKeysOf({ struct }: Draft, key: string, { keys }: Context): string[] {
  return [...keysInTags(struct.fields)].filter(
    (other) => other !== key && keys.get(other)?.role === 'output',
  );
}

export function transformFor(key: string, request: KeyRequest, { options }: Context): Transform {
  return request.transform ?? keySettings(options, key).transform ?? options.transform;
}

function fixedValue(key: string, request: KeyRequest, { options }: Context): string | undefined {
  return request.fixed ?? (request.template ? undefined : keySettings(options, key).value);
}

/** A field's value under the key, given the `old` one if it has one. */
type ValueMaker = (row: Row, old?: string) => string;

/** How Add would fill in one key in one struct. Completion and quick fixes offer the same. */
export function valueMaker(
  struct: Struct,
  key: string,
  request: KeyRequest,
  context: Context,
): ValueMaker {
  const { options } = context;
  const settings = keySettings(options, key);
  const syntax = valueSyntaxOf(key, context);
  const named = holdsName(key, context);
  const transform = transformFor(key, request, context);
  const template = request.template ?? settings.template ?? (named ? options.template : '');
  const fixed = fixedValue(key, request, context);
  const convention = conventionOf(struct, key, context);

  function derive({ field, name }: Row, old: string): string {
    if (template) {
      const style = transform === 'auto' ? convention.caseFor(name) : transform;
      const filled = fillTemplate(
        template,
        toCase(name, style, options.initialisms),
        toCase(struct.name ?? '', style, options.initialisms),
      );
      return withOptions(filled, optionsOf(old, syntax), syntax);
    }
    if (!named) return old;
    const derived =
      transform === 'auto'
        ? convention.nameFor(field, name)
        : toCase(name, transform, options.initialisms);
    return withName(
      old,
      request.transform ? derived : acceptedName(options, key, name, derived),
      syntax,
    );
  }

  return (row, old) => {
    if (old === undefined && staysHidden(row.pairs, key, context)) return '-';
    const value = fixed ?? derive(row, old ?? '');
    if (value === '-') return value;
    const inherited =
      transform === 'auto' && old === undefined && fixed === undefined
        ? convention.sharedOptions()
        : [];
    // The library stops reading the other key, so its options must come along.
    const carried = optionsOf(storedFallback(row.pairs, key, context)?.value ?? '', syntax).filter(
      (option) => fixed === undefined && infoOn(context.keys.get(key), option),
    );
    return withOptions(
      value,
      [...(request.options ?? settings.options ?? []), ...inherited, ...carried],
      syntax,
    );
  };
}

/** A struct without a name leaves no separator dangling. */
function fillTemplate(template: string, field: string, struct: string): string {
  const usable = struct ? template : template.replace(/\{struct\}[_.-]?/g, '');
  return usable.replace(/\{(field|struct)\}/g, (_, part) => (part === 'field' ? field : struct));
}

function withOptions(value: string, options: readonly string[], syntax: Syntax): string {
  return takesOptions(syntax)
    ? options.reduce((sum, option) => withOption(sum, option, syntax), value)
    : value;
}
