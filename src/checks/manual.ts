import type { CheckText } from './check';
import { directive } from './silence';

/** The comment that ends a finding of this code. */
export function silencingOf({ code, silencing }: CheckText): string {
  return silencing ?? `${directive} ${code}`;
}

/** What the manual says of a check, in Markdown: for docs/checks.md, and for the editor's page. */
export function manualEntry(check: CheckText): string {
  const { summary, description, safeFix, example, exampleSettings } = check;
  const block = (language: string, text: string): string => `\`\`\`${language}\n${text}\n\`\`\``;
  const parts = [
    `${summary} ${description}`,
    safeFix && `The fix is safe ${safeFix}.`,
    exampleSettings && `With these settings:\n\n${block('json', JSON.stringify(exampleSettings))}`,
    block('diff', example.join('\n')),
  ];
  return parts.filter(Boolean).join('\n\n');
}
