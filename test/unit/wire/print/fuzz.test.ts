import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { declare, family, sharedTypes } from '../../../../scripts/differential/samples/cases.mjs';
import { allStructs } from '../../../../src/go/structs';
import { parseDuration, parseFloat, parseInteger } from '../../../../src/tag/literals';
import { sampleOf } from '../../../../src/wire/print/sample/sample';
import { listFields } from '../../../../src/wire/print/table/list';
import { markdownTable } from '../../../../src/wire/print/table/print';
import { contextOf } from '../../support/edits';

test('code with a piece cut out still gives valid samples and square tables', () =>
  fc.assert(
    fc.property(family, fc.nat(), fc.nat(12), (structs, at, length) => {
      const whole = `package p\nimport "time"\n${declare(structs, 0)}${sharedTypes}`;
      const cut = at % whole.length;
      const context = contextOf(whole.slice(0, cut) + whole.slice(cut + length));
      for (const struct of allStructs(context.file)) {
        expect(() => JSON.parse(sampleOf(struct, 'json', context).text)).not.toThrow();
        expect(() => parseYaml(sampleOf(struct, 'yaml', context).text)).not.toThrow();
      }
      for (const table of listFields(context, { effective: 'json' })) {
        const rows = markdownTable(table).trimEnd().split('\n');
        expect(new Set(rows.map((row) => row.split(/(?<!\\)\|/).length)).size).toBe(1);
      }
    }),
    { numRuns: 50 },
  ));

test('numbers and durations come back from their text', () =>
  fc.assert(
    fc.property(fc.double(), fc.bigInt(-300n, 300n), fc.nat(999), (float, integer, count) => {
      expect(parseFloat(Object.is(float, -0) ? '-0' : String(float))).toBe(float);
      expect(parseInteger(String(integer), 'int8')).toBe(
        BigInt.asIntN(8, integer) === integer ? integer : undefined,
      );
      expect(parseDuration(`${count}m0.5s`)).toBe(count * 6e10 + 5e8);
    }),
  ));

test('any text is a number or undefined', () =>
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'019afxbope._+-smh ') }), (text) => {
      for (const value of [parseFloat(text), parseDuration(text), parseInteger(text, 'int', true)])
        expect(value === undefined || Number.isFinite(Number(value))).toBe(true);
    }),
    { numRuns: 2000 },
  ));
