import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expressionCase } from '../../../scripts/differential/expressions/cases.mjs';
import { allStructs } from '../../../src/go/structs';
import { escapeText } from '../../../src/tag/quote';
import { evaluateStruct, validateStruct } from '../../../src/tagexpr/struct/evaluate';
import { starterSample } from '../../../src/tagexpr/struct/starter';
import { textOf } from '../../../src/text/span';
import { contextOf } from '../support/edits';

/** The context and the first struct of some declarations. */
function structIn(code, sibling = '') {
  const siblings = { 'b.go': `package p\n${sibling}\n` };
  const context = contextOf(`package p\nimport "time"\n${code}\n`, { siblings });
  return [context, allStructs(context.file)[0]];
}

async function resultOf(expression, type = 'int', value = 5) {
  const code = `type T struct {\nF ${type} \`tagexpr:"${escapeText(expression)}"\`\nN int\n}`;
  const sample = JSON.stringify({ F: value, N: 3 });
  return (await evaluateStruct(...structIn(code), { sample })).results[0];
}

async function valuesOf(struct, data, selectors) {
  const { results } = await evaluateStruct(...struct, { sample: JSON.stringify(data), selectors });
  return Object.fromEntries(results.map(({ selector, value }) => [selector, value]));
}

describe('expressions', () => {
  test.each([
    ['1+2*3', 7],
    ['10-4-3', 3],
    ['7/2', 3.5],
    ['7.9%3', 1],
    ['1/0', 'NaN'],
    ['-(1+2)', -3],
    ["'a'+1", 'a1'],
    ["1+'2'", 3],
    ["1+'x'", 1],
    ["'2'*'3'", 6],
    ["3/'1e999'", 0],
    ["3<'1e999'", false],
    ["1=='1.0'", true],
    ["'1.0'==1", false],
    ["'10'<9", true],
    ['3>2>1', false],
    ['1<2==true', true],
    ['nil==0', false],
    ["!!'a'", true],
    ['$>(N)$', true],
    ['(Nope)$', null],
    ["len('héé')", 5],
    ["mblen('héé')", 3],
    ['in(2,1,2)', true],
    ["in('2',1,2)", false],
    ["sprintf('%v-%d',1,2)", '1-%!d(float64=2)'],
    ["regexp('^a.c$')", true, 'string', 'abc'],
    ['$[0]', 97, 'string', 'abc'],
    ['$[1]', 2, '[]int', [1, 2]],
    ['$[5]', null, '[]int', [1, 2]],
    ['range($,#v>1)', [false, true], '[]int', [1, 2]],
    ["$['k']", 4, 'map[string]int', { k: 4 }],
    ["$['z']", null, 'map[string]int', { k: 4 }],
    ['{@:$>1}{msg:1}', true],
    ['$[0\n]', 1, '[]int', [1]],
    ["!regexp('a')", false],
    ["regexp('^\\(a\\)$')", true, 'string', 'a'],
    ["regexp('^(a+)+$')", false, 'string', `${'a'.repeat(5000)}!`],
    ['!range($,#v)', [true, false], '[]int', [0, 2]],
    ['range($,!#v)', [true], '[]*int', [1]],
    ["sprintf('%.0T',nil)", '<nil>'],
    ['$==nil', false, '[]int', null],
    ['$==nil', true, '*int', null],
    ['$!=nil', true, '*time.Time', '2024-01-01T00:00:00Z'],
    ['$/1000', 2, 'time.Duration', 2000],
    ['len($)', 2, '[]byte', 'aGk='],
    ["$['__proto__']", null, 'any', {}],
    ["'😀'>'～'", true],
    ["''+$", '1.234567e+06', 'int', 1234567],
    ["''+$", 'map[2:[1234567] 10:[]]', 'map[int][]int', { 10: [], 2: [1234567] }],
    ["sprintf('%+v',$)", '&{A:0.1}', '*struct{ A float32 }', { A: 0.1 }],
    ["sprintf('%.0f %06.2f %.1e %q',2.5,-1.005,99.9,'a\n')", '2 -01.00 1.0e+02 "a\\n"'],
    ["sprintf('%v %v',1)", '1 %!v(MISSING)'],
    ["sprintf('',1,nil)", '%!(EXTRA float64=1, <nil>)'],
    ["sprintf('%t',email('a'))", '&{%!t(string=email format is incorrect)}'],
    ["email('a@example.com')", true],
    ["email('a')", { error: 'email format is incorrect' }],
  ])('%s is %j', async (expression, value, type, data) =>
    expect(await resultOf(expression, type, data)).toMatchObject({ value }),
  );

  test.each([
    ['$>1 & $<3', /drops/],
    ['$=5', /drops/],
    ['1e3', /not a number/],
    ['! true', /no space/],
    ["len(')')", /never closed/],
    ['$>1;$<3', /without a name/],
    ['$[-1]', /panics/, '[]int', [1]],
    ['$==$', /panics/, '[]int', [1]],
    ['1%($/10)', /panics/],
    ["regexp('*')", /refuses the pattern/],
    ['own($)', /not built in/],
    ["phone('1')", /cannot be tried/],
    ['$==nil', /depends on io.Reader/, 'io.Reader', null],
    ['range($,range($,range($,range($,1))))', /too many steps/, '[100]int', []],
    ["sprintf('%99999999999v',1)", /too long/],
    ['range($,$)', /too large to show/, '[]bool', Array(1100).fill(true)],
  ])('%s gives an error', async (expression, message, type, data) =>
    expect((await resultOf(expression, type, data)).error).toMatch(message),
  );

  test('any expression gives a JSON value or an error', () =>
    fc.assert(
      fc.asyncProperty(expressionCase, async ({ Field, Tag, Data }) => {
        const members = Object.keys(JSON.parse(Data)).map(
          (name) => `${name} any ${name === Field ? `\`vd:"${escapeText(`x:1;${Tag}`)}"\`` : ''}`,
        );
        const struct = structIn(`type T struct {\n${members.join('\n')}\n}`);
        const { results } = await evaluateStruct(...struct, { sample: Data });
        const { value, error } = results.at(-1);
        expect(error ?? JSON.stringify(value)).toBeTypeOf('string');
      }),
    ));
});

describe('structs', () => {
  const shop = structIn(
    `type Shop struct {
      Base
      C, D bool \`vd:"$; expr1:(f.g)$+1"\`
      f struct { g int \`vd:"$>0; msg:sprintf('g is %v',$)"\` }
      Owner *Person
      Spare *Person \`vd:"?"\`
      Skipped Person \`vd:"-"\`
      Staff map[string][]Person
      Next *Shop \`vd:"-"\`
    }`,
    'type Base struct { ID Box[uint8] }\ntype Box[T any] struct { V T `vd:"$<9"` }\ntype Person struct { Mail string `vd:"email($)"` }',
  );

  test('every selector has a result, and missing members are zero', async () =>
    expect(await valuesOf(shop, { C: true, f: { g: 2 }, ID: { V: 9 } })).toEqual({
      'Base.ID.V': false,
      C: true,
      'C@expr1': 3,
      D: false,
      'D@expr1': 3,
      'f.g': true,
      'f.g@msg': 'g is 2',
      'Owner.Mail': { error: 'parameter of email function is not string type' },
      'Spare.Mail': null,
    }));

  test('selectors may be chosen', async () =>
    expect(await valuesOf(shop, {}, ['C@', 'f.g@msg', 'Nope'])).toEqual({
      'C@': false,
      'f.g@msg': 'g is 0',
      Nope: null,
    }));

  test('a result knows its field, in whichever file', async () => {
    const { results } = await evaluateStruct(...shop, { sample: '{}', selectors: ['Base.ID.V'] });
    const { file, span } = results[0].field;
    expect([file.path, textOf(file.text, span)]).toEqual(['/b.go', 'V T `vd:"$<9"`']);
  });

  test('the validator looks into elements, and not under nil', async () => {
    const sample = '{"C": true, "Staff": {"day": [{"Mail": "a@example.com"}, {}]}}';
    const { failures, undecided } = await validateStruct(...shop, { sample });
    expect(undecided).toEqual([]);
    expect(failures.map(({ path, message }) => [path, message])).toEqual([
      ['D', 'invalid parameter: D'],
      ['f.g', 'g is 0'],
      ['Staff{v for k=day}[1].Mail', 'email format is incorrect'],
    ]);
  });

  test('nil passes, and what cannot be run is undecided', async () => {
    const struct = structIn(
      'type T struct {\nA *int `vd:"$"`\nB int `vd:"own($)"`\nC int `vd:"\\d"`\n}',
    );
    const { failures, undecided } = await validateStruct(...struct, { sample: '{}' });
    expect([failures, undecided.map(({ path }) => path)]).toEqual([[], ['B', 'C']]);
  });

  test.each([
    ['{\n"C": 1}', 2, /C has type bool, so it takes true or false/],
    ['{"ID": {"V": 256}}', 1, /Base.ID.V .* from 0 to 255/],
    [
      '{"Staff": {"a": [{"mail": ""}]}}',
      1,
      /Staff\["a"\]\[0\] has no field "mail"; did you mean Mail/,
    ],
    ['{"Base": {}, "ID": {}}', 1, /belongs inside Base/],
    ['[]', 1, /must be a JSON object/],
    ['{\n\n"C": }', 3, /value must come/],
  ])('the sample %j is refused', async (sample, line, message) =>
    expect((await evaluateStruct(...shop, { sample })).error).toMatchObject({
      line,
      message: expect.stringMatching(message),
    }),
  );

  const doubling = Array.from(
    { length: 40 },
    (_, i) => `type T${i} struct { A, B *T${i + 1} \`vd:"1"\` }`,
  );
  test.each([
    ['type T struct { A int }', /has no tagexpr or vd tags/],
    ['type T struct { A T `vd:"1"` }', /too deep/],
    ['type T struct { A [99999][99999]int `vd:"1"` }', /too large/],
    ['type T[E any] struct { A *T[[]E] `vd:"1"` }', /too deeply/],
    [doubling.join('\n'), /too many/],
  ])('struct %# cannot be tried', async (code, message) =>
    expect((await evaluateStruct(...structIn(code), { sample: '{}' })).error.message).toMatch(
      message,
    ),
  );

  test('the starter sample spells out nested structs, and is accepted', async () => {
    const sample = starterSample(...shop);
    expect(JSON.parse(sample)).toEqual({
      Base: { ID: { V: 0 } },
      C: false,
      D: false,
      f: { g: 0 },
      Owner: { Mail: '' },
      Spare: { Mail: '' },
      Skipped: { Mail: '' },
      Staff: {},
      Next: null,
    });
    expect(await evaluateStruct(...shop, { sample })).toMatchObject({ key: 'vd' });
  });
});
