import { expect } from 'vitest';
import { findingsIn } from '../../../src/checks/findings';
import { applyFix } from '../../../src/checks/fixing/apply';
import { fixAll } from '../../../src/checks/fixing/fix-all';
import { applyEdits } from '../../../src/text/edits';
import { contextOf } from '../support/edits';

/** A file with one struct, T. Here ´ stands for a backtick, as tags need the apostrophe. */
export function structOf(fields, { imports = [], rest = '' } = {}) {
  const lines = [fields].flat().map((field) => `\t${field}\n`);
  const paths = ['time', ...imports].map((path) => `import "${path}"\n`).join('');
  return `package p\n\n${paths}\ntype T struct {\n${lines.join('')}}\n${rest}`.replaceAll('´', '`');
}

export const findings = (text, settings) => findingsIn(contextOf(text, settings));

/** Each finding as its code and the text that it marks. */
export const marks = (text, settings) =>
  findings(text, settings).map(({ code, span }) => `${code} ${text.slice(span.start, span.end)}`);

/** The text after one fix of the first finding. */
export function fixed(text, settings = {}, nth = 0) {
  const context = contextOf(text, settings);
  const [finding] = findingsIn(context);
  return applyEdits(text, applyFix(context, finding, finding.fixes[nth]).edits);
}

export function allFixed(text, settings) {
  const { edits, after } = fixAll(contextOf(text, settings));
  expect(applyEdits(text, edits)).toBe(after.file.text);
  return after.file.text;
}
