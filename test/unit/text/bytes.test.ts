import fc from 'fast-check';
import { expect, test } from 'vitest';
import { byteOffsets } from '../../../src/text/bytes';

test("offsets convert as Node's own encoder counts", () => {
  const text = fc.string({ unit: fc.constantFrom('a', '\n', 'é', '語', '😀', '\uFEFF') });
  fc.assert(
    fc.property(text, (text) => {
      const { toBytes, fromBytes } = byteOffsets(text);
      let offset = 0;
      for (const char of [...text, '.', '.']) {
        const bytes = Buffer.byteLength(`${text}..`.slice(0, offset));
        expect(toBytes(offset)).toBe(bytes);
        for (let i = 0; i < Buffer.byteLength(char); i++) expect(fromBytes(bytes + i)).toBe(offset);
        offset += char.length;
      }
      expect([toBytes(-2), fromBytes(-2)]).toEqual([-2, -2]);
    }),
  );
});
