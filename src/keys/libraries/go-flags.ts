import type { Library, KeySpec } from '../model';
import { integer, literal, textKey, wordKey } from '../shorthands';

function repeating(key: KeySpec): KeySpec {
  return { ...key, repeats: true };
}

export const goFlags: Library = {
  imports: ['github.com/jessevdk/go-flags'],
  keys: {
    short: wordKey('The one-letter name of the flag.'),
    long: {
      syntax: 'name',
      role: 'input',
      description: 'The long name of the flag.',
      naming: { case: 'lispcase' },
      taggedOnly: true,
      companions: { default: 'default' },
    },
    description: wordKey('Describes the field in the help text.'),
    'long-description': textKey('Describes the field at length in the manual page.'),
    required: wordKey('Makes the flag or argument required.'),
    default: repeating(
      wordKey('A default value of the flag; repeat the key for a slice or map.', literal),
    ),
    'default-mask': textKey('What the help text shows in place of the default.'),
    choice: repeating(wordKey('One allowed value of the flag; repeat the key for each.')),
    optional: wordKey('Lets the flag stand without its argument.'),
    'optional-value': repeating(
      textKey('The value of the flag when it stands without its argument.'),
    ),
    env: {
      syntax: 'name',
      role: 'input',
      description: 'The environment variable that gives the default of the flag.',
      naming: { case: 'constcase' },
      duplicates: 'shared',
      taggedOnly: true,
      companions: { default: 'default' },
      contested: true,
    },
    'env-delim': textKey('Separates the elements in the environment variable.'),
    'env-namespace': textKey('Goes before the environment variables of this group.'),
    'value-name': textKey('What the help text calls the argument.'),
    hidden: wordKey('Keeps the flag out of the help text.'),
    'no-flag': textKey('Says that the field is not a flag.'),
    base: wordKey('The base in which the integer is read.', integer),
    'key-value-delimiter': textKey('Separates a key of the map from its value.'),
    unquote: wordKey('With false, quotes around the argument are kept.'),
    'ini-name': textKey('The name of the flag in an INI file.'),
    'no-ini': textKey('Keeps the flag out of INI files.'),
    group: wordKey('Makes this struct a group of flags with this title.'),
    namespace: wordKey('Goes before the long names of this group.'),
    command: wordKey('Makes this struct a command with this name.'),
    'subcommands-optional': textKey('Lets the command run without a subcommand.'),
    alias: repeating(wordKey('Another name for the command; repeat the key for each.')),
    'pass-after-non-option': textKey('Treats all after the first plain argument as arguments.'),
    'positional-args': textKey('Fills the fields of this struct from the positional arguments.'),
    'positional-arg-name': textKey('What the help text calls the positional argument.'),
  },
};
