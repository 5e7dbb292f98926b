// The one place that builds a `Context`.
import type { Options } from '../config/options';
import type { Context } from '../context';
import type { GoFile } from '../go/file';
import { keysFor, type Keys } from '../keys/lookup';
import { parentOf } from '../util/paths';
import type { Build } from './build';
import type { GoPackage } from './packages';
import type { Project } from './project';
import { originOf, record, type Question } from './tracked';

export function createContext(project: Project, file: GoFile, options: Options): Context {
  const build = project.buildFor(parentOf(file.path));
  const found = project.packages.around(file, build);
  return {
    file,
    package: found,
    build,
    project,
    options,
    keys: keysOf(file, found, build, options),
    // With these, all contexts have one layout, which V8 reads and copies faster.
    origin: undefined,
    answers: undefined,
    staysInProject: undefined,
  };
}

/**
 * The context of another file, for work that began in `context`. The options and the dependencies
 * stay those of the first file: Go too builds everything by the go.mod of the main module.
 */
export function contextIn(context: Context, file: GoFile, home?: GoPackage): Context {
  if (file === context.file) return context;
  const { project, build, options, answers, staysInProject } = context;
  const origin = originOf(context);
  home ??= context.package.sources.some(({ path }) => path === file.path)
    ? context.package
    : project.packages.around(file, build);
  const keys = keysOf(file, home, build, options);
  if (home.id) record(context, keysOfFile, [home.id, file.path], keys);
  return { file, package: home, build, project, options, keys, origin, answers, staysInProject };
}

/** A file as the work that began at `origin` sees it, which may be with edits not yet applied. */
export function fileAt({ file, project }: Context, path: string): GoFile {
  return path === file.path ? file : project.files.source(path).file();
}

const keysOfFile: Question<[packageId: string, path: string], Keys> = {
  name: 'keys',
  answer: (origin, id, path) =>
    keysOf(fileAt(origin, path), origin.project.packages.byId(id), origin.build, origin.options),
  fingerprint: (keys) => [keys],
};

interface KnownKeys {
  readonly imports: readonly string[];
  readonly byFile: WeakMap<GoFile, { build: Build; options: Options; keys: Keys }>;
}

const knownKeys = new WeakMap<GoPackage, KnownKeys>();

function keysOf(file: GoFile, home: GoPackage, build: Build, options: Options): Keys {
  let known = knownKeys.get(home);
  if (!known) knownKeys.set(home, (known = { imports: importsOf(home), byFile: new WeakMap() }));
  const last = known.byFile.get(file);
  if (last?.build === build && last.options === options) return last.keys;
  const evidence = {
    file: file.imports.map(({ path }) => path),
    package: known.imports,
    modules: build.directRequirements,
    goVersion: build.modules?.own.go,
  };
  const keys = keysFor(evidence, options.customKeys);
  known.byFile.set(file, { build, options, keys });
  return keys;
}

/** The import paths of all the package's files. */
export function importsOf({ sources }: GoPackage): string[] {
  const paths = new Set<string>();
  for (const { header } of sources) for (const { path } of header.imports) paths.add(path);
  return [...paths];
}
