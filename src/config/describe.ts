import { printable } from '../text/messages';
import { leaves, type Config } from './merge';
import { describeProblem } from './problems';

/** Longer cells stick out, so that one of them cannot push the sources off the screen. */
const widestColumn = 40;

/** The options in force as a plain-text table: name, value and source. Problems follow it. */
export function describeConfig({ options, sources, problems }: Config): string {
  const rows = Object.entries(options)
    .filter(([name]) => name !== 'layoutLinters')
    .flatMap(([setting, whole]) => {
      const parts = leaves({ [setting]: whole }).filter(([name]) => !isInternal(name));
      return (parts.length > 0 ? parts : [[setting, {}] as const]).map(([name, value]) =>
        [name, JSON.stringify(value), sources.get(name) ?? 'default'].map(printable),
      );
    });
  rows.unshift(['Setting', 'Value', 'From']);
  const [names, values] = [0, 1].map((column) =>
    rows.reduce((width, row) => Math.max(width, Math.min(row[column]!.length, widestColumn)), 0),
  );
  const lines = rows.map(
    ([name, value, source]) => `${name!.padEnd(names!)}  ${value!.padEnd(values!)}  ${source}`,
  );
  if (problems.length > 0) lines.push('', ...problems.map(describeProblem));
  return `${lines.join('\n')}\n`;
}

const isInternal = (name: string): boolean => /^keys\..+\.tagliatelle\./.test(name);
