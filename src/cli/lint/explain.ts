import { documentedCodes } from '../../breaking/codes';
import { silencingOf } from '../../checks/manual';
import { shown, suggestion } from '../../text/messages';
import { UsageError } from '../failures';
import { paint } from '../terminal';

/** A check's entry in the manual, for the terminal. */
export function explanation(code: string): string {
  const check = documentedCodes.find((each) => each.code === code);
  if (!check) {
    const codes = documentedCodes.map((each) => each.code);
    throw new UsageError(`There is no check ${shown(code)}. ${suggestion(code, codes)}`);
  }
  const { severity, summary, description, safeFix, example, exampleSettings } = check;
  const settings = exampleSettings ? `, with the settings ${JSON.stringify(exampleSettings)}` : '';
  const paragraphs = [
    `${paint('bold', code)} (${severity})`,
    wrapped(`${summary} ${description}`),
    `Example${settings}:`,
    example.map((line) => `  ${line}`.trimEnd()).join('\n'),
    wrapped(safeFix ? `lint --fix applies the fix ${safeFix}.` : 'lint --fix leaves this to you.'),
    `To silence it: ${silencingOf(check)}`,
  ];
  return `${paragraphs.join('\n\n')}\n`;
}

function wrapped(text: string): string {
  return text.replace(/(.{1,80})(?: |$)/g, '$1\n').trimEnd();
}
