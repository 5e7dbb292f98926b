import { documentedCodes } from '../../breaking/codes';
import { manualEntry, silencingOf } from '../../checks/manual';

/** The page of Markdown that a diagnostic's code leads to. It needs no network. */
export function checkPage(code: string): string | undefined {
  const check = documentedCodes.find((each) => each.code === code);
  if (!check) return undefined;
  const paragraphs = [
    `# ${code}`,
    manualEntry(check),
    `To silence it in one place, write \`${silencingOf(check)}\` there.`,
    `Its usual severity is \`${check.severity}\`. Change that, or turn it \`off\`, under \`checks\` in \`.go-struct-tags.json\` or in the settings.`,
  ];
  return `${paragraphs.join('\n\n')}\n`;
}
