import { tagOf } from '../../context';
import type { Field } from '../../go/model';
import type { KeyInfo } from '../../keys/lookup';
import type { Severity, StructSubject } from '../check';
import { isCopyOfModel, isHandedTo, isKnownModel } from '../evidence';
import { fieldName } from '../wording';

/**
 * For a field that would make an ORM refuse the model. A program with such a model does not start, so
 * in working code the struct is mostly no model. Undefined if too little says that it is one.
 */
export function modelSeverity(
  isTagged: boolean,
  key: KeyInfo,
  subject: StructSubject,
): Severity | undefined {
  if (isKnownModel(key, subject)) return 'error';
  if (isCopyOfModel(key, subject)) return undefined;
  if (isTagged) {
    const isNear = key.evidence
      ? key.evidence !== 'module'
      : subject.context.build.directRequirements.length === 0;
    return isNear || isHandedTo(key, subject) ? 'error' : 'hint';
  }
  const { fields } = subject.struct;
  const hasKey = fields.some((field) => isPrimaryKey(field, key));
  if (key.evidence !== 'file') return hasKey ? 'hint' : undefined;
  // What is embedded may bring the key.
  const mayHaveKey = fields.some((field) => field.embedded || /^id$/i.test(fieldName(field)));
  return hasKey || mayHaveKey ? 'warning' : undefined;
}

function isPrimaryKey(field: Field, { key }: KeyInfo): boolean {
  return tagOf(field).pairs.some(
    (pair) => pair.key === key && /\b(?:primary_?key|pk)\b/i.test(pair.value),
  );
}
