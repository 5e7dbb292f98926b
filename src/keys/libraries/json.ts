import { codec } from '../entry-points';
import type { KeySpec, Library, OptionSpec } from '../model';
import { choice, collections, nameFirst, numbers, text } from '../shorthands';

const standard = {
  ...nameFirst,
  role: 'output',
  description: 'The name of the field in JSON.',
  naming: {
    case: 'snakecase',
    default: 'keep',
    readsAnyCase: true,
    pattern: /^[\p{L}\p{Nd} !#$%&()*+\-./:;<=>?@[\]^_{|}~]*$/u,
  },
  assign: ':',
  embedding: 'flat',
  duplicates: 'dominant',
  marshalers: ['MarshalJSON', 'MarshalText'],
  unmarshalers: ['UnmarshalJSON', 'UnmarshalText'],
  encoding: {
    duration: 'nanoseconds',
    bytes: 'slices',
    nil: 'null',
    empty: 'zero-but-structs',
    mapKeys: ['string', 'integer'],
    onUnsupported: 'error',
  },
  options: {
    omitempty: {
      description:
        'Leaves the field out when it is false, 0, nil, or an empty string, slice or map.',
      effect: 'omit-empty',
      types: ['bool', ...numbers, 'string', ...collections, 'interface', 'pointer'],
      otherwise: 'omitzero',
    },
    omitzero: {
      description:
        'Leaves the field out when it has its zero value, or its IsZero method says so (Go 1.24).',
      effect: 'omit-zero',
      since: 'Go 1.24',
    },
    string: {
      description: 'Writes and reads the value inside a JSON string.',
      effect: 'stringify',
      types: ['bool', ...numbers, 'string'],
      onePointer: true,
    },
    inline: {
      description: 'Tells Kubernetes tools that the fields are promoted; encoding/json ignores it.',
      onlyOn: 'embedded',
      unlisted: true,
    },
  },
} as const satisfies KeySpec;

export const json: Library = {
  imports: ['encoding/json'],
  go: { before: 27 },
  keys: { json: standard },
  api: [codec('json', { write: { MarshalIndent: 0 }, mapByPointer: true })],
};

const embed: OptionSpec = {
  description: 'Puts the members of this struct or map in the enclosing object.',
  effect: 'inline',
  nameless: true,
  likelyTypes: ['struct', 'map'],
};

/** From Go 1.27, encoding/json runs on the code of v2, and shares its new options and methods. */
export const jsonSince127 = {
  ...standard,
  naming: { ...standard.naming, pattern: /^[^\\'"`]*$/, salvaged: /^[\p{L}_][\p{L}\p{N}_]*/u },
  marshalers: ['MarshalJSONTo', 'MarshalJSON', 'AppendText', 'MarshalText'],
  unmarshalers: ['UnmarshalJSONFrom', 'UnmarshalJSON', 'UnmarshalText'],
  encoding: { ...standard.encoding, mapKeys: ['string', 'integer', 'float', 'interface'] },
  options: {
    ...standard.options,
    embed,
    case: {
      description: 'Says whether an input name must match exactly, or regardless of case, - and _.',
      parameter: choice('ignore', 'strict'),
    },
    format: {
      description: 'Reserved for a later release: encoding and decoding fail on it.',
      parameter: text,
      rejected: 'error',
      unlisted: true,
    },
  },
} as const satisfies KeySpec;

export const json127: Library = {
  imports: ['encoding/json'],
  go: { from: 27 },
  keys: { json: jsonSince127 },
};
