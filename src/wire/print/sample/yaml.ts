import { quote, withoutControls } from '../text';
import type { Entry, Sample } from './model';
import { remarkOn } from './remark';

/** Block YAML, with comments that say what is optional or unknown. */
export function printYaml(sample: Sample): string {
  const lines: string[] = [];

  /** `lead` is `name:`, `-`, or the dashes of the lists that start here. `indent` is that of the value's own lines. */
  function print(value: Sample, lead: string, indent: string, entry?: Entry): void {
    const remark = remarkOn(value, entry);
    const comment = remark && ` # ${remark}`;
    const parts = 'text' in value ? [] : value.kind === 'list' ? value.items : value.entries;
    if (parts.length === 0 || entry?.flow) {
      const text = value.kind === 'literal' ? value.text : inline(value);
      lines.push(`${lead}${lead && ' '}${text}${comment}`);
    } else {
      const sharesLine = !entry && !comment;
      if (!sharesLine) lines.push(lead + comment);
      parts.forEach((part, index) => {
        const start = index === 0 && sharesLine && lead ? `${lead} ` : indent;
        if ('value' in part) print(part.value, `${start}${keyOf(part)}:`, `${indent}  `, part);
        else print(part, `${start}-`, `${indent}  `);
      });
    }
    if (value.kind === 'object')
      for (const gap of value.gaps) lines.push(`${indent}# ${withoutControls(gap)}`);
  }

  print(sample, '', '');
  return `${lines.join('\n')}\n`;
}

function inline(value: Sample): string {
  if (value.kind === 'list') return `[${value.items.map(inline).join(', ')}]`;
  if (value.kind === 'object')
    return `{${value.entries.map((entry) => `${keyOf(entry)}: ${inline(entry.value)}`).join(', ')}}`;
  // Between brackets, the colons of a timestamp need quotes too.
  return value.kind === 'string' || value.text.includes(':') ? scalar(value.text) : value.text;
}

function keyOf({ name, bare }: Entry): string {
  return bare ? name : scalar(name);
}

/** Without quotes only where no version of YAML could read it as anything but this string. */
function scalar(text: string): string {
  const isPlain =
    /^[\p{L}_/][\p{L}\p{N}_./@ -]*(?<! )$/u.test(text) || /^\d+(ns|us|ms|s|m|h)$/.test(text);
  return isPlain && !/^(true|false|null|yes|no|on|off|y|n)$/i.test(text) ? text : quote(text);
}
