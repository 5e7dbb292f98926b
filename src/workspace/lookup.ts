// Finds where a package declares a name, parsing no more of it than that takes.
import type { Context } from '../context';
import type { Declaration } from '../go/declarations';
import { nameAfterKeyword, type GoFile } from '../go/file';
import { nameInCode } from '../go/lexer';
import { typeSpecsOf, type TypeSpec } from '../go/type-specs';
import { detached } from '../text/detach';
import { parentOf } from '../util/paths';
import { fileAt } from './contexts';
import { mayDeclareType, mayDeclareValue } from './may-declare';
import type { GoPackage } from './packages';
import type { Project } from './project';
import { fileScopeKey, originOf, record, type Answers, type Question } from './tracked';

export interface Declared {
  readonly file: GoFile;
  readonly declaration: Declaration;
}

export type FoundType = TypeSpec & Declared;

const receiver = new RegExp(
  `^func\\s*\\(\\s*(?:${nameInCode}(?:\\s+|(?=\\*)))?\\*?\\s*(${nameInCode})[^)\\n]*\\)\\s*(${nameInCode})\\s*[([]`,
  'u',
);

/** The names that start a line of a `var ( … )`, or follow the keyword. */
const variables = new RegExp(`^(?:var +|\\t)(${nameInCode}(?:, ${nameInCode})*)[ \\t]`, 'gmu');

const names = new WeakMap<object, readonly string[]>();

/** The types, the function or the variables that it declares, or its method as `Type.Method`. */
export function namesIn(declaration: Declaration): readonly string[] {
  let found = names.get(declaration.identity);
  if (!found) names.set(declaration.identity, (found = readNames(declaration).map(detached)));
  return found;
}

function readNames(declaration: Declaration): string[] {
  const { kind, text } = declaration;
  const single = nameAfterKeyword(declaration);
  if (kind === 'type') return single ? [single] : typeSpecsOf(declaration).map(({ name }) => name);
  if (kind === 'var') {
    const lines = single ? text.split('\n', 1)[0]! : text;
    return [...lines.matchAll(variables)].flatMap(([, list]) => list!.split(', '));
  }
  if (kind !== 'func') return [];
  const method = single ? null : receiver.exec(text.slice(0, 300));
  return method ? [`${method[1]}.${method[2]}`] : single ? [single] : [];
}

/** A value is a function, a method or a variable. */
type Kind = 'type' | 'value';

const indexes: Record<Kind, WeakMap<GoFile, Map<string, Declaration>>> = {
  type: new WeakMap(),
  value: new WeakMap(),
};

function indexOf(file: GoFile, kind: Kind): Map<string, Declaration> {
  let index = indexes[kind].get(file);
  if (index) return index;
  indexes[kind].set(file, (index = new Map<string, Declaration>()));
  for (const declaration of file.declarations) {
    if ((declaration.kind === 'type') !== (kind === 'type')) continue;
    for (const name of namesIn(declaration)) index.set(name, declaration);
  }
  return index;
}

const predeclared = new Set(
  `any bool byte complex64 complex128 error float32 float64 int int8 int16 int32 int64 rune string uint uint8
  uint16 uint32 uint64 uintptr`.split(/\s+/),
);

/**
 * Where the context's package, or an `imported` one, declares a type or a method given as
 * `Type.Method`. A type that two other files declare is not found. Every look-up goes through here.
 */
export function lookUp(context: Context, name: string, imported?: GoPackage): Declared | undefined {
  return lookUpAs(name.includes('.') ? 'value' : 'type', context, name, imported);
}

/** The same for a function or a variable. */
export function lookUpValue(
  context: Context,
  name: string,
  imported?: GoPackage,
): Declared | undefined {
  return lookUpAs('value', context, name, imported);
}

function lookUpAs(
  kind: Kind,
  context: Context,
  name: string,
  imported?: GoPackage,
): Declared | undefined {
  const from = imported ? undefined : context.file;
  const home = imported ?? context.package;
  const found = search(home, kind, name, originOf(context).file, from);
  if (home.owner === 'built-in') return found;
  return record(context, lookUpQuestion, [home.id, from?.path ?? '', name, kind], found);
}

const lookUpQuestion: Question<
  [packageId: string, from: string, name: string, kind: Kind],
  Declared | undefined
> = {
  name: 'look up',
  answer(origin, id, from, name, kind) {
    const home = id === origin.package.id ? origin.package : origin.project.packages.byId(id);
    return search(home, kind, name, origin.file, from ? fileAt(origin, from) : undefined);
  },
  fingerprint: (found) =>
    found ? [found.file.path, found.declaration.identity, fileScopeKey(found.file)] : [],
};

/** The names that a piece of work looked up: in which folder, and in which file it found them. */
export function lookUpsIn(
  answers: Answers,
  { packages }: Project,
): { folder: string; name: string; path: string | undefined }[] {
  return [...answers.values()].flatMap(({ question, args: [id, , name], fingerprint: [path] }) =>
    question === lookUpQuestion
      ? { folder: packages.byId(id!).folder, name: name!, path: path as string | undefined }
      : [],
  );
}

/** `origin` stands in for the workspace's version of its file, since a fix may be under way in it. */
function search(
  home: GoPackage,
  kind: Kind,
  name: string,
  origin: GoFile,
  from: GoFile | undefined,
): Declared | undefined {
  const own = from && indexOf(from, kind).get(name);
  if (own) return { file: from, declaration: own };
  // Reading the whole package in case it redefines `string` would cost every caller dearly.
  if (predeclared.has(name)) return undefined;
  const others = filesDeclaring(home, kind, name).filter(({ path }) => path !== origin.path);
  const hasOrigin = parentOf(origin.path) === home.folder && origin.packageName === home.name;
  const [first, second] =
    hasOrigin && indexOf(origin, kind).has(name) ? [origin, ...others] : others;
  if (!first || (second && kind === 'type')) return undefined;
  return { file: first, declaration: indexOf(first, kind).get(name)! };
}

const declaringFiles = new WeakMap<GoPackage, Record<Kind, Map<string, GoFile[]>>>();

function filesDeclaring(home: GoPackage, kind: Kind, name: string): readonly GoFile[] {
  let known = declaringFiles.get(home);
  if (!known) declaringFiles.set(home, (known = { type: new Map(), value: new Map() }));
  let files = known[kind].get(name);
  if (!files) {
    const mayDeclare = kind === 'type' ? mayDeclareType : mayDeclareValue;
    files = home.sources
      .filter((source) => mayDeclare(source, name))
      .map((source) => source.file())
      .filter((file) => indexOf(file, kind).has(name));
    known[kind].set(name, files);
  }
  return files;
}

/**
 * Whether the package declares `type Name struct`. That takes no parse, and a result that rests on
 * it still holds after a change inside the struct.
 */
export function declaresStruct(context: Context, name: string): boolean {
  const { file, package: home } = context;
  const answer = isStruct(search(home, 'type', name, originOf(context).file, file));
  if (home.owner === 'built-in') return answer;
  return record(context, structQuestion, [home.id, file.path, name], answer);
}

const isStruct = (found: Declared | undefined): boolean =>
  found !== undefined && /^type +\w+ +struct *\{/.test(found.declaration.text);

const structQuestion: Question<[packageId: string, from: string, name: string], boolean> = {
  name: 'is struct',
  answer: (origin, id, from, name) =>
    isStruct(lookUpQuestion.answer(origin, id, from, name, 'type')),
  fingerprint: (answer) => [answer],
};

/** A package-level type by its name. */
export function findType(
  context: Context,
  name: string,
  imported?: GoPackage,
): FoundType | undefined {
  const found = lookUp(context, name, imported);
  const spec = found && typeSpecsOf(found.declaration).find((each) => each.name === name);
  if (!spec) return undefined;
  const { alias, typeParameters, type, end } = spec;
  const { file, declaration } = found;
  return { name, alias, typeParameters, type, end, file, declaration };
}

/** Whether the package declares the method on the type or on a pointer to it. */
export function hasMethod(context: Context, type: string, method: string): boolean {
  return lookUp(context, `${type}.${method}`) !== undefined;
}
