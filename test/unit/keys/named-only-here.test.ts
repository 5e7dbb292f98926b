// What differs between libraries is data in src/keys, so no other code may go by a key's name.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { libraries } from '../../../src/keys/libraries';

/** Keys that hold prose or a bool are plain words such as `default`, which code needs for much else. */
const keys = new Set(
  libraries.flatMap((library) =>
    Object.entries(library.keys).flatMap(([key, { syntax }]) => (syntax === 'text' ? [] : key)),
  ),
);

/** A format of data, a value's grammar or a direction of use may be called as a key is. */
const otherMeaning = /format|syntax|language|direction|choices|kind/i;

/** Code that does as another program does, or with that program's words. */
const exempt = /^(keys|compat)\/|^config\/(golangci\/|tagliatelle-names)/;

const lookalikes = new Set([
  'checks/manual.ts: json', // the language of a code block
  'service/inspect/hover.ts: yaml', // the same
  'from-json/declare.ts: json', // the name of a Go package
  'checks/neighbours/slips.ts: url', // a word in names
  'checks/use/unregistered-rule.ts: validate', // a direction of use
]);

function keysNamedIn(text) {
  const found = [];
  function visit(node) {
    if (ts.isImportDeclaration(node) || ts.isTypeNode(node)) return;
    if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) return;
    if (ts.isStringLiteralLike(node) && keys.has(node.text) && !otherMeaning.test(subjectOf(node)))
      found.push(node.text);
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile('a.ts', text, ts.ScriptTarget.Latest, true));
  return found;
}

/** What a literal is compared with, or assigned to. */
function subjectOf(literal) {
  for (let node = literal; !ts.isStatement(node); node = node.parent) {
    const { parent } = node;
    if (ts.isCaseClause(parent)) return parent.parent.parent.expression.getText();
    if (ts.isBinaryExpression(parent) && /^[!=]==$/.test(parent.operatorToken.getText()))
      return parent.getText();
    if (parent.initializer === node) return parent.name.getText();
    if (ts.isCallExpression(parent)) return parent.expression.getText();
  }
  return '';
}

test.each([
  "if (key === 'gorm') run();",
  "const { key = 'json' } = given;",
  "const format = keys.get('xml');",
  "switch (pair.key) { case 'bson': }",
])('the scan finds the key in %s', (code) => expect(keysNamedIn(code)).toHaveLength(1));

test('no file outside src/keys names a key', () => {
  const src = new URL('../../../src/', import.meta.url);
  const found = readdirSync(src, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path.endsWith('.ts') && !exempt.test(path))
    .flatMap((path) =>
      keysNamedIn(readFileSync(new URL(path, src), 'utf8')).map((key) => `${path}: ${key}`),
    );
  expect(found.filter((each) => !lookalikes.has(each))).toEqual([]);
}, 120_000);
