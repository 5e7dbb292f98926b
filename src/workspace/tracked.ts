import type { GoFile } from '../go/file';
import { lookUp, seenFrom, type Declared, type InPackage } from './lookup';

export interface Tracked<T> {
  readonly value: T;
  /**
   * Whether a later version of the file and its package has the same imports, and the same text for
   * every type and method that was looked up. That text may have moved. Versions must have been
   * parsed with their `previous` one.
   */
  holdsIn(scope: InPackage): boolean;
}

/** A look-up and its answer. It holds no file, so that it keeps no old text alive. */
interface Answer {
  /** The path of the file that asked. */
  readonly from: string;
  readonly name: string;
  readonly identity: object | undefined;
  readonly setting: string | undefined;
}

/** Runs `compute`, noting what it asks of the package. It must use the scope that it is given. */
export function tracked<S extends InPackage, T>(scope: S, compute: (scope: S) => T): Tracked<T> {
  const answers = new Map<string, Answer>();
  const value = compute({
    ...scope,
    onLookUp(from: GoFile, name: string, found: Declared | undefined): void {
      scope.onLookUp?.(from, name, found);
      answers.set(`${name} ${from.path}`, {
        from: from.path,
        name,
        identity: found?.declaration.identity,
        setting: found && fileScopeKey(found.file),
      });
    },
  });
  return { value, holdsIn: checker(fileScopeKey(scope.file), answers) };
}

function checker(setting: string, answers: Map<string, Answer>): (scope: InPackage) => boolean {
  return (scope) => {
    if (fileScopeKey(scope.file) !== setting) return false;
    for (const answer of answers.values()) if (!holds(answer, scope)) return false;
    return true;
  };
}

function holds({ from, name, identity, setting }: Answer, scope: InPackage): boolean {
  const file =
    from === scope.file.path ? scope.file : scope.siblings().find(({ path }) => path === from);
  if (!file) return false;
  const found = lookUp(seenFrom(scope, file), name);
  return (
    found?.declaration.identity === identity && (found && fileScopeKey(found.file)) === setting
  );
}

const settings = new WeakMap<GoFile, string>();

/** All that a declaration's meaning takes from its file. */
function fileScopeKey(file: GoFile): string {
  let setting = settings.get(file);
  if (!setting) {
    settings.set(file, (setting = JSON.stringify([file.path, file.packageName, file.imports])));
  }
  return setting;
}
