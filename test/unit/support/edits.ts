import { expect } from 'vitest';
import { defaultOptions } from '../../../src/config/options';
import { runOperations } from '../../../src/operations/run';
import { selectAt } from '../../../src/operations/selection';
import { applyEdits } from '../../../src/text/edits';
import { contextOfText } from '../../../src/workspace/standalone';
import { go, unmark } from './go';

/** A context for main.go. `siblings` maps file names to texts; the rest are settings. */
export function contextOf(text, { siblings = {}, ...settings } = {}) {
  const others = new Map(Object.entries(siblings).map(([name, other]) => [`/${name}`, other]));
  return contextOfText(text, { ...defaultOptions, ...settings }, others, '/main.go');
}

/** Runs operations at the marks of a text, or on all of it, and checks that the edits are well formed. */
export function run(operations, marked, settings) {
  const { text, selections } = unmark(marked);
  const context = contextOf(text, settings);
  const selection = selections.length > 0 ? selectAt(context.file, selections) : undefined;
  const outcome = runOperations(context, [operations].flat(), selection);
  let done = -1;
  for (const { start, end, text: replacement } of outcome.edits) {
    expect(done < start && start <= end && end <= text.length, 'in order and in bounds').toBe(true);
    expect(replacement).not.toBe(text.slice(start, end));
    done = end;
  }
  return {
    ...outcome,
    text: applyEdits(text, outcome.edits),
    messages: outcome.notes.map(({ message }) => message),
  };
}

/** `before` and `after` are written as `go` reads them. Without `after`, nothing may change. */
export function expectEdit(operations, before, after = before, settings = {}) {
  const result = run(operations, go(before), settings);
  expect(result.text).toBe(unmark(go(after)).text);
  return result;
}

/** The same for the fields of one struct, given a line each. */
export function expectFields(operations, before, after = before, settings = {}) {
  const struct = (fields) => `type T struct {\n${fields.replace(/^(?=.)/gm, '  ')}\n}`;
  return expectEdit(operations, struct(before), struct(after), settings);
}
