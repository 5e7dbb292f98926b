import { expect } from 'vitest';
import { completionsAt } from '../../../src/assist/completion/complete';
import { contextOf } from '../support/edits';
import { go, unmark } from '../support/go';

/** A file with one struct of these fields, and `rest` below it. ' stands for a backtick, ´ for '. */
export function fileWith(fields, rest = '') {
  const body = go(fields).replace(/^(?=.)/gm, '\t');
  return `package p\n\nimport "time"\n\ntype T struct {\n${body}}\n\n${rest}`.replaceAll('´', "'");
}

export function cursorIn(fields, { rest, ...settings } = {}) {
  const { text, selections } = unmark(fileWith(fields, rest));
  return {
    text,
    context: contextOf(text, settings),
    offset: selections[0].start,
    span: selections[0],
  };
}

export function completions(fields, { trigger, ...settings } = {}) {
  const { context, offset } = cursorIn(fields, settings);
  return completionsAt(context, offset, trigger);
}

export const labels = (fields, settings) => completions(fields, settings).map(({ label }) => label);

/** Accepts the item of that label, and checks the text and the cursor. */
export function expectAccepted(label, before, after, settings) {
  const { text } = cursorIn(before, settings);
  expect(labels(before, settings)).toContain(label);
  const item = completions(before, settings).find((each) => each.label === label);
  const written = `${item.text}‸${item.after ?? ''}`;
  expect(text.slice(0, item.span.start) + written + text.slice(item.span.end)).toBe(
    fileWith(after, settings?.rest),
  );
  return item;
}
