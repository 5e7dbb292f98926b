import type { Hover } from '../../assist/hover/hover';
import type { Service } from '../service';
import { structWithKeywordAt } from './follow';
import { useList, type LinkTo } from './use-list';

const languages = { json: 'jsonc', yaml: 'yaml', env: 'properties' };

/** On the `struct` keyword: where the struct is read and written, and a short sample. */
export async function structHover(
  service: Service,
  path: string,
  offset: number,
  linkTo?: LinkTo,
): Promise<Hover | undefined> {
  if (!structWithKeywordAt(service.fileOf(path), offset)) return undefined;
  const { shortSample } = await import('../../wire/print/sample/sample');
  return service.ask(path, (context) => {
    const struct = structWithKeywordAt(context.file, offset);
    if (!struct) return undefined;
    const sample = shortSample(struct, context);
    const parts = [
      useList(service, struct, context, linkTo),
      sample && codeBlock(sample.text, languages[sample.format]),
    ];
    const markdown = parts.filter(Boolean).join('\n');
    const { start } = struct.span;
    return markdown ? { span: { start, end: start + 'struct'.length }, markdown } : undefined;
  });
}

/** The fence is longer than any run of backticks in the code, which therefore stays code. */
function codeBlock(code: string, language: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${code}\n${fence}\n`;
}
