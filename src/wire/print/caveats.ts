import { pointedTo, resolveType } from '../../types/resolve';
import { maxPromoted, routeOf, type EffectiveFields } from '../effective';
import { typeText } from '../field-text';
import type { WireType } from '../model';

/** Why we cannot say what a value of the type is written as. Undefined if we can. */
export function whyUnknown(type: WireType, field = 'a field'): string | undefined {
  switch (type.kind) {
    case 'custom':
      return `unknown: ${type.go.defined?.name ?? type.spelling} has its own ${type.method}`;
    case 'unknown':
      return `unknown: ${type.spelling} cannot be resolved${type.reason ? `: ${type.reason}` : ''}`;
    case 'unsupported':
      return `encoding fails: ${field} holds ${type.reason}`;
    default:
      return undefined;
  }
}

/** What a list of fields lacks, and why. A field that a shallower one hides is no news. */
export function caveatsIn({
  unresolved,
  clashes,
  complete,
}: Pick<EffectiveFields, 'unresolved' | 'clashes' | 'complete'>): string[] {
  const gaps = unresolved.map(({ field, site }) => {
    const { reason } = pointedTo(resolveType(field.type, site)) as { reason?: string };
    return `unknown: the fields of ${typeText(site.context.file.text, field)}${reason ? `: ${reason}` : ''}`;
  });
  for (const { name, kept, dropped, fails } of clashes) {
    if (kept.length > 0) continue;
    const rivals = dropped.slice(0, 2).map(routeOf).join(' and ');
    const outcome = fails ? 'encoding fails' : 'left out';
    gaps.push(`${outcome}: ${rivals} are both named ${JSON.stringify(name)}`);
  }
  if (!complete && unresolved.length === 0)
    gaps.push(`left out: promoted fields past the limit of ${maxPromoted}`);
  return gaps;
}
