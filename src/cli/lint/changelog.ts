// The changes of the wire as Markdown, for a pull request.
import { code, plain } from '../../assist/markdown';
import { isBreaking, type WireChange } from '../../breaking/changes';
import type { Unchecked } from './report';

export interface ChangedFile {
  readonly path: string;
  readonly changes: readonly WireChange[];
}

const sections: Record<string, (change: WireChange) => boolean> = {
  Breaking: isBreaking,
  Accepted: ({ severity, reason }) => !!severity && !!reason,
  Compatible: ({ severity }) => !severity,
};

export function changelog(
  since: string,
  files: readonly ChangedFile[],
  unchecked: readonly Unchecked[],
): string {
  const lists = Object.entries(sections).map(([title, belongs]): [string, string[]] => [
    title,
    files.flatMap(({ path, changes }) => changes.filter(belongs).map((each) => item(each, path))),
  ]);
  lists.push([
    'Not checked',
    unchecked.map(({ file = '', message }) => `- ${code(file)}: ${plain(message)}`),
  ]);
  const parts = lists.flatMap(([title, items]) =>
    items.length > 0 ? `### ${title}\n\n${items.join('\n')}` : [],
  );
  const body = parts.length > 0 ? parts : ['Nothing has changed.'];
  return `${[`## Changes on the wire since ${plain(since)}`, ...body].join('\n\n')}\n`;
}

function item({ subject, text, reason }: WireChange, path: string): string {
  const pieces = text.split(/("(?:[^"\\]|\\.)*")/);
  const marked = pieces.map((piece, at) =>
    at % 2 ? code(JSON.parse(piece) as string) : plain(piece),
  );
  return `- ${code(subject)} in ${code(path)}: ${marked.join('')}.${reason ? ` Reason: ${plain(reason)}` : ''}`;
}
