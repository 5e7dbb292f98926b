import { tagOf, type Context } from '../context';
import type { Declaration } from '../go/declarations';
import type { GoFile } from '../go/file';
import { skipTrivia } from '../go/lexer';
import type { GoType, Struct } from '../go/model';
import type { Outline } from '../go/outlines';
import { outlinesOf, structsOf, withNested } from '../go/structs';
import { append } from '../text/lists';

/**
 * Tags are part of a type's identity. Code may rely on an anonymous struct being the same type as
 * another spelled like it, so changing the tags of only one of such twins can break the build.
 */
export interface Twins {
  /** In the struct's own file, itself included, in the order of the text. */
  readonly here: readonly Struct[];
  /** Another file of the package that has one. */
  readonly elsewhere: () => GoFile | undefined;
}

export function twinsOf(struct: Struct, { file, siblings }: Context): Twins {
  const word = firstWord(file.text, struct.body.start);
  const hasAnonymous = (other: GoFile): boolean => indexOf(other).get(word)?.hasAnonymous ?? false;
  const alikeIn = (other: GoFile): readonly Struct[] =>
    spellingsIn(indexOf(other).get(word)).get(spellingOf(struct)) ?? [];

  const alike = hasAnonymous(file) ? alikeIn(file) : [];
  const anonymous = alike.some(isAnonymous);
  const repeats = (other: GoFile): boolean =>
    (anonymous
      ? alikeIn(other).length > 0
      : hasAnonymous(other) && alikeIn(other).some(isAnonymous)) &&
    other.path !== file.path &&
    family(other) === family(file);
  return {
    here: anonymous ? alike : [struct],
    elsewhere: () => filesWith(siblings(), word).find(repeats),
  };
}

const isAnonymous = (struct: Struct): boolean => !struct.defined;

/** An external test package uses the types of the package that it tests. */
const family = (file: GoFile): string | undefined => file.packageName?.replace(/_test$/, '');

/** The structs of a file that start with one word. Finding them needs no parse, and rules out nearly all. */
interface Candidates {
  readonly declarations: Set<Declaration>;
  hasAnonymous: boolean;
  bySpelling?: Map<string, Struct[]>;
}

const wordPattern = /\*?[ \t]*([^\s,;[`"/}]*)/y;

function firstWord(text: string, bodyStart: number): string {
  wordPattern.lastIndex = skipTrivia(text, bodyStart);
  return wordPattern.exec(text)![1]!.replace(/.*\./, '');
}

const indexes = new WeakMap<GoFile, Map<string, Candidates>>();

function indexOf(file: GoFile): Map<string, Candidates> {
  const known = indexes.get(file);
  if (known) return known;
  const index = new Map<string, Candidates>();
  const add = (declaration: Declaration, outline: Outline): void => {
    const word = firstWord(declaration.text, outline.body.start);
    const candidates = index.get(word) ?? { declarations: new Set(), hasAnonymous: false };
    candidates.declarations.add(declaration);
    candidates.hasAnonymous ||= !outline.defined;
    index.set(word, candidates);
    for (const nested of outline.nested) add(declaration, nested);
  };
  for (const declaration of file.declarations) {
    for (const outline of outlinesOf(declaration)) add(declaration, outline);
  }
  indexes.set(file, index);
  return index;
}

const folderIndexes = new WeakMap<readonly GoFile[], Map<string, GoFile[]>>();

function filesWith(files: readonly GoFile[], word: string): readonly GoFile[] {
  let index = folderIndexes.get(files);
  if (!index) {
    folderIndexes.set(files, (index = new Map<string, GoFile[]>()));
    for (const file of files) for (const each of indexOf(file).keys()) append(index, each, file);
  }
  return index.get(word) ?? [];
}

function spellingsIn(candidates: Candidates | undefined): ReadonlyMap<string, readonly Struct[]> {
  if (!candidates) return new Map();
  if (!candidates.bySpelling) {
    candidates.bySpelling = new Map();
    for (const struct of [...candidates.declarations].flatMap(structsOf).flatMap(withNested)) {
      append(candidates.bySpelling, spellingOf(struct), struct);
    }
  }
  return candidates.bySpelling;
}

const spellings = new WeakMap<Struct, string>();

/** Equal for structs that are the same type, and in doubt equal too. */
function spellingOf(struct: Struct): string {
  let spelling = spellings.get(struct);
  if (spelling === undefined) {
    const rows = struct.fields.flatMap((field) => {
      const rest = `${field.embedded ? '' : ' '}${typeSpelling(field.type)} ${JSON.stringify(tagOf(field).content)}`;
      return field.names.map(({ text }) => `${text}:${rest}`);
    });
    spellings.set(struct, (spelling = `{${rows.join(';')}}`));
  }
  return spelling;
}

const synonyms = new Map([
  ['any', 'interface'],
  ['byte', 'uint8'],
  ['rune', 'int32'],
]);

function typeSpelling(type: GoType): string {
  switch (type.kind) {
    case 'named':
      // Files may import one package under different names, so the qualifier is left out.
      return (
        synonyms.get(type.name) ??
        type.name + (type.arguments?.map((each) => `[${typeSpelling(each)}]`).join('') ?? '')
      );
    case 'struct':
      return spellingOf(type.struct);
    case 'map':
      return `map[${typeSpelling(type.key)}]${typeSpelling(type.element)}`;
    default:
      return 'element' in type ? `${type.kind} ${typeSpelling(type.element)}` : type.kind;
  }
}
