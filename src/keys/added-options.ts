// Some libraries read more options from a key that is not theirs, as go-zero does from `json`.
import { libraries } from './libraries';
import type { KeyInfo, Library } from './model';

/** The key, with the options that the libraries in use add to it. */
export function withAddedOptions(info: KeyInfo, isInUse: (library: Library) => boolean): KeyInfo {
  const adders = libraries.filter(({ addedOptions }) =>
    Object.hasOwn(addedOptions ?? {}, info.key),
  );
  if (adders.length === 0) return info;
  const options = new Map(info.options);
  for (const library of adders) {
    const onlyIn = library.imports.slice(0, 1);
    for (const [name, spec] of Object.entries(library.addedOptions![info.key]!)) {
      if (options.has(name)) continue;
      if (isInUse(library)) options.set(name, { ...spec, name, onlyIn });
      else if (spec.unmistakable) options.set(name, { ...spec, name, onlyIn, unlisted: true });
    }
  }
  return { ...info, options };
}

/** The import paths of the libraries that have this option under this key, in use or not. */
export function librariesWithOption(key: string, option: string): string[] {
  return libraries
    .filter(({ keys, addedOptions }) =>
      [keys[key]?.options, addedOptions?.[key]].some((each) => Object.hasOwn(each ?? {}, option)),
    )
    .flatMap(({ imports }) => imports.slice(0, 1));
}

/** Whether a file's text has the directive of a generator that reads this option. */
export function isForGenerator(key: string, option: string, text: string): boolean {
  return libraries.some(
    ({ directive, addedOptions }) =>
      directive && Object.hasOwn(addedOptions?.[key] ?? {}, option) && text.includes(directive),
  );
}
