import type { KeySpec, Library, OptionSpec } from '../model';
import { choice, exclusive, numbers, omitZero, suggest } from '../shorthands';
import { jsonV2Key } from './json-v2';

const promotes: OptionSpec = {
  description: 'Puts the members of this struct or map in the enclosing object.',
  effect: 'inline',
  nameless: true,
  likelyTypes: ['struct', 'map'],
};

/** The grammar changed between versions, so this accepts what any of them does. */
const experimental: KeySpec = {
  ...jsonV2Key,
  naming: { case: 'snakecase', default: 'keep' },
  dashComma: undefined,
  options: {
    omitempty: {
      description: 'Leaves the field out when it would be null, "", {} or []; 0 and false stay.',
      effect: 'omit-empty',
    },
    omitzero: {
      ...omitZero,
      description: 'Leaves the field out when it has its zero value, or its IsZero method says so.',
    },
    string: {
      description: 'Writes and reads a number inside a JSON string.',
      effect: 'stringify',
      likelyTypes: numbers,
    },
    case: {
      description: 'Says whether an input name must match exactly, or regardless of case, - and _.',
      parameter: choice('ignore', 'strict'),
    },
    inline: promotes,
    embed: promotes,
    unknown: {
      description: 'Collects the members that no other field takes.',
      effect: 'remain',
      nameless: true,
      likelyTypes: ['map'],
    },
    format: {
      description: 'Chooses how bytes, floats, collections, times or durations are written.',
      position: 'last',
      effect: 'format',
      parameter: suggest(
        'RFC3339',
        'RFC3339Nano',
        'DateOnly',
        'DateTime',
        'TimeOnly',
        'unix',
        'unixmilli',
        'unixmicro',
        'unixnano',
        'sec',
        'milli',
        'micro',
        'nano',
        'units',
        'iso8601',
        'base64',
        'base64url',
        'base32',
        'base32hex',
        'base16',
        'hex',
        'array',
        'nonfinite',
        'emitnull',
        'emitempty',
      ),
    },
    ...exclusive({
      nocase: { description: 'The former spelling of case:ignore.', unlisted: true },
      strictcase: { description: 'The former spelling of case:strict.', unlisted: true },
    }),
  },
};

/** encoding/json/v2 before its release, behind GOEXPERIMENT. */
export const jsonV2Preview: Library = {
  imports: ['encoding/json/v2', 'encoding/json/jsontext'],
  go: { before: 27 },
  optIn: true,
  keys: { json: experimental },
};

export const jsonExperiment: Library = {
  imports: ['github.com/go-json-experiment/json'],
  optIn: true,
  keys: { json: experimental },
};
