import { expect, test } from 'vitest';
import { checks } from '../../../src/checks/list';
import { gofmt } from '../support/generate';
import { allFixed, findings, fixed } from './support';

/** One side of a check's example, as a Go file. */
function fileOf(example, leftOut) {
  const lines = example.filter((line) => line[0] !== leftOut).map((line) => line.slice(1));
  const isImport = (line) => line.startsWith('import ');
  const rest = lines.filter((line) => !isImport(line));
  const body = rest.some((line) => line.startsWith('type '))
    ? rest
    : ['type T struct {', ...rest.filter(Boolean), '}'];
  return gofmt(
    ['package main', 'import "time"', ...lines.filter(isImport), ...body, ''].join('\n'),
  );
}

test.each(checks)('the example of $code', (check) => {
  const { code, severity, safeFix, example, exampleSettings: settings = {} } = check;
  const [before, after] = [fileOf(example, '+'), fileOf(example, '-')];

  const found = findings(before, settings);
  expect(found.map((each) => each.code)).toEqual([code]);
  expect(found[0].severity === 'hint').toBe(severity === 'hint');
  expect(allFixed(before, settings)).toBe(safeFix ? after : before);
  if (before === after) {
    expect(found[0].fixes).toEqual([]);
  } else {
    expect(fixed(before, settings)).toBe(after);
    expect(findings(after, settings)).toEqual([]);
  }
});
