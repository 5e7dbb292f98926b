import type { Options } from '../config/options';
import type { Api } from '../keys/entry-points';
import { defaultKey } from '../keys/usual';

/** The user's own functions that take a struct, in the form that the libraries' have. */
export function wrapperApis(wrappers: Options['wrappers']): Api[] {
  return Object.entries(wrappers).flatMap(([fullName, wrapper]) => {
    const { argument = 0, key = defaultKey, direction, library } = wrapper;
    // A path may end in `.v3`, which is no type.
    const [, path, name] = /^(.*?[^/])\.((?!v\d+\.)(?:\w+\.)?\w+)$/.exec(fullName) ?? [];
    if (!path || !name) return [];
    const calls = { [name]: argument };
    const directions = direction ? { [direction]: calls } : { read: calls, write: calls };
    // We cannot see whether it takes the address itself.
    const entryPoints = [{ key, through: library, takesValues: true as const, ...directions }];
    return { packages: [path], entryPoints };
  });
}
