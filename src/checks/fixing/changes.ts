// The changes that fixes are made of. They are built here, where they cannot hold on to a file.
import type { Context } from '../../context';
import type { KeyInfo } from '../../keys/lookup';
import type { Draft, Operation } from '../../operations/draft';
import { assignUnlessTaken, valueSyntaxOf } from '../../operations/names';
import { findPair, makePair, setPair, withValue } from '../../tag/pairs';
import type { Pair } from '../../tag/parse';
import { withName, withOption } from '../../tag/values/edit';
import { applyEdits } from '../../text/edits';
import type { Span } from '../../text/span';
import type { Change, ValueSubject, WrittenOption } from '../check';

/** Puts other pairs, or none, in place of the one at `index`. */
function changePair(index: number, change: (pair: Pair) => Pair[]): Change {
  const operation: Operation = ({ selected }) => {
    for (const row of selected) {
      row.pairs = row.pairs.flatMap((pair, i) => (i === index ? change(pair) : pair));
    }
  };
  return { operation };
}

export function removePair(index: number): Change {
  return changePair(index, () => []);
}

export function addPair(pair: Pair): Change {
  return {
    operation({ selected }) {
      for (const row of selected) row.pairs = setPair(row.pairs, pair.key, pair.value);
    },
  };
}

export function renameKey(index: number, key: string): Change {
  return changePair(index, (pair) => [
    { ...makePair(key, pair.value), text: key + pair.text.slice(pair.key.length) },
  ]);
}

export function replacePair(index: number, key: string, value: string): Change {
  return changePair(index, () => [makePair(key, value)]);
}

/** `span` counts within the value. */
export function replaceInValue(
  { index }: Pick<ValueSubject, 'index'>,
  span: Span,
  text: string,
): Change {
  const edit = { start: span.start, end: span.end, text };
  return changePair(index, (pair) => [withValue(pair, applyEdits(pair.value, [edit]))]);
}

export function replaceValue(subject: ValueSubject, value: string): Change {
  return replaceInValue(subject, { start: 0, end: subject.pair.value.length }, value);
}

/** Cuts an option out, with one of its separators. */
export function removeOption(subject: ValueSubject, option: WrittenOption): Change {
  const { name, options, key } = subject;
  const at = options.indexOf(option);
  const nameBefore = name && name.span.end < option.span.start && key.syntax !== 'gorm';
  const before = options[at - 1]?.span ?? (nameBefore ? name.span : undefined);
  const next = options[at + 1];
  // The first side of a `|` takes the bar with it.
  const takesNext = next && (!before || (next.alternative && !option.alternative));
  const span = takesNext
    ? { start: option.span.start, end: next.span.start }
    : { start: before?.end ?? option.span.start, end: option.span.end };
  return replaceInValue(subject, span, '');
}

/** Adds the key too, if the field lacks it. */
export function addOption({ key, syntax }: KeyInfo, option: string): Change {
  const operation: Operation = ({ selected }) => {
    for (const row of selected) {
      const value = withOption(findPair(row.pairs, key)?.value ?? '', option, syntax);
      row.pairs = setPair(row.pairs, key, value);
    }
  };
  return { operation };
}

/** Gives the field this value under a key, or no pair at all. */
export function setValue(key: string, value: string | undefined): Change {
  const operation: Operation = ({ selected }) => {
    for (const row of selected) {
      row.pairs =
        value === undefined
          ? row.pairs.filter((pair) => pair.key !== key)
          : setPair(row.pairs, key, value);
    }
  };
  return { operation };
}

export function changeName(key: string, name: string): Change {
  return { operation: (draft, context) => assignNames(draft, key, name, context) };
}

/** Gives the selected field another name, unless a sibling has that one. */
export function assignNames(draft: Draft, key: string, name: string, context: Context): void {
  const wanted = draft.selected.map((row) => {
    const value = withName(
      findPair(row.pairs, key)?.value ?? '',
      name,
      valueSyntaxOf(key, context),
    );
    return [row, setPair(row.pairs, key, value)] as const;
  });
  assignUnlessTaken(draft, key, new Map(wanted), context);
}
