import type { Library } from '../model';
import { bool, literal, textKey, wordKey } from '../shorthands';

export const envconfig: Library = {
  imports: ['github.com/kelseyhightower/envconfig'],
  keys: {
    envconfig: {
      syntax: 'name',
      role: 'input',
      description: 'The environment variable that fills the field, after the prefix.',
      naming: { case: 'constcase', default: 'uppercase', ignoresCase: true },
      embedding: 'always-flat',
      duplicates: 'shared',
      skipsUnexported: true,
      companions: { default: 'default' },
      contested: true,
    },
    default: wordKey('The value to use when the variable is not set.', literal),
    desc: wordKey('Describes the variable in the usage text.'),
    required: wordKey('Whether the variable must be set.', bool),
    ignored: wordKey('Whether the field is left alone.', bool),
    split_words: textKey('Whether underscores separate the words of the default name.', bool),
  },
};
