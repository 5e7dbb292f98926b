import { pointedTo, resolveType } from '../../types/resolve';
import { maxPromoted, routeOf, type EffectiveFields } from '../effective';
import { typeText } from '../field-text';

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
