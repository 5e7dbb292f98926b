// Libraries that fill a struct from a request or from the environment.
import { integer, jsonModel, nestedModel, scalar } from './shared.mjs';

const input = {
  kind: 'inputs',
  words: {
    integer,
    scalar,
    type: ['$scalar', '$scalar', '{[]string|[]int|time.Duration|time.Time}'],
  },
  untagged: [...jsonModel.filter((each) => !each.includes('*string')), nestedModel],
};

const requestFields = (key) => [
  '$Field $type{| ~ json:"$name"}',
  `$Field $type ~ ${key}:"$name"`,
  `$Field *$scalar ~ ${key}:"$name"`,
  '$field $scalar',
  '{|*}$Struct',
  '$Field {|*}$Struct',
  ['kinds.Audit'],
];

const requestMistakes = (key) => [
  `$Field $scalar ~ ${key}:"$name,{omitempty|required}"`,
  `$Field {chan int|complex128|func()} ~ ${key}:"$name"`,
  `$field $scalar ~ ${key}:"$name"`,
  `$Struct ~ ${key}:"$name"`,
  [`$Field string ~ ${key}:"$name"`, `$Other string ~ ${key}:"$name"`],
];

const gin = {
  ...input,
  name: 'gin',
  import: 'github.com/gin-gonic/gin/binding',
  key: 'form',
  request: true,
  plainField: '$Field $scalar ~ form:"$name"',
  tagged: {
    sound: [
      ...requestFields('form'),
      '$struct',
      '$Field {$type|$Struct} ~ form:"-"',
      '$Field {int|string|float64} ~ form:"{$name|},default=3"',
      '$Field []int ~ form:"$name,default=1;2"',
      '$Field []int ~ form:"$name" collection_format:"{csv|multi|pipes}"',
      '$Field time.Time ~ form:"$name" time_format:"{2006-01-02|unix}"{| time_utc:"1"}',
      '$Field $Struct ~ form:"$name"',
    ],
    doubtful: [
      ...requestMistakes('form'),
      '$Field {int|bool|float64|time.Duration|[]int} ~ form:"$name,default=first"',
      '$Field int ~ form:"$name,{defualt=3|default:3| default=3}"',
      '$Field time.Time ~ form:"$name" time_format:"{YYYY-MM-DD|yyyy-MM-dd|%Y-%m-%d}"',
      '$Field []int ~ form:"$name" collection_format:"{CSV|comma}"',
    ],
  },
};

const echo = {
  ...input,
  name: 'echo',
  import: 'github.com/labstack/echo/v4',
  key: 'query',
  request: true,
  plainField: '$Field $scalar ~ query:"$name"',
  tagged: {
    sound: [...requestFields('query'), '$Field kinds.Code ~ query:"$name"'],
    doubtful: [
      ...requestMistakes('query'),
      '$struct',
      '$Field $scalar ~ query:"-"',
      '$Field {$Struct|map[string]string} ~ query:"$name"',
    ],
  },
};

const environment = {
  ...input,
  stored: true,
  key: 'env',
  plainField: '$Field $scalar ~ env:"$NAME"',
};

const environmentFields = (key) => [
  '$Field $type{| ~ json:"$name"}',
  `$Field $type ~ ${key}:"$NAME"`,
  `$Field {map[string]string|kinds.Code|net.IP|kinds.Labels} ~ ${key}:"$NAME"`,
  '$field $scalar',
  '$Struct',
  '$Field $Struct',
  '$Field struct{ $Other int }',
  ['kinds.Audit'],
];

const environmentMistakes = (key) => [
  `$Field {chan int|func()|[]kinds.Point} ~ ${key}:"$NAME"`,
  `$Field $Struct ~ ${key}:"$NAME"`,
  `$field $scalar ~ ${key}:"$NAME"`,
  '{$struct|*$Struct}',
  '$Field *$Struct',
  `$Field $scalar ~ ${key}:"{-|$name}"`,
  [`$Field string ~ ${key}:"$NAME"`, `$Other string ~ ${key}:"$NAME"`],
];

const notText = '{int|bool|float64|time.Duration|[]int}';

const caarlos0 = {
  ...environment,
  name: 'caarlos0-env',
  import: 'github.com/caarlos0/env/v11',
  tagged: {
    sound: [
      ...environmentFields('env'),
      '$Field {$type|*int} ~ env:"$NAME,{required|notEmpty|expand}"',
      '$Field {int|string|[]int} ~ env:"$NAME" envDefault:"3"',
      '$Field []string ~ env:"$NAME" envSeparator:";"',
      '$Field $Struct ~ envPrefix:"$(NAME)_"',
      '$Struct ~ envPrefix:"$(NAME)_"',
      '$Field *$Struct ~ env:",init" envPrefix:"$(NAME)_"',
    ],
    doubtful: [
      ...environmentMistakes('env'),
      `$Field ${notText} ~ env:"$NAME" envDefault:"first"`,
      '$Field int ~ env:"$NAME,{omitempty|requird|notempty| required|default=3}"',
      '$Field int ~ env:"$NAME,required" envDefault:"3"',
      '$Field *$Struct ~ envPrefix:"$(NAME)_"',
    ],
  },
};

const cleanenv = {
  ...environment,
  name: 'cleanenv',
  import: 'github.com/ilyakaznacheev/cleanenv',
  tagged: {
    sound: [
      ...environmentFields('env'),
      '$Field $type ~ env:"$NAME" env-required:"true"',
      '$Field {int|string|[]int} ~ env:"$NAME" env-default:"3"',
      '$Field []string ~ env:"$NAME" env-separator:";" env-description:"A list"',
      '$Field time.Time ~ env:"$NAME" env-layout:"2006-01-02"',
      '$Field $scalar ~ env:"$NAME,$ALIAS"',
      '$Field $Struct ~ env-prefix:"$(NAME)_"',
      '$Struct ~ env-prefix:"$(NAME)_"',
    ],
    doubtful: [
      ...environmentMistakes('env'),
      `$Field ${notText} ~ env:"$NAME" env-default:"first"`,
      '$Field *{int|string} ~ env:"$NAME"',
      '$Field int ~ env:"$NAME,required"',
      '$Field time.Time ~ env:"$NAME" env-layout:"YYYY-MM-DD"',
    ],
  },
};

const sethvargo = {
  ...environment,
  name: 'sethvargo-envconfig',
  import: 'github.com/sethvargo/go-envconfig',
  tagged: {
    sound: [
      ...environmentFields('env'),
      '$Field {$type|*int} ~ env:"$NAME,{| }{required|overwrite}"',
      '$Field {int|string} ~ env:"$NAME,{| }default=3"',
      '$Field []int ~ env:"$NAME, {default=1,2|delimiter=;}"',
      '$Field *int ~ env:"$NAME, noinit"',
      '$Field {|*}$Struct ~ env:",{| }prefix=$(NAME)_"',
    ],
    doubtful: [
      ...environmentMistakes('env'),
      `$Field ${notText} ~ env:"$NAME, default=first"`,
      '$Field int ~ env:"$NAME,{omitempty|requird|notEmpty}"',
      '$Field int ~ env:"$NAME, {required, default=3|noinit|prefix=APP_}"',
      '$Field int ~ env:"{,required|MY-NAME|1ST}"',
    ],
  },
};

const kelsey = {
  ...environment,
  name: 'kelsey-envconfig',
  import: 'github.com/kelseyhightower/envconfig',
  key: 'envconfig',
  plainField: '$Field $scalar ~ envconfig:"$NAME"',
  tagged: {
    sound: [
      ...environmentFields('envconfig'),
      '$Field {$type|*int} ~ split_words:"true"',
      '$Field $type ~ split_words:"true" required:"true"',
      '$Field {int|string|[]int} ~ envconfig:"{$NAME|$name}" default:"3"',
      '$Field {$type|$Struct} ~ ignored:"true"',
      '$Field {|*}$Struct ~ {envconfig:"$NAME"|split_words:"true"}',
    ],
    doubtful: [
      ...environmentMistakes('envconfig').slice(2),
      `$Field ${notText} ~ envconfig:"$NAME" default:"first"`,
      '$Field int ~ envconfig:"$NAME,{required|omitempty}"',
      '$Field int ~ {split_words|required|ignored}:"{yes|false}"',
      '$Struct ~ envconfig:"$NAME"',
    ],
  },
};

export const inputLibraries = [gin, echo, caarlos0, cleanenv, sethvargo, kelsey];
