// Names for declarations and structs that hold while the text around them changes, and that keep no
// file in memory.
import { declarationCache } from '../go/batches';
import type { Declaration } from '../go/declarations';
import { declarationAt, type GoFile } from '../go/file';
import type { Struct } from '../go/model';
import { structsOf, withNested } from '../go/structs';
import { namesIn } from '../workspace/lookup';

export interface DeclarationAddress {
  readonly path: string;
  /** What it declares, as `Config` or `Server.Run`; `init#2` for the second of that name. */
  readonly label: string;
}

export interface StructAddress extends DeclarationAddress {
  /** Its place among the declaration's structs. */
  readonly ordinal: number;
}

interface Labels {
  /** A declaration of several names is there under each. */
  readonly declarations: ReadonlyMap<string, Declaration>;
  readonly labels: ReadonlyMap<Declaration, string>;
}

const known = new WeakMap<GoFile, Labels>();

export function labelsOf(file: GoFile): Labels {
  let found = known.get(file);
  if (found) return found;
  const declarations = new Map<string, Declaration>();
  const labels = new Map<Declaration, string>();
  const counts = new Map<string, number>();
  for (const declaration of file.declarations) {
    const names = namesIn(declaration);
    for (const name of names.length > 0 ? names : ['_']) {
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      const label = count > 1 ? `${name}#${count}` : name;
      declarations.set(label, declaration);
      if (!labels.has(declaration)) labels.set(declaration, label);
    }
  }
  known.set(file, (found = { declarations, labels }));
  return found;
}

const structLists = declarationCache<Declaration, readonly Struct[]>();

function structsIn(declaration: Declaration): readonly Struct[] {
  let structs = structLists.get(declaration);
  if (!structs)
    structLists.set(declaration, (structs = structsOf(declaration).flatMap(withNested)));
  return structs;
}

export function addressOf(file: GoFile, struct: Struct): StructAddress {
  const declaration = declarationAt(file, struct.span.start)!;
  const ordinal = structsIn(declaration).findIndex(({ span }) => span.start === struct.span.start);
  return { path: file.path, label: labelsOf(file).labels.get(declaration)!, ordinal };
}

export function structAt(file: GoFile, { label, ordinal }: StructAddress): Struct | undefined {
  const declaration = labelsOf(file).declarations.get(label);
  return declaration && structsIn(declaration)[ordinal];
}

export function idOf({ path, label, ordinal }: StructAddress): string {
  return `${path}\n${label}\n${ordinal}`;
}
