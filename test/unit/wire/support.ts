import { allStructs } from '../../../src/go/structs';
import { contextOf } from '../support/edits';
import { go } from '../support/go';

/** The struct called `name` in a file of package p. `siblings` maps names to the texts of other files. */
export function siteOf(source, { name = 'T', siblings = {}, ...settings } = {}) {
  const inPackage = (text) => `package p\n\n${go(text)}`;
  const others = Object.entries(siblings).map(([path, text]) => [path, inPackage(text)]);
  const context = contextOf(inPackage(source), {
    siblings: Object.fromEntries(others),
    ...settings,
  });
  return { context, struct: allStructs(context.file).find((struct) => struct.name === name) };
}
