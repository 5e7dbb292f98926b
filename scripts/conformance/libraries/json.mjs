import {
  documentTypes,
  integer,
  jsonModel,
  namedFields,
  nestedModel,
  scalar,
  slips,
  unencodable,
} from './shared.mjs';

const sound = [
  ...namedFields('json'),
  '{|*}$Struct',
  '$struct',
  ['*$struct'],
  '$Field $type ~ json:"$name,omitzero"',
  '$Field {|*}{int|int64|float64|kinds.Level} ~ json:"$name,string{|,omitempty}"',
  '$Field {$raw|$raw|kinds.Blob|[4]byte} ~ json:"$name"',
  '$Field map[{int|kinds.Label|kinds.Code}]$scalar ~ json:"$name"',
  '$Field $unencodable ~ json:"-"',
  ['{kinds.Audit|*kinds.Point|kinds.Box[string]}'],
];

const doubtful = [
  ...slips('json'),
  '$Field $unencodable ~ json:"$name{|,omitempty}"',
  '$Field map[{bool|float64|kinds.Point|[2]int}]string ~ json:"$name"',
  '$Field {bool|string|[]int|time.Time|**int} ~ json:"$name,string"',
  '$Field {|*|[]}time.Duration ~ json:"$name"',
  `$Field $scalar ~ json:"{'a b'|price€|a b|a/b|größe|it's}"`,
  '$Field time.Time ~ json:"$name,format:{RFC3339|unix}"',
  '$Field $scalar ~ json:"$name,case:{ignore|strict|loose}"',
  '$Field {|*}$Struct ~ json:",{inline|embed}"',
  '$Field {$Struct|int|[]string|map[int]string} ~ json:"{$name|},embed"',
  '$Field map[string]{any|int} ~ json:",{inline|unknown|embed}"',
  '{|*}$Struct ~ json:",{inline|omitempty|embed}"',
  ['{kinds.Level|kinds.Labels}', '$Field int ~ json:"$name"'],
  ['{time.Time|kinds.Blob|kinds.Code}', '$Field int ~ json:"$name"'],
  ['$Aux', '$Field int ~ json:"$name"', 'type $Aux struct {\n\t$Other string ~ json:"$name"\n}'],
  [
    '$Aux',
    '$Extra',
    'type $Aux struct {\n\t$Field string ~ json:"{$name|$Other}"\n}',
    'type $Extra struct {\n\t$Other int ~ json:"{$name|}"\n}',
  ],
  ['$Field $Aux ~ json:"$name"', 'type $Aux struct{ $field int }'],
];

const json = {
  name: 'json',
  import: 'encoding/json',
  key: 'json',
  kind: 'document',
  words: {
    integer,
    scalar,
    unencodable,
    raw: ['json.RawMessage', 'json.Number'],
    type: [...documentTypes, 'time.Duration'],
  },
  plainField: '$Field $scalar ~ json:"$name"',
  tagged: { sound, doubtful },
  untagged: ['$Field $type', '{|*}$Struct', '$Field $Struct'],
};

export const jsonLibraries = [
  json,
  { ...json, name: 'json-1.27', go: '1.27' },
  {
    ...json,
    name: 'json-v2',
    go: '1.27',
    import: 'encoding/json/v2',
    // With a type of encoding/json the file would import both versions.
    words: { ...json.words, raw: ['jsontext.Value'], type: documentTypes },
  },
  {
    ...json,
    name: 'sigs-yaml',
    import: 'sigs.k8s.io/yaml',
    key: 'yaml',
    tagged: {
      sound: [...sound, '{|*}$Struct ~ json:",inline"'],
      doubtful: [
        ...slips('json'),
        '$Field $unencodable ~ json:"$name"',
        '$Field $scalar ~ yaml:"{$name|-|$name,omitempty}"',
        '$Field $Struct ~ yaml:",inline"',
      ],
    },
    untagged: [...jsonModel, nestedModel],
  },
];
