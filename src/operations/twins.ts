import { tagOf, type Context } from '../context';
import type { Declaration } from '../go/declarations';
import type { GoFile } from '../go/file';
import { skipTrivia } from '../go/lexer';
import type { GoType, Struct } from '../go/model';
import type { Outline } from '../go/outlines';
import { outlinesOf, structsOf, withNested } from '../go/structs';
import type { Note } from './draft';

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
  const alikeIn = (index: Index, among: keyof Index): Alike | undefined => {
    const candidates = index[among].get(word);
    if (!candidates) return undefined;
    candidates.bySpelling ??= groupBySpelling(candidates, among);
    return candidates.bySpelling.get(spellingOf(struct));
  };
  const anonymous = alikeIn(indexOf(file), 'anonymous') !== undefined;
  const isOther = (other: GoFile): boolean =>
    other.path !== file.path && family(other) === family(file);
  return {
    here: anonymous ? alikeIn(indexOf(file), 'all')!.structs : [struct],
    elsewhere: () =>
      alikeIn(indexOf(siblings()), anonymous ? 'all' : 'anonymous')?.files.find(isOther),
  };
}

/** An external test package uses the types of the package that it tests. */
const family = (file: GoFile): string | undefined => file.packageName?.replace(/_test$/, '');

/** Structs by the word that they start with. Finding that needs no parse, and rules out nearly all. */
type Index = Record<'all' | 'anonymous', Map<string, Candidates>>;

interface Candidates {
  readonly declarations: Map<Declaration, GoFile>;
  bySpelling?: Map<string, Alike>;
}

/** Structs of one spelling, and the files that hold them. */
interface Alike {
  readonly structs: Struct[];
  readonly files: GoFile[];
}

/** Without any qualifier. */
const wordPattern = /\*?[ \t]*(?:[^\s,;[`"/}]*\.)?([^\s,;[`"/}]*)/y;

function firstWord(text: string, bodyStart: number): string {
  wordPattern.lastIndex = skipTrivia(text, bodyStart);
  return wordPattern.exec(text)![1]!;
}

const indexes = new WeakMap<GoFile | readonly GoFile[], Index>();

function indexOf(source: GoFile | readonly GoFile[]): Index {
  const known = indexes.get(source);
  if (known) return known;
  const index: Index = { all: new Map(), anonymous: new Map() };
  for (const file of [source].flat()) {
    for (const declaration of file.declarations) {
      if (!declaration.holdsStruct) continue;
      for (const { bodyStart, defined } of openingsOf(declaration)) {
        const word = firstWord(declaration.text, bodyStart);
        for (const byWord of defined ? [index.all] : [index.all, index.anonymous]) {
          if (!byWord.has(word)) byWord.set(word, { declarations: new Map() });
          byWord.get(word)!.declarations.set(declaration, file);
        }
      }
    }
  }
  indexes.set(source, index);
  return index;
}

interface Opening {
  readonly bodyStart: number;
  readonly defined: boolean;
}

const plainOpening = /^type [A-Z]\w{0,99} struct \{/;

/** Of each struct in a declaration. Most are a lone `type T struct`, which needs no outline. */
function openingsOf(declaration: Declaration): Opening[] {
  const bodyStart = plainOpening.exec(declaration.text)?.[0].length;
  if (bodyStart && !/struct\s*\{/.test(declaration.text.slice(bodyStart)))
    return [{ bodyStart, defined: true }];
  const openings = ({ body, defined, nested }: Outline): Opening[] => [
    { bodyStart: body.start, defined },
    ...nested.flatMap(openings),
  ];
  return outlinesOf(declaration).flatMap(openings);
}

function groupBySpelling({ declarations }: Candidates, among: keyof Index): Map<string, Alike> {
  const groups = new Map<string, Alike>();
  for (const [declaration, file] of declarations) {
    for (const struct of structsOf(declaration).flatMap(withNested)) {
      if (among === 'anonymous' && struct.defined) continue;
      const alike = groups.get(spellingOf(struct)) ?? { structs: [], files: [] };
      groups.set(spellingOf(struct), alike);
      alike.structs.push(struct);
      if (alike.files.at(-1) !== file) alike.files.push(file);
    }
  }
  return groups;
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

/** Why a struct is left alone, if another file has its twin. */
export function blockedNote(struct: Struct, twins: Twins): Note | undefined {
  const other = twins.elsewhere()?.path.replace(/.*[\\/]/, '');
  if (other === undefined) return undefined;
  const message = `Skipped this struct: ${other} has one spelled the same, and with different tags they would be different types.`;
  return { span: struct.span, message };
}
