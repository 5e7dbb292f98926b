import type { Context } from '../context';
import { isExported } from '../go/model';
import { baseName } from '../util/paths';
import { dotImports, importNamed, type Imported } from '../workspace/imports';
import { findType, type FoundType } from '../workspace/lookup';
import type { GoPackage } from '../workspace/packages';

/** A type's declaration and its package, or else why there is none, if we can say. */
export type NamedType =
  | { readonly spec: FoundType; readonly package: GoPackage }
  | { readonly spec?: undefined; readonly reason?: string; readonly foreign?: FullName };

/** A type, a function or a method (`Encoder.Encode`), with the import path of its package. */
export interface FullName {
  readonly path: string;
  readonly name: string;
}

/** The package-level type that a file means by `Name` or `pkg.Name`. */
export function findNamedType(
  context: Context,
  { name, package: qualifier }: { readonly name: string; readonly package?: string },
): NamedType {
  if (qualifier !== undefined) {
    const imported = importNamed(context, qualifier);
    return imported ? findImported(context, imported, name) : {};
  }
  const spec = findType(context, name);
  if (spec) return { spec, package: context.package };
  const dotted = isExported(name)
    ? dotImports(context).map((each) => findImported(context, each, name))
    : [];
  return (
    dotted.find((each) => each.spec) ?? dotted[0] ?? { reason: unreadableFileOf(context.package) }
  );
}

function findImported(
  context: Context,
  { path: importPath, package: home, missing }: Imported,
  name: string,
): NamedType {
  if (context.staysInProject && !home) return { foreign: { path: importPath, name } };
  const spec = home && findType(context, name, home);
  if (spec) return { spec, package: home };
  if (missing?.module) context.project.missingModules.add(missing.module);
  const { path, problem } = home?.unreadable ?? {};
  if (problem) context.project.files.note(path!, problem.message, problem.line);
  return { reason: missing?.reason ?? (home && unreadableFileOf(home)) };
}

function unreadableFileOf({ unreadable }: GoPackage): string | undefined {
  return unreadable && `it may be in ${baseName(unreadable.path)}, which cannot be read`;
}
