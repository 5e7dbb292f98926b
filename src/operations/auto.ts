import { tagOf, type Context } from '../context';
import { isExported, type Field, type Struct } from '../go/model';
import { withAffixes } from '../naming/affixes';
import { cases, joinWords, toCase, type Case } from '../naming/cases';
import {
  casesOf,
  countVotes,
  leadingCases,
  type NameExample,
  type Votes,
} from '../naming/convention';
import { recase } from '../naming/recase';
import { reword } from '../naming/rewordings';
import { spellLike } from '../naming/word-boundaries';
import { lettersOf, splitWords } from '../naming/words';
import { findPair } from '../tag/pairs';
import { optionsOf } from '../tag/values/edit';
import { once } from '../util/once';
import { fileEvidence, samplesIn, structEvidence } from './auto/evidence';
import { mirroredNames } from './auto/mirrors';
import { holdsName, valueSyntaxOf, writtenName } from './names';

/** What the code around a struct does under one key. Each part is worked out when first needed. */
export interface Convention {
  caseFor(fieldName: string): Case;
  /**
   * Not always the field's name in that case: a key that this one mirrors, a field of the same
   * name, or the habits of the names around it may show another, in that order.
   */
  nameFor(field: Field, fieldName: string): string;
  /** `omitempty` or `omitzero`, if all the fields that have the key carry it, and two or more do. */
  sharedOptions(): readonly string[];
}

/** Follows the key's style in the struct, then in the file, then the struct's other keys, then the key's custom. */
export function conventionOf(struct: Struct, key: string, context: Context): Convention {
  const { initialisms } = context.options;
  const custom = defaultCase(key, context);
  const inStruct = once(() => structEvidence(struct, key, context));
  const inFile = once(() => fileEvidence(key, context));
  const owners = once(() => ownersIn(struct, key, inStruct().samples));
  const otherKeys = once(() => keysToFollow(struct, key, context));
  const sources: (() => Votes)[] = [
    () => inStruct().votes(),
    () => inFile().votes(),
    once(() =>
      countVotes(
        otherKeys().flatMap((other) => samplesIn(struct, other, context)),
        initialisms,
      ),
    ),
  ];

  const suits = (name: string, field: string, styles: readonly Case[]): boolean =>
    casesOf({ field, name }, initialisms).some((style) => styles.includes(style));

  function casesFor(fieldName: string): readonly Case[] {
    const words = splitWords(fieldName, initialisms);
    let candidates = cases;
    for (const votes of sources) {
      candidates = leadingCases(candidates, votes());
      const first = joinWords(words, candidates[0]!, fieldName);
      if (candidates.every((style) => joinWords(words, style, fieldName) === first)) break;
    }
    return candidates.includes(custom) ? [custom, ...candidates] : candidates;
  }

  /** Where the field has several such names, the one in the struct's leading style. */
  function nameUnderOtherKey(field: Field, fieldName: string): string | undefined {
    const names: string[] = [];
    for (const pair of field.names.length === 1 ? tagOf(field).pairs : []) {
      const name = otherKeys().includes(pair.key) ? writtenName(pair, context) : undefined;
      if (name !== undefined && isPlainName(name) && !names.includes(name)) names.push(name);
    }
    if (names.length < 2) return names[0];
    const leading = casesFor(fieldName).slice(0, 1);
    return names.find((name) => suits(name, fieldName, leading)) ?? names[0];
  }

  function mirroredName(field: Field, fieldName: string): string | undefined {
    if (field.names.length > 1) return undefined;
    const mirrored = mirroredNames(field, [inStruct().mirrors, inFile().mirrors], context).find(
      ({ name, verbatim }) =>
        isPlainName(name) && (verbatim || lettersOf(name) !== lettersOf(fieldName)),
    );
    return mirrored?.verbatim === false
      ? recase(mirrored.name, fieldName, forOtherWords(casesFor(mirrored.name)[0]!), initialisms)
      : mirrored?.name;
  }

  /** What most fields called so are named, if that suits the struct's style. */
  function usualName(fieldName: string, styles: readonly Case[]): string | undefined {
    if (inStruct().affixes()) return undefined;
    const [first, second] = inFile()
      .namesOf(fieldName)
      .filter(([name]) => suits(name, fieldName, styles));
    return first && first[1] > (second?.[1] ?? 0) ? first[0] : undefined;
  }

  function habitualName(fieldName: string, style: Case): string {
    const own = splitWords(fieldName, initialisms);
    const words = reword(own, inStruct().rewordings());
    const name =
      style === 'keep' && words === own
        ? fieldName
        : spellLike([inStruct().boundaries, inFile().boundaries], words, forOtherWords(style));
    const affixes = inStruct().affixes();
    return affixes ? withAffixes(name, affixes, style) : name;
  }

  return {
    caseFor: (fieldName) => casesFor(fieldName)[0]!,
    nameFor(field, fieldName) {
      const ifFree = (name: string | undefined): string | undefined =>
        name !== undefined && (owners().get(lettersOf(name)) ?? fieldName) === fieldName
          ? name
          : undefined;
      const borrowed = inFile().isEmpty ? ifFree(nameUnderOtherKey(field, fieldName)) : undefined;
      if (borrowed !== undefined) return borrowed;
      const styles = casesFor(fieldName);
      const style = styles[0]!;
      const learnt = inFile().isEmpty
        ? undefined
        : (ifFree(mirroredName(field, fieldName)) ??
          ifFree(usualName(fieldName, styles)) ??
          ifFree(habitualName(fieldName, style)));
      return learnt ?? toCase(fieldName, style, initialisms);
    },
    sharedOptions: once(() => {
      const lists = struct.fields.flatMap((field) => {
        const pair = field.embedded ? undefined : findPair(tagOf(field).pairs, key);
        return pair && pair.value !== '-' && holdsName(key, context)
          ? [optionsOf(pair.value, valueSyntaxOf(key, context))]
          : [];
      });
      return lists.length < 2
        ? []
        : ['omitempty', 'omitzero'].filter((option) =>
            lists.every((list) => list.includes(option)),
          );
    }),
  };
}

/** The struct's other naming keys: those that do the same job if there are any, as db for gorm. */
function keysToFollow(struct: Struct, key: string, context: Context): string[] {
  const { keys } = context;
  const present = new Set(
    struct.fields.flatMap((field) => tagOf(field).pairs.map((pair) => pair.key)),
  );
  // Variables and headers have a case of their own, which says nothing of json's, nor json's of theirs.
  const custom = defaultCase(key, context);
  const naming = [...present].filter(
    (other) => other !== key && keys.get(other)?.naming?.case === custom,
  );
  const alike = naming.filter((other) => keys.get(other)?.role === keys.get(key)?.role);
  return alike.length > 0 ? alike : naming;
}

/** By a name's letters, the field that has it, or that would get it if the key were added. */
function ownersIn(
  struct: Struct,
  key: string,
  samples: readonly NameExample[],
): Map<string, string> {
  const waiting = struct.fields
    .filter((field) => !findPair(tagOf(field).pairs, key))
    .flatMap(({ names }) => names.filter(({ text }) => isExported(text)))
    .map(({ text }): NameExample => ({ field: text, name: text }));
  return new Map([...waiting, ...samples].map(({ field, name }) => [lettersOf(name), field]));
}

function defaultCase(key: string, { keys }: Context): Case {
  return keys.get(key)?.naming?.case ?? 'snakecase';
}

/** `keep` can only give the field's own name. */
const forOtherWords = (style: Case): Case => (style === 'keep' ? 'pascalcase' : style);

/** An XML path or bson's `_id` means nothing under another key. */
const isPlainName = (name: string): boolean => /^\p{L}[\p{L}\p{N}_-]*$/u.test(name);
