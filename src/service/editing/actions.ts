import type { Options } from '../../config/options';
import type { Transform } from '../../naming/cases';
import { addTags } from '../../operations/add';
import { casesToAddIn, keysTakingCase, keysToAdd } from '../../operations/add-choices';
import { casesToChoose } from '../../operations/case-choices';
import { changeCase } from '../../operations/change-case';
import { collapseCommonTag, collapseWarning, expandCommonTag } from '../../operations/common-tag';
import { copyKey } from '../../operations/copy';
import type { Operation } from '../../operations/draft';
import { kindsPresent, onlyKinds, surveyOfKinds } from '../../operations/kinds';
import { tidyOperations } from '../../operations/offers';
import { addOptions, clearOptions, removeOptions } from '../../operations/options';
import { removeTags } from '../../operations/remove';
import {
  copyTargets,
  hasName,
  hasOptions,
  keysPresent,
  keysToRemove,
  mayTakeOptions,
  optionsPresent,
  optionsToAdd,
  warningOn,
  type Survey,
} from '../../operations/survey';
import { findPair, isValidKey } from '../../tag/pairs';
import type { Prompt, Question } from '../host';
import type { Arguments } from './arguments';

/** What a command knows before it asks. `survey` looks at the fields, inside a query. */
export interface Request {
  readonly args: Arguments;
  readonly options: Options;
  readonly prompt: Prompt;
  readonly survey: <T>(read: (survey: Survey) => T) => Promise<T>;
}

/** One thing that a user can do to tags, whether to a struct, a file or a folder. */
export interface Action {
  readonly title: string;
  /** Why nothing changed, where no field gave a reason. */
  readonly unchanged: string;
  /** What to warn of once it has changed something. */
  readonly warning?: string;
  /** Asks for what the arguments leave open. Undefined if the user backs out, or there is nothing to choose from. */
  plan(request: Request): Promise<readonly Operation[] | undefined>;
}

/** Asks, unless there is no choice to offer: then it says `none`. */
async function ask(
  prompt: Prompt,
  question: Question,
  none: string,
): Promise<string[] | undefined> {
  if (question.choices.length > 0) return prompt.pick(question);
  prompt.tell(none);
  return undefined;
}

/** With one key present there is nothing to ask. */
async function askKeys(
  prompt: Prompt,
  title: string,
  choices: Question['choices'],
  none: string,
  many = false,
): Promise<string[] | undefined> {
  const firstTicked = choices.map((choice, i) => ({ ...choice, likely: i === 0 }));
  return choices.length === 1
    ? [choices[0]!.value]
    : ask(
        prompt,
        { title, placeholder: many ? 'Which keys?' : 'Which key?', choices: firstTicked, many },
        none,
      );
}

function tidying(title: string, done: string, operations: readonly Operation[]): Action {
  return {
    title,
    unchanged: `The tags are ${done} already.`,
    plan: () => Promise.resolve(operations),
  };
}

// No key or option holds a space at its start, so these cannot be mistaken for one.
const everyKey = ' All keys';
const everyOption = ' All options';
const anotherCase = ' Choose the case…';
const someKinds = ' Only some kinds of field…';

async function askWhatToAdd({ args, prompt, survey }: Request): Promise<Operation[] | undefined> {
  const title = 'Add Tags';
  const offered = await survey((fields) => keysToAdd(fields, args));
  const likely = offered.filter((choice) => choice.likely);
  // Right below the ticks, where it is seen without scrolling.
  const choices =
    args.transform || offered.length === 0
      ? offered
      : offered.toSpliced(Math.max(likely.length, 1), 0, { value: anotherCase });
  const placeholder = 'Tick the keys to add, or type one';
  const answer = await ask(
    prompt,
    { title, placeholder, choices, many: true, accepts: isValidKey },
    'No field here can take a tag: they are unexported, embedded, funcs or chans.',
  );
  if (!answer?.includes(anotherCase)) return answer && [addTags({ ...args, keys: answer })];

  const keys =
    answer.length > 1
      ? answer.filter((key) => key !== anotherCase)
      : likely.map(({ value }) => value);
  const cased = await survey((fields) => keysTakingCase(fields, keys));
  const chosen = await ask(
    prompt,
    {
      title: `${title}: the case of ${cased.join(', ')}`,
      placeholder: 'Which case?',
      choices: await survey((fields) => casesToAddIn(fields, cased)),
    },
    'Tick a key that holds names, such as json, to choose their case.',
  );
  if (!chosen) return undefined;
  const transform = chosen[0] as Transform;
  return keys.map((key) =>
    addTags({ ...args, keys: [key], transform: cased.includes(key) ? transform : undefined }),
  );
}

/** Asks which kinds of field, of those that have the key. */
async function askKinds(
  { prompt, survey }: Request,
  title: string,
  key: string,
): Promise<Operation | undefined> {
  const choices = await survey((fields) =>
    kindsPresent(fields.filter(({ pairs }) => findPair(pairs, key))),
  );
  const kinds = await ask(
    prompt,
    { title, placeholder: 'Tick the kinds of field', choices, many: true },
    'The types of these fields are not known.',
  );
  return kinds && onlyKinds(kinds);
}

export type ActionName =
  | 'sortTags'
  | 'alignTags'
  | 'sortAndAlignTags'
  | 'addTags'
  | 'removeTags'
  | 'addOptions'
  | 'removeOptions'
  | 'changeCase'
  | 'copyKey'
  | 'expandCommonTag'
  | 'collapseCommonTag';

export const actions: Record<ActionName, Action> = {
  sortTags: tidying('Sort Tags', 'sorted', tidyOperations.sort),
  alignTags: tidying('Align Tags', 'aligned', tidyOperations.align),
  sortAndAlignTags: tidying('Sort & Align Tags', 'sorted and aligned', tidyOperations.sortAndAlign),

  addTags: {
    title: 'Add Tags',
    unchanged: 'There is no field to add a tag to.',
    plan(request) {
      const { args, options } = request;
      const keys = args.keys ?? (options.addKeys.length > 0 ? options.addKeys : undefined);
      return keys ? Promise.resolve([addTags({ ...args, keys })]) : askWhatToAdd(request);
    },
  },

  removeTags: {
    title: 'Remove Tags',
    unchanged: 'There are no tags to remove.',
    async plan({ args, prompt, survey }) {
      const choices = await survey((fields) => {
        const present = args.keys ? [] : keysToRemove(fields);
        if (present.length < 2) return present;
        const warning = warningOn(
          fields,
          present.map(({ value }) => value),
          removeTags({}),
        );
        return [...present, { value: everyKey, description: 'the whole tag', warning }];
      });
      const keys =
        args.keys ??
        (await ask(
          prompt,
          { title: this.title, placeholder: 'Tick the keys to remove', choices, many: true },
          this.unchanged,
        ));
      return keys && [removeTags(keys.length === 0 || keys.includes(everyKey) ? {} : { keys })];
    },
  },

  addOptions: {
    title: 'Add Options',
    unchanged: 'There is no key here that takes options.',
    async plan(request) {
      const { args, prompt, survey } = request;
      const keys =
        args.keys ??
        (await askKeys(
          prompt,
          this.title,
          await survey((fields) => keysPresent(fields, mayTakeOptions)),
          this.unchanged,
        ));
      const [key] = keys ?? [];
      if (!keys || !key) return undefined;
      const question = {
        title: `${this.title} to ${key}`,
        placeholder: 'Tick the options to add, or type one',
        many: true,
        accepts: Boolean,
      };
      if (args.options) return [addOptions({ keys, options: args.options })];
      const offered = await survey((fields) => optionsToAdd(fields, key));
      const choices =
        args.kinds || offered.length === 0 ? offered : [...offered, { value: someKinds }];
      const answer = await prompt.pick({ ...question, choices });
      if (!answer?.includes(someKinds)) return answer && [addOptions({ keys, options: answer })];
      const options =
        answer.length > 1
          ? answer.filter((option) => option !== someKinds)
          : await prompt.pick({ ...question, choices: offered });
      const limit = options && (await askKinds(request, question.title, key));
      return limit && [limit, addOptions({ keys, options })];
    },
  },

  removeOptions: {
    title: 'Remove Options',
    unchanged: 'There are no options to remove.',
    async plan({ args, prompt, survey }) {
      const keys =
        args.keys ??
        (await askKeys(
          prompt,
          this.title,
          await survey((fields) => keysPresent(fields, hasOptions)),
          this.unchanged,
        ));
      const [key] = keys ?? [];
      if (!keys || !key) return undefined;
      const present = args.options ? [] : await survey((fields) => optionsPresent(fields, key));
      const choices =
        present.length > 1
          ? [...present, { value: everyOption, description: 'the names stay' }]
          : present;
      const question = {
        title: `${this.title} from ${key}`,
        placeholder: 'Tick the options to remove',
        choices,
        many: true,
      };
      const options = args.options ?? (await ask(prompt, question, this.unchanged));
      return (
        options && [
          options.length === 0 || options.includes(everyOption)
            ? clearOptions({ keys })
            : removeOptions({ keys, options }),
        ]
      );
    },
  },

  changeCase: {
    title: 'Change Case',
    unchanged: 'There are no names to change.',
    async plan({ args, prompt, survey }) {
      const keys =
        args.keys ??
        (await askKeys(
          prompt,
          this.title,
          await survey((fields) => keysPresent(fields, hasName)),
          this.unchanged,
          true,
        ));
      const [key] = keys ?? [];
      if (!keys || !key) return undefined;
      const question = { title: `${this.title} of ${keys.join(', ')}`, placeholder: 'Which case?' };
      const transform =
        args.transform ??
        (
          await ask(
            prompt,
            { ...question, choices: await survey((fields) => casesToChoose(fields, keys)) },
            this.unchanged,
          )
        )?.[0];
      return transform ? [changeCase({ keys, transform: transform as Transform })] : undefined;
    },
  },

  copyKey: {
    title: 'Copy Key',
    unchanged: 'There is no key to copy.',
    async plan({ args, prompt, survey }) {
      const from =
        args.from ??
        (
          await askKeys(
            prompt,
            this.title,
            await survey((fields) => keysPresent(fields)),
            this.unchanged,
          )
        )?.[0];
      if (from === undefined) return undefined;
      const question = {
        title: `Copy ${from} to`,
        placeholder: 'Choose a key, or type one',
        accepts: isValidKey,
      };
      const to =
        args.to ??
        (
          await prompt.pick({
            ...question,
            choices: await survey((fields) => copyTargets(fields, from)),
          })
        )?.[0];
      return to === undefined ? undefined : [copyKey({ from, to, override: args.override })];
    },
  },

  expandCommonTag: {
    title: 'Expand Common Tag',
    unchanged: 'Nothing to change.',
    plan: ({ args }) => Promise.resolve([expandCommonTag(args.keys)]),
  },

  collapseCommonTag: {
    title: 'Collapse into Common Tag',
    unchanged: 'Nothing to change.',
    warning: collapseWarning,
    plan: ({ args }) => Promise.resolve([collapseCommonTag(args.keys)]),
  },
};

/** An action's operations, kept to the kinds of field that its arguments name. */
export async function planAction(
  name: ActionName,
  request: Request,
): Promise<readonly Operation[] | undefined> {
  const { kinds } = request.args;
  if (!kinds) return actions[name].plan(request);
  const limit = onlyKinds(kinds);
  const operations = await actions[name].plan({
    ...request,
    survey: (read) => request.survey((fields) => read(surveyOfKinds(fields, kinds))),
  });
  return operations && [limit, ...operations];
}
