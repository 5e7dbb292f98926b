import { expect, test } from 'vitest';
import { loadGo, readJson } from './tokenizer';

/** CIE L*a*b* of an sRGB colour, under D65. */
function lab(hex) {
  const [r, g, b] = [1, 3, 5]
    .map((at) => parseInt(hex.slice(at, at + 2), 16) / 255)
    .map((value) => (value > 0.04045 ? ((value + 0.055) / 1.055) ** 2.4 : value / 12.92));
  const [x, y, z] = [
    (0.4124 * r + 0.3576 * g + 0.1805 * b) / 0.95047,
    0.2126 * r + 0.7152 * g + 0.0722 * b,
    (0.0193 * r + 0.1192 * g + 0.9505 * b) / 1.08883,
  ].map((value) => (value > 0.008856 ? Math.cbrt(value) : 7.787 * value + 16 / 116));
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

const cie76 = (a, b) => Math.hypot(...lab(a).map((value, axis) => value - lab(b)[axis]));

test('the measure puts black and white 100 apart, and two dark reds close', () => {
  expect(cie76('#000000', '#ffffff')).toBeCloseTo(100, 1);
  expect(cie76('#800000', '#A31515')).toBeLessThan(20);
});

// The Modern themes include these two, and add no token colours of their own.
test.each([
  ['Dark Modern', 'dark-plus'],
  ['Light Modern', 'light-plus'],
])('%s tells key, name, option and option value apart', async (_, file) => {
  const go = await loadGo({ theme: readJson(`tm-themes/themes/${file}.json`) });
  const line = 'type T struct{ A int `form:"size,default=large"` }';
  const words = ['form', 'size', 'default', 'large'];
  for (const [index, a] of words.entries()) {
    for (const b of words.slice(index + 1)) {
      expect(cie76(go.colour(line, a), go.colour(line, b)), `${a} and ${b}`).toBeGreaterThanOrEqual(
        20,
      );
    }
  }
});
