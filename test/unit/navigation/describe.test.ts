import { expect, test } from 'vitest';
import { parseGo } from '../../../src/go/file';
import { allStructs } from '../../../src/go/structs';
import { describeStruct } from '../../../src/navigation/describe';

test.each([
  ['type User struct { Home struct { Geo []struct{} } }', ['User', 'User.Home', 'User.Home.Geo']],
  ['type (\n\tRows []struct{}\n\tAlias = struct{}\n)', ['Rows', 'Alias']],
  ['var defaults struct { Log struct{} }', ['defaults', 'defaults.Log']],
  ['func (s *Server) login() { var body struct{} }', ['the struct in (*Server).login']],
  ['func (Point) Draw(at struct{}) {}', ['the struct in Point.Draw']],
  [
    'func (m *Map[K, V]) Put() { go func() { _ = struct{}{} }() }',
    ['the struct in (*Map[K, V]).Put'],
  ],
  ['func main() { type row struct { In struct{} } }', ['row', 'row.In']],
  ['var serve = func() { send(struct{}{}) }', ['the struct in serve']],
  ['func open() {\n\tif x {\n\tvar a struct{}\n}\n\nfunc next() {}', ['the struct in open']],
  ['var x = list(struct{}{})', ['an anonymous struct']],
])('%j', (code, names) => {
  const file = parseGo(`package p\n\n${code}\n`);
  expect(allStructs(file).map((struct) => describeStruct(file, struct))).toEqual(names);
});
