import { checks } from '../../checks/list';
import { manualEntry } from '../../checks/manual';
import { directive } from '../../checks/silence';

/** The page of Markdown that a diagnostic's code leads to. It needs no network. */
export function checkPage(code: string): string | undefined {
  const check = checks.find((each) => each.code === code);
  if (!check) return undefined;
  const paragraphs = [
    `# ${code}`,
    manualEntry(check),
    `To silence it in one place, write \`${directive} ${code}\` there.`,
    `Its usual severity is \`${check.severity}\`. Change that, or turn it \`off\`, under \`checks\` in \`.go-struct-tags.json\` or in the settings.`,
  ];
  return `${paragraphs.join('\n\n')}\n`;
}
