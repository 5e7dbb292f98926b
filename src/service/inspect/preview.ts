import type { Context } from '../../context';
import type { Struct } from '../../go/model';
import { UserError } from '../../util/errors';
import { tracked, type Tracked } from '../../workspace/tracked';
import type { FollowedStruct } from './follow';
import { isSample, previewFormats, type PreviewChoice } from './preview-formats';

/** A sample or a schema of a struct, which is made anew only when something that it rests on has changed. */
export class Preview {
  private last: { readonly ownText: string; readonly shown: Tracked<string> } | undefined;

  constructor(
    private readonly struct: FollowedStruct,
    private readonly choice: PreviewChoice,
  ) {}

  async text(): Promise<string> {
    const print = await printerFor(this.choice);
    const { notice } = previewFormats[this.choice.format];
    try {
      const text = await this.struct.query((struct, context) => {
        const ownText = context.file.text;
        if (this.last?.ownText !== ownText || !this.last.shown.holdsIn(context))
          this.last = { ownText, shown: tracked(context, (scope) => print(struct, scope)) };
        return this.last.shown.value;
      });
      return text ?? `${notice('The struct is no longer there.')}\n`;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return `${notice(error.message)}\n`;
    }
  }
}

async function printerFor(
  choice: PreviewChoice,
): Promise<(struct: Struct, context: Context) => string> {
  const { format } = choice;
  if (isSample(format)) {
    const { sampleOf } = await import('../../wire/print/sample/sample');
    return (struct, context) => sampleOf(struct, format, context, { comments: true }).text;
  }
  const { schemaOf } = await import('../../wire/print/schema/schema');
  return (struct, context) => schemaOf(struct, format, context, choice).text;
}
