import { tagOf } from '../../context';
import type { Field } from '../../go/model';
import type { KeyInfo } from '../../keys/lookup';
import type { LocatedPair } from '../../tag/parse';
import { hasOrInherits } from '../../types/methods';
import { pointedTo, resolveType, typeOfStruct } from '../../types/resolve';
import { selectableFields } from '../../types/selectable-fields';
import { isStored } from '../../wire/names';
import { readTag } from '../../wire/reading';
import type { Check, StructSubject } from '../check';
import { isKnownToMeet } from '../evidence';
import { addOption } from '../fixing/changes';
import { moduleMatches } from '../module-text';
import { failureOfInlining } from '../structure/embedding';
import { fieldName, readerOf } from '../wording';

export const notInlined: Check = {
  code: 'not-inlined',
  severity: 'warning',
  summary: 'An embedded struct that yaml, bson or mapstructure will nest.',
  description:
    'Unlike encoding/json, these libraries treat an embedded struct as one field that is named after its type, so its fields are not read from the top level. It is reported if both structs have names under the key, unless the outer one decodes itself or the module sets `Squash` for all. To nest it on purpose, give it a name. For stored data it is a hint, since a program reads back what it stored, and the fix leaves old records behind. It is a hint too if no call hands the struct to the library and its file does not import it. Neither hint is given for yaml or bson on a struct that has tags for a second format, unless the field is inlined there.',
  example: [
    ' import "gopkg.in/yaml.v3"',
    ' type Retrying struct {',
    ' Attempts int `yaml:"attempts"`',
    ' }',
    ' ',
    ' type Courier struct {',
    '-Retrying',
    '+Retrying `yaml:",inline"`',
    ' Depot string `yaml:"depot"`',
    ' }',
  ],
  *struct(subject) {
    const embedded = subject.struct.fields.filter(
      (field) => field.embedded && !field.broken && !tagOf(field).error,
    );
    for (const key of embedded.length > 0 ? nestingKeys(subject) : []) {
      const option = [...key.options.values()].find(({ effect }) => effect === 'inline');
      if (!option) continue;
      for (const field of embedded) {
        if (!isNestedByAccident(field, key, subject) || isSpareKey(field, key, subject)) continue;
        if (
          option.setting &&
          moduleMatches(subject.context, new RegExp(`\\b${option.setting} *[:=] *true`))
        )
          continue;
        yield {
          span: field.typeSpan,
          severity: isStored(key) || !isKnownToMeet(key, subject) ? 'hint' : undefined,
          message: `${readerOf(key)} nests the fields of ${fieldName(field)} under a name of its own, so they are not read from this level`,
          fixes: failureOfInlining(field, key)
            ? []
            : [
                {
                  title: `Add ${key.key}:",${option.name}"`,
                  safe: false,
                  change: addOption(key, option.name),
                },
              ],
        };
      }
    }
  },
};

function nestingKeys({ struct, context }: StructSubject): Set<KeyInfo> {
  const keys = new Set<KeyInfo>();
  for (const field of struct.fields) {
    for (const pair of tagOf(field).pairs) {
      const key = context.keys.get(pair.key);
      if (key?.embedding !== 'nested' || key.delegate) continue;
      if (readTag([pair], key.key, key).written !== undefined && pair.value !== '-') keys.add(key);
    }
  }
  return keys;
}

/**
 * Structs get tags for several formats out of habit. Then it takes a sign that this one matters: the
 * library loads the struct, or the field is inlined in another format by hand.
 */
function isSpareKey(field: Field, key: KeyInfo, subject: StructSubject): boolean {
  const { struct, context } = subject;
  if (key.role === 'input' || (!isStored(key) && isKnownToMeet(key, subject))) return false;
  const isOther = (pair: LocatedPair): boolean =>
    pair.key !== key.key && context.keys.get(pair.key)?.role === 'output';
  if (tagOf(field).pairs.some(isOther)) return false;
  return struct.fields.some((each) => tagOf(each).pairs.some(isOther));
}

function isNestedByAccident(field: Field, key: KeyInfo, subject: StructSubject): boolean {
  const { pairs } = tagOf(field);
  const { written, skipped, effects } = readTag(pairs, key.key, key);
  if (written !== undefined || skipped || effects.has('inline')) return false;
  // A name or a dash under another key shows that it is meant to be one field.
  const { keys } = subject.context;
  if (pairs.some((pair) => keys.get(pair.key)?.role === 'output' && /^[^,]/.test(pair.value)))
    return false;
  const type = pointedTo(resolveType(field.type, subject));
  if (type.kind !== 'struct') return false;
  const isNamed = (inner: Field): boolean =>
    readTag(tagOf(inner).pairs, key.key, key).written !== undefined;
  if (![...selectableFields(type.site).fields.values()].some((each) => isNamed(each.field)))
    return false;
  // With methods of its own the struct decides where the fields go.
  const methods = [...(key.marshalers ?? []), ...(key.unmarshalers ?? [])];
  return !methods.some((method) => hasOrInherits(typeOfStruct(subject), method));
}
