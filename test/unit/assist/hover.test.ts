import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hoverAt } from '../../../src/assist/hover/hover';
import { cursorIn } from './support';

const rest = 'type Base struct { ID int `json:"id"`; Made int }';

function hover(fields, settings) {
  const { context, offset, text } = cursorIn(fields, { rest, ...settings });
  const found = hoverAt(context, offset);
  return found && { ...found, over: text.slice(found.span.start, found.span.end) };
}

describe('says what it does to this field', () => {
  test.each([
    [`A int 'js‸on:"a"'`, 'json', 'In json, `A` is named `a`.'],
    [`A int 'json:"n‸ame,string"'`, 'name', 'is named `name`.'],
    [`UserID int 'ya‸ml:",flow"'`, 'yaml', 'is named `userid`, by default.'],
    [`UserID int 'go‸rm:"index"'`, 'gorm', 'is named `user_id`, by default.'],
    [`A int 'xml:"i‸d,attr"'`, 'id', 'is the attribute `id`'],
    [`A int 'json:"‸-"'`, '-', 'json skips `A`.'],
    [`A int 'json:"‸-,omitempty"'`, '-', 'is named `-`'],
    [`a int 'js‸on:"a"'`, 'json', '`a` is unexported'],
    [`A int 'json:"‸x"'\nB int 'json:"x"'`, 'x', '`B` is named `x` too, so json leaves out both.'],
    [`Base 'js‸on:",inline"'`, 'json', 'take its place: `id`, `Made`.'],
    [`A int 'json:"a,omit‸empty"'`, 'omitempty', 'json leaves out `A` when it is `0`.'],
    [`A *int 'json:"a,omit‸empty"'`, 'omitempty', 'when it is `nil`.'],
    [
      `A Base 'json:"a,omit‸empty"'`,
      'omitempty',
      '**It does nothing here**, as `A` has the type `Base`. Use `omitzero`.',
    ],
    [`A time.Time 'json:"a,omit‸zero"'`, 'omitzero', 'when it is the zero time'],
    [`A int 'json:"a,str‸ing"'`, 'string', '`"42"` rather than `42`'],
    [`A string 'validate:"m‸in=3"'`, 'min=3', '`3` counts the **characters** of `A`'],
    [`A []string 'validate:"min=‸3"'`, 'min=3', '`3` counts the **elements** of `A`'],
    [`A *int 'validate:"m‸in=3"'`, 'min=3', 'the **value** of `A`'],
    [`A []string 'validate:"dive,m‸in=3"'`, 'min=3', '**characters** of each element of `A`'],
    [`A map[string]int 'validate:"dive,keys,u‸rl,endkeys"'`, 'url', 'checks each key of `A`'],
    [`A []Base 'validate:"di‸ve"'`, 'dive', 'each element of `A`, of type `Base`'],
    [`A int 'validate:"di‸ve"'`, 'dive', '**It panics here**'],
    [`A time.Time 'validate:"g‸t"'`, 'gt', 'the current time'],
    [`A bool 'validate:"req‸uired"'`, 'required', 'It fails when `A` is `false`.'],
    [`A string 'validate:"r‸gb|rgba"'`, 'rgb', 'is enough'],
    [`B []int\nA int 'validate:"eqfield=‸B"'`, 'B', '`B []int` · a field of `T`'],
    [`A int 'gorm:"NOT N‸ULL"'`, 'NOT NULL', 'Forbids NULL'],
    [`A string 'vd:"l‸en($)>1"'`, 'len', 'counts the **bytes** of `A`'],
    [`A string 'vd:"len(‸$)>1"'`, '$', '`A string` · this field'],
    [`A int "json:\\"a,omit‸empty\\""`, 'omitempty', 'when it is `0`'],
    [`A int 'db:a json:"a,omit‸empty`, 'omitempty', 'when it is `0`'],
  ])('%s', (fields, over, says) => {
    expect(hover(fields)).toMatchObject({ over, markdown: expect.stringContaining(says) });
  });

  test('that a method takes over', () => {
    const rest = 'func (T) MarshalJSON() ([]byte, error) { return nil, nil }';
    expect(hover(`A int 'js‸on:"a"'`, { rest }).markdown).toContain('`MarshalJSON`');
  });

  test('nothing of a type that it cannot see', () =>
    expect(hover(`A other.Thing 'validate:"m‸in=3"'`).markdown).not.toContain('Here'));
});

test.each([
  `A‸ int 'json:"a"'`,
  `A int 'unh‸eard:"a"'`,
  `A int 'json:"a,unh‸eard"'`,
  `A int 'json:"a"  ‸ db:"a"'`,
  `A int 'vd:"$==´l‸en()´"'`,
])('none at %s', (field) => expect(hover(field)).toBeUndefined());

test("users' text stays text", () => {
  const description = '[run](command:quit) <img src=x> $(bug)\n\n# http://a.example';
  const { markdown } = hover(`A int 'ui:"a‸\\x60[b](c)"'`, { customKeys: { ui: { description } } });
  expect(markdown.split('\n\n')).toEqual([
    '`ui`',
    '\\[run\\](command:quit) \\<img src=x\\> \\$(bug) \\# http\\://a.example',
    'In ui, `A` is named `` a`[b](c) ``.',
  ]);
});

test('the examples in the manual', () => {
  const manual = readFileSync(new URL('../../../docs/typing.md', import.meta.url), 'utf8');
  const rows = [...manual.matchAll(/^\| ``(.+) `` +\| `(\w+)` +\| (.+?) +\|\r?$/gm)];
  expect(rows.length).toBeGreaterThan(0);
  for (const [, field, word, says] of rows)
    expect(hover(field.replace(word, `‸${word}`)).markdown).toContain(says);
});
