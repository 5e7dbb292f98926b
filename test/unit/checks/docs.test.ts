import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checks } from '../../../src/checks/list';
import { checkCodes } from '../../../src/config/check-codes';
import { gofmt } from '../support/generate';
import { allFixed, findings, fixed, structOf } from './support';

const page = readFileSync(new URL('../../../docs/checks.md', import.meta.url), 'utf8');
const sections = page
  .split(/^### /m)
  .slice(1)
  .map((text) => ({ code: text.split('\n')[0], text }));

test('the page, the settings and the list have the same codes', () => {
  expect(sections.map(({ code }) => code)).toEqual(Object.keys(checkCodes));
  expect(checks.map(({ code }) => code)).toEqual(Object.keys(checkCodes));
});

test.each(sections)('the example of $code', ({ code, text }) => {
  const block = (language) => new RegExp(`\`\`\`${language}\\n([^]*?)\\n\`\`\``).exec(text)?.[1];
  const settings = JSON.parse(block('json') ?? '{}');
  const without = (sign) =>
    gofmt(
      structOf(
        block('diff')
          .split('\n')
          .flatMap((line) => (line[0] === sign ? [] : line.slice(1))),
      ),
    );
  const [before, after] = [without('+'), without('-')];

  const found = findings(before, settings);
  expect(found.map((each) => each.code)).toEqual([code]);
  expect(found[0].severity === 'hint').toBe(text.includes('A hint:'));
  expect(fixed(before, settings)).toBe(after);
  expect(findings(after, settings)).toEqual([]);
  expect(allFixed(before, settings)).toBe(text.includes('Safe') ? after : before);
});
