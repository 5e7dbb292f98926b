// From the `pkg` of `pkg.Type` to a package.
import type { Context } from '../context';
import { isTestFile } from '../go/build-constraints';
import { isWithin } from '../util/paths';
import type { Missing } from './build';
import { builtInPackage } from './built-in-packages';
import { importsOf } from './contexts';
import { needAll } from './loading';
import type { GoPackage } from './packages';
import { ask, originOf, type Question } from './tracked';

export interface Imported {
  readonly path: string;
  /** The package on disk, or else our outline of it, if we have one. */
  readonly package?: GoPackage;
  /** Why it is not on disk. */
  readonly missing?: Missing;
}

const importQuestion: Question<[importPath: string, importer: string], Imported> = {
  name: 'import',
  answer({ project, build, file, package: own }, path, importer) {
    // These two are parts of the compiler: what their source declares is not what they mean.
    if (path === 'C' || path === 'unsafe') return { path };
    const location = build.locate(path, importer);
    if ('reason' in location) return { path, package: builtInPackage(path), missing: location };
    // An external test sees what the package's own tests declare.
    const tests = location.folder === own.folder && isTestFile(file.path);
    return { path, package: project.packages.imported(location.folder, path, build, tests) };
  },
  fingerprint: ({ package: found, missing }) => [found?.id, found?.name, missing?.reason],
};

function importPackage(context: Context, importPath: string): Imported {
  if (context.staysInProject && !isInProject(context, importPath)) return { path: importPath };
  const { folder } = context.package;
  const imported = ask(context, importQuestion, importPath, folder);
  const origin = originOf(context);
  const isCycle =
    imported.package?.folder === origin.package.folder &&
    imported.package.owner === 'project' &&
    !context.package.name?.endsWith('_test');
  if (isCycle && folder !== origin.package.folder && !origin.package.name?.endsWith('_test'))
    context.project.files.note(
      context.file.path,
      `The import of ${importPath} closes a cycle, which Go does not allow.`,
    );
  return imported;
}

/** The import that the context's file calls `name`. A package's own clause says what it is called. */
export function importNamed(context: Context, name: string): Imported | undefined {
  const { imports } = context.file;
  const aliased = imports.find(({ alias }) => alias === name);
  if (aliased) return importPackage(context, aliased.path);
  const paths = imports.filter(({ alias }) => alias === undefined).map(({ path }) => path);
  // Nearly always the path tells, and no other package needs reading.
  for (const path of paths.filter((each) => likelyNames(each).includes(name))) {
    const imported = importPackage(context, path);
    if ((imported.package?.name ?? name) === name) return imported;
  }
  const others = paths.filter((path) => path.includes('.') || isInProject(context, path));
  return needAll(others, (path) => importPackage(context, path)).find(
    (each) => each.package?.name === name,
  );
}

function isInProject({ build }: Context, importPath: string): boolean {
  return build.modules?.all.some(({ module }) => module && isWithin(importPath, module)) ?? false;
}

/** The packages whose names the file uses bare, by `import . "path"`. */
export function dotImports(context: Context): Imported[] {
  const dots = context.file.imports.filter(({ alias }) => alias === '.');
  return needAll(dots, ({ path }) => importPackage(context, path));
}

/** What a package is usually called: `yaml` for `gopkg.in/yaml.v3`, `redis` for `x/go-redis/v9`. */
export function likelyNames(importPath: string): readonly string[] {
  let names = namesByPath.get(importPath);
  if (!names) {
    const parts = importPath.split('/');
    const last = parts.at(-1)!;
    const words = /^v\d+$/.test(last) ? [parts.at(-2) ?? last, last] : [last];
    namesByPath.set(importPath, (names = words.map((word) => /^(?:go-)?(\w*)/.exec(word)![1]!)));
  }
  return names;
}

const namesByPath = new Map<string, readonly string[]>();

/** Whether the context's package imports that of `folder`, itself or through others of the project. */
export function importsTransitively(
  { package: own, project, build }: Context,
  folder: string,
): boolean {
  const seen = new Set([own.folder]);
  const packages = [own];
  for (const each of packages) {
    for (const path of importsOf(each)) {
      const location = build.locate(path, each.folder);
      if ('reason' in location || seen.has(location.folder)) continue;
      if (location.folder === folder) return true;
      seen.add(location.folder);
      if (build.ownerOf(location.folder) === 'project')
        packages.push(project.packages.imported(location.folder, path, build));
    }
  }
  return false;
}
