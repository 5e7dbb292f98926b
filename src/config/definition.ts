// The one definition of the settings. `npm run generate` writes package.json's settings, the
// project file's schema and the table in docs/settings.md from it.
import { customKeysSchema, type CustomKeys } from '../keys/custom';
import { commonTagKeys } from '../keys/usual';
import type { Transform } from '../naming/cases';
import { checkCodes, type CheckCode } from './check-codes';
import {
  count,
  described,
  flag,
  fraction,
  listOf,
  matching,
  members,
  oneOf,
  recordOf,
  text,
  type Schema,
} from './schema';

function setting<T>(schema: Schema<T>, initial: NoInfer<T>, description: string): Schema<T> {
  return { ...described(schema, description), default: initial };
}

export const key = matching(
  '^[^\\x00-\\x20\\x7f:",`]+$',
  'one tag key such as json, with no space, comma, colon or quote',
);

const transform = oneOf<Transform>({
  auto: 'Follow the struct, the file, the package, then the module.',
  snakecase: 'user_id',
  camelcase: 'userID',
  plaincamelcase: 'userId',
  pascalcase: 'UserID',
  plainpascalcase: 'UserId',
  lispcase: 'user-id',
  constcase: 'USER_ID',
  lowercase: 'userid',
  uppercase: 'USERID',
  headercase: 'User-Id',
  titlecase: 'User ID',
  gosnakecase: 'user_ID',
  golispcase: 'user-ID',
  keep: 'The field name as it is written.',
});

const keySettings = members({
  transform: described(transform, 'The case of names under this key. Other cases get a warning.'),
  options: described(listOf(text), 'Options that a new pair gets, such as `omitempty`.'),
  value: described(text, 'A fixed value to write instead of a name, such as `required`.'),
  template: described(text, 'A pattern for names, with `{field}` and `{struct}`.'),
});

const severity = oneOf({
  error: 'Report it as an error.',
  warning: 'Report it as a warning.',
  hint: 'Show it as a hint, which does not fail `go-struct-tags lint`.',
  off: 'Do not report it.',
});

const severities = members(
  Object.fromEntries(
    Object.entries(checkCodes).map(([code, meaning]) => [code, described(severity, meaning)]),
  ) as Record<CheckCode, typeof severity>,
);

const wireForm = oneOf({
  string: 'A string.',
  'date-time': 'A string in the form of RFC 3339.',
  integer: 'A whole number.',
  number: 'Any number.',
  boolean: 'True or false.',
  array: 'A list of any values.',
  object: 'An object with any members.',
  any: 'Any value.',
  'string|null': 'A string, or null.',
  'date-time|null': 'A string in the form of RFC 3339, or null.',
  'integer|null': 'A whole number, or null.',
  'number|null': 'Any number, or null.',
  'boolean|null': 'True or false, or null.',
});

const functionName = matching(
  '^\\S+[^/]\\.\\w+$',
  'an import path with a function or a method, such as example.com/app/web.Server.Reply',
);

const wrapper = members({
  argument: described(count, 'Which argument is the struct, counted from 0. The default is 0.'),
  key: described(key, 'The key that is read. The default is `json`.'),
  direction: described(
    oneOf({
      read: 'It fills the struct.',
      write: 'It sends the struct out.',
      validate: 'It runs the rules of the struct.',
    }),
    'What it does with the struct. The default is to read and to write it.',
  ),
  library: described(text, 'The import path of the library behind it, if several read the key.'),
});

const lens = oneOf({
  sortAndAlign: 'Sort & Align Tags',
  sort: 'Sort Tags',
  align: 'Align Tags',
  add: 'Add Tags',
});

function colour(part: string): Schema<string> {
  return setting(
    matching(
      '^(|#([0-9a-fA-F]{3,4}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8})|[a-zA-Z][\\w.-]*|[a-zA-Z]+\\([\\w\\s.,%/+-]*\\))$',
      'a CSS colour such as #4ec9b0, or a theme colour id such as charts.blue',
    ),
    '',
    `The colour of ${part}: a CSS colour such as \`#4ec9b0\`, or a theme colour id such as \`charts.blue\`. Empty leaves it to the theme.`,
  );
}

const adding = {
  addKeys: setting(
    listOf(key),
    [],
    'The keys that Add Tags adds without asking, such as `json` and `yaml`. Empty shows a pick list.',
  ),
  transform: setting(
    transform,
    'auto',
    'How a field name becomes a name in a tag. `auto` does what the code around the field does.',
  ),
  template: setting(
    text,
    '',
    'A pattern for new names. `{field}` and `{struct}` stand for those names after the transform, as in `{struct}_{field}`.',
  ),
  keys: setting(
    recordOf(key, keySettings),
    {},
    'A `transform`, `options`, fixed `value` or `template` for single keys, as in `{ "json": { "transform": "camelcase", "options": ["omitempty"] } }`.',
  ),
  initialisms: setting(
    listOf(matching('^\\S+$', 'one word such as GraphQL')),
    [],
    'More words to keep whole when a field name is split, spelt as in your code, such as `GraphQL`.',
  ),
};

const sortingAndAligning = {
  sortPriority: setting(listOf(key), [], 'The keys that sort first, in this order.'),
  sortMode: setting(
    oneOf({
      'first-field': "As in the struct's first field, then the other keys as first met.",
      alphabetical: 'By key, from A to Z.',
      smart: "The struct's most frequent keys first, then the narrower.",
    }),
    'first-field',
    'The order of the keys that `#goStructTags.sortPriority#` does not list.',
  ),
  alignStyle: setting(
    oneOf({
      position: 'The second pairs share a column, and the third, whatever their keys.',
      key: 'Each key has its own column, left blank where a field lacks the key.',
      golines:
        'Exactly as golines does: by key, with the keys in the order first met in each block.',
    }),
    'position',
    'How pairs form columns.',
  ),
  alignColumnThreshold: setting(
    fraction,
    0.5,
    'When aligning by key, the share of neighbouring fields that must have a key for it to get a column, from 0 to 1.',
  ),
  alignMaxColumnGap: setting(
    count,
    24,
    'When aligning by key, gaps wider than this are closed. 0 keeps them all.',
  ),
  alignWidth: setting(
    oneOf({
      codepoints: 'In characters, as gofmt does.',
      bytes: 'In UTF-8 bytes, as tagalign does.',
    }),
    'codepoints',
    'How the width of a pair is measured. It matters only beyond ASCII.',
  ),
  sortAfterEdit: setting(
    flag,
    false,
    'Sort a struct whenever a command or a fix changes its tags.',
  ),
  alignAfterEdit: setting(
    flag,
    false,
    'Align a struct whenever a command or a fix changes its tags. One that was aligned stays so anyway.',
  ),
  autoSortOnSave: setting(flag, false, 'Sort tags when you save a file.'),
  autoAlignOnSave: setting(flag, false, 'Align tags when you save a file.'),
};

const checking = {
  checks: setting(
    severities,
    {},
    'The checks whose severity you want to change, each by its code: `error`, `warning`, `hint` or `off`. The others run as the manual lists them.',
  ),
  customKeys: setting<CustomKeys>(
    { ...customKeysSchema, propertyNames: key },
    {},
    'Your own keys, or additions to known ones: a `syntax`, a `description`, `options` and validator `rules`. They get checks, completion and hovers, as in `{ "audit": { "options": { "mask": "Hides the value in logs." } } }`.',
  ),
  wireTypes: setting(
    recordOf(matching('^\\S+\\.[^\\s./]+$', 'a type such as decimal.Decimal'), wireForm),
    {},
    'What a type is once encoded, where its marshal method or its missing source hides that, as in `{ "decimal.Decimal": "string" }`. Name it by its package or by its whole import path.',
  ),
  wrappers: setting(
    recordOf(functionName, wrapper),
    {},
    'Your own functions and methods that hand a struct to a library, by import path and name, as in `{ "example.com/app/web.ReadJSON": { "argument": 1, "key": "json", "direction": "read" } }`. The checks from use then follow their calls too.',
  ),
  'commonTag.keys': setting(
    listOf(key),
    commonTagKeys,
    'The keys that the common `marshal` key stands for when it is expanded or collapsed.',
  ),
  'commonTag.warn': setting(
    flag,
    true,
    'Warn where a field relies on the `marshal` key alone, which no encoder reads.',
  ),
};

const glob = matching('^!?[^!]', 'a glob such as api/** or *_test.go');

const guarding = {
  'breaking.baseline': setting(
    text,
    '',
    'The git revision that structs are compared with, such as `v1.4.0`, or `develop...` for the merge base with a branch. Empty is the merge base with the default branch. `off` turns the comparison off in the editor.',
  ),
  'breaking.exclude': setting(
    listOf(glob),
    [],
    "Files and packages whose changes break nobody: globs from the module's root, such as `internal/cache` or `**/v1alpha*`, or import paths.",
  ),
};

const appearance = {
  'codeLens.actions': setting(
    listOf(lens),
    ['sortAndAlign', 'sort', 'align', 'add'],
    'The actions shown above each struct. Empty shows none.',
  ),
  'codeLens.hideUnchanged': setting(flag, false, 'Hide the actions that would change nothing.'),
  'colors.key': colour('keys'),
  'colors.value': colour('names'),
  'colors.option': colour('options and their values'),
  'colors.separator': colour('separators'),
};

/** The settings as the editor and the docs present them. */
export const settingGroups = {
  'Adding tags': adding,
  'Sorting and aligning': sortingAndAligning,
  'Checks and keys': checking,
  'Breaking changes': guarding,
  Appearance: appearance,
};

export const settings = {
  ...adding,
  ...sortingAndAligning,
  ...checking,
  ...guarding,
  ...appearance,
};

/** The `files` of an entry in the project file's `overrides`. */
export const overrideFiles: Schema<string | readonly string[]> = {
  anyOf: [glob, listOf(glob)],
  markdownDescription:
    'A glob or a list of globs, relative to this file. A name without a slash matches at any depth, and a leading `!` excludes.',
};
