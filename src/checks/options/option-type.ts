import { compareVersions } from '../../go/go-mod';
import type { OptionInfo } from '../../keys/lookup';
import { parseBool } from '../../tag/literals';
import { withName } from '../../tag/values/edit';
import { mayBe } from '../../types/describe';
import { misfitOf } from '../../types/fit';
import { marshalerOf } from '../../types/methods';
import { pointedTo, type ResolvedType } from '../../types/resolve';
import type { Check, Fix, Problem, ValueSubject, WrittenOption } from '../check';
import { removeOption, removePair, replaceInValue, replaceValue } from '../fixing/changes';
import { isOwnRule, mayBeUnwrapped } from '../hooks';
import { placeOf } from '../subject';
import { typeAt, typePhrase } from '../types';
import { consequence, quoted, readerOf, severityOf } from '../wording';
import { moveToCollection, moveToElements } from './rule-order';
import { isBareName } from './spelling';

export const optionType: Check = {
  code: 'option-type',
  severity: 'warning',
  summary: 'An option, rule or key that does not suit the type of the field.',
  description:
    "Many options and rules work only on certain types. encoding/json ignores `string` on a slice, GORM ignores `foreignKey` on a number, and the validator panics at `url` on a `[]string` or rejects every value at `email`. A plain `bool` cannot tell false from missing: with GORM's `default:true` false is never inserted, and `required` rejects it, which is a hint. A rule or a type that the module registers with the validator is not reported.",
  example: ['-Lines []string `json:"lines,string"`', '+Lines []string `json:"lines"`'],
  linters: ['staticcheck', 'revive'],
  *value(subject) {
    for (const option of subject.options) {
      if (!option.info) continue;
      const problem =
        wrongType(subject, option) ??
        keysOfNoMap(subject, option) ??
        fieldOfNoStruct(subject, option) ??
        falseIsLost(subject, option);
      if (problem) yield problem;
    }
    const problem = wrongTypeForKey(subject);
    if (problem) yield problem;
  },
};

function wrongType(subject: ValueSubject, option: WrittenOption): Problem | undefined {
  const { key } = subject;
  const info = option.info!;
  // One with a substitute is left to `never-omitted`.
  if (!info.types || info.otherwise) return undefined;
  const type = typeAt(subject, option.target);
  // Nobody validates a func: the key is another tool's, as `binding` is mir's.
  if (key.syntax === 'rules' && type.kind === 'func') return undefined;
  let outcome = misfitOf(type, info, key);
  // The other side of a `|` may be what suits the type.
  if (!outcome || (outcome === 'misread' && option.inChoice)) return undefined;
  if (mayBeUnwrapped(type, subject) || isOwnRule(subject, info.name)) return undefined;
  if (isPassedOver(type, info, subject)) {
    if (info.effect === 'elements') return undefined;
    outcome = 'ignored';
  }
  // A type that writes itself may well write the text that the option promises.
  if (info.effect === 'stringify' && outcome === 'ignored' && marshalerOf(type, key))
    return undefined;
  if (key.syntax === 'xorm' && isBareName(subject, option))
    return keywordAsName(subject, option, type);
  const remove = {
    title: `Remove ${info.name}`,
    safe: false,
    change: removeOption(subject, option),
  };
  return {
    span: placeOf(subject, option.span),
    message: `"${info.name}" does not work on ${typePhrase(type, subject)}: ${consequence(key, outcome)}`,
    severity: severityOf(key, outcome),
    fixes: [...moves(subject, option, type), remove],
  };
}

/** Whether go.mod has a release that passes over this option and goes on into the struct. */
function isPassedOver(
  type: ResolvedType,
  info: OptionInfo,
  { key, context }: ValueSubject,
): boolean {
  const { onStructs } = key;
  if (!onStructs || pointedTo(type).kind !== 'struct') return false;
  const required = context.build.modules?.own.requires.find(
    ({ path }) => path === onStructs.module,
  );
  const since = info.effect === 'elements' ? onStructs.diveFailsSince : onStructs.rulesSince;
  return required !== undefined && compareVersions(required.version, since) < 0;
}

/** xorm's `version` on a string that is called Version. */
function keywordAsName(subject: ValueSubject, option: WrittenOption, type: ResolvedType): Problem {
  const { key, pair, name } = subject;
  const rest = pair.value.slice(0, option.span.start) + pair.value.slice(option.span.end);
  const meant = name ? rest.trim() : withName(rest.trim(), option.name, key.syntax);
  return {
    span: placeOf(subject, option.span),
    message: `${readerOf(key)} reads ${option.name} as a keyword, not a column name, and the keyword does not work on ${typePhrase(type, subject)}`,
    fixes: [
      { title: `Change to ${quoted(meant)}`, safe: false, change: replaceValue(subject, meant) },
    ],
  };
}

/** A rule on the wrong side of `dive` moves across, with all its neighbours that belong there too. */
function moves(subject: ValueSubject, option: WrittenOption, type: ResolvedType): Fix[] {
  const { key, options } = subject;
  const { target } = option;
  if (key.syntax !== 'rules') return [];
  const belongingTo = (other: ResolvedType): WrittenOption[] =>
    options.filter(
      ({ info, target: own }) =>
        own === target &&
        info &&
        !info.control &&
        misfitOf(type, info, key) &&
        !misfitOf(other, info, key),
    );
  if ('element' in pointedTo(type) && pointedTo(type).kind !== 'bytes') {
    const moved = belongingTo(typeAt(subject, [...target, 'elements']));
    if (moved.includes(option)) return moveToElements(subject, moved);
  }
  const moved = target.length > 0 ? belongingTo(typeAt(subject, target.slice(0, -1))) : [];
  return moved.includes(option) ? moveToCollection(subject, moved) : [];
}

function keysOfNoMap(subject: ValueSubject, option: WrittenOption): Problem | undefined {
  const { info, target } = option;
  if (info!.effect !== 'keys' || target.length === 0) return undefined;
  const type = typeAt(subject, target.slice(0, -1));
  if (!['slice', 'array', 'bytes'].includes(pointedTo(type).kind)) return undefined;
  return {
    span: placeOf(subject, option.span),
    message: `${info!.name} works only on a map, not on ${typePhrase(type, subject)}: ${consequence(subject.key, 'panic')}`,
    severity: severityOf(subject.key, 'panic'),
  };
}

/** `unique=Name` on a slice of strings. */
function fieldOfNoStruct(subject: ValueSubject, option: WrittenOption): Problem | undefined {
  const { info, parameter, target } = option;
  if (subject.key.syntax !== 'rules' || !info!.parameter?.relation || !parameter?.text)
    return undefined;
  const type = typeAt(subject, target);
  const list = pointedTo(type);
  if (list.kind !== 'slice' && list.kind !== 'array') return undefined;
  if (!('basic' in pointedTo(list.element())) || mayBeUnwrapped(type, subject)) return undefined;
  const change = replaceInValue(subject, option.span, info!.name);
  return {
    span: placeOf(subject, option.span),
    message: `the elements of ${typePhrase(type, subject)} have no fields, so ${consequence(subject.key, 'panic')}`,
    severity: severityOf(subject.key, 'panic'),
    fixes: [{ title: `Change to ${info!.name}`, safe: false, change }],
  };
}

function falseIsLost(subject: ValueSubject, option: WrittenOption): Problem | undefined {
  const { info, parameter, target } = option;
  const { key, field, options } = subject;
  if (!info!.zeroIsMissing || target.length > 0 || option.inChoice) return undefined;
  if (field.type.kind !== 'named' || field.type.name !== 'bool') return undefined;
  const span = placeOf(subject, option.span);
  if (info!.effect === 'required') {
    // With `eq=true` beside it, only true is wanted.
    if (key.guessed || options.some((each) => each.parameter)) return undefined;
    const message = `${info!.name} rejects false; use *bool if false is a valid answer`;
    return { span, message, severity: 'hint' };
  }
  if (!parseBool(parameter?.text.trim().replaceAll("'", '') ?? '')) return undefined;
  return {
    span,
    message: `${readerOf(key)} inserts the default in place of false, so a new row is always true; use *bool`,
  };
}

function wrongTypeForKey(subject: ValueSubject): Problem | undefined {
  const { key, pair, index } = subject;
  if (!key.types || key.guessed) return undefined;
  const type = typeAt(subject);
  if (mayBe(type, key.types)) return undefined;
  return {
    span: pair.keySpan,
    message: `${key.key} does not work on ${typePhrase(type, subject)}: ${consequence(key, 'error')}`,
    severity: 'error',
    fixes: [{ title: `Remove ${key.key}`, safe: false, change: removePair(index) }],
  };
}
