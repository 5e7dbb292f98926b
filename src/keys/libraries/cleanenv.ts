import type { Library } from '../model';
import { layout, literal, strict, textKey } from '../shorthands';

export const cleanenv: Library = {
  imports: ['github.com/ilyakaznacheev/cleanenv'],
  optIn: true,
  keys: {
    env: {
      syntax: 'options',
      role: 'input',
      description: 'The environment variable that fills the field; more may follow after commas.',
      naming: { case: 'constcase', noun: 'variable' },
      onUnknownOption: 'name',
      embedding: 'always-flat',
      unexportedEmbedded: 'skipped',
      nesting: { named: 'group', skipsPointers: true },
      singleValues: {
        methods: ['SetValue', 'UnmarshalText'],
        types: ['net/url.URL', 'time.Location'],
        opensStructs: true,
      },
      parses: { kinds: ['list', 'map'], noPointers: true },
      duplicates: 'shared',
      skipsUnexported: true,
      taggedOnly: true,
      companions: {
        default: 'env-default',
        prefix: 'env-prefix',
        requiredIfPresent: 'env-required',
      },
      contested: true,
    },
    'env-default': textKey(
      'The value to use when the field is still zero and no variable is set.',
      { ...strict(literal), separator: ',', separatorKey: 'env-separator' },
    ),
    'env-prefix': textKey('Goes before the name of each variable of this nested struct.'),
    'env-required': textKey('Fails if the field gets no value, whatever this says.'),
    'env-separator': textKey('Separates the elements of a slice or map; a comma by default.'),
    'env-description': textKey('Describes the variable in the usage text.'),
    'env-layout': textKey('The Go layout in which the time is given.', strict(layout)),
    'env-upd': textKey('Lets UpdateEnv read the variable again.'),
  },
  api: [{ entryPoints: [{ key: 'env', read: { ReadConfig: 1, ReadEnv: 0, UpdateEnv: 0 } }] }],
};
