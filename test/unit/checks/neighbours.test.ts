import { describe, expect, test } from 'vitest';
import { findingsIn } from '../../../src/checks/findings';
import { projectOf } from '../support/project';
import { findings, fixed, marks, structOf } from './support';

/** Fields, what is marked, and the text that the first fix writes. */
type Case = [fields: string | string[], mark: string, fix?: string];

function reports(cases: Case[], extras = {}) {
  test.each(cases)('reports %s', (fields, mark, fix) => {
    const text = structOf(fields, extras);
    expect(marks(text)).toEqual([mark]);
    if (fix === undefined) return expect(findings(text)[0].fixes).toEqual([]);
    expect(findings(text)[0].fixes[0].safe).toBe(false);
    expect(fixed(text)).toContain(fix);
    expect(marks(fixed(text))).toEqual([]);
  });
}

function accepts(cases: (string | string[])[], extras = {}) {
  test.each(cases.map((fields) => [fields]))('accepts %s', (fields) => {
    expect(marks(structOf(fields, extras))).toEqual([]);
  });
}

describe('a name one slip from its field', () => {
  reports([
    ['Compass int ´json:"compsas"´', 'mistyped-name compsas', 'json:"compass"'],
    [
      'SailColor int ´yaml:"sailColur,omitempty"´',
      'mistyped-name sailColur',
      '"sailColor,omitempty"',
    ],
    ['MastHeight int ´bson:"masthieght"´', 'mistyped-name masthieght', '"mastheight"'],
    ['Anchor int ´env:"BOAT_ANCOR"´', 'mistyped-name BOAT_ANCOR', '"BOAT_ANCHOR"'],
    ['Anchor int ´gorm:"not null;column:ancor"´', 'mistyped-name ancor', 'not null;column:anchor"'],
    ['Starboard int ´json:"staborad"´', 'mistyped-name staborad', '"starboard"'],
    ['FormerCaptain int ´json:"ex_captian"´', 'mistyped-name ex_captian', '"ex_captain"'],
    ['Flag *string ´json:"string"´', 'mistyped-name string', 'json:"flag"'],
    ['Starboard int ´json:"starboar"´', 'mistyped-name starboar', '"starboard"'],
    ['Cargo int ´json:"\u0441argo"´', 'mistyped-name \u0441argo', '"cargo"'],
    ['Sails []int ´json:"sail s"´', 'mistyped-name sail s', '"sails"'],
    ['DockID int ´json:"dockфыв_id"´', 'mistyped-name dockфыв_id', '"dock_id"'],
    ['Rower int ´json:"rowe"´', 'mistyped-name rowe', '"rower"'],
    ['Keel int ´json:"keel:"´', 'mistyped-name keel:', 'json:"keel"'],
    [
      ['Keel int ´ship:"keel"´', 'Bow int ´ship:"bow"´', 'Rudder int ´ship:"ruder"´'],
      'mistyped-name ruder',
      '"rudder"',
    ],
    [
      ['Bow int ´api:"attr,bow"´', 'Keel int ´api:"attr,keel"´', 'Rudder int ´api:"attr,ruder"´'],
      'mistyped-name ruder',
      '"attr,rudder"',
    ],
  ]);
  accepts([
    'Navigator int ´json:"navigation"´',
    'Str string ´json:"string"´',
    ['Text string ´json:"string"´', 'Flag bool ´json:"bool"´'],
    'Project int ´json:"product"´',
    'NameRegexp int ´json:"name_regex"´',
    'CHARTURL int ´json:"chart_uri"´',
    'PlanB int ´json:"plan b"´',
    'Grose int ´json:"größe"´',
    'Moor bool ´json:"moored"´',
    'Ropes []int ´json:"rope"´',
    'Updated int ´json:"updates"´',
    'User int ´json:"usr"´',
    'Time int ´json:"lime"´',
    'Harbor int ´json:"harbour"´',
    'Canceled bool ´json:"cancelled"´',
    'Organization int ´json:"organisation"´',
    'Sha256 int ´json:"sha257"´',
    'Rudder int ´note:"ruder"´',
    ['Data int ´json:"payload"´', 'BuildDate int ´json:"build_data"´'],
  ]);
  test('a slip that two keys share has one hint, and the second follows its fix', () => {
    const text = structOf('Rudder int ´json:"ruder" yaml:"ruder"´');
    expect(marks(text)).toEqual(['mistyped-name ruder']);
    expect(marks(fixed(text))).toEqual(['names-differ ruder']);
  });
});

describe('names of one field that differ', () => {
  const agreeing = ['A', 'B', 'C'].map((name) => `${name} int ´json:"${name}" yaml:"${name}"´`);
  reports([
    [
      'OarCount int ´json:"oar_count" toml:"oar-cuont"´',
      'names-differ oar-cuont',
      'toml:"oar-count"',
    ],
    [
      'On bool ´json:"lantern_on" yaml:"lantren_on"´',
      'names-differ lantren_on',
      'yaml:"lantern_on"',
    ],
    [
      'On bool ´json:"lantern_on" yaml:"lantren_on" toml:"lantern_on"´',
      'names-differ lantren_on',
      'yaml:"lantern_on"',
    ],
    [
      [...agreeing, 'Depth int ´json:"depth" yaml:"ballast"´'],
      'names-differ ballast',
      'yaml:"depth"',
    ],
  ]);
  accepts([
    'OarCount int ´json:"oarCount" yaml:"oar_count" env:"BOAT_OAR_COUNT"´',
    'Oars []int ´json:"oars" xml:"oar"´',
    'Depth int ´json:"depth" yaml:"ballast"´',
    [...agreeing, 'Beam int ´json:"beam" yaml:"width"´', 'Depth int ´json:"depth" yaml:"ballast"´'],
    [
      'Bow int ´json:"bow" db:"bow"´',
      'Aft int ´json:"aft" db:"aft"´',
      'Depth int ´json:"depth" db:"ballast"´',
    ],
  ]);
  test('only a slip beside the right name is a warning', () => {
    const severity = (field) => findings(structOf(field))[0].severity;
    expect(severity('Lantern bool ´json:"lantern" yaml:"lantren"´')).toBe('warning');
    expect(severity('On bool ´json:"lantern" yaml:"lantren"´')).toBe('hint');
  });
});

describe('a copied name', () => {
  reports([
    [
      ['BowLight int ´form:"bowLight"´', 'MastLight int ´form:"bowLight"´'],
      'copied-name bowLight',
      'form:"mastLight"',
    ],
    [
      ['Beam int ´row:"hull_beam"´', 'Draft int ´row:"hull_beam"´', 'Keel int ´row:"hull_keel"´'],
      'copied-name hull_beam',
      '"hull_draft"',
    ],
    [['Beam int ´json:"beam"´', 'Draft int ´json:"beam"´'], 'duplicate-name beam', '"draft"'],
    ['MinSpeed int ´yaml:"maxSpeed"´', 'copied-name maxSpeed', '"minSpeed"'],
  ]);
  accepts([
    ['Knots int ´mapstructure:"knots"´', 'RawKnots any ´mapstructure:"knots"´'],
    ['Secret string ´log:"secret"´', 'Token string ´log:"secret"´'],
    ['Name string ´json:"title"´', 'Title string ´json:"heading"´'],
  ]);
  test('two names that changed places', () => {
    const text = structOf(['Bow int ´json:"stern"´', 'Stern int ´json:"bow"´']);
    expect(marks(text)).toEqual(['copied-name stern', 'copied-name bow']);
    expect(fixed(text)).toMatch(/Bow +int `json:"bow"`\s+Stern +int `json:"stern"`/);
  });
});

describe('an option glued to the name', () => {
  reports([
    ['Flag int ´json:"flag.omitempty"´', 'option-as-name flag.omitempty', '"flag,omitempty"'],
    [
      'CrewID int ´yaml:"crew_idomitempty"´',
      'option-as-name crew_idomitempty',
      '"crew_id,omitempty"',
    ],
    ['Flag int ´json:"_omitzero"´', 'option-as-name _omitzero', '",omitzero"'],
    [
      ['Bow int ´q:"bow"´', 'Keel int ´q:"keel"´', 'Flag int ´q:"flag:omitempty"´'],
      'option-as-name flag:omitempty',
      '"flag,omitempty"',
    ],
  ]);
  accepts(['UseOmitemptyAlways bool ´json:"use_omitempty"´', 'Flag int ´valid:"omitempty"´']);
});

describe('an underscore for a dash', () => {
  reports([
    ['Pin int ´json:"_"´', 'underscore-name _', 'json:"-"'],
    ['Pin int ´toml:"_,omitempty"´', 'underscore-name _,omitempty', 'toml:"-"'],
  ]);
  accepts(['ID int ´bson:"_id"´', 'Underscore int ´json:"_"´']);
});

describe('the wrong key', () => {
  const rest = 'type Page struct {\n\tAfter int ´url:"after"´\n}\n';
  const json = ['Bow int ´json:"bow"´', 'Keel int ´json:"keel"´'];
  reports(
    [
      [[...json, 'Mast int ´toml:"mast,omitempty"´'], 'wrong-key toml', 'json:"mast,omitempty"'],
      [['Page', 'Mast int ´json:"mast"´'], 'wrong-key json', 'url:"mast"'],
    ],
    { rest },
  );
  test('where the counts are close, json is taken to be meant', () => {
    const bson = ['Mast', 'Sail', 'Oar'].map((name) => `${name} int ´bson:"${name}"´`);
    expect(marks(structOf([...json, ...bson]))).toEqual(Array(3).fill('wrong-key bson'));
  });
  accepts(
    [
      [...json, 'Dock int ´uri:"dock"´', 'Trace int ´header:"X-Trace"´'],
      [...json, 'Mast int ´json:"mast" yaml:"mast"´'],
      ['Bow int ´json:"bow"´', 'Mast int ´yaml:"mast"´'],
      ['Page ´json:"-"´', 'Mast int ´json:"mast"´'],
      ['Page', 'Mast int ´json:"mast" url:"-"´'],
    ],
    { rest },
  );
});

describe('a mistyped key', () => {
  reports(
    [
      ['Hull int ´unique;gorm:"size:9"´', 'mistyped-key unique;gorm', '`gorm:"size:9;unique"`'],
      [
        'Hull int ´json:"hull" required,validate:"max=3"´',
        'mistyped-key required,validate',
        ' validate:"max=3,required"',
      ],
      ['Hull int ´validate:"max=3" x,validate:"min=1"´', 'mistyped-key x,validate'],
      ['Hull int ´validator:"gt=5"´', 'mistyped-key validator', 'validate:"gt=5"'],
      [
        ['Bow int ´parts:"bow"´', 'Keel int ´parts:"keel"´', 'Hull int ´part:"hull"´'],
        'mistyped-key part',
        'parts:"hull"',
      ],
    ],
    { imports: ['github.com/go-playground/validator/v10'] },
  );
  accepts([
    'Hull int ´old_json:"hull" audit.db:"hull" x-yaml:"hull"´',
    'Hull int ´validator:"gt=5"´',
  ]);
});

describe('an embedded struct that is nested', () => {
  const rest = `type Rig struct {
\tSails int ´json:"sails" yaml:"sails" bson:"sails" mapstructure:"sails"´
}
type Bare struct{ Sails int }
`;
  reports(
    [
      [['Rig', 'Bow int ´yaml:"bow"´'], 'not-inlined Rig', '`yaml:",inline"`'],
      [
        ['*Rig ´json:",inline"´', 'Bow int ´bson:"bow"´'],
        'not-inlined *Rig',
        '`json:",inline" bson:",inline"`',
      ],
      [['Rig', 'Bow int ´mapstructure:"bow"´'], 'not-inlined Rig', '`mapstructure:",squash"`'],
    ],
    { rest },
  );
  accepts(
    [
      ['Rig', 'Bow int ´json:"bow"´'],
      ['Rig ´yaml:"rig"´', 'Bow int ´yaml:"bow"´'],
      ['Rig ´yaml:"-"´', 'Bow int ´yaml:"bow"´'],
      ['Rig ´json:"rig"´', 'Bow int ´yaml:"bow"´'],
      ['Rig', 'Bare ´mapstructure:",squash"´'],
      ['Bare', 'Bow int ´yaml:"bow"´'],
      ['Unknown', 'Bow int ´yaml:"bow"´'],
    ],
    { rest },
  );
  test.each([
    ['yaml', 'warning'],
    ['bson', 'hint'],
  ])('under %s it is a %s', (key, severity) => {
    const imports = ['gopkg.in/yaml.v3', 'go.mongodb.org/mongo-driver/bson'];
    const text = structOf(['Rig', `Bow int ´${key}:"bow"´`], { imports, rest });
    expect(findings(text)[0].severity).toBe(severity);
  });
  accepts([['Rig', 'Bow int ´yaml:"bow"´']], {
    rest: `${rest}func (t *T) UnmarshalYAML(func(any) error) error { return nil }\n`,
  });
});

describe('a name in another case than its neighbours', () => {
  const elements = ['BowRope', 'AftRope', 'TopSail'].map((name) => `${name} int ´xml:"${name}"´`);
  reports([[[...elements, 'HullId int ´xml:"hullId"´'], 'name-convention hullId', '"HullId"']]);
  accepts([[...elements, 'HullId int ´xml:"hullId,attr"´']]);
});

describe('the one field without a key', () => {
  const under = (key: string) => [
    `BowRope int ´${key}:"bowRope"´`,
    `AftRope int ´${key}:"aftRope"´`,
  ];
  reports([
    [[...under('json'), 'Oar int'], 'missing-key Oar', 'json:"oar"'],
    [[...under('yaml'), 'TopSail int'], 'missing-key TopSail', 'yaml:"topSail"'],
  ]);
  accepts([
    [...under('yaml'), 'Oar int'],
    [...under('mapstructure'), 'TopSail int'],
    [...under('json'), 'Dock int ´uri:"dock"´'],
  ]);
});

describe('a default name that differs from the other key', () => {
  const yaml = { imports: ['gopkg.in/yaml.v3'] };
  const named = [
    'BowRope int ´json:"bow_rope" yaml:"bow_rope"´',
    'AftRope int ´json:"aft_rope" yaml:"aft_rope"´',
  ];
  reports(
    [
      [
        [
          ...named,
          'Oar int ´json:"oar"´',
          'Keel int ´json:"keel"´',
          'TopSail int ´json:"top_sail"´',
        ],
        'default-name TopSail',
        'yaml:"top_sail"',
      ],
      [
        [...named, 'TopSail int ´json:"top_sail" yaml:",flow"´'],
        'default-name TopSail',
        'yaml:"top_sail,flow"',
      ],
      [[...named, 'TopSail int ´json:"top_sail"´'], 'missing-key TopSail', 'yaml:"top_sail"'],
    ],
    yaml,
  );
  accepts(
    [
      [...named, 'OtherSails map[string]int ´json:"other_sails" yaml:",inline"´'],
      [...named, 'Oar int ´json:"oar"´', 'Mast int ´json:"mast"´'],
      [...named, 'TopSail int ´json:"top_sail" yaml:"-"´'],
    ],
    yaml,
  );
});

test.each([
  ['not-inlined', 'Rig\n\tBow int `mapstructure:"bow"`', 'config.Squash = true'],
  ['mistyped-key', 'Bow int `validator:"required"`', 'v.SetTagName("validator")'],
])('%s ends once another package configures the library', (code, fields, setting) => {
  const project = projectOf(`-- go.mod --
module example.com/boat
-- a/a.go --
package a
import _ "github.com/go-playground/validator/v10"
type Rig struct{ Sails int \`mapstructure:"sails"\` }
type T struct {
\t${fields}
}
-- b/b.go --
package b
`);
  const codes = () => findingsIn(project.context('a/a.go')).map((finding) => finding.code);
  expect(codes()).toEqual([code]);
  project.write('b/b.go', `package b\nfunc f() { ${setting} }\n`);
  expect(codes()).toEqual([]);
});

test('two embedded structs that share many names have one finding', () => {
  const fields = '\tBow int ´json:"bow"´\n\tAft int ´json:"aft"´\n\tKeel int ´json:"keel"´\n';
  const rest = `type Hull struct {\n${fields}}\ntype Frame struct {\n${fields}}\n`;
  const text = structOf(['Hull', 'Frame'], { rest });
  expect(marks(text)).toEqual(['duplicate-name Frame']);
  expect(findings(text)[0].message).toContain('(and 2 more)');
});
