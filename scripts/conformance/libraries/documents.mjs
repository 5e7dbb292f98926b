// yaml, toml, bson, xml and mapstructure.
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

const documentLibrary = (key) => ({
  key,
  kind: 'document',
  words: { integer, scalar, unencodable, type: [...documentTypes, 'time.Duration'] },
  plainField: `$Field $scalar ~ ${key}:"$name"`,
  untagged: [...jsonModel, nestedModel],
});

/** What can go wrong where `option` lifts a struct's fields, and `rest` collects the other names. */
const inlineMistakes = (key, option, rest = option) => [
  '{|*}$Struct',
  ['{|*}$struct', `$Field int ~ ${key}:"$name"`],
  `{|*}$struct ~ ${key}:",${option}"`,
  `$Field {int|[]string|any|time.Time|map[int]string} ~ ${key}:",${option}"`,
  `$Field {int|[]string|map[int]string|kinds.Point} ~ ${key}:",${rest}"`,
  `$Field $Struct ~ ${key}:"{$name,|}${option}"`,
  [`$Field map[string]any ~ ${key}:",${rest}"`, `$Other map[string]string ~ ${key}:",${rest}"`],
  [
    `$Aux ~ ${key}:",${option}"`,
    `$Field int ~ ${key}:"$name"`,
    `type $Aux struct {\n\t$Other string ~ ${key}:"$name"\n}`,
  ],
  [`$Aux ~ ${key}:",${option}"`, '$Field int', 'type $Aux struct{ $Field string }'],
];

const yaml = {
  ...documentLibrary('yaml'),
  tagged: {
    sound: [
      ...namedFields('yaml'),
      '{|*}$Struct ~ yaml:",inline"',
      '$Field $Struct ~ yaml:",inline"',
      '$Field {[]string|map[string]int|kinds.Point} ~ yaml:"$name,flow"',
      '$Field map[{int|kinds.Label}]$scalar ~ yaml:"$name"',
      ['$Field map[string]{any|string} ~ yaml:",inline"'],
      ['kinds.Audit ~ yaml:",inline"'],
    ],
    doubtful: [
      ...slips('yaml'),
      '$Field {|*}kinds.Token ~ yaml:"$name,omitempty"',
      '$Field $scalar ~ json:"$name"',
      ...inlineMistakes('yaml', 'inline'),
      '$Field $unencodable ~ yaml:"$name"',
      '$Field $scalar ~ yaml:"$name,{omitzero|string|squash}"',
      '$Field $scalar ~ $name{|,omitempty}',
      ['{time.Time|kinds.Code}', '$Field int ~ yaml:"$name"'],
    ],
  },
};

const toml = (options) => ({
  ...documentLibrary('toml'),
  tagged: {
    sound: [...namedFields('toml'), '{|*}$Struct', '$struct', ['kinds.Audit'], ...options],
    doubtful: [
      ...slips('toml'),
      '$Field {|*}kinds.Token ~ toml:"$name,omitempty"',
      '$Field $unencodable ~ toml:"$name"',
      '$Field map[{int|bool|kinds.Point}]string ~ toml:"$name"',
      '$Field $scalar ~ toml:"$name,{string|squash}"',
      '$Struct ~ toml:",{inline|omitempty}"',
      ['{kinds.Level|kinds.Labels}', '$Field int ~ toml:"$name"'],
      [
        '$Aux',
        '$Field int ~ toml:"$name"',
        'type $Aux struct {\n\t$Other string ~ toml:"$name"\n}',
      ],
    ],
  },
});

const bson = {
  ...documentLibrary('bson'),
  name: 'bson',
  import: 'go.mongodb.org/mongo-driver/v2/bson',
  stored: true,
  tagged: {
    sound: [
      ...namedFields('bson'),
      '{|*}$Struct ~ bson:",inline"',
      '$Field $Struct ~ bson:",inline"',
      '$Field int64 ~ bson:"$name,minsize"',
      '$Field map[{int|kinds.Label}]$scalar ~ bson:"$name"',
      ['$Field map[string]{any|string} ~ bson:",inline"'],
      ['ID string ~ bson:"_id{|,omitempty}"'],
    ],
    doubtful: [
      ...slips('bson'),
      '$Field $scalar ~ json:"$name"',
      ...inlineMistakes('bson', 'inline'),
      '$Field $unencodable ~ bson:"$name"',
      '$Field $scalar ~ $name{|,omitempty}',
    ],
  },
};

const xml = {
  ...documentLibrary('xml'),
  name: 'xml',
  import: 'encoding/xml',
  kind: 'elements',
  words: {
    integer,
    scalar,
    unencodable,
    type: [
      '$scalar',
      '$scalar',
      '{*|[]}$scalar',
      '{time.Time|[]byte|kinds.Code|kinds.Point|*kinds.Audit}',
    ],
  },
  tagged: {
    sound: [
      ...namedFields('xml').map((each) => (each.replace ? each.replace('|map[string]', '') : each)),
      '{|*}$Struct',
      '$struct',
      '$Field {$scalar|*string|time.Time} ~ xml:"{$name|},attr{|,omitempty}"',
      '$Field $type ~ xml:"$name>$alias"',
      '$Field $scalar ~ xml:"urn:example $name"',
      ['$Field string ~ xml:",{chardata|cdata|innerxml|comment}"'],
      ['XMLName xml.Name ~ xml:"$name"', '$Field int ~ xml:"$alias"'],
      ['$Field int ~ xml:"$name,attr"', '$Other string ~ xml:"$name"'],
      ['$Field int ~ xml:"$name>first"', '$Other string ~ xml:"$name>second"'],
      ['$Field {|*}$Aux', 'type $Aux struct {\n\tXMLName xml.Name ~ xml:"$name"\n\t$Other int\n}'],
    ],
    doubtful: [
      ...slips('xml').filter((each) => !each.includes('omitempty|-,')),
      '$Field {$unencodable|map[string]string|kinds.Scores} ~ xml:"$name"',
      '$Field {kinds.Point|map[string]int} ~ xml:"$name,attr"',
      '$Field {int|bool|[]string} ~ xml:",comment"',
      '$Field string ~ xml:"$name,{chardata|cdata|innerxml|comment}"',
      '$Field string ~ xml:",{attr,chardata|chardata,omitempty|comment,innerxml}"',
      '$Field string ~ xml:"{$name>$alias,attr|$name>|>$name}"',
      ['$Field string ~ xml:"$name"', '$Other int ~ xml:"$name>$alias"'],
      ['$Field string ~ xml:"$name,attr"', '$Other int ~ xml:"$name,attr"'],
      ['XMLName xml.Name ~ xml:"$name,attr"'],
      ['$Field $Aux ~ xml:"$alias"', 'type $Aux struct {\n\tXMLName xml.Name ~ xml:"$name"\n}'],
      ['$Aux', '$Field int ~ xml:"$name"', 'type $Aux struct {\n\t$Other string ~ xml:"$name"\n}'],
    ],
  },
  untagged: [
    ...jsonModel,
    ['$Field $Aux ~ json:"$alias"', 'type $Aux struct {\n\tXMLName xml.Name ~ xml:"$name"\n}'],
  ],
};

const mapstructure = {
  ...documentLibrary('mapstructure'),
  kind: 'settings',
  words: {
    integer,
    scalar,
    type: [
      '$scalar',
      '$scalar',
      '{*|[]|map[string]}{int|string}',
      '{time.Duration|any|kinds.Labels|kinds.Point|*kinds.Audit}',
    ],
  },
  tagged: {
    sound: [
      ...namedFields('mapstructure'),
      '$Struct ~ mapstructure:",squash"',
      '$Field $Struct ~ mapstructure:",squash"',
      ['$Field map[string]any ~ mapstructure:",remain"'],
      ['kinds.Audit ~ mapstructure:",squash"'],
    ],
    doubtful: [
      ...slips('mapstructure'),
      '$Field $scalar ~ {json|yaml}:"$name"',
      ...inlineMistakes('mapstructure', 'squash', 'remain'),
      '$Struct ~ mapstructure:",inline"',
      '*$Struct ~ mapstructure:",squash"',
    ],
  },
};

export const documentLibraries = [
  { ...yaml, name: 'yaml-v3', import: 'gopkg.in/yaml.v3' },
  { ...yaml, name: 'yaml-v4', import: 'go.yaml.in/yaml/v4' },
  {
    ...yaml,
    name: 'goccy-yaml',
    import: 'github.com/goccy/go-yaml',
    tagged: { ...yaml.tagged, sound: [...yaml.tagged.sound, '$Field $scalar ~ json:"$name"'] },
  },
  {
    ...toml(['$Field {int|float64} ~ toml:"$name,omitzero"']),
    name: 'burntsushi-toml',
    import: 'github.com/BurntSushi/toml',
  },
  {
    ...toml([
      '$Field $type ~ toml:"$name,omitzero"',
      '$Field {string|[]int} ~ toml:"$name,multiline"',
      '$Field $Struct ~ toml:"$name,inline"',
    ]),
    name: 'pelletier-toml',
    import: 'github.com/pelletier/go-toml/v2',
  },
  xml,
  bson,
  { ...mapstructure, name: 'mapstructure', import: 'github.com/go-viper/mapstructure/v2' },
  { ...mapstructure, name: 'viper', import: 'github.com/spf13/viper' },
];
