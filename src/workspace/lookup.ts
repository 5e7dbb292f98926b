import type { Declaration } from '../go/declarations';
import { nameAfterKeyword, type GoFile } from '../go/file';
import { nameInCode } from '../go/lexer';
import { typeSpecsOf, type TypeSpec } from '../go/type-specs';
import { append } from '../util/lists';

/** A file among the others of its folder. */
export interface InPackage {
  readonly file: GoFile;
  /** The folder's Go files, asked for only when needed. The file itself may be among them. */
  readonly siblings: () => readonly GoFile[];
  /** Where look-ups began, if in another file. Its text counts, and not that among the siblings. */
  readonly origin?: GoFile;
  /** Told of every look-up; see `tracked`. */
  readonly onLookUp?: (from: GoFile, name: string, found: Declared | undefined) => void;
}

export interface Declared {
  readonly file: GoFile;
  readonly declaration: Declaration;
}

export type FoundType = TypeSpec & Declared;

const receiver = new RegExp(
  `^func\\s*\\(\\s*(?:${nameInCode}(?:\\s+|(?=\\*)))?\\*?\\s*(${nameInCode})[^)\\n]*\\)\\s*(${nameInCode})\\s*[([]`,
  'u',
);

const names = new WeakMap<object, readonly string[]>();

/** The types that it declares, or its method as `Type.Method`. */
function namesIn(declaration: Declaration): readonly string[] {
  let found = names.get(declaration.identity);
  if (found) return found;
  if (declaration.kind === 'type') {
    const single = nameAfterKeyword(declaration);
    found = single ? [single] : typeSpecsOf(declaration).map(({ name }) => name);
  } else {
    const method = receiver.exec(declaration.text.slice(0, 300));
    found = method ? [`${method[1]}.${method[2]}`] : [];
  }
  // A slice would keep the whole old file alive; this makes V8 copy it.
  names.set(declaration.identity, (found = found.map((name) => ` ${name}`.slice(1))));
  return found;
}

type Kind = 'type' | 'func';

const indexes: Record<Kind, WeakMap<GoFile, Map<string, Declaration>>> = {
  type: new WeakMap(),
  func: new WeakMap(),
};

function indexOf(file: GoFile, kind: Kind): Map<string, Declaration> {
  let index = indexes[kind].get(file);
  if (index) return index;
  indexes[kind].set(file, (index = new Map<string, Declaration>()));
  for (const declaration of file.declarations) {
    if (declaration.kind !== kind) continue;
    for (const name of namesIn(declaration)) index.set(name, declaration);
  }
  return index;
}

const predeclared = new Set(
  `any bool byte complex64 complex128 error float32 float64 int int8 int16 int32 int64 rune string uint uint8
  uint16 uint32 uint64 uintptr`.split(/\s+/),
);

/**
 * Where the package declares a type, or a method given as `Type.Method`. A type that two other
 * files declare, as under build constraints, is not found. Every look-up goes through here.
 */
export function lookUp(scope: InPackage, name: string): Declared | undefined {
  const found = search(scope, name);
  scope.onLookUp?.(scope.file, name, found);
  return found;
}

function search({ file, siblings, origin = file }: InPackage, name: string): Declared | undefined {
  const kind = name.includes('.') ? 'func' : 'type';
  const own = indexOf(file, kind).get(name);
  if (own) return { file, declaration: own };
  // Reading the whole folder in case it redefines `string` would cost every caller dearly.
  if (predeclared.has(name)) return undefined;
  const [first, second] = [
    ...(indexOf(origin, kind).has(name) ? [origin] : []),
    ...filesDeclaring(siblings(), kind, name).filter(
      ({ packageName, path }) =>
        packageName === file.packageName && path !== file.path && path !== origin.path,
    ),
  ];
  if (!first || (second && kind === 'type')) return undefined;
  return { file: first, declaration: indexOf(first, kind).get(name)! };
}

const folders = new WeakMap<
  readonly GoFile[],
  { searches: number; type?: Map<string, GoFile[]>; func?: Map<string, GoFile[]> }
>();

/** A keystroke makes a few searches, for which a pass over the files is cheapest. A whole run makes many. */
function filesDeclaring(files: readonly GoFile[], kind: Kind, name: string): readonly GoFile[] {
  let folder = folders.get(files);
  if (!folder) folders.set(files, (folder = { searches: 0 }));
  if (folder.searches++ < 200) return files.filter((file) => indexOf(file, kind).has(name));
  let index = folder[kind];
  if (!index) {
    index = folder[kind] = new Map<string, GoFile[]>();
    for (const file of files)
      for (const each of indexOf(file, kind).keys()) append(index, each, file);
  }
  return index.get(name) ?? [];
}

/** A package-level type by its name. */
export function findType(scope: InPackage, name: string): FoundType | undefined {
  const found = lookUp(scope, name);
  const spec = found && typeSpecsOf(found.declaration).find((each) => each.name === name);
  return spec && { ...spec, ...found };
}

/** Whether the package declares the method on the type or on a pointer to it. */
export function hasMethod(scope: InPackage, type: string, method: string): boolean {
  return lookUp(scope, `${type}.${method}`) !== undefined;
}

/** The package as another of its files sees it. */
export function seenFrom(scope: InPackage, file: GoFile): InPackage {
  const { siblings, origin = scope.file, onLookUp } = scope;
  return { file, siblings, origin, onLookUp };
}
