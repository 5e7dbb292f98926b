// Which of the linters that concern us a file turns on, and what their settings mean in ours.
import type { Options } from '../options';
import { isKey, isOn, isVersion2, member, strings } from './values';

export type Linter = 'tagalign' | 'tagliatelle' | 'golines';

export function isEnabled(config: unknown, linter: Linter): boolean {
  const lists = (section: string, list: string, name: string = linter): boolean =>
    strings(member(config, section, list)).some((each) => each.toLowerCase() === name);
  if (linter === 'golines') {
    const reformats = member(config, 'formatters', 'settings', 'golines', 'reformat-tags');
    return isVersion2(config) && lists('formatters', 'enable') && isOn(reformats, true);
  }
  if (lists('linters', 'disable')) return false;
  if (lists('linters', 'enable')) return true;
  const linters = member(config, 'linters');
  const isFast = linter === 'tagalign';
  if (isVersion2(config)) {
    const initial = member(linters, 'default');
    return initial === 'all' || (initial === 'fast' && isFast);
  }
  if (isOn(member(linters, 'fast')) && !isFast) return false;
  if (strings(member(linters, 'presets')).length > 0) return lists('linters', 'presets', 'style');
  return isOn(member(linters, 'enable-all'));
}

export const golinesValues: Partial<Options> = { alignStyle: 'golines', alignAfterEdit: true };

export function tagalignValues(section: unknown): Partial<Options> {
  const align = isOn(member(section, 'align'), true);
  const sort = isOn(member(section, 'sort'), true);
  const order = [...new Set(strings(member(section, 'order')).filter(isKey))];
  const strict = align && sort && isOn(member(section, 'strict'));
  return {
    ...((sort || order.length > 0) && {
      sortPriority: order,
      sortMode: 'alphabetical',
      sortAfterEdit: true,
    }),
    ...(align && { alignStyle: 'position', alignWidth: 'bytes', alignAfterEdit: true }),
    ...(strict && { alignStyle: 'key', alignColumnThreshold: 0, alignMaxColumnGap: 0 }),
  };
}
