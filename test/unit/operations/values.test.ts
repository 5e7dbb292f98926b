import { expect, test } from 'vitest';
import { changeCase } from '../../../src/operations/change-case';
import { copyKey } from '../../../src/operations/copy';
import { addOptions, clearOptions, removeOptions } from '../../../src/operations/options';
import { removeTags } from '../../../src/operations/remove';
import { expectFields } from '../support/edits';

const expectTag = (operation, before, after, field = 'UserID') =>
  expectFields(operation, `${field} int '${before}'`, `${field} int '${after}'`);

test('removing the last key removes the literal', () => {
  expectFields(
    removeTags({ keys: ['json'] }),
    `A int 'json:"a" json:"b"' // first\nB int 'json:"b" db:"b"'`,
    `A int // first\nB int 'db:"b"'`,
  );
  expectFields(removeTags(), `Base 'a:"1"'\nB    int ''`, `Base\nB int`);
});

test.each([
  ['json', 'omitempty', 'json:"id"', 'json:"id,omitempty"'],
  ['json', 'omitempty', 'json:"id,omitempty"', 'json:"id,omitempty"'],
  ['json', 'omitempty', 'json:"-"', 'json:"-"'],
  ['json', 'omitempty', 'db:"id"', 'db:"id"'],
  ['gorm', 'not null', 'gorm:"column:id"', 'gorm:"column:id;not null"'],
  ['validate', 'min=1', 'validate:"required"', 'validate:"required,min=1"'],
  ['protobuf', 'x', 'protobuf:"varint,1"', 'protobuf:"varint,1"'],
])('adding the %s option %s to %s', (key, option, before, after) => {
  expectTag(addOptions({ keys: [key], options: [option] }), before, after);
});

test('an option that would make the library panic is refused', () => {
  const { messages } = expectTag(
    addOptions({ keys: ['yaml'], options: ['string'] }),
    'yaml:"id"',
    'yaml:"id"',
  );
  expect(messages).toEqual(['Skipped UserID: yaml fails on the option string.']);
});

test('removing options keeps names, the name "-" too', () => {
  const remove = removeOptions({ keys: ['json'], options: ['omitempty'] });
  expectTag(remove, 'json:"id,omitempty,string"', 'json:"id,string"');
  expectTag(remove, 'json:"-,omitempty"', 'json:"-,"');
  expectTag(
    clearOptions(),
    'json:"id,string" validate:"min=1,max=2" note:"a, b"',
    'json:"id" validate:"min=1,max=2" note:"a, b"',
  );
});

test.each([
  ['json', 'camelcase', 'json:"user_id,omitempty"', 'json:"userID,omitempty"'],
  ['json', 'plaincamelcase', 'json:"owner_id"', 'json:"ownerId"'],
  ['json', 'snakecase', 'json:"userid"', 'json:"user_id"'],
  ['json', 'keep', 'json:"uid"', 'json:"UserID"'],
  ['json', 'constcase', 'json:",omitempty"', 'json:",omitempty"'],
  ['json', 'constcase', 'json:"-,"', 'json:"-,"'],
  ['bson', 'pascalcase', 'bson:"_id"', 'bson:"_ID"'],
  ['xml', 'lispcase', 'xml:"urn:A_b outerBox>userID,attr"', 'xml:"urn:A_b outer-box>user-id,attr"'],
  [
    'gorm',
    'camelcase',
    'gorm:"size:9;column:user_id;index:by_user"',
    'gorm:"size:9;column:userID;index:by_user"',
  ],
  ['validate', 'constcase', 'validate:"required"', 'validate:"required"'],
  ['protobuf', 'constcase', 'protobuf:"bytes,1"', 'protobuf:"bytes,1"'],
])('%s in %s: %s', (key, transform, before, after) => {
  expectTag(changeCase({ keys: [key], transform }), before, after);
});

test('a change of case makes no two names equal', () => {
  const { messages } = expectFields(
    changeCase({ keys: ['json'], transform: 'snakecase' }),
    `A int 'json:"userId"'\nB int 'json:"user_id"'`,
  );
  expect(messages).toEqual(['Skipped A: B already has the json name "user_id".']);
});

test.each([
  ['yaml', 'json', 'yaml:"wait_ms,omitempty,flow"', ' json:"wait_ms,omitempty"'],
  ['json', 'yaml', 'json:"id,string,omitzero"', ' yaml:"id"'],
  ['json', 'yaml', 'json:"-"', ' yaml:"-"'],
  ['db', 'json', 'db:"hash" yaml:"-"', ' json:"-"'],
  ['json', 'gorm', 'json:"id,omitempty"', ' gorm:"column:id"'],
  ['validate', 'binding', 'validate:"required,min=1"', ' binding:"required,min=1"'],
  ['validate', 'json', 'validate:"required"', ''],
  ['yaml', 'json', 'yaml:"a" json:"b"', ''],
])('copying %s to %s in %s', (from, to, before, added) => {
  expectTag(copyKey({ from, to }), before, before + added);
});

test('a misspelt option is not written', () => {
  const { messages } = expectTag(
    addOptions({ keys: ['json'], options: ['omitempy'] }),
    'json:"id"',
    'json:"id"',
  );
  expect(messages).toEqual(['Skipped UserID: json has no option omitempy, but it has omitempty.']);
});
