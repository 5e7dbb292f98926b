import { quote, withoutControls } from '../text';
import type { Entry, Sample } from './model';
import { remarkOn } from './remark';

/** Indented JSON. With `comments` it is JSONC, which says what is optional or unknown. */
export function printJson(sample: Sample, comments: boolean): string {
  const lines: string[] = [];

  function print(value: Sample, indent: string, end: string, entry?: Entry): void {
    const start = entry ? `${indent}${quote(entry.name)}: ` : indent;
    const remark = comments ? remarkOn(value, entry) : '';
    const comment = remark && ` // ${remark}`;
    const gaps = comments && value.kind === 'object' ? value.gaps : [];
    if ('text' in value || (gaps.length === 0 && fitsOnLine(value, comments))) {
      lines.push(start + inline(value) + end + comment);
      return;
    }
    const [open, close] = value.kind === 'list' ? '[]' : '{}';
    const inner = `${indent}  `;
    lines.push(start + open + comment);
    const comma = (index: number, all: readonly unknown[]): string =>
      index < all.length - 1 ? ',' : '';
    if (value.kind === 'list')
      value.items.forEach((item, i, all) => print(item, inner, comma(i, all)));
    else value.entries.forEach((each, i, all) => print(each.value, inner, comma(i, all), each));
    for (const gap of gaps) lines.push(`${inner}// ${withoutControls(gap)}`);
    lines.push(indent + close + end);
  }

  print(sample, '', '');
  return `${lines.join('\n')}\n`;
}

function fitsOnLine(value: Exclude<Sample, { text: string }>, comments: boolean): boolean {
  if (value.kind === 'object') return value.entries.length === 0;
  return value.items.every((item) => 'text' in item && !(comments && item.note));
}

function inline(value: Sample): string {
  if (value.kind === 'list') return `[${value.items.map(inline).join(', ')}]`;
  if (value.kind === 'object') return '{}';
  return value.kind === 'string' ? quote(value.text) : value.text;
}
