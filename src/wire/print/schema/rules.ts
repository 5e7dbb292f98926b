// The rules for one value, taken together as the validator runs them: from left to right, with
// `|` between alternatives, and with `omitempty` letting a zero value past all that follows.
import { constraints, type Constraint } from '../../../keys/constraints';
import type { ResolvedType } from '../../../types/resolve';
import { runsOf } from '../../../util/lists';
import type { Rule, WireType } from '../../model';
import { both, either } from './combine';
import { measureOf, notZero, onlyZero, testOf, type Test } from './keywords';

export interface Value {
  readonly type: WireType;
  /** With its pointers. */
  readonly declared: ResolvedType;
  /** `omitted`: a zero value is never there. `empty`: a nil collection is written as an empty one. */
  readonly zeroIs?: 'omitted' | 'empty';
}

export interface Verdict extends Test {
  readonly passesNil: boolean;
  /** Whether the fields or elements are checked whenever the value is there. */
  readonly checksParts: boolean;
  /** The rules that no keyword stands for, as they are written. */
  readonly unmapped: readonly string[];
}

const passes: Verdict = {
  keywords: {},
  passesZero: true,
  passesNil: true,
  checksParts: true,
  unmapped: [],
};

export const isPointer = ({ kind }: ResolvedType): boolean =>
  kind === 'pointer' || kind === 'interface';

export const isCollection = ({ kind }: ResolvedType): boolean =>
  kind === 'slice' || kind === 'bytes' || kind === 'map';

/** `rules` are all about this value. Those under each key run apart from the others. */
export function verdictOn(value: Value, rules: readonly Rule[]): Verdict {
  return runsOf(rules, (a, b) => a.key === b.key)
    .map((ofKey) =>
      runsOf(ofKey, (_, next) => next.followsBar).reduceRight(
        (rest, choices) => before(rest, choices, value),
        passes,
      ),
    )
    .reduce(together, passes);
}

function together(first: Verdict, second: Verdict): Verdict {
  return {
    keywords: both(first.keywords, second.keywords),
    passesZero: first.passesZero && second.passesZero,
    passesNil: first.passesNil && second.passesNil,
    checksParts: first.checksParts && second.checksParts,
    unmapped: [...first.unmapped, ...second.unmapped],
  };
}

/** The verdict of one rule, or of alternatives, and then of `rest`. */
function before(rest: Verdict, choices: readonly Rule[], value: Value): Verdict {
  const constraint = choices.length === 1 ? constraints.get(choices[0]!.name) : undefined;
  if (constraint?.kind === 'skip') return skipping(rest, constraint.when, value);
  const own =
    constraint?.kind === 'shallow' ? { ...passes, checksParts: false } : anyOf(choices, value);
  const verdict = together(own, rest);
  if (!isPointer(value.declared)) return verdict;
  // A nil pointer fails the first rule, whatever it says, though some that we do not map let it by.
  return { ...verdict, passesNil: own.unmapped.length > 0 };
}

function anyOf(choices: readonly Rule[], value: Value): Verdict {
  const known = choices.flatMap((rule) => verdictOfOne(rule, value) ?? []);
  if (known.length < choices.length) {
    const written = choices.map(({ name, parameter }) =>
      parameter === undefined ? name : `${name}=${parameter}`,
    );
    return { ...passes, unmapped: [written.join('|')] };
  }
  return {
    ...passes,
    keywords: either(known.map(({ keywords }) => keywords)),
    passesZero: known.some(({ passesZero }) => passesZero),
    passesNil: known.some(({ passesNil }) => passesNil),
  };
}

function verdictOfOne(rule: Rule, { type, declared }: Value): Verdict | undefined {
  const constraint = constraints.get(rule.name);
  if (constraint?.kind !== 'required') {
    const test = constraint && testOf(constraint, rule, type);
    return test && { ...passes, ...test, passesNil: test.passesZero };
  }
  if (isPointer(declared) || isCollection(declared)) return { ...passes, passesNil: false };
  // Unless the program turns it on, the validator passes over `required` on a struct.
  if (declared.kind === 'struct') return undefined;
  return { ...passes, keywords: notZero(type), passesZero: false, passesNil: false };
}

function skipping(
  rest: Verdict,
  when: Extract<Constraint, { kind: 'skip' }>['when'],
  { type, declared, zeroIs }: Value,
): Verdict {
  const canBeNil = isPointer(declared) || isCollection(declared);
  const skipsZero = when === 'zero' || (canBeNil ? zeroIs === 'empty' : when === 'empty');
  if (!skipsZero) return { ...rest, passesNil: true };
  const measure = measureOf(type);
  const keywords =
    rest.passesZero || zeroIs === 'omitted'
      ? rest.keywords
      : either([measure ? onlyZero(measure) : {}, rest.keywords]);
  // A schema cannot say "all its fields are zero" briefly, so their rules are left out.
  const hasZeroParts = type.go.kind === 'struct' || type.go.kind === 'array';
  const checksParts = rest.checksParts && !hasZeroParts;
  return { ...rest, keywords, passesZero: true, passesNil: true, checksParts };
}
