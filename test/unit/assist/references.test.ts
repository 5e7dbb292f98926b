import { expect, test } from 'vitest';
import { definitionAt } from '../../../src/assist/references';
import { cursorIn } from './support';

const siblings = {
  'place.go':
    'package p\n\ntype Place struct { Zip, Town string }\ntype Base struct { *Base; ID int }\n',
};

function definition(tag) {
  const fields = `Base\nPassword string\nHome *Place\nAll []Place\nAt time.Time\nConfirm string '${tag}'`;
  const { context, offset, text } = cursorIn(fields, { siblings });
  const found = definitionAt(context, offset);
  if (!found) return undefined;
  const { from, file, name, field } = found;
  expect(text.slice(from.start, from.end)).toBe(file.text.slice(name.start, name.end));
  return `${file.path.slice(1)}: ${file.text.slice(field.start, field.end)}`;
}

test.each([
  ['validate:"eqfield=Pass‸word"', 'main.go: Password string'],
  ['binding:"url|nefield=Password‸,min=1"', 'main.go: Password string'],
  ['validate:"required_with=Home ‸Password"', 'main.go: Password string'],
  ['validate:"required_if=Home x Pass‸word y"', 'main.go: Password string'],
  ['validate:"eqcsfield=Ho‸me.Town"', 'main.go: Home *Place'],
  ['validate:"eqcsfield=Home.To‸wn"', 'place.go: Zip, Town string'],
  ['validate:"eqcsfield=All[0].Z‸ip"', 'place.go: Zip, Town string'],
  ['validate:"eqfield=I‸D"', 'place.go: ID int'],
  ['vd:"$==(Pass‸word)$"', 'main.go: Password string'],
  ['tagexpr:"a:(Base.I‸D)$>"', 'place.go: ID int'],
  ['validate:"eqfield=Miss‸ing"', undefined],
  ['validate:"oneof=Pass‸word"', undefined],
  ['validate:"required_if=Home Pass‸word"', undefined],
  ['validate:"eqf‸ield=Password"', undefined],
  ['vd:"(I‸D)$"', undefined],
  ['vd:"$==´(Pass‸word)$´"', undefined],
  ['json:"Pass‸word"', undefined],
])('%s', (tag, expected) => expect(definition(tag)).toBe(expected));

test.each([
  [`All []Place 'gorm:"foreignKey:Z‸ip"'`, '/place.go', 'Zip'],
  [`All []*Place 'gorm:"foreignKey:Zip, to‸wn"'`, '/place.go', 'Town'],
  [`Code string\nAll []Place 'gorm:"foreignKey:Zip;references:Co‸de"'`, '/main.go', 'Code'],
  [`HomeID int\nHome Place 'gorm:"foreignKey:Home‸ID"'`, '/main.go', 'HomeID'],
  [`All []Place 'validate:"unique=To‸wn"'`, '/place.go', 'Town'],
])('a field of a relation: %s', (fields, path, name) => {
  const { context, offset } = cursorIn(fields, { siblings });
  const { file, name: span } = definitionAt(context, offset);
  expect([file.path, file.text.slice(span.start, span.end)]).toEqual([path, name]);
});
