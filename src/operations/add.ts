import { keySettings } from '../config/options';
import { acceptedName } from '../config/tagliatelle-names';
import type { Context } from '../context';
import type { Struct } from '../go/model';
import { toCase, type Transform } from '../naming/cases';
import { checkedKey, findPair, setPair } from '../tag/pairs';
import type { Pair } from '../tag/parse';
import { optionsOf, takesOptions, withName, withOption } from '../tag/values/edit';
import type { Syntax } from '../tag/values/syntax';
import { conventionOf } from './auto';
import { precomputeEvidence } from './auto/evidence';
import type { Draft, Operation, Row } from './draft';
import { assignUnlessTaken, holdsName, isGenerated, isHiddenOutput, valueSyntaxOf } from './names';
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
    const rows = draft.selected.filter((row) => {
      const reason = whyNotTaggable(row, context);
      if (reason) draft.skipQuietly(row, reason);
      return !reason;
    });
    for (const { key, fixed } of entries)
      addKey(
        draft,
        rows,
        key,
        valueMaker(draft.struct, key, { ...request, fixed }, context),
        request,
        context,
      );
  };
  const keys = entries.map(({ key }) => key);
  return Object.assign(add, {
    precompute: (context: Context) => precomputeEvidence(keys, context),
  });
}

function addKey(
  draft: Draft,
  rows: readonly Row[],
  key: string,
  valueFor: ValueMaker,
  { override }: AddRequest,
  context: Context,
): void {
  const wanted = new Map<Row, readonly Pair[]>();
  for (const row of rows) {
    const old = findPair(row.pairs, key);
    if (isGenerated(key, context))
      draft.skipWithWarning(row, `${key} tags are written by their generator`);
    else if (old && !override) draft.skipQuietly(row, `tagged with ${key} already`);
    else if (old?.value === '-') draft.skipQuietly(row, `hidden from ${key}`);
    else {
      const value = valueFor(row, old?.value);
      if (value === undefined) draft.skipQuietly(row, 'XMLName');
      else if (value === old?.value) draft.skipQuietly(row, `tagged with ${key} already`);
      else wanted.set(row, setPair(row.pairs, key, value));
    }
  }
  if (wanted.size > 0) assignUnlessTaken(draft, key, wanted, context);
}

/** A field's value under the key, given the `old` one if it has one. Undefined if none can be derived. */
type ValueMaker = (row: Row, old?: string) => string | undefined;

/** How Add would fill in one key in one struct. Completion and quick fixes offer the same. */
export function valueMaker(
  struct: Struct,
  key: string,
  request: Omit<AddRequest, 'keys'> & { readonly fixed?: string },
  context: Context,
): ValueMaker {
  const { options } = context;
  const settings = keySettings(options, key);
  const syntax = valueSyntaxOf(key, context);
  const named = holdsName(key, context);
  const transform = request.transform ?? settings.transform ?? options.transform;
  const template = request.template ?? settings.template ?? (named ? options.template : '');
  const fixed = request.fixed ?? (request.template ? undefined : settings.value);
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
    if (old === undefined && isHiddenOutput(row.pairs, key, context)) return '-';
    if (fixed === undefined && row.name === 'XMLName') return undefined;
    const value = fixed ?? derive(row, old ?? '');
    if (value === '-') return value;
    const inherited =
      transform === 'auto' && old === undefined && fixed === undefined
        ? convention.sharedOptions()
        : [];
    return withOptions(
      value,
      [...(request.options ?? settings.options ?? []), ...inherited],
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
