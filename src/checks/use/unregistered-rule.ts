import {
  importsOtherValidator,
  registersRule,
  setsUp,
  showsAllRules,
} from '../../usage/registrations';
import { hasUntracedUse, usesOf } from '../../usage/uses';
import type { Check } from '../check';
import { removeOption } from '../fixing/changes';
import { isUnknown, respell } from '../options/spelling';
import { placeOf } from '../subject';
import { consequence, quoted } from '../wording';
import { callOf } from './shared';

export const unregisteredRule: Check = {
  code: 'unregistered-rule',
  severity: 'warning',
  summary: 'A validator rule that is neither built in nor registered in the module.',
  description:
    'The validator panics when it first meets the struct. Nothing is reported for a struct that no call can be validating, in a library, whose users may register the rule, where a dependency starts gin, or if the name in any `RegisterValidation` or `RegisterAlias` call is not a plain string. It is a hint if no call is seen to validate the struct and its file does not import the validator. List a rule that a dependency registers in `customKeys`.',
  example: [
    ' import "github.com/go-playground/validator/v10"',
    ' type Booking struct {',
    '-\tCabin string `validate:"required,cabin"`',
    '+\tCabin string `validate:"required"`',
    ' }',
    ' func check(b *Booking) error { return validator.New().Struct(b) }',
  ],
  *options(subject) {
    const { key, struct, context } = subject;
    if (!key.registration || key.guessed) return;
    for (const option of subject.options) {
      if (!isUnknown(subject, option) || respell(subject, option)) continue;
      if (!setsUp(context, key.registration) || !showsAllRules(context, key.registration)) return;
      if (registersRule(context, option.name)) continue;
      const use = usesOf(context, struct).find((each) => each.key === key.key && each.certain);
      // Where the module has a second validator, the rules may be in that one's language.
      if (!use && (importsOtherValidator(context) || !hasUntracedUse(context, key.key, 'validate')))
        return;
      const outcome = use ? `${callOf(use)} panics` : consequence(key, 'panic');
      const name = quoted(option.name);
      yield {
        span: placeOf(subject, option.span),
        message: `the rule ${name} is not built in and nothing in the module registers it, so ${outcome}`,
        severity: use || key.evidence === 'file' ? undefined : 'hint',
        use,
        fixes: [{ title: `Remove ${name}`, safe: false, change: removeOption(subject, option) }],
      };
    }
  },
};
