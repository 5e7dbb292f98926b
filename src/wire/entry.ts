// All that a shape says of one field beyond its name, each part worked out when first asked for.
import { annotationKeys, annotationListKey } from '../keys/annotations';
import { optionOf, type KeyInfo } from '../keys/lookup';
import type { Pair } from '../tag/parse';
import { parseValue } from '../tag/values/parse';
import { isWaiver } from '../tag/values/rules';
import { resolveType, type ResolvedType } from '../types/resolve';
import { once } from '../util/once';
import type { EffectiveField } from './effective';
import { docText } from './field-text';
import type { Entry, WireType } from './model';
import { whenOmitted, type Omitted } from './omission';
import { saysTrue, valueUnder } from './reading';
import { divesOf, rulesOf } from './rules';
import { readType, type TypeReader } from './wire-type';

export function entryOf(effective: EffectiveField, reader: TypeReader): Entry {
  const { field, site, pairs, effects } = effective;
  const { companions } = reader.info ?? {};
  const declared = once(() => resolveType(field.type, site));
  const type = once(() =>
    withOptions(readType(declared(), reader), declared(), effective, reader.info),
  );
  const rules = once(() => rulesOf(effective));
  const omitted = (): Omitted => whenOmitted(effective, declared(), type(), reader.info);
  const ownDefault = (): string | undefined =>
    effects.get('default')?.parameter?.text ?? valueUnder(pairs, companions?.default);
  return {
    ...effective,
    get type() {
      return type();
    },
    get optional() {
      // Nothing is written for the fields of a nil embedded pointer.
      return (
        omitted() !== 'never' || effective.path.some((step) => step.field.type.kind === 'pointer')
      );
    },
    get zero() {
      return omitted() === 'zero' ? 'omitted' : type().nullable ? 'null' : 'written';
    },
    get required() {
      if (ownDefault() !== undefined) return false;
      const own = rules().filter(({ target, alternative }) => target.length === 0 && !alternative);
      return (
        effects.has('required') ||
        saysTrue(pairs, companions?.required) ||
        valueUnder(pairs, companions?.requiredIfPresent) !== undefined ||
        own.find(({ name }) => name === 'required' || isWaiver(name))?.name === 'required'
      );
    },
    get default() {
      const [stated] = annotations(pairs, 'default');
      return ownDefault() ?? (stated === '-' ? undefined : stated);
    },
    get examples() {
      return annotations(pairs, 'example');
    },
    get rules() {
      return rules();
    },
    get dives() {
      return divesOf(effective);
    },
    get doc() {
      return docText(site.context.file.text, field) || (annotations(pairs, 'description')[0] ?? '');
    },
  };
}

function withOptions(
  type: WireType,
  declared: ResolvedType,
  { effects }: EffectiveField,
  info: KeyInfo | undefined,
): WireType {
  const { go, spelling, nullable } = type;
  const format = effects.get('format')?.parameter?.text;
  if (format !== undefined)
    return {
      kind: 'unknown',
      reason: `it is written in the format ${format}`,
      go,
      spelling,
      nullable,
    };
  const option = effects.get('stringify');
  if (!option) return type;
  // The option does not look at a type that writes itself, and mostly through one pointer only.
  const behindOne =
    declared.kind === 'pointer' && !declared.defined ? declared.element() : declared;
  const target = info && !optionOf(info, option.name)?.onePointer ? go : behindOne;
  const isPlain =
    'basic' in target &&
    ['bool', 'integer', 'number', 'string'].includes(type.kind) &&
    !('method' in type);
  return isPlain
    ? { kind: 'string', quoted: { ...type, nullable: false }, go, spelling, nullable }
    : type;
}

function annotations(pairs: readonly Pair[], what: keyof typeof annotationKeys): string[] {
  const listed = parseValue(valueUnder(pairs, annotationListKey) ?? '', 'flags').items;
  return [
    ...annotationKeys[what].flatMap((key) => valueUnder(pairs, key) ?? []),
    ...listed.flatMap(({ name, parameter }) => (name === what && parameter ? parameter.text : [])),
  ];
}
