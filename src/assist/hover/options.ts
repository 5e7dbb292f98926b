import type { KeyInfo, OptionInfo } from '../../keys/lookup';
import type { Consequence } from '../../keys/model';
import type { Item } from '../../tag/values/model';
import { typeName } from '../../types/describe';
import { misfitOf } from '../../types/fit';
import { pointedTo, type ResolvedType } from '../../types/resolve';
import { goNameOf, type AtField } from '../cursor';
import { code, plain } from '../markdown';
import { partOf, type Subject } from '../subject';

interface Use {
  readonly item: Item;
  readonly option: OptionInfo;
  readonly subject: Subject;
}

type ByKind = Partial<Record<ResolvedType['kind'], string>>;

const zeros: ByKind = {
  bool: '`false`',
  integer: '`0`',
  float: '`0`',
  duration: '`0`',
  string: '`""`',
  time: 'the zero time',
  pointer: '`nil`',
  interface: '`nil`',
  slice: '`nil`',
  bytes: '`nil`',
  map: '`nil`',
};

/** All libraries count these as empty. They differ on numbers, bools and structs. */
const empties: ByKind = {
  string: zeros.string,
  pointer: zeros.pointer,
  slice: '`nil` or empty',
  bytes: '`nil` or empty',
  map: '`nil` or empty',
};

const units: ByKind = {
  string: 'characters',
  bytes: 'bytes',
  slice: 'elements',
  array: 'elements',
  map: 'entries',
};

const failures: Record<Consequence | 'misread', string> = {
  misread: 'It does not see the value here',
  ignored: 'It does nothing here',
  logged: 'It only logs a warning here',
  error: 'It is an error here',
  panic: 'It panics here',
};

/** What an option does given the type that it is about, where its description does not say. */
export function explainOption(at: AtField, key: KeyInfo, use: Use): string | undefined {
  const { option, subject } = use;
  const { type } = subject;
  const who = spellSubject(subject, at);
  const misfit = misfitOf(type, option, key);
  if (misfit) {
    const instead = option.otherwise ? ` Use ${code(option.otherwise)}.` : '';
    return `**${failures[misfit]}**, as ${who} has the type ${code(typeName(type, at))}.${instead}`;
  }
  if (option.parameter?.kind === 'bound') return explainBound(use, who);

  const zero = zeros[type.kind];
  switch (option.effect) {
    case 'omit-empty': {
      const empty = empties[type.kind] ?? (option.types && zero);
      return empty && `${plain(key.key)} leaves out ${who} when it is ${empty}.`;
    }
    case 'omit-zero':
      // A type with a name may have an IsZero method.
      return zero && (!type.defined || type.kind === 'time')
        ? `${plain(key.key)} leaves out ${who} when it is ${zero}.`
        : undefined;
    case 'required':
      return key.syntax === 'rules' && zero ? `It fails when ${who} is ${zero}.` : undefined;
    case 'stringify': {
      const { kind } = pointedTo(type);
      const sample = kind === 'bool' ? 'true' : kind === 'string' ? '"text"' : '42';
      return option.types && kind !== 'unknown'
        ? `It makes ${who} ${code(JSON.stringify(sample))} rather than ${code(sample)}.`
        : undefined;
    }
    case 'elements': {
      const element = partOf(subject, 'elements');
      const of =
        element.type.kind === 'unknown' ? '' : `, of type ${code(typeName(element.type, at))}`;
      return `The rules after it check ${spellSubject(element, at)}${of}.`;
    }
    default:
      return subject.within && !option.control ? `Here it checks ${who}.` : undefined;
  }
}

function explainBound({ item, option, subject }: Use, who: string): string | undefined {
  const { kind } = pointedTo(subject.type);
  if (kind === 'time' && option.parameter?.optional)
    return `Here it compares ${who} with the current time.`;
  if (!item.parameter || kind === 'unknown' || kind === 'interface') return undefined;
  const bound = code(item.parameter.text);
  return units[kind]
    ? `Here ${bound} counts the **${units[kind]}** of ${who}.`
    : `Here ${bound} is compared with the **value** of ${who}.`;
}

function spellSubject(subject: Subject, at: AtField): string {
  let steps = '';
  for (let { within } = subject; within; { within } = within.whole)
    steps += `each ${within.as === 'keys' ? 'key' : 'element'} of `;
  return steps + code(goNameOf(at));
}
