// Generated from src/checks/ by `npm run generate`. Do not edit.

/** Every diagnostic code, with one line on what it finds. */
export const checkCodes = {
  'malformed-tag': 'A tag that Go cannot read.',
  'repeated-key': 'A key that appears twice in one tag.',
  'mistyped-key': 'A misspelt key, such as `josn`.',
  'wrong-key': "Another encoder's key in place of the one that the other fields have.",
  'unexported-field': 'A tag on an unexported field.',
  'missing-key': 'The one field without a key that all the others have.',
  'not-inlined': 'An embedded struct that yaml, bson or mapstructure will nest.',
  'common-tag': 'A field that relies on the `marshal` key.',
  'stray-space': 'A space that becomes part of a name or an option.',
  'stray-comma': 'A comma with no option after it.',
  'mistyped-option': 'A misspelt option or validator rule.',
  'unknown-option': 'An option that the library does not have.',
  'repeated-option': 'An option that is given twice.',
  'conflicting-options': 'Options that exclude each other.',
  'misplaced-option': 'An option that does not work where it is.',
  'option-type': 'An option that does not suit the type of the field.',
  'never-omitted': '`omitempty` on a type that is never empty.',
  'option-as-name': 'An option in the place of the name, as in `json:"omitempty"`.',
  'dash-name': 'A field that is named `-` instead of being hidden.',
  'underscore-name': 'An underscore where a dash would hide the field.',
  'invalid-name': 'A name that the library discards or rejects.',
  'duplicate-name': 'Two fields with the same name.',
  'copied-name': 'A name that belongs to another field.',
  'mistyped-name': "A name that is one slip away from its field's.",
  'names-differ': 'A field whose names under two keys differ by a slip.',
  'name-case': 'A name that is not in the case set for its key.',
  'name-convention': 'A name in a different case from the rest of its struct.',
  'value-syntax': 'A value that its library cannot parse, or reads only in part.',
  'invalid-parameter': 'A parameter that is missing, or that its option cannot read.',
  'invalid-value': 'A default that the field cannot hold, or a value that its key does not take.',
  'empty-range': 'A lower limit above the upper limit.',
  'unknown-field': 'A reference to a field that does not exist.',
} satisfies Record<string, string>;

export type CheckCode = keyof typeof checkCodes;
