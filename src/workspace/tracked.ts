// Keeps a cached result right when other files change. Whatever the engine asks of the project is
// a `Question`. A result records the answers that it got, and holds for as long as asking again
// gives the same ones. The same record tells an editor which open files to check again.
import type { Context } from '../context';
import type { GoFile } from '../go/file';

export interface Question<Args extends readonly string[], Answer> {
  /** Differs from that of every other question. */
  readonly name: string;
  /** `origin` is the context of the file that the work is about. */
  answer(origin: Context, ...args: Args): Answer;
  /** Values to compare with `===`. They must hold no file, or old texts would stay in memory. */
  fingerprint(answer: Answer): readonly unknown[];
}

interface Recorded {
  readonly id: string;
  readonly question: Question<readonly string[], unknown>;
  readonly args: readonly string[];
  readonly fingerprint: readonly unknown[];
}

/** The answers that one piece of work has had, by question and arguments. */
export type Answers = Map<string, Recorded>;

export interface Tracked<T> {
  readonly value: T;
  /** Whether the value would be the same for a later version of the project. Code may have moved. */
  holdsIn(context: Context): boolean;
}

export function ask<Args extends readonly string[], Answer>(
  context: Context,
  question: Question<Args, Answer>,
  ...args: Args
): Answer {
  return record(context, question, args, question.answer(originOf(context), ...args));
}

/** For a caller that has a quicker way to the answer than `ask`. */
export function record<Args extends readonly string[], Answer>(
  { answers }: Context,
  question: Question<Args, Answer>,
  args: Args,
  answer: Answer,
): Answer {
  if (!answers) return answer;
  const id = `${question.name}\n${args.join('\n')}`;
  if (!answers.has(id))
    answers.set(id, { id, question, args, fingerprint: question.fingerprint(answer) });
  return answer;
}

export function originOf(context: Context): Context {
  return context.origin ?? context;
}

/** Runs `compute`, noting what it asks. It must use the context that it is given. */
export function tracked<T>(outer: Context, compute: (context: Context) => T): Tracked<T> {
  const answers: Answers = new Map();
  const context = { ...outer, answers, origin: outer.origin && { ...outer.origin, answers } };
  record(context, ownScope, [], originOf(outer));
  const value = compute(context);
  passOn(answers, outer);
  return { value, holdsIn: checkerOf(answers) };
}

/** Apart from `tracked`, so that the closure holds no context. */
function checkerOf(answers: Answers): (context: Context) => boolean {
  return (context) => {
    const { origin, fingerprints } = recheckIn(context);
    // In the order of asking: a later question may make sense only if an earlier one still holds.
    for (const { id, question, args, fingerprint } of answers.values()) {
      let now = fingerprints.get(id);
      if (!now)
        fingerprints.set(id, (now = question.fingerprint(question.answer(origin, ...args))));
      if (!areSame(now, fingerprint)) return false;
    }
    passOn(answers, context);
    return true;
  };
}

function areSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return a.length === b.length;
}

/** The declarations of a file ask much the same, so each question is asked again only once. */
interface Recheck {
  readonly version: number;
  readonly origin: Context;
  readonly fingerprints: Map<string, readonly unknown[]>;
}

const rechecks = new WeakMap<Context, Recheck>();

function recheckIn(context: Context): Recheck {
  const { version } = context.project.files;
  let recheck = rechecks.get(context);
  if (recheck?.version !== version) {
    const origin = { ...originOf(context), answers: undefined };
    rechecks.set(context, (recheck = { version, origin, fingerprints: new Map() }));
  }
  return recheck;
}

/** Work that uses a result depends on all that the result does. */
function passOn(answers: Answers, outer: Context): void {
  if (outer.answers) for (const [id, answer] of answers) outer.answers.set(id, answer);
}

const ownScope: Question<[], Context> = {
  name: 'own scope',
  answer: (origin) => origin,
  fingerprint: (origin) => [
    fileScopeKey(origin.file),
    origin.package.id,
    origin.keys,
    origin.options,
  ],
};

const scopeKeys = new WeakMap<GoFile, string>();

/** All that a declaration's meaning takes from its file. */
export function fileScopeKey(file: GoFile): string {
  let key = scopeKeys.get(file);
  if (!key)
    scopeKeys.set(file, (key = JSON.stringify([file.path, file.packageName, file.imports])));
  return key;
}
