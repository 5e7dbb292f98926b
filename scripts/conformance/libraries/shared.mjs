// Types and templates that several libraries have in common. See ../generate.mjs for the notation.

export const integer = ['int', 'int64', 'uint', 'int32', 'uint16', 'kinds.Level'];
export const scalar = [
  'string',
  'string',
  'bool',
  'float64',
  'float32',
  'kinds.Label',
  '$integer',
  '$integer',
];

/** What any encoder of documents can write. */
export const documentTypes = [
  '$scalar',
  '$scalar',
  '*$scalar',
  '[]$scalar',
  '[2]$scalar',
  'map[string]$scalar',
  '{time.Time|*time.Time|kinds.Moment}',
  '{kinds.Labels|kinds.Scores|[][]int|[]*string|**int}',
  '{kinds.Point|*kinds.Audit|kinds.Box[int]|[]kinds.Point}',
  '{[]byte|any|sql.NullString|net.IP|kinds.Code|*kinds.Code}',
];

export const unencodable = ['chan int', 'func()', 'complex128', '[]func()', 'map[string]chan bool'];

/** Sound fields of a library whose tag is a name and options, with `omitempty` among them. */
export const namedFields = (key) => [
  '$Field $type',
  `$Field $type ~ ${key}:"$name"`,
  `$Field $type ~ ${key}:"$name"`,
  `$Field $type ~ ${key}:"{$name|$name|},omitempty"`,
  `$Field $type ~ ${key}:"-"`,
  '$field $scalar',
  `$Field {|*|[]|[]*|map[string]}$Struct ~ ${key}:"$name{|,omitempty}"`,
  '$Field {|*}$Struct',
  `$Field struct{ $Other $scalar } ~ ${key}:"$name"`,
  `{|*}$Struct ~ ${key}:"{$name|-}"`,
  ['$Field, $Other $scalar'],
];

/** Mistakes that can be made in any such tag. */
export const slips = (key) => [
  `$Field $scalar ~ ${key}:"$name,{omitempy|omitEmpty|omit_empty|required}"`,
  `$Field $scalar ~ ${key}:"$name{, omitempty|,|,,omitempty|,omitempty,omitempty|;omitempty}"`,
  `$Field $scalar ~ ${key}:"{omitempty|-,|-,omitempty}"`,
  `$field $scalar ~ ${key}:"$name"`,
  [`$Field string ~ ${key}:"$name"`, `$Other int ~ ${key}:"$name"`],
  ['$Field string', `$Other int ~ ${key}:"{$Field|$lower}"`],
];

/** Structs as they are before a key is added: json names, a hidden field, and a struct inside. */
export const jsonModel = [
  '$Field $scalar ~ json:"$name"',
  '$Field $scalar ~ json:"$name,omitempty"',
  '$Field $scalar',
  ['Secret string ~ json:"-"', '$Field $scalar ~ json:"$name"'],
  ['{Version|Deleted|Index|Created|Unique|Default} int', '{Text|Comment|Date|Blob} string'],
  '$Field {time.Time|*string} ~ json:"$name"',
  ['$Aux', 'type $Aux struct {\n\t$Field $scalar ~ json:"$name"\n}', '$Other int ~ json:"$alias"'],
];

export const nestedModel = [
  '$Field $Aux ~ json:"$name"',
  'type $Aux struct {\n\t$Other $scalar ~ json:"$alias"\n}',
];
