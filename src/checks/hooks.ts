// What a program has taught its library: rules of its own, and types to unwrap. Finding out reads
// the whole module once, so a check asks only when it is about to report something.
import type { Context } from '../context';
import { libraries } from '../keys/libraries';
import { pointedTo, type ResolvedType } from '../types/resolve';
import { once } from '../util/once';
import type { Indexer } from '../workspace/file-index';
import { filesWithKey } from '../workspace/search';
import { ask, type Question } from '../workspace/tracked';
import type { ValueSubject } from './check';

/** Whether the module registers a rule of this name, which then replaces any built-in one. */
export function isOwnRule({ key, context }: ValueSubject, name: string): boolean {
  return mentions(context, key.hooks?.addRule && `${key.hooks.addRule} ${name}`);
}

/** Whether the library may be checking another value in place of one of this type. */
export function mayBeUnwrapped(type: ResolvedType, { key, context }: ValueSubject): boolean {
  const value = pointedTo(type);
  if (!key.hooks || !value.defined || value.kind === 'time' || value.kind === 'duration')
    return false;
  if (value.kind === 'struct') {
    // A type defined from time.Time counts as a time.
    if (value.site.context.package.importPath === 'time') return true;
    // With no sign of the library here, another module runs it, and may unwrap what many do.
    if (key.guessed && value.defined.context.package.owner !== 'project') return true;
  }
  return mentions(context, key.hooks.unwrapType);
}

export function readsUnexported({ key, context }: ValueSubject): boolean {
  return mentions(context, key.hooks?.readUnexported);
}

function mentions(context: Context, word: string | undefined): boolean {
  return word !== undefined && ask(context, mentioned, word);
}

const mentioned: Question<[word: string], boolean> = {
  name: 'hook',
  answer: (origin, word) =>
    hooksIn(origin.file).includes(word) || filesWithKey(origin, indexer, word).length > 0,
  fingerprint: (answer) => [answer],
};

const indexer: Indexer = (source) => (source.isTest ? [] : hooksIn(source));

const allHooks = once(() => [
  ...new Set(
    libraries.flatMap(({ keys }) => Object.values(keys).flatMap(({ hooks }) => hooks ?? [])),
  ),
]);

function hooksIn({ text }: { readonly text: string }): string[] {
  return allHooks().flatMap(({ unwrapType, readUnexported, addRule }) => [
    ...[unwrapType, readUnexported].filter((word): word is string => !!word && text.includes(word)),
    ...(addRule && text.includes(addRule) ? rulesAdded(text, addRule) : []),
  ]);
}

/** Where a name is not written in the call, it may be any word that the file quotes. */
function rulesAdded(text: string, addRule: string): string[] {
  const calls = text.matchAll(new RegExp(`\\.${addRule}(?:Ctx)?\\(\\s*(?:"([^"]+)")?`, 'g'));
  const names = Array.from(calls, ([, name]) => name);
  const all = names.includes(undefined)
    ? Array.from(text.matchAll(/"([\w-]+)"/g), ([, name]) => name)
    : names;
  return all.map((name) => `${addRule} ${name}`);
}
