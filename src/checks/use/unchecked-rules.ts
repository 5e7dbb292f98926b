import { tagOf } from '../../context';
import { findPair } from '../../tag/pairs';
import { importsOtherValidator, setsUp } from '../../usage/registrations';
import { usesOf } from '../../usage/uses';
import type { Check } from '../check';
import { renameKey } from '../fixing/changes';
import { fieldName } from '../wording';
import { callOf, keySpan } from './shared';

export const uncheckedRules: Check = {
  code: 'unchecked-rules',
  severity: 'warning',
  summary: 'Validator rules under a key that nothing in the module runs.',
  description:
    'gin runs the rules under `binding`, and a validator of your own those under `validate`. Rules under the other key never run, so bad input passes. Nothing is reported if the module sets up a validator for that key, changes the tag name, or imports another library that validates.',
  example: [
    ' import "github.com/gin-gonic/gin"',
    ' type Page struct {',
    '-\tDir string `form:"dir" validate:"oneof=up down"`',
    '+\tDir string `form:"dir" binding:"oneof=up down"`',
    ' }',
    ' func bind(c *gin.Context, p *Page) error { return c.ShouldBindQuery(p) }',
  ],
  *options({ context, struct, field, key, index, pair, options }) {
    // swag takes `validate:"optional"` for its documents, and that is no rule.
    if (!key.registration || !options.some(({ info }) => info && !info.control)) return;
    if (setsUp(context, key.registration)) return;
    const uses = usesOf(context, struct).filter(({ direction }) => direction === 'validate');
    const use = uses.find(({ certain }) => certain);
    if (!use || uses.some((each) => findPair(tagOf(field).pairs, each.key))) return;
    if (importsOtherValidator(context)) return;
    yield {
      span: keySpan(field, pair.key),
      message: `${callOf(use)} runs the rules under ${use.key} and not ${pair.key}, so ${fieldName(field)} is never checked`,
      use,
      fixes: [
        {
          title: `Change to ${use.key}`,
          titleForAll: `Change ${pair.key} to ${use.key}`,
          safe: false,
          change: renameKey(index, use.key),
        },
      ],
    };
  },
};
