import fc from 'fast-check';
import { isUtf8 } from 'node:buffer';
import { expect, test } from 'vitest';
import { decode } from '../../../src/text/encoding';

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const utf32 = (text: string) => Buffer.from(Uint32Array.from(text, (c) => c.codePointAt(0)).buffer);

test.each(['', 'x', '\uFEFFpackage p\r\n', '// 名前 \uFFFD 🙂'])(
  'UTF-8 comes back whole: %j',
  (text) => {
    expect(decode(Buffer.from(text))).toEqual({ text });
  },
);

test.each(['', '\uFEFF'])('wide encodings are named, starting with %j', (bom) => {
  const text = `${bom}package é`;
  expect(decode(utf16(text))).toEqual({ encoding: 'UTF-16 LE', line: 1 });
  expect(decode(utf16(text).swap16())).toEqual({ encoding: 'UTF-16 BE', line: 1 });
  expect(decode(utf32(text))).toEqual({ encoding: 'UTF-32 LE', line: 1 });
  expect(decode(utf32(text).swap32())).toEqual({ encoding: 'UTF-32 BE', line: 1 });
});

test.each(['\n\xff\n', ''])('a legacy code page gives the line of its first bad byte', (rest) => {
  const bytes = Buffer.concat([
    Buffer.from('a\r\n\uFFFD é\n'),
    Buffer.from(`café${rest}`, 'latin1'),
  ]);
  expect(decode(bytes)).toEqual({ encoding: 'not UTF-8, perhaps a legacy code page', line: 3 });
});

test('bytes are refused or survive a round trip', () => {
  const anyText = fc.string({ unit: 'binary' }).map((text) => Buffer.from(text));
  fc.assert(
    fc.property(fc.oneof(fc.uint8Array(), anyText), (bytes) => {
      const { text } = decode(bytes);
      if (text === undefined) expect(!isUtf8(bytes) || bytes.includes(0)).toBe(true);
      else expect([...Buffer.from(text)]).toEqual([...bytes]);
    }),
  );
});
