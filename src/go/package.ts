import type { Declaration } from './declarations';
import { nameAfterKeyword, type GoFile } from './file';
import { identifier } from './lexer';
import { typeSpecsOf, type TypeSpec } from './type-specs';

/** A file among the others of its folder. */
export interface InPackage {
  readonly file: GoFile;
  /** The folder's Go files, asked for only when needed. The file itself may be among them. */
  readonly siblings: () => readonly GoFile[];
}

export interface FoundType extends TypeSpec {
  readonly file: GoFile;
  readonly declaration: Declaration;
}

interface Index {
  readonly types: Map<string, Declaration>;
  /** Each as `Type.Method`. */
  readonly methods: Set<string>;
}

const indexes = new WeakMap<GoFile, Index>();
const receiver = new RegExp(
  `^func\\s*\\(\\s*(?:${identifier}(?:\\s+|(?=\\*)))?\\*?\\s*(${identifier})[^)\\n]*\\)\\s*(${identifier})\\s*[([]`,
  'u',
);

function indexOf(file: GoFile): Index {
  let index = indexes.get(file);
  if (index) return index;
  index = { types: new Map(), methods: new Set() };
  for (const declaration of file.declarations) {
    if (declaration.kind === 'type') {
      const single = nameAfterKeyword(declaration);
      const names = single ? [single] : typeSpecsOf(declaration).map(({ name }) => name);
      for (const name of names) index.types.set(name, declaration);
    } else if (declaration.kind === 'func') {
      const method = receiver.exec(declaration.text.slice(0, 300));
      if (method) index.methods.add(`${method[1]}.${method[2]}`);
    }
  }
  indexes.set(file, index);
  return index;
}

function otherFiles({ file, siblings }: InPackage): GoFile[] {
  return siblings().filter(
    (other) => other.path !== file.path && other.packageName === file.packageName,
  );
}

/** Where the package declares a type. Undefined also if two other files do, as under build constraints. */
export function findTypeDeclaration(
  scope: InPackage,
  name: string,
): Pick<FoundType, 'file' | 'declaration'> | undefined {
  const declares = (file: GoFile): boolean => indexOf(file).types.has(name);
  const [file, second] = declares(scope.file) ? [scope.file] : otherFiles(scope).filter(declares);
  return file && !second ? { file, declaration: indexOf(file).types.get(name)! } : undefined;
}

/** A package-level type by its name. */
export function findType(scope: InPackage, name: string): FoundType | undefined {
  const found = findTypeDeclaration(scope, name);
  const spec = found && typeSpecsOf(found.declaration).find((each) => each.name === name);
  return spec && { ...spec, ...found };
}

/** Whether the package declares the method on the type or on a pointer to it. */
export function hasMethod(scope: InPackage, type: string, method: string): boolean {
  const declares = (file: GoFile): boolean => indexOf(file).methods.has(`${type}.${method}`);
  return declares(scope.file) || otherFiles(scope).some(declares);
}
