import { tagOf } from '../../context';
import { isExported } from '../../go/model';
import type { KeyInfo } from '../../keys/lookup';
import { marshalerOf } from '../../types/methods';
import { typeOfStruct } from '../../types/resolve';
import { effectiveFields, type Member } from '../../wire/effective';
import { readTag } from '../../wire/reading';
import { goNameOf, type AtField } from '../cursor';
import { code, plain } from '../markdown';

/** What becomes of the field under a key, as paragraphs of Markdown. */
export function explainName(at: AtField, key: KeyInfo): string[] {
  const fate = fateOf(at, key);
  const method = marshalerOf(typeOfStruct(at), key);
  return [
    ...(fate ? [fate] : []),
    ...(method ? [`The struct has a ${code(method)} method, which may disregard its tags.`] : []),
  ];
}

function fateOf(at: AtField, key: KeyInfo): string | undefined {
  const { field, struct, context } = at;
  const [goName, library] = [code(goNameOf(at)), plain(key.key)];
  const { pair, skipped } = readTag(tagOf(field).pairs, key.key, key);
  if (!pair) return undefined;
  if (skipped) return `${library} skips ${goName}.`;
  if (key.skipsUnexported && !field.embedded && !isExported(goNameOf(at)))
    return `${goName} is unexported, so ${library} never sees it.`;
  if (!key.naming) return undefined;

  const { fields, clashes, nameless } = effectiveFields(struct, key.key, context);
  const isOwn = (member: Member): boolean => member.field === field && member.path.length === 0;
  const clash = clashes.find(({ dropped }) => dropped.some(isOwn));
  if (clash) {
    const own = clash.dropped.find(isOwn);
    const rival = [...clash.kept, ...clash.dropped].find((member) => member !== own)!;
    const result = clash.fails ? 'fails' : `leaves out ${clash.kept.length > 0 ? goName : 'both'}`;
    return `${code(rival.goName)} is named ${code(clash.name)} too, so ${library} ${result}.`;
  }
  const named = fields.find(isOwn);
  if (named) {
    const what = named.effects.has('attribute') ? 'the attribute' : 'named';
    const why = named.written === undefined ? ', by default' : '';
    return `In ${library}, ${goName} is ${what} ${code(named.name)}${why}.`;
  }
  if (nameless.some(isOwn)) return `In ${library}, ${goName} has no name of its own.`;
  const promoted = fields.filter(({ path }) => path[0]?.field === field);
  const shown = promoted.slice(0, 8).map(({ name }) => code(name));
  if (promoted.length > shown.length) shown.push(`and ${promoted.length - shown.length} more`);
  return shown.length > 0
    ? `In ${library}, the fields of ${goName} take its place: ${shown.join(', ')}.`
    : undefined;
}
