import type { Check } from './check';
import { dashName } from './names/dash-name';
import { duplicateName } from './names/duplicate-name';
import { invalidName } from './names/invalid-name';
import { nameCase } from './names/name-case';
import { nameConvention } from './names/name-convention';
import { optionAsName } from './names/option-as-name';
import { underscoreName } from './names/underscore-name';
import { copiedName } from './neighbours/copied-name';
import { defaultName } from './neighbours/default-name';
import { mistypedName } from './neighbours/mistyped-name';
import { namesDiffer } from './neighbours/names-differ';
import { notInlined } from './neighbours/not-inlined';
import { wrongKey } from './neighbours/wrong-key';
import { conflictingOptions } from './options/conflicting-options';
import { misplacedOption } from './options/misplaced-option';
import { missingOption } from './options/missing-option';
import { mistypedOption } from './options/mistyped-option';
import { neverOmitted } from './options/never-omitted';
import { optionType } from './options/option-type';
import { repeatedOption } from './options/repeated-option';
import { strayComma } from './options/stray-comma';
import { straySpace } from './options/stray-space';
import { unknownOption } from './options/unknown-option';
import { promotedMethod } from './structure/promoted-method';
import { unencodable } from './structure/unencodable';
import { commonTag } from './tags/common-tag';
import { malformedTag } from './tags/malformed-tag';
import { missingKey } from './tags/missing-key';
import { mistypedKey } from './tags/mistyped-key';
import { repeatedKey } from './tags/repeated-key';
import { unexportedField } from './tags/unexported-field';
import { ignoredFormat } from './use/ignored-format';
import { noExportedFields } from './use/no-exported-fields';
import { nonPointer } from './use/non-pointer';
import { uncheckedRules } from './use/unchecked-rules';
import { unreadKey } from './use/unread-key';
import { unregisteredRule } from './use/unregistered-rule';
import { untaggedStruct } from './use/untagged-struct';
import { emptyRange } from './values/empty-range';
import { invalidParameter } from './values/invalid-parameter';
import { invalidValue } from './values/invalid-value';
import { unknownField } from './values/unknown-field';
import { valueSyntax } from './values/value-syntax';

/** In the order of docs/checks.md, and of findings that start at the same place. */
export const checks: readonly Check[] = [
  malformedTag,
  repeatedKey,
  mistypedKey,
  wrongKey,
  unexportedField,
  missingKey,
  notInlined,
  commonTag,
  straySpace,
  strayComma,
  mistypedOption,
  unknownOption,
  repeatedOption,
  conflictingOptions,
  misplacedOption,
  missingOption,
  optionType,
  neverOmitted,
  optionAsName,
  dashName,
  underscoreName,
  invalidName,
  duplicateName,
  unencodable,
  promotedMethod,
  copiedName,
  mistypedName,
  namesDiffer,
  defaultName,
  nameCase,
  nameConvention,
  valueSyntax,
  invalidParameter,
  invalidValue,
  emptyRange,
  unknownField,
  unreadKey,
  uncheckedRules,
  unregisteredRule,
  ignoredFormat,
  noExportedFields,
  untaggedStruct,
  nonPointer,
];
