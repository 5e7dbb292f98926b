import { tagOf, type Context } from '../context';
import { isExported, type Field, type Struct } from '../go/model';
import { withAffixes } from '../naming/affixes';
import { cases, joinsTo, joinWords, toCase, type Case } from '../naming/cases';
import { casesOf, leadingCases, type NameExample } from '../naming/convention';
import { recase } from '../naming/recase';
import { reword } from '../naming/rewordings';
import { spellLike } from '../naming/word-boundaries';
import { lettersOf, splitWords } from '../naming/words';
import { findPair } from '../tag/pairs';
import { optionsOf } from '../tag/values/edit';
import { once } from '../util/once';
import { nearCircles, structEvidence } from './auto/evidence';
import { mirroredNames } from './auto/mirrors';
import { defaultCase, isAlike, keysToFollow, voteSources } from './auto/votes';
import {
  holdsName,
  isPlainName,
  namesAreStored,
  namesAreVariables,
  storedName,
  valueSyntaxOf,
  writtenName,
} from './names';

/** What the code around a struct does under one key. Each part is worked out when first needed. */
export interface Convention {
  caseFor(fieldName: string): Case;
  /** Where that case comes from, in words for the user: "snakecase, as in this package". */
  explain(field: Field, fieldName: string): string;
  /**
   * Not always the field's name in that case: a key that this one mirrors, a field of the same
   * name, or the habits of the names around it may show another, in that order.
   */
  nameFor(field: Field, fieldName: string): string;
  /** `omitempty` or `omitzero`, if all the fields that have the key carry it, and two or more do. */
  sharedOptions(): readonly string[];
}

/** The cases that fit best, and the evidence that settled it. */
interface Verdict {
  readonly styles: readonly Case[];
  readonly basis?: string;
}

/** Fewer names than these in other packages are no reason to leave a library's own names. */
const fewestStoredNames = 3;

/**
 * Follows the key's style in the struct, the file, the package and the module, then that of other
 * keys, then the key's custom. A column or a variable keeps the name that its library gives it,
 * unless the key's own names show another style.
 */
export function conventionOf(struct: Struct, key: string, context: Context): Convention {
  const { initialisms } = context.options;
  const site = { struct, context };
  const custom = defaultCase(key, context);
  const inStruct = once(() => structEvidence(struct, key, context));
  const circles = nearCircles(key, context);
  const isStored = namesAreStored(key, context);
  const isUnused = once(() =>
    circles.every(
      ({ scope, evidence }) =>
        evidence().size < (isStored && scope === 'module' ? fewestStoredNames : 1),
    ),
  );
  const owners = once(() => ownersIn(struct, key, inStruct().samples));
  const otherKeys = once(() => keysToFollow(struct, key, context));
  const follows = (other: string): boolean =>
    isAlike(other, key, context) || otherKeys().includes(other);
  const sources = voteSources(site, key, inStruct, otherKeys);
  // That columns equal json's names in another file is too weak a reason to rename one here.
  const mirrors = [
    inStruct,
    ...circles.slice(0, isStored ? 1 : undefined).map(({ evidence }) => evidence),
  ].map((evidence) => () => evidence().mirrors());
  const boundaries = [inStruct, ...circles.map(({ evidence }) => evidence)].map(
    (evidence) => () => evidence().boundaries(),
  );

  const suits = (name: string, field: string, styles: readonly Case[]): boolean =>
    casesOf({ field, name }, initialisms).some((style) => styles.includes(style));

  /** What is left after each source in turn. It is the same for all fields. */
  const narrowed: Verdict[] = [];

  function narrowedBy(at: number): Verdict {
    if (!narrowed[at]) {
      const before = narrowed[at - 1] ?? { styles: cases };
      const styles = leadingCases(before.styles, sources[at]!.votes());
      narrowed[at] =
        styles.length < before.styles.length ? { styles, basis: sources[at]!.basis } : before;
    }
    return narrowed[at];
  }

  function verdictFor(fieldName: string): Verdict {
    const words = once(() => splitWords(fieldName, initialisms));
    const agree = ({ styles }: Verdict): boolean => {
      if (styles.length === 1) return true;
      const first = joinWords(words(), styles[0]!, fieldName);
      return styles.every((style) => joinsTo(first, words(), style, fieldName));
    };
    let at = 0;
    while (!agree(narrowedBy(at)) && at + 1 < sources.length) at++;
    const { styles, basis } = narrowedBy(at);
    return { styles: styles.includes(custom) ? [custom, ...styles] : styles, basis };
  }

  const casesFor = (fieldName: string): readonly Case[] => verdictFor(fieldName).styles;

  function keptName(field: Field, fieldName: string): string | undefined {
    const name = storedName(field, fieldName, key, site);
    if (name === undefined || isUnused()) return name;
    return !inStruct().affixes() && suits(name, fieldName, casesFor(fieldName)) ? name : undefined;
  }

  /** Where the field has several such names, the one in the struct's leading style. */
  function nameUnderOtherKey(field: Field, fieldName: string): string | undefined {
    const names: string[] = [];
    for (const pair of field.names.length === 1 ? tagOf(field).pairs : []) {
      const name = follows(pair.key) ? writtenName(pair, context) : undefined;
      if (name !== undefined && isPlainName(name) && !names.includes(name)) names.push(name);
    }
    if (names.length < 2) return names[0];
    const leading = casesFor(fieldName).slice(0, 1);
    return names.find((name) => suits(name, fieldName, leading)) ?? names[0];
  }

  function mirroredName(field: Field, fieldName: string): string | undefined {
    if (field.names.length > 1) return undefined;
    const mirrored = mirroredNames(field, mirrors, context).find(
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
    for (const { scope, evidence } of circles) {
      const [first, second] = [...evidence().namesOf(fieldName)]
        .filter(([name]) => suits(name, fieldName, styles))
        .sort((a, b) => b[1] - a[1]);
      if (!first) continue;
      const [name, count] = first;
      const hasOtherWords = lettersOf(name) !== lettersOf(fieldName);
      // Two tables can each have a column, but a variable is there once: DB_HOST suits no other Host.
      if (hasOtherWords && isStored && (scope !== 'file' || namesAreVariables(key, context))) break;
      // Other words for it in another package are a habit only if they recur.
      if (scope === 'module' && count < 2 && hasOtherWords) break;
      return count > (second?.[1] ?? 0) ? name : undefined;
    }
    return undefined;
  }

  function habitualName(fieldName: string, style: Case): string {
    const own = splitWords(fieldName, initialisms);
    const words = reword(own, inStruct().rewordings());
    const name =
      style === 'keep' && words === own
        ? fieldName
        : spellLike(boundaries, words, forOtherWords(style));
    const affixes = inStruct().affixes();
    return affixes ? withAffixes(name, affixes, style) : name;
  }

  return {
    caseFor: (fieldName) => casesFor(fieldName)[0]!,
    explain(field, fieldName) {
      if (keptName(field, fieldName) !== undefined) return 'as the library names it';
      const { styles, basis } = verdictFor(fieldName);
      return basis ? `${styles[0]}, ${basis}` : styles[0]!;
    },
    nameFor(field, fieldName) {
      const kept = keptName(field, fieldName);
      if (kept !== undefined) return kept;
      const ifFree = (name: string | undefined): string | undefined =>
        name !== undefined && (owners().get(lettersOf(name)) ?? fieldName) === fieldName
          ? name
          : undefined;
      const borrowed = isUnused() ? ifFree(nameUnderOtherKey(field, fieldName)) : undefined;
      if (borrowed !== undefined) return borrowed;
      const styles = casesFor(fieldName);
      const style = styles[0]!;
      const learnt = isUnused()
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

/** By a name's letters, the field that has it, or that would get it if the key were added. */
function ownersIn(
  struct: Struct,
  key: string,
  samples: readonly NameExample[],
): Map<string, string> {
  const owners = new Map<string, string>();
  for (const field of struct.fields) {
    if (findPair(tagOf(field).pairs, key)) continue;
    for (const { text } of field.names) if (isExported(text)) owners.set(lettersOf(text), text);
  }
  for (const { field, name } of samples) owners.set(lettersOf(name), field);
  return owners;
}

/** `keep` can only give the field's own name. */
const forOtherWords = (style: Case): Case => (style === 'keep' ? 'pascalcase' : style);
