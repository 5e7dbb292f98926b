import type { Hover } from '../../assist/hover/hover';
import type { Service } from '../service';
import { structWithKeywordAt } from './follow';

const languages = { json: 'jsonc', yaml: 'yaml', env: 'properties' };

/** A short sample, on the `struct` keyword. */
export async function sampleHover(
  service: Service,
  path: string,
  offset: number,
): Promise<Hover | undefined> {
  if (!structWithKeywordAt(service.fileOf(path), offset)) return undefined;
  const { shortSample } = await import('../../wire/print/sample/sample');
  return service.ask(path, (context) => {
    const struct = structWithKeywordAt(context.file, offset);
    const sample = struct && shortSample(struct, context);
    if (!struct || !sample) return undefined;
    const { start } = struct.span;
    const markdown = codeBlock(sample.text, languages[sample.format]);
    return { span: { start, end: start + 'struct'.length }, markdown };
  });
}

/** The fence is longer than any run of backticks in the code, which therefore stays code. */
function codeBlock(code: string, language: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${code}\n${fence}\n`;
}
