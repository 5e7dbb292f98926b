import { integer, jsonModel, nestedModel, scalar } from './shared.mjs';

const type = [
  '$scalar',
  '$scalar',
  '*$scalar',
  '{time.Time|*time.Time|time.Duration|[]byte}',
  '{sql.NullString|sql.NullInt64|sql.NullTime|kinds.Money|*kinds.Money}',
];

const table = { kind: 'columns', stored: true, words: { integer, scalar, type } };
const untaggedFields = [
  '$Field $type',
  '$Field $type ~ json:"$name"',
  '$field $scalar',
  '{|*}$Struct',
];

const child = (tag = '') => `type $Aux struct {\n\tID uint\n\t$(Root)ID uint${tag}\n}`;
const parent = 'type $Aux struct {\n\tID uint\n\tCode string\n}';

const gorm = {
  ...table,
  name: 'gorm',
  import: 'gorm.io/gorm',
  key: 'gorm',
  firstField: '{ID uint|ID uint ~ gorm:"primaryKey"|gorm.Model}',
  plainField: '$Field $scalar ~ gorm:"column:$name"',
  tagged: {
    sound: [
      ...untaggedFields,
      '$Field $type ~ gorm:"{column|COLUMN}:$name{|;not null|;index|;unique}"',
      '$Field $type ~ gorm:"{not null|index|uniqueIndex|index:idx_$name,sort:desc|comment:a note}"',
      '$Field string ~ gorm:"{size:64|type:varchar(40);not null|default:guest|type:decimal(10,2)}"',
      '$Field {int|*int|float64} ~ gorm:"default:{0|3|null|(1+2)}"',
      '$Field *bool ~ gorm:"default:{true|false}"',
      '$Field $type ~ gorm:"{-|-:all|-:migration|->|<-:create|<-:false}"',
      '$Field {int64|time.Time} ~ gorm:"{autoCreateTime|autoUpdateTime}"',
      '$Field {[]string|map[string]any|kinds.Point|kinds.Labels} ~ gorm:"serializer:json"',
      '$Field {|*}$Struct ~ gorm:"embedded{|;embeddedPrefix:$(name)_}"',
      '$Struct ~ gorm:"{embeddedPrefix:$(name)_|-}"',
      ['kinds.Audit'],
      ['$Field {[]|[]*|*|}$Aux', child()],
      [
        '$Field []$Aux ~ gorm:"foreignKey:$(Root)ID{|;constraint:OnUpdate:CASCADE,OnDelete:SET NULL}"',
        child(),
      ],
      ['$Field {|*}$Aux', '$(Field)ID uint', parent],
      ['$Field $Aux ~ gorm:"foreignKey:$Other;references:Code"', '$Other string', parent],
      ['$Field []$Aux ~ gorm:"many2many:$name"', parent],
      ['$Field *$Root', '$(Field)ID *uint'],
      [
        '$Field []$Aux ~ gorm:"polymorphic:Holder"',
        'type $Aux struct {\n\tID uint\n\tHolderID uint\n\tHolderType string\n}',
      ],
    ],
    doubtful: [
      '$Field string ~ gorm:"{$name|varchar(40)|colum:$name|column=$name|primary key|notnul}"',
      '$Field string ~ gorm:"{type:varchar(40),not null|column:$name,index|column: $name|column:$name;;}"',
      `$Field {int|uint|float64} ~ gorm:"default:{'3'|many|1.5x}"`,
      '$Field bool ~ gorm:"default:{yes|true|on}"',
      '$Field {[]string|map[string]any|kinds.Labels|[]int|any} ~ gorm:"{column:$name|not null}"',
      '$Field {[]string|map[string]any|kinds.Point} ~ gorm:"type:jsonb"',
      '$Field {[]string|map[string]string|kinds.Point|*kinds.Audit|chan int}',
      '$Field []string ~ gorm:"serializer:{jsn|yaml}"',
      '$Field {int|string|[]string|map[string]int} ~ gorm:"embedded"',
      '$Field $Struct ~ gorm:"{embedded:false|embeddedPrefix:$(name)_}"',
      '$struct',
      '$field string ~ gorm:"column:$name"',
      ['$Field string ~ gorm:"column:$name"', '$Other int ~ gorm:"column:$name"'],
      ['$Field []$Aux ~ gorm:"{foreignKey|references}:Missing"', child()],
      [
        '$Field $Aux ~ gorm:"foreignKey:{Missing|$Other;references:Missing}"',
        '$Other uint',
        parent,
      ],
      ['$Field {[]|*|}$Aux{| ~ gorm:"constraint:OnDelete:CASCADE"}', parent],
      [
        '$Field []$Aux ~ gorm:"{column:$name|constraint:OnUpdate:CASCADE;OnDelete:CASCADE}"',
        child(),
      ],
      ['$Field []$Aux ~ gorm:"polymorphic:Holder"', parent],
    ],
  },
  untagged: [
    ...jsonModel,
    ['$Field {[]|*}$Aux ~ json:"$name"', child(' ~ json:"ownerId"')],
    ['$Field {|*}$Aux ~ json:"$name"', '$(Field)ID uint ~ json:"$alias"', parent],
    '$Field {kinds.Money|sql.NullString|[]byte} ~ json:"$name"',
  ],
};

const bunChild = 'type $Aux struct {\n\tID int64 ~ bun:",pk"\n\tHolderID int64\n}';

const bun = {
  ...table,
  name: 'bun',
  import: 'github.com/uptrace/bun',
  key: 'bun',
  firstField: 'ID int64 ~ bun:"{id|},pk{|,autoincrement}"',
  plainField: '$Field $scalar ~ bun:"$name"',
  tagged: {
    sound: [
      ...untaggedFields,
      '$Field $type ~ bun:"$name{|,notnull|,nullzero|,unique}"',
      '$Field $type ~ bun:",{notnull|unique:group|scanonly|skipupdate}"',
      '$Field $type ~ bun:"{-|column:$name}"',
      `$Field string ~ bun:"$name,{type:varchar(40)|type:decimal(10,2)|default:'a'}"`,
      '$Field {[]string|[]int} ~ bun:"$name,array"',
      '$Field {map[string]any|kinds.Point|[]string}{| ~ bun:"$name,type:jsonb"}',
      '$Field {|*}$Struct ~ bun:"embed:$(name)_"',
      '$struct',
      ['bun.BaseModel ~ bun:"table:$name{|,alias:t}"'],
      ['$Field {time.Time|*time.Time} ~ bun:",soft_delete,nullzero"'],
      ['$Field []*$Aux ~ bun:"rel:has-many,join:id=holder_id"', bunChild],
      ['$Field *$Aux ~ bun:"rel:has-one,join:id=holder_id"', bunChild],
      ['$Field *$Aux ~ bun:"rel:belongs-to,join:$name=id"', '$Other int64 ~ bun:"$name"', bunChild],
    ],
    doubtful: [
      '$Field $scalar ~ bun:"{pk|notnull|unique}"',
      '$Field $scalar ~ bun:"$name,{not_null|omitempty|primarykey| notnull|nulzero}"',
      '$field $scalar ~ bun:"$name"',
      '$Struct ~ bun:"{$name|-}"',
      '$Field {int|[]string} ~ bun:"embed:$(name)_"',
      ['$Field string ~ bun:"$name"', '$Other int ~ bun:"$name"'],
      ['$Field []*$Aux ~ bun:"rel:{hasmany|has_many|many},join:id=holder_id"', bunChild],
      ['$Field *$Aux ~ bun:"rel:has-many,join:id=holder_id"', bunChild],
      ['$Field []*$Aux ~ bun:"rel:has-many,join:{id=missing|missing=holder_id|id}"', bunChild],
    ],
  },
  untagged: [...jsonModel, nestedModel],
};

const sqlx = {
  ...table,
  name: 'sqlx',
  import: 'github.com/jmoiron/sqlx',
  key: 'db',
  plainField: '$Field $scalar ~ db:"$name"',
  tagged: {
    sound: [
      ...untaggedFields,
      '$Field $type ~ db:"$name"',
      '$Field $type ~ db:"$name"',
      '$Field $type ~ db:"-"',
      '$Field {|*}$Struct{| ~ db:"$name"}',
      '{|*}$Struct ~ db:"{$name|-}"',
      '$struct',
      ['kinds.Audit'],
    ],
    doubtful: [
      '$Field $scalar ~ db:"{$name,omitempty|-,|$name }"',
      '$field $scalar ~ db:"$name"',
      ['$Field string ~ db:"$name"', '$Other int ~ db:"$name"'],
      ['$Aux', '$Field int ~ db:"$name"', 'type $Aux struct {\n\t$Other string ~ db:"$name"\n}'],
    ],
  },
  untagged: [...jsonModel, nestedModel],
};

const xorm = {
  ...table,
  name: 'xorm',
  import: 'xorm.io/xorm',
  key: 'xorm',
  plainField: `$Field $scalar ~ xorm:"'$name'"`,
  tagged: {
    sound: [
      ...untaggedFields.slice(0, 3),
      `$Field $type ~ xorm:"{'$name'|$name}{| notnull| index| unique}"`,
      `$Field string ~ xorm:"{varchar(40)|TEXT|VARCHAR(25) NOT NULL} {'$name'|unique(group)|comment('a note')}"`,
      `$Field {int|int64} ~ xorm:"{default 3|default(3)|not null default 0|INDEX|bigint}"`,
      '$Field $type ~ xorm:"{-|->|<-}"',
      '$Field {[]string|map[string]any|kinds.Point}{| ~ xorm:"json"| ~ xorm:"text"}',
      '$Field {|*}$Struct ~ xorm:"extends"',
      `$Struct ~ xorm:"{extends|extends('$(name)_')}"`,
      ['$Field time.Time ~ xorm:"{created|updated|deleted}"'],
      ['ID int64 ~ xorm:"pk autoincr"'],
    ],
    doubtful: [
      '{|*}$Struct',
      `$Field string ~ xorm:"{varchar(many)|varchar(40|$name,notnull|'$name' notnul|column:$name}"`,
      '$Field {chan int|func()}{| ~ xorm:"notnull"}',
      '$field $scalar ~ xorm:"$name"',
      [`$Field string ~ xorm:"'$name'"`, `$Other int ~ xorm:"'$name'"`],
    ],
  },
  untagged: jsonModel,
};

export const storageLibraries = [gorm, bun, sqlx, xorm];
