import { tagOf } from '../../context';
import { isExported } from '../../go/model';
import type { KeyInfo } from '../../keys/lookup';
import { defaultNameOf } from '../../wire/names';
import { readTag } from '../../wire/reading';
import { treatmentOf } from '../../wire/treatment';
import type { Check, Problem, StructSubject } from '../check';
import { isKnownToMeet } from '../evidence';
import { changeName } from '../fixing/changes';
import { fieldName, quoted, readerOf } from '../wording';
import { writtenNames, type WrittenName } from './written-names';

/** More are a habit of the struct, and no oversight. */
const maxLacking = 2;

export const defaultName: Check = {
  code: 'default-name',
  severity: 'hint',
  summary: 'A field that needs a name under a second key, as its siblings have.',
  description:
    "Where two keys share their names, a field of one word often needs only one of them, since the other library's default is right. For a field of several words it is not, and the field stays empty. It is reported if the keys agree on at least two fields and differ on none, and a call or the file's imports show that the library meets the struct.",
  example: [
    ' import "github.com/spf13/viper"',
    ' PoolSize int `json:"pool_size" mapstructure:"pool_size"`',
    ' MaxWait int `json:"max_wait" mapstructure:"max_wait"`',
    ' Port int `json:"port"`',
    ' User string `json:"user"`',
    '-HostName string `json:"host_name"`',
    '+HostName string `json:"host_name" mapstructure:"host_name"`',
  ],
  *struct(subject) {
    const byKey = [...writtenNames(subject).values()];
    for (const names of byKey) {
      const { info } = names[0]!;
      if (!info || !mayGoUnnamed(info)) continue;
      const models = byKey.find((others) => others.length > names.length && agree(names, others));
      const problems = models ? lacking(info, names, models, subject) : [];
      if (problems.length === 0 || problems.length > maxLacking) continue;
      if (isKnownToMeet(info, subject)) yield* problems;
    }
  },
};

/** A configuration library whose default is right for a field of one word. */
function mayGoUnnamed({ naming, role, taggedOnly, delegate }: KeyInfo): boolean {
  if (!naming?.default || taggedOnly || delegate || (role !== 'output' && role !== 'input'))
    return false;
  return naming.default === 'lowercase' || naming.ignoresCase === true;
}

function agree(names: readonly WrittenName[], models: readonly WrittenName[]): boolean {
  const byField = new Map(models.map(({ field, text }) => [field, text]));
  return names.length >= 2 && names.every(({ field, text }) => byField.get(field) === text);
}

function lacking(
  key: KeyInfo,
  names: readonly WrittenName[],
  models: readonly WrittenName[],
  site: StructSubject,
): Problem[] {
  const named = new Set(names.map(({ field }) => field));
  const fold = (name: string): string => (key.naming!.ignoresCase ? name.toLowerCase() : name);
  const unnamed = models.filter(({ field }) => !named.has(field) && isExported(fieldName(field)));
  return unnamed.flatMap(({ field, text, pair }) => {
    const at = { field, goName: fieldName(field), site };
    const given = defaultNameOf(at, key)!;
    const { pair: own, nameless, effects } = readTag(tagOf(field).pairs, key.key, key);
    // The only field without the key is missing-key's.
    if (fold(given) === fold(text) || nameless || (!own && unnamed.length === 1)) return [];
    if (treatmentOf(at, key) !== 'value' || effects.has('inline')) return [];
    return {
      span: field.names[0]!,
      message: `${at.goName} is ${quoted(text)} in ${pair.key}, but ${readerOf(key)} calls it ${quoted(given)}; the other fields have one name in both`,
      fixes: [
        {
          title: `Name it ${quoted(text)} in ${key.key}`,
          safe: false,
          change: changeName(key.key, text),
        },
      ],
    };
  });
}
