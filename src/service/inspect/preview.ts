import { members, type Schema } from '../../config/schema';
import { UserError } from '../../util/errors';
import { sampleFormats, type SampleFormat } from '../../wire/print/sample/model';
import { tracked, type Tracked } from '../../workspace/tracked';
import { readArguments } from '../arguments';
import type { Prompt } from '../host';
import type { FollowedStruct } from './follow';

const formats = {
  json: { title: 'JSON', comment: '//' },
  yaml: { title: 'YAML', comment: '#' },
  env: { title: '.env', comment: '#' },
};

const formatSchema: Schema<SampleFormat> = { type: 'string', enum: sampleFormats };

/** The format that the arguments give, or the only one that the struct has tags for, or else the user's choice. */
export async function chooseFormat(
  prompt: Prompt,
  struct: FollowedStruct,
  given: unknown,
): Promise<SampleFormat | undefined> {
  const { key } = readArguments(given, members({ key: formatSchema }));
  if (key) return key;
  const { formatsInUse } = await import('../../wire/print/sample/sample');
  const inUse = (await struct.query(formatsInUse)) ?? [];
  if (inUse.length === 1) return inUse[0];
  const offered = [...new Set<SampleFormat>([...inUse, 'json', 'yaml'])];
  const choices = offered.map((format) => ({
    value: formats[format].title,
    description: inUse.includes(format) ? undefined : 'with the default names',
  }));
  const question = { title: `Preview ${struct.name}`, placeholder: 'In which format?', choices };
  const [title] = (await prompt.pick(question)) ?? [];
  return offered.find((format) => formats[format].title === title);
}

/** A sample of a struct, which is made anew only when something that it rests on has changed. */
export class Preview {
  private last: { readonly ownText: string; readonly sample: Tracked<string> } | undefined;

  constructor(
    private readonly struct: FollowedStruct,
    private readonly format: SampleFormat,
  ) {}

  async text(): Promise<string> {
    const { sampleOf } = await import('../../wire/print/sample/sample');
    const { comment } = formats[this.format];
    try {
      const text = await this.struct.query((struct, context) => {
        const ownText = context.file.text;
        if (this.last?.ownText !== ownText || !this.last.sample.holdsIn(context)) {
          const sample = tracked(
            context,
            (scope) => sampleOf(struct, this.format, scope, { comments: true }).text,
          );
          this.last = { ownText, sample };
        }
        return this.last.sample.value;
      });
      return text ?? `${comment} The struct is no longer there.\n`;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return `${comment} ${error.message}\n`;
    }
  }
}
