import type { KeySpec, Library, Parameter } from '../model';
import { choice, literal, matching, numbers, strict, suggest, wordKey } from '../shorthands';

/** kong parses the whole tag itself, so a key may stand without a value. */
function key(description: string, value?: Parameter): KeySpec {
  return { ...wordKey(description, value), standsAlone: true };
}

function repeating(description: string, value?: Parameter): KeySpec {
  return { ...key(description, value), repeats: true };
}

export const kong: Library = {
  imports: ['github.com/alecthomas/kong'],
  onlyIfImported: true,
  keys: {
    help: key('Describes the flag, argument or command in the help text.'),
    name: key('The name of the flag or command, in place of the one made from the field name.'),
    short: key('The one-letter name of the flag.', strict(matching(/^.$/u, 'a single letter'))),
    aliases: key('Other names for the flag or command, between commas.'),
    cmd: key('Makes this struct a command.'),
    arg: key('Makes the field a positional argument.'),
    required: { ...key('Makes the flag required.'), excludes: 'optional' },
    optional: key('Lets the argument be left out.'),
    default: key('The default value; on a command, 1 or withargs makes it the default one.', {
      ...literal,
      retypedBy: ['type'],
    }),
    env: {
      syntax: 'options',
      role: 'input',
      description: 'The environment variables that give the default of the flag, between commas.',
      naming: { case: 'constcase' },
      onUnknownOption: 'name',
      trims: true,
      repeats: true,
      duplicates: 'shared',
      taggedOnly: true,
      companions: { default: 'default', prefix: 'envprefix' },
    },
    enum: {
      ...key('The allowed values, between commas.'),
      needs: {
        keys: ['default', 'required', 'arg', 'kong'],
        types: ['string', ...numbers],
        beside: 'help',
      },
    },
    type: key(
      'The named mapper that reads the value.',
      suggest('path', 'existingfile', 'existingdir', 'counter', 'filecontent'),
    ),
    format: key('The Go layout in which a time is given.'),
    placeholder: key('What the help text calls the value.'),
    hidden: key('Keeps the flag or command out of the help text.'),
    negatable: { ...key('Adds --no-flag, or the flag named, to turn it off.'), types: ['bool'] },
    sep: key('Separates the elements of a slice; a comma by default, or none.'),
    mapsep: key('Separates the entries of a map; a semicolon by default, or none.'),
    group: key('Lists the flag or command under this group in the help text.'),
    xor: repeating('At most one flag of each of these groups may be given.'),
    and: repeating('The flags of each of these groups must be given together.'),
    lastwins: repeating('Of the flags of this group, the last one given counts.'),
    embed: key('Makes the fields of this struct flags of the enclosing one.'),
    prefix: key('Goes before the name of each flag of this struct.'),
    envprefix: key('Goes before each environment variable of this struct.'),
    xorprefix: key('Goes before each xor, and and lastwins group of this struct.'),
    set: repeating(
      'Sets a variable for ${name} in the tags of this field and those below it.',
      strict(matching(/=/, 'name=value')),
    ),
    passthrough: key(
      'Stops the parsing of flags at this argument or command.',
      strict(choice('all', 'partial')),
    ),
    kong: wordKey("The same settings in one value, as in arg,help='Text'; - skips the field."),
  },
};
