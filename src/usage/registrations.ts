// What a module does about validators: whether it sets one up, and which rules it adds to it. Names
// in the text are enough to tell, and a name in a comment only makes us more careful.
import type { Context } from '../context';
import type { Registration } from '../keys/entry-points';
import { libraries } from '../keys/libraries';
import { once } from '../util/once';
import type { Indexer } from '../workspace/file-index';
import { anyFileHasKey } from '../workspace/search';
import { ask, type Question } from '../workspace/tracked';

const registrations = once(() => {
  const specs = libraries.flatMap(({ keys }) => Object.values(keys));
  const all = specs.flatMap(({ registration }) => registration ?? []);
  const calls = [...new Set(all.flatMap(({ calls }) => calls))];
  const hooks = specs.flatMap(({ hooks }) => [
    hooks?.unwrapType ?? [],
    hooks?.readUnexported ?? [],
  ]);
  return {
    signs: [
      ...new Set([
        ...all.flatMap(({ signs, starts = [] }) => [...signs, ...starts]),
        ...hooks.flat(),
      ]),
    ],
    call: new RegExp(`\\.(?:${calls.join('|')})\\b(?:\\(\\s*["\`]([^"\`\\\\]*)["\`]\\s*,)?`, 'g'),
  };
});

const indexer: Indexer = function* ({ path, text, header, isTest }) {
  const { signs, call } = registrations();
  const rules = Array.from(text.matchAll(call), ([, rule]) => rule);
  for (const rule of rules) yield rule === undefined ? 'any rule' : `rule ${rule}`;
  // A name that is not written in the call may be any word that the file quotes.
  if (rules.includes(undefined))
    for (const [, word] of text.matchAll(/"([\w-]+)"/g)) yield `rule ${word}`;
  if (isTest) return;
  for (const sign of signs) if (text.includes(sign)) yield `sign ${sign}`;
  const isAside =
    header.constraint === 'ignore' || /\/(?:examples?|tools|hack|scripts)\//.test(path);
  if (header.packageName === 'main' && !isAside) yield 'program';
  for (const { path } of header.imports) if (/valid/i.test(path)) yield* validatorAt(path);
};

/** Many libraries read the same key, and most say in their name that they validate. */
function validatorAt(path: string): string[] {
  return isKnown(path) ? [] : ['other validator'];
}

function isKnown(path: string): boolean {
  return libraries.some(({ imports }) => imports.some((each) => path.startsWith(each)));
}

const hasKey: Question<[key: string], boolean> = {
  name: 'validators',
  answer: (origin, key) => anyFileHasKey(origin, indexer, key),
  fingerprint: (answer) => [answer],
};

/** Whether the module itself sets up the library that runs these rules. */
export function setsUp(context: Context, { signs }: Registration): boolean {
  return signs.some((sign) => ask(context, hasKey, `sign ${sign}`));
}

/** Whether the module names one of a key's `hooks`. */
export function mentions(context: Context, hook: string | undefined): boolean {
  return hook !== undefined && ask(context, hasKey, `sign ${hook}`);
}

export function importsOtherValidator(context: Context): boolean {
  return ask(context, hasKey, 'other validator');
}

/** Whether the module has a command of its own, beside examples and tools. */
export function isProgram(context: Context): boolean {
  return ask(context, hasKey, 'program');
}

export function registersRule(context: Context, rule: string): boolean {
  return ask(context, hasKey, `rule ${rule}`);
}

/**
 * False for a library, whose users may add rules, where a rule's name is not written out, and where
 * some framework starts the server.
 */
export function showsAllRules(context: Context, { starts }: Registration): boolean {
  const mayUseFramework =
    starts?.every((sign) => !ask(context, hasKey, `sign ${sign}`)) &&
    !context.build.directRequirements.every(isKnown);
  return !mayUseFramework && isProgram(context) && !ask(context, hasKey, 'any rule');
}
