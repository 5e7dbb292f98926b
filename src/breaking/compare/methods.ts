// The methods by which a type reads or writes itself.
import type { KeyInfo } from '../../keys/lookup';
import { hasOrInherits } from '../../types/methods';
import type { ResolvedType } from '../../types/resolve';
import { lookUp } from '../../workspace/lookup';
import type { Difference } from './model';

/** Those of `names` that it has. One that is generated for a struct, as by easyjson, follows the tags. */
export function ownMethods(type: ResolvedType, names: readonly string[] = []): string[] {
  const { defined } = type;
  const followsTags = (name: string): boolean =>
    type.kind === 'struct' &&
    !!defined &&
    !defined.context.file.generated &&
    lookUp(defined.context, `${defined.name}.${name}`)?.file.generated === true;
  return names.filter((name) => hasOrInherits(type, name) && !followsTags(name));
}

/** Whether its unmarshal method also reads the document as a map, and so sees names that no field has. */
export function readsAnyName(type: ResolvedType, { unmarshalers }: KeyInfo): boolean {
  const { defined } = type;
  return ownMethods(type, unmarshalers).some((name) => {
    const method = defined && lookUp(defined.context, `${defined.name}.${name}`);
    return /map\[string\](any|interface|\w+\.RawMessage)/.test(method?.declaration.text ?? '');
  });
}

export function methodChanges(
  before: ResolvedType,
  after: ResolvedType,
  info: KeyInfo,
): Difference[] {
  const writers = [...(info.marshalers ?? []), ...(info.singleValues?.methods ?? [])];
  return [writers, info.unmarshalers].flatMap((names): Difference | [] => {
    const [old, now] = [before, after].map((type) => ownMethods(type, names)[0]);
    // Whoever replaces a generated method by hand means it to do the same.
    if (old === now || (!old && hasOrInherits(before, now!))) return [];
    const verb = names === writers ? 'written' : 'read';
    return {
      code: 'wire-method',
      id: now ? `+${now}` : `-${old}`,
      text: now ? `is now ${verb} by ${now}` : `is no longer ${verb} by ${old}`,
      whenRead: names === writers ? undefined : 'warning',
      whenWritten: names === writers ? 'warning' : undefined,
    };
  });
}
