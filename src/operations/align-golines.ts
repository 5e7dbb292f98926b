// Lays tags out as golines does, to the space, since golangci-lint fails on any difference.
import { tagOf } from '../context';
import type { GoFile } from '../go/file';
import type { Field } from '../go/model';
import type { Pair } from '../tag/parse';
import { textOf } from '../text/span';
import { byteCount, codePointCount } from '../text/width';
import { runsOf } from '../util/lists';
import { isSound, type Row } from './draft';
import type { SpacedTag } from './spacing';

/** The rows that golines would format, each with its pairs in golines' order. */
export function alignAsGolines(rows: readonly Row[], file: GoFile): Map<Row, SpacedTag> {
  const matters = (row: Row): boolean =>
    row.pairs.length > 1 || row.pairs !== tagOf(row.field).pairs;
  if (!rows.some(matters) && !hasTagOfSeveralPairs(file)) return new Map();
  // A block ends at an empty line or a comment line, but not at an untagged field or a nested struct.
  const blocks = runsOf(rows, (above, { field }) => {
    const between = file.text.slice(above.field.span.end, field.span.start);
    return between.indexOf('\n') === between.lastIndexOf('\n');
  });
  return new Map(blocks.flatMap((block) => alignBlock(block, file.text)));
}

function alignBlock(block: readonly Row[], text: string): [Row, SpacedTag][] {
  const tagged = block.filter(
    ({ field, pairs }) => pairs.length > 0 && !field.tag?.text.startsWith('"'),
  );
  // golines would lose the second pair of a key.
  const repeatsKey = ({ pairs }: Row): boolean =>
    new Set(pairs.map(({ key }) => key)).size < pairs.length;
  if (block.some(({ field }) => !isSound(field)) || tagged.some(repeatsKey)) return [];

  /** Each key has a column, in the order in which the keys are first met. */
  const widths = new Map<string, number>();
  for (const { key, text } of tagged.flatMap(({ pairs }) => pairs))
    widths.set(key, Math.max(widths.get(key) ?? 0, codePointCount(text)));
  const widestType = block
    .filter(({ field }) => !field.embedded)
    .reduce((widest, { field }) => Math.max(widest, typeWidth(field, text)), 0);

  return tagged.map((row) => {
    const { embedded } = row.field;
    const isPadded = !embedded || widestType < Infinity;
    const pairs: Pair[] = [];
    const gaps: number[] = [];
    // An embedded field's tag starts with blanks as wide as the other fields' types.
    let gap = embedded && isPadded && widestType > 0 ? widestType + 1 : 0;
    for (const [key, width] of widths) {
      const pair = row.pairs.find((each) => each.key === key);
      if (pair) {
        pairs.push(pair);
        gaps.push(gap);
        gap = 0;
      }
      gap += 1 + (isPadded ? width - codePointCount(pair?.text ?? '') : 0);
    }
    return [row, { pairs, gaps }];
  });
}

/** Infinite for what golines cannot measure: a type of another package, or one with brackets of its own. */
function typeWidth({ typeSpan }: Field, text: string): number {
  const type = textOf(text, typeSpan).replace(/(?<![\p{L}\p{N}_])\[[^\]]*\]/gu, '[]');
  return /[.({]|(?<!\bmap)(?<=[\p{L}\p{N}_])\[/u.test(type) ? Infinity : byteCount(type);
}

const severalPairs = new WeakMap<GoFile, boolean>();

/** Without one, golines leaves a file's tags as they are. */
function hasTagOfSeveralPairs(file: GoFile): boolean {
  if (!severalPairs.has(file)) severalPairs.set(file, /" +[\w-]+:"[^`\n]*" *`/.test(file.text));
  return severalPairs.get(file)!;
}
