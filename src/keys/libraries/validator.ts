import { argument, methods } from '../entry-points';
import type { Library, KeySpec, OptionSpec, TypeKind } from '../model';
import { choice, collections, integers, layout, numbers, optional, text } from '../shorthands';
import { formatRules, panicsUnlessString, readsString } from './validator-formats';

type Rules = Record<string, OptionSpec>;

/** Rules that differ only in name and description. */
function alike(
  facts: Omit<OptionSpec, 'description'>,
  descriptions: Record<string, string>,
): Rules {
  return Object.fromEntries(
    Object.entries(descriptions).map(([name, description]) => [name, { ...facts, description }]),
  );
}

const control: Rules = {
  ...alike(
    { control: true, position: 'first' },
    {
      omitempty: 'Skips the rules after it when the value is zero or nil.',
      omitnil: 'Skips the rules after it when the value is nil.',
      omitzero: 'Skips the rules after it when the value is zero, empty, or a pointer to zero.',
    },
  ),
  dive: {
    description: 'Applies the rules after it to each element.',
    control: true,
    repeats: true,
    effect: 'elements',
    types: [...collections, 'interface'],
    onWrongType: 'panic',
  },
  keys: {
    description: 'Applies the rules up to endkeys to each key of the map.',
    control: true,
    repeats: true,
    effect: 'keys',
    follows: 'dive',
  },
  endkeys: {
    description: 'Ends the rules for the keys of the map.',
    control: true,
    repeats: true,
    effect: 'end-keys',
  },
  ...alike(
    { control: true, likelyTypes: ['struct'] },
    {
      structonly: 'Checks the nested struct as a whole, but not its fields.',
      nostructlevel: 'Checks neither the fields of the nested struct nor its struct-level rule.',
    },
  ),
};

const measurable: readonly TypeKind[] = [...numbers, 'string', ...collections, 'interface'];
const measured = { parameter: { kind: 'bound' }, types: measurable, onWrongType: 'panic' } as const;
/** On a time.Time these compare with now, and disregard a parameter. */
const ordered = {
  ...measured,
  parameter: { kind: 'bound', optional: ['time'] },
  types: [...measurable, 'time'],
} as const;

const equated = {
  ...measured,
  parameter: { kind: 'operand' },
  types: [...measurable, 'bool'],
} as const;
const stringsOrIntegers = {
  types: ['string', ...integers, 'interface'],
  onWrongType: 'panic',
} as const;

const comparisons: Rules = {
  ...alike(
    { ...ordered, limit: 'lower' },
    {
      min: 'The number, or the length, must be at least this.',
      gte: 'The number, or the length, must be at least this; a time must not be past.',
      gt: 'The number, or the length, must be above this; a time must be in the future.',
    },
  ),
  ...alike(
    { ...ordered, limit: 'upper' },
    {
      max: 'The number, or the length, must be at most this.',
      lte: 'The number, or the length, must be at most this; a time must not be in the future.',
      lt: 'The number, or the length, must be below this; a time must be past.',
    },
  ),
  len: { ...measured, description: 'The number, or the length, must be exactly this.' },
  eq: { ...equated, description: 'Must equal this; for a collection, its length must.' },
  ne: {
    ...equated,
    description: 'Must differ from this; for a collection, its length must.',
    repeats: true,
  },
  ...alike(
    { ...stringsOrIntegers, parameter: { kind: 'words' } },
    {
      oneof: 'Must be one of these values, which spaces separate.',
      noneof: 'Must be none of these values, which spaces separate.',
    },
  ),
  ...alike(
    { ...panicsUnlessString, parameter: { kind: 'words' } },
    {
      oneofci: 'Must be one of these values, in any case.',
      noneofci: 'Must be none of these values, in any case.',
    },
  ),
  unique: {
    description:
      'No two elements may be equal, or have the same value in the field named; a single value must differ from that field.',
    parameter: {
      kind: 'related-fields',
      optional: [...collections, 'interface'],
      relation: { list: 'related', single: 'own' },
      onInvalid: 'panic',
    },
    likelyTypes: collections,
  },
};

const texts: Rules = {
  ...alike(
    { ...panicsUnlessString, parameter: text, repeats: true },
    {
      eq_ignore_case: 'Must equal this text, in any case.',
      ne_ignore_case: 'Must differ from this text, in any case.',
      mimetype: 'Must be the path of a file of this media type.',
    },
  ),
  ...alike(
    { ...readsString, parameter: text, repeats: true },
    {
      contains: 'Must contain this text.',
      containsany: 'Must contain one of these characters.',
      containsrune: 'Must contain this character.',
      excludes: 'Must not contain this text.',
      excludesall: 'Must contain none of these characters.',
      excludesrune: 'Must not contain this character.',
      startswith: 'Must start with this text.',
      endswith: 'Must end with this text.',
      startsnotwith: 'Must not start with this text.',
      endsnotwith: 'Must not end with this text.',
      postcode_iso3166_alpha2: 'Must be a postcode of the country with this two-letter code.',
    },
  ),
  datetime: {
    description: 'Must be a time written in this Go layout.',
    parameter: layout,
    ...panicsUnlessString,
  },
  // Many programs had a rule of this name, for a time.Duration, before the validator did.
  duration: { description: 'Must be a duration such as 1h30m.', likelyTypes: ['string'] },
  spicedb: {
    description: 'Must be a SpiceDB object id, permission or type.',
    parameter: optional(choice('id', 'permission', 'type')),
    ...readsString,
  },
  validateFn: {
    description: 'The method named, Validate by default, must accept the value.',
    parameter: optional(text),
  },
};

const crossField: Rules = {
  ...alike(
    { parameter: { kind: 'field', sameKind: true }, repeats: true },
    {
      eqfield: 'Must equal this other field.',
      gtfield: 'Must be greater than this other field.',
      gtefield: 'Must be at least this other field.',
      ltfield: 'Must be less than this other field.',
      ltefield: 'Must be at most this other field.',
      eqcsfield: 'Must equal the field at this path.',
      gtcsfield: 'Must be greater than the field at this path.',
      gtecsfield: 'Must be at least the field at this path.',
      ltcsfield: 'Must be less than the field at this path.',
      ltecsfield: 'Must be at most the field at this path.',
    },
  ),
  ...alike(
    { parameter: { kind: 'field' }, repeats: true },
    {
      nefield: 'Must differ from this other field.',
      necsfield: 'Must differ from the field at this path.',
    },
  ),
  ...alike(
    { ...readsString, parameter: { kind: 'field' }, repeats: true },
    {
      fieldcontains: 'Must contain the text of this other field.',
      fieldexcludes: 'Must not contain the text of this other field.',
      postcode_iso3166_alpha2_field: 'Must be a postcode of the country in this other field.',
    },
  ),
  ...alike(
    { parameter: { kind: 'fields' }, repeats: true, passesNil: true },
    {
      required_with: 'Is required when any of these fields is set.',
      required_with_all: 'Is required when all of these fields are set.',
      required_without: 'Is required when any of these fields is empty.',
      required_without_all: 'Is required when all of these fields are empty.',
      excluded_with: 'Must be empty when any of these fields is set.',
      excluded_with_all: 'Must be empty when all of these fields are set.',
      excluded_without: 'Must be empty when any of these fields is empty.',
      excluded_without_all: 'Must be empty when all of these fields are empty.',
    },
  ),
  required_if: {
    description: 'Is required when each field named has the value after it.',
    parameter: { kind: 'field-values', distinct: true },
    repeats: true,
    passesNil: true,
  },
  ...alike(
    { parameter: { kind: 'field-values' }, repeats: true, passesNil: true },
    {
      required_unless: 'Is required unless a field named has the value after it.',
      excluded_if: 'Must be empty when each field named has the value after it.',
      excluded_unless: 'Must be empty unless a field named has the value after it.',
      skip_unless:
        'Is required when each field named has the value after it, and passes otherwise.',
    },
  ),
};

const otherTypes: Rules = {
  isdefault: { description: 'Must have its zero value.' },
  boolean: {
    description: 'Must be a bool, or text that reads as one.',
    types: ['bool', 'string', 'interface'],
    onWrongType: 'misread',
  },
  ...alike(
    { types: [...numbers, 'string', 'interface'], onWrongType: 'misread' },
    {
      number: 'Must be a number, or text of digits only.',
      numeric: 'Must be a number, or text that reads as a signed decimal.',
    },
  ),
  ...alike(
    { types: [...numbers, 'string', 'interface'], onWrongType: 'panic' },
    {
      latitude: 'Must be a latitude, from -90 to 90.',
      longitude: 'Must be a longitude, from -180 to 180.',
    },
  ),
  ...alike(
    { types: [...integers, 'interface'], onWrongType: 'panic' },
    {
      port: 'Must be a port number, from 1 to 65535.',
      iso4217_numeric: 'Must be a numeric currency code.',
    },
  ),
  ...alike(stringsOrIntegers, {
    luhn_checksum: 'Must end in a valid Luhn check digit.',
    iso3166_1_alpha_numeric: 'Must be a numeric country code.',
    iso3166_1_alpha_numeric_eu: 'Must be the numeric code of an EU country.',
    country_code: 'Must be a country code: two letters, three letters or numeric.',
    eu_country_code: 'Must be the code of an EU country: two letters, three letters or numeric.',
  }),
  json: {
    description: 'Must be valid JSON.',
    types: ['string', 'bytes', 'interface'],
    onWrongType: 'panic',
  },
};

/** gin runs the same engine on its `binding` key. */
export const registrationCalls = ['RegisterValidation', 'RegisterValidationCtx', 'RegisterAlias'];

export const validation: KeySpec = {
  syntax: 'rules',
  role: 'rules',
  description: 'The rules that the value must pass, from left to right.',
  dashSkips: true,
  onUnknownOption: 'panic',
  onEmptyOption: 'panic',
  skipsUnexported: true,
  contested: true,
  registration: { calls: registrationCalls, signs: ['validator.New('], renames: 'SetTagName' },
  // Programs register rules and aliases of their own.
  open: true,
  onStructs: {
    module: 'github.com/go-playground/validator/v10',
    rulesSince: 'v10.15.0',
    diveFailsSince: 'v10.15.2',
  },
  hooks: {
    unwrapMethod: 'ValidatorValue',
    unwrapType: 'RegisterCustomTypeFunc',
    readUnexported: 'WithPrivateFieldValidation',
  },
  options: {
    required: {
      description:
        'Must not be zero or nil: false and 0 fail, an empty slice passes, and so does a zero struct unless WithRequiredStructEnabled is set.',
      effect: 'required',
      zeroIsMissing: true,
    },
    ...control,
    ...comparisons,
    ...formatRules,
    ...texts,
    ...crossField,
    ...otherTypes,
  },
};

export const validator: Library = {
  imports: [
    'github.com/go-playground/validator',
    'gopkg.in/go-playground/validator.v9',
    'gopkg.in/go-playground/validator.v8',
  ],
  keys: { validate: validation },
  api: [
    {
      shared: true,
      entryPoints: [
        {
          key: 'validate',
          validate: methods('Validate', {
            ...argument(0, 'Struct StructPartial StructExcept StructFiltered'),
            ...argument(1, 'StructCtx StructPartialCtx StructExceptCtx StructFilteredCtx'),
          }),
          tagName: { words: ['SetTagName'] },
        },
      ],
      gives: { New: 'Validate' },
    },
  ],
};
