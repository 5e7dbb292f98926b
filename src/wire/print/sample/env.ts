import { tagOf } from '../../../context';
import type { KeyInfo } from '../../../keys/lookup';
import type { StructInstance } from '../../../types/resolve';
import { effectiveFields, type EffectiveField } from '../../effective';
import { caveatsIn } from '../caveats';
import { docText, typeText } from '../field-text';
import { exampleOf } from './examples';
import { withoutControls } from './text';

/** A .env file with each variable that the struct reads, under what the code says about it. */
export function envTemplate({ struct, context }: StructInstance): {
  text: string;
  caveats: string[];
} {
  const effective = effectiveFields(struct, 'env', context);
  const info = context.keys.get('env');
  // Fields that read one variable give one line, which is required if any of them needs it.
  const variables = new Map<string, EffectiveField>();
  for (const field of effective.fields) {
    if (!variables.has(field.name) || field.effects.has('required'))
      variables.set(field.name, field);
  }
  const caveats = caveatsIn(effective);
  const blocks = [
    ...Array.from(variables.values(), (field) => blockOf(field, info)),
    ...caveats.map(comment),
  ];
  return { text: blocks.join('\n') || comment('No field has an env name.'), caveats };
}

function blockOf(
  { name, field, site, effects, options }: EffectiveField,
  info: KeyInfo | undefined,
): string {
  const { text } = site.context.file;
  const described = tagOf(field).pairs.find(({ key }) => key === 'description' || key === 'desc');
  const doc = docText(text, field) || described?.value;
  const facts = [
    typeText(text, field),
    ...(options.some((option) => option.name === 'file')
      ? ['read from the file at this path']
      : []),
    effects.has('required') ? 'required' : 'optional',
  ];
  const line = `${name}=${valueText(exampleOf(field, info) ?? '')}`;
  // People run these files in a shell, where an odd name would be a command.
  const assignment = /^[A-Za-z_][\w.-]*$/.test(name) ? `${line}\n` : comment(line);
  return (doc ? comment(doc) : '') + comment(facts.join(', ')) + assignment;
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
