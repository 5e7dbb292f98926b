import { tagOf, type Context } from '../context';
import type { Field, Struct } from '../go/model';
import { withNested } from '../go/structs';
import { printTag } from '../tag/pairs';
import type { Pair } from '../tag/parse';
import { escapeText } from '../tag/quote';
import { textOf } from '../text/span';
import { runsOf } from '../util/lists';
import { alignGroup, singleSpaces } from './align';
import { alignAsGolines } from './align-golines';
import { isSound, type Draft, type Row } from './draft';
import { nolintedRows } from './nolinted';
import { sorterFor } from './sort';

/** A tag's pairs, and the number of spaces before each. */
export interface SpacedTag {
  readonly pairs: readonly Pair[];
  readonly gaps: readonly number[];
}

/** The rows that will share one tag literal. */
type Line = readonly Row[];

/**
 * Decides the spaces inside a draft's tags; undefined for a row whose tag stays as written. A struct
 * that was aligned stays so. In any other, a touched tag gets single spaces.
 */
export function spaceTags(
  draft: Draft,
  context: Context,
  spreading: ReadonlySet<Struct>,
): (SpacedTag | undefined)[] {
  const touched = draft.selected.filter(({ field, pairs }) => pairs !== tagOf(field).pairs);
  const spaced = new Map<Row, SpacedTag>(
    touched.map((row) => [row, { pairs: row.pairs, gaps: singleSpaces(row.pairs) }]),
  );
  if (draft.align || touched.length > 0) {
    const members = wasAligned(draft, context) ? draft.rows : draft.align ? draft.selected : [];
    const standIns = standInsForNolinted(draft, context);
    const measured = (row: Row): Row => standIns.get(row) ?? row;
    const rows = draft.rows.map(measured);
    for (const [row, tag] of alignRows(rows, new Set(members.map(measured)), context, spreading))
      spaced.set(row, tag);
  }
  return draft.rows.map((row) => {
    const tag = spaced.get(row);
    return tag && !isAsWritten(tag, row.field) ? tag : undefined;
  });
}

/** A row under //nolint keeps its spaces. The linter still measures it, as if it were sorted. */
function standInsForNolinted(draft: Draft, context: Context): Map<Row, Row> {
  const nolinted = [...nolintedRows(draft, context, 'align')];
  const { options } = context;
  const sorted = nolinted.length > 0 && options.sortAfterEdit && sorterFor(draft.rows, options);
  return new Map(
    nolinted.map((row) => [row, { ...row, pairs: sorted ? sorted(row.pairs) : row.pairs }]),
  );
}

/** Aligned means that some tag has padding, and that Align would change nothing. */
function wasAligned({ rows }: Draft, context: Context): boolean {
  const isPadded = ({ field }: Row): boolean => {
    const { content, pairs, error } = tagOf(field);
    return (
      !error && (content.startsWith(' ') || content.includes('  ')) && content !== printTag(pairs)
    );
  };
  if (!rows.some(isPadded)) return false;
  const original = rows.map((row) => ({ ...row, pairs: tagOf(row.field).pairs }));
  return [...alignRows(original, new Set(original), context, new Set())].every(([row, tag]) =>
    isAsWritten(tag, row.field),
  );
}

function alignRows(
  rows: readonly Row[],
  members: ReadonlySet<Row>,
  context: Context,
  spreading: ReadonlySet<Struct>,
): Map<Row, SpacedTag> {
  const spaced = new Map<Row, SpacedTag>();
  if (members.size === 0) return spaced;
  if (context.options.alignStyle === 'golines')
    return new Map([...alignAsGolines(rows, context.file)].filter(([row]) => members.has(row)));
  const lines = runsOf(
    rows,
    (a, b) => a.field === b.field && printTag(a.pairs) === printTag(b.pairs),
  );
  for (const group of groupsOf(lines, context.file.text, spreading)) {
    const sound = group.filter(
      ([row]) => members.has(row!) && row!.pairs.length > 0 && isSound(row!.field),
    );
    const gaps = alignGroup(
      sound.map(([row]) => row!.pairs),
      context.options,
    );
    sound.forEach((line, i) =>
      line.forEach((row) => spaced.set(row, { pairs: row.pairs, gaps: gaps[i]! })),
    );
  }
  return spaced;
}

/**
 * Groups as tagalign does, by where the tags will stand: a group ends at an untagged field and
 * wherever a tag is more than a line below the last. A struct-typed field that ends one stands alone.
 */
function groupsOf(lines: readonly Line[], text: string, spreading: ReadonlySet<Struct>): Line[][] {
  const isTagged = ([row]: Line): boolean =>
    row!.pairs.length > 0 ||
    (row!.field.tag !== undefined && row!.pairs === tagOf(row!.field).pairs);
  const isFarBelow = (above: Line, line: Line): boolean => {
    const { field } = line[0]!;
    const between = text.slice(above[0]!.field.span.end, field.span.start);
    const own =
      line.length < field.names.length
        ? field.typeSpan
        : { start: field.span.start, end: field.typeSpan.end };
    return (
      between.indexOf('\n') !== between.lastIndexOf('\n') ||
      textOf(text, own).includes('\n') ||
      field.structs.flatMap(withNested).some((struct) => spreading.has(struct))
    );
  };
  return runsOf(lines, (above, line, index) => {
    const before = lines[index - 2];
    const aboveStandsAlone =
      above[0]!.field.type.kind === 'struct' &&
      before !== undefined &&
      isTagged(before) &&
      isFarBelow(before, above);
    return isTagged(above) && isTagged(line) && !isFarBelow(above, line) && !aboveStandsAlone;
  });
}

function isAsWritten(tag: SpacedTag, field: Field): boolean {
  return tag.pairs.length === 0
    ? !field.tag
    : contentOf(tag, (pair) => pair.text) === tagOf(field).content;
}

function contentOf({ pairs, gaps }: SpacedTag, spell: (pair: Pair) => string): string {
  return pairs.map((pair, i) => ' '.repeat(gaps[i]!) + spell(pair)).join('');
}

/** The literal for a field, quoted as its old one was, in which unchanged pairs keep their bytes. */
export function printLiteral(tag: SpacedTag, field: Field, text: string): string {
  if (tag.pairs.length === 0) return '';
  if (!field.tag?.text.startsWith('"')) {
    const content = contentOf(tag, (pair) => pair.text);
    // Only the twin of a double-quoted tag can hold a backtick.
    if (!content.includes('`')) return `\`${content}\``;
  }
  const written = new Map(
    field.tag?.text.startsWith('"')
      ? tagOf(field).pairs.map((pair) => [pair.text, textOf(text, pair.span)])
      : [],
  );
  return `"${contentOf(tag, (pair) => written.get(pair.text) ?? escapeText(pair.text))}"`;
}
