import type { StructInstance } from '../../../types/resolve';
import { typeText } from '../../field-text';
import { inOneLine } from '../../field-text';
import type { Entry } from '../../model';
import type { KeyOrLibrary } from '../../reader';
import { shapeAt } from '../../shape';
import { caveatsIn } from '../caveats';
import { withoutControls } from '../text';

/** A .env file with each variable that the struct reads, under what the code says about it. */
export function envTemplate(
  site: StructInstance,
  key: KeyOrLibrary,
): { text: string; caveats: string[] } {
  const shape = shapeAt(site, key);
  // A name on a group of variables takes no value of its own.
  const groups = new Set(shape.entries.flatMap(({ path }) => path.map(({ field }) => field)));
  // Fields that read one variable give one line, which is required if any of them needs it.
  const variables = new Map<string, Entry>();
  for (const entry of shape.entries) {
    if (groups.has(entry.field)) continue;
    if (!variables.has(entry.name) || entry.required) variables.set(entry.name, entry);
  }
  const caveats = caveatsIn(shape);
  const blocks = [...Array.from(variables.values(), blockOf), ...caveats.map(comment)];
  return { text: blocks.join('\n') || comment('No field has an env name.'), caveats };
}

function blockOf(entry: Entry): string {
  const { name, field, site, effects, doc } = entry;
  const facts = [
    typeText(site.context.file.text, field),
    ...(effects.has('file') ? ['read from the file at this path'] : []),
    entry.required ? 'required' : 'optional',
  ];
  // A template that is used as it stands must not override the program's own default.
  const line = `${name}=${valueText(entry.default ?? entry.examples[0] ?? '')}`;
  // People run these files in a shell, where an odd name would be a command.
  const assignment = /^[A-Za-z_][\w.-]*$/.test(name) ? `${line}\n` : comment(line);
  return (doc ? comment(inOneLine(doc)) : '') + comment(facts.join(', ')) + assignment;
}

function comment(text: string): string {
  return `# ${withoutControls(text)}\n`;
}

/** Quoted so that neither a shell nor a dotenv library expands or runs any of it. */
function valueText(value: string): string {
  if (/^[\w.,:/@%+=-]*$/.test(value)) return value;
  if (!/['\p{Cc}]/u.test(value)) return `'${withoutControls(value)}'`;
  return `"${withoutControls(value.replace(/["$\\`]/g, '\\$&').replaceAll('\n', '\\n'))}"`;
}
