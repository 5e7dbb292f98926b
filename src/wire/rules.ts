// The validator rules of a field, each with the part of the value that it is about.
import { optionOf, type KeyInfo } from '../keys/lookup';
import { parseValue } from '../tag/values/parse';
import { textOf } from '../text/span';
import type { Member } from './members';
import type { Rule } from './model';
import { targetAfter, type RuleTarget } from './targets';

interface RuleList {
  readonly info: KeyInfo;
  readonly value: string;
}

export function rulesOf(member: Member): Rule[] {
  return (ruleListsOf(member) ?? []).flatMap(({ info, value }) => {
    let target: RuleTarget = [];
    return parseValue(value, info.syntax).items.flatMap(
      ({ name, parameter, values, alternative: followsBar = false }, at, items) => {
        const before = target;
        target = targetAfter(target, optionOf(info, name)?.effect);
        if (target !== before || name === '') return [];
        return {
          key: info.key,
          name,
          parameter: parameter?.text,
          words: values.map((word) =>
            typeof word.value === 'string' ? word.value : textOf(value, word.span),
          ),
          target,
          alternative: followsBar || items[at + 1]?.alternative === true,
          followsBar,
        };
      },
    );
  });
}

export function divesOf(member: Member): number | undefined {
  const counts = ruleListsOf(member)?.map(
    ({ info, value }) =>
      parseValue(value, info.syntax).items.filter(
        ({ name }) => optionOf(info, name)?.effect === 'elements',
      ).length,
  );
  return counts && Math.max(0, ...counts);
}

/** Undefined if a `-` keeps every validator from the field, or from the struct that brings it. */
function ruleListsOf(member: Member): RuleList[] | undefined {
  const skipped = new Set(
    [...member.path, member]
      .flatMap(written)
      .flatMap(({ info, value }) => (value === '-' ? info.key : [])),
  );
  const lists = written(member).filter(({ info }) => !skipped.has(info.key));
  return lists.length === 0 && skipped.size > 0 ? undefined : lists;
}

function written({ pairs, site }: Member): RuleList[] {
  return pairs.flatMap(({ key, value }) => {
    const info = site.context.keys.get(key);
    return info?.syntax === 'rules' ? { info, value } : [];
  });
}
