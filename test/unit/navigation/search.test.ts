import { expect, test } from 'vitest';
import { parseGo } from '../../../src/go/file';
import { search, searchEntries } from '../../../src/navigation/search';
import { go } from '../support/go';

const file = parseGo(
  go(`
  type Order struct {
    Width int 'json:"width"'
    Buyer int 'gorm:"column:user_id"   json:"buyer"'
    Key   int 'json:"id,omitempty"'
    Done  chan struct{}
  }
  type User struct{ Name string }
  func login() { var body struct{ Token string 'form:"a(b"' } }`),
);
const entries = file.declarations.flatMap((declaration) => searchEntries(file, declaration));

test.each([
  ['', ['Order', 'User', 'the struct in login']],
  ['user_id', ['Buyer']],
  ['ID', ['Key', 'Width', 'Buyer']],
  ['user', ['User', 'Buyer']],
  ['order.do', ['Done']],
  ['order json:"w', ['Width']],
  ['a(b', ['Token']],
  ['nothing', []],
])('%j finds %j', (query, expected) =>
  expect(search(entries, query).map(({ struct, field }) => field ?? struct)).toEqual(expected),
);
