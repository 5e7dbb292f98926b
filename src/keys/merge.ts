import type { KeyInfo, KeySpec, Library, OptionInfo, Parameter } from './model';

/**
 * What a key means when any of `readers` may be reading it: all that one of them accepts is
 * accepted, and the first gives the rest. `imported` says that the file names these libraries.
 */
export function merged(key: string, readers: readonly Library[], imported: boolean): KeyInfo {
  const specs = readers.map((library) => library.keys[key]!);
  const first = specs[0]!;
  // Where one reader takes the value for prose, the other's options are no more than a guess.
  const disagree = specs.some((spec) => (spec.syntax === 'text') !== (first.syntax === 'text'));
  const guessed = disagree || (!imported && specs.some((spec) => spec.contested));
  const mayTakeOptions = guessed || specs.some((spec) => spec.syntax === 'options');
  const some = (fact: keyof KeySpec): boolean => specs.some((spec) => spec[fact]);
  return {
    ...first,
    key,
    // Another library may well take options after the name, and a new name must not replace them.
    syntax: mayTakeOptions && first.syntax === 'name' ? 'options' : first.syntax,
    options: mergedOptions(key, readers, imported),
    libraries: [...new Set(readers.map((library) => library.imports[0]!))],
    guessed,
    open: guessed || some('open') || specs.some((spec) => spec.onUnknownOption === 'name'),
    repeats: some('repeats'),
    trims: some('trims'),
    ignoresCase: some('ignoresCase'),
    onTaggedUnexported: imported ? first.onTaggedUnexported : undefined,
    dashSkips: some('dashSkips'),
    delegate: specs.every((spec) => spec.delegate) ? first.delegate : undefined,
    skipsUnexported: specs.every((spec) => spec.skipsUnexported),
    value: specs.map((spec) => spec.value).reduce(eitherValue),
  };
}

function mergedOptions(
  key: string,
  readers: readonly Library[],
  imported: boolean,
): Map<string, OptionInfo> {
  const options = new Map<string, OptionInfo>();
  const knownTo = new Map<string, string[]>();
  for (const library of readers) {
    const { assign = '=', options: specs = {} } = library.keys[key]!;
    for (const [name, spec] of Object.entries(specs)) {
      const facts = typeof spec === 'string' ? { description: spec } : spec;
      const option: OptionInfo = { name, assigns: [assign], ...facts };
      const earlier = options.get(name);
      if (library.optIn && !imported) {
        const accepted = earlier && {
          ...earlier,
          parameter: eitherParameter(earlier.parameter, option.parameter),
        };
        options.set(name, accepted ?? { ...option, effect: undefined, unlisted: true });
      } else {
        options.set(name, earlier ? eitherOption(earlier, option) : option);
      }
      knownTo.set(name, [...(knownTo.get(name) ?? []), library.imports[0]!]);
    }
  }
  const likely = readers.filter((library) => imported || !library.optIn);
  for (const [name, onlyIn] of knownTo) {
    const isShared = likely.every((library) => onlyIn.includes(library.imports[0]!));
    if (!isShared) options.set(name, { ...options.get(name)!, onlyIn });
  }
  return options;
}

function eitherOption(a: OptionInfo, b: OptionInfo): OptionInfo {
  const types = a.types && b.types && union(a.types, b.types);
  return {
    ...a,
    types,
    likelyTypes: a.likelyTypes ?? (types ? undefined : a.types),
    parameter: eitherParameter(a.parameter, b.parameter),
    conflicts: a.conflicts?.filter((name) => b.conflicts?.includes(name)),
    assigns: union(a.assigns!, b.assigns!),
    repeats: a.repeats ?? b.repeats,
    nameless: a.nameless && b.nameless,
    rejected: b.rejected && a.rejected,
    onlyOn: b.onlyOn && a.onlyOn,
  };
}

function eitherParameter(a?: Parameter, b?: Parameter): Parameter | undefined {
  if (!a || !b) return (a ?? b) && { ...(a ?? b)!, optional: true };
  if (a === b || (a.relation && a.relation === b.relation)) return a;
  return {
    kind: a.kind === b.kind ? a.kind : 'text',
    retypedBy: union(a.retypedBy ?? [], b.retypedBy ?? []),
    lenient: a.lenient ?? b.lenient,
    optional: a.optional ?? b.optional,
    values: (a.values ?? b.values) && union(a.values ?? [], b.values ?? []),
  };
}

/** A `text` key that says nothing of its value accepts any. */
function eitherValue(a?: Parameter, b?: Parameter): Parameter | undefined {
  return a && b && eitherParameter(a, b);
}

function union<T>(a: readonly T[], b: readonly T[]): T[] {
  return [...new Set([...a, ...b])];
}
