/** A place in a file as a tool printed it. The column counts bytes. */
export interface Mention {
  readonly path: string;
  readonly line: number;
  readonly column: number | undefined;
}

/** Reads `FILE:LINE[:COL]`. The colon that compilers put after it may be there too. */
export function readMention(text: string): Mention | undefined {
  const [, path, line, column] = /^(.+?):(\d+)(?::(\d+))?:?$/s.exec(text) ?? [];
  return path === undefined ? undefined : mention(path, line, column);
}

const maxPathLength = 1024;
const maxReadings = 16;

/**
 * The ways to read the first position in a line of a tool's output, longest path first. Only the
 * file system can tell where a path starts, as it may hold spaces.
 */
export function mentionsIn(output: string): Mention[] {
  const match = /\.go:(\d+)(?::(\d+)(?=[:\s)]|$))?/.exec(output);
  if (!match) return [];
  const lead = output.slice(Math.max(0, match.index - maxPathLength), match.index + '.go'.length);
  const starts = Array.from(
    lead.matchAll(/^\s*|[\s"'(<[=:]+/g),
    (gap) => gap.index + gap[0].length,
  );
  return starts.slice(-maxReadings).map((start) => mention(lead.slice(start), match[1], match[2]));
}

function mention(path: string, line: string | undefined, column: string | undefined): Mention {
  return { path, line: Number(line), column: Number(column) || undefined };
}
