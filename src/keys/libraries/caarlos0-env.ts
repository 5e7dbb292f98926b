import { argument } from '../entry-points';
import type { Library } from '../model';
import { literal, nameFirst, strict, textKey } from '../shorthands';

export const caarlos0Env: Library = {
  imports: ['github.com/caarlos0/env'],
  keys: {
    env: {
      ...nameFirst,
      role: 'input',
      description: 'The environment variable that fills the field.',
      naming: { case: 'constcase', noun: 'variable' },
      dashWithOptions: 'skip',
      onUnknownOption: 'error',
      embedding: 'always-flat',
      unexportedEmbedded: 'skipped',
      nesting: { named: 'both', skipsPointers: true, slices: true },
      singleValues: { methods: ['UnmarshalText'], types: ['net/url.URL', 'time.Location'] },
      parses: { kinds: ['list', 'map'], extensible: true },
      duplicates: 'shared',
      taggedOnly: true,
      companions: { default: 'envDefault', prefix: 'envPrefix' },
      contested: true,
      options: {
        required: { description: 'Fails if the variable is not set.', effect: 'required' },
        notEmpty: { description: 'Fails if the variable is empty.', effect: 'required' },
        file: {
          description: 'Takes the variable as a path, and fills the field from that file.',
          effect: 'file',
        },
        expand: 'Replaces $VAR and ${VAR} in the value.',
        unset: 'Removes the variable from the environment once it is read.',
        init: {
          description: 'Allocates a nil pointer, so that its fields can be filled.',
          effect: 'allocate',
          likelyTypes: ['pointer'],
        },
        '-': { description: 'Leaves the field alone.', effect: 'skip', unlisted: true },
      },
    },
    envDefault: textKey('The value to use when the variable is unset or empty.', {
      ...strict(literal),
      separator: ',',
      separatorKey: 'envSeparator',
    }),
    envPrefix: textKey('Goes before the name of each variable of this nested struct.'),
    envSeparator: textKey('Separates the elements of a slice or map; a comma by default.'),
    envKeyValSeparator: textKey(
      'Separates the keys of a map from their values; a colon by default.',
    ),
  },
  api: [
    {
      entryPoints: [
        {
          key: 'env',
          read: argument(0, 'Parse ParseWithOptions'),
          tagName: { words: ['TagName'], perCall: true },
        },
      ],
    },
  ],
};
