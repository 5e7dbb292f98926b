import { upperCase } from '../../naming/upper-case';
import { argument } from '../entry-points';
import type { Library } from '../model';
import { bool, literal, textKey, wordKey } from '../shorthands';

/** `MaxHTTPConns` gives `MAX_HTTP_CONNS`. */
function splitWords(goName: string): string {
  return upperCase(goName.replace(/(?<=[^A-Z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][^A-Z])/g, '_'));
}

export const envconfig: Library = {
  imports: ['github.com/kelseyhightower/envconfig'],
  keys: {
    envconfig: {
      syntax: 'name',
      role: 'input',
      description:
        'The environment variable that fills the field: after the prefix, or else without it.',
      naming: {
        case: 'constcase',
        default: 'uppercase',
        defaultIf: { key: 'split_words', name: splitWords },
        noun: 'variable',
        ignoresCase: true,
        capitals: true,
        readWithoutPrefix: true,
      },
      embedding: 'always-flat',
      unexportedEmbedded: 'skipped',
      nesting: { named: 'group', separator: '_' },
      singleValues: { methods: ['Decode', 'Set', 'UnmarshalText', 'UnmarshalBinary'] },
      duplicates: 'shared',
      skipsUnexported: true,
      companions: { default: 'default', required: 'required', skip: 'ignored' },
      contested: true,
    },
    default: wordKey('The value to use when the variable is not set.', {
      ...literal,
      separator: ',',
    }),
    desc: wordKey('Describes the variable in the usage text.'),
    required: wordKey('Whether the variable must be set.', bool),
    ignored: wordKey('Whether the field is left alone.', bool),
    split_words: textKey('Whether underscores separate the words of the default name.', bool),
  },
  api: [
    {
      entryPoints: [{ key: 'envconfig', format: 'env', read: argument(1, 'Process MustProcess') }],
    },
  ],
};
