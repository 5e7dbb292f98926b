import { statSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { stripVTControlCharacters } from 'node:util';
import { parseGo, type GoFile } from '../../go/file';
import { skipBlanks } from '../../go/lexer';
import { startParser } from '../../go/parser';
import { functionNameAt } from '../../navigation/around';
import { enclosing } from '../../navigation/enclosing';
import { mentionsIn, readMention, type Mention } from '../../navigation/mentions';
import { byteOffsets, bytePositionAt, type ByteOffsets } from '../../text/bytes';
import { lineEnd, lineStarts } from '../../text/lines';
import { counted, printable, shown } from '../../text/messages';
import type { Span } from '../../text/span';
import { defineCommand } from '../command';
import { Failure, reportFailure, UsageError } from '../failures';
import { readText } from '../files/read';
import { isTerminal, outputClosed, print, printReport } from '../terminal';

export const command = defineCommand({
  summary: 'Name the function that holds a position',
  usage: '[FILE:LINE[:COL]...]',
  details: `Prints a line for each position, such as (*Server).login. Outside a function the
line is empty and the exit code is 1. Columns count bytes, as Go's tools do.

With no position, it copies standard input and adds the function to each line
that names a position in a Go file.`,
  flags: {
    format: {
      choices: ['text', 'json'],
      description: 'Print the name, or all enclosing declarations',
    },
  },
  examples: [
    ['where server.go:120', 'Name the function that holds line 120'],
    ['go vet ./... 2>&1 | go-struct-tags where', 'Add the function to each warning'],
    ['grep -rn TODO . | go-struct-tags where', 'See which functions have work left'],
  ],
  async run(operands, { format }) {
    if (operands.length === 0 && isTerminal('stdin'))
      throw new UsageError(
        'Give a position, or pipe in the output of a compiler, a linter or grep.',
      );
    const json = format === 'json';
    if (json) await startParser();
    const mentions = operands.map(positionOperand);
    return mentions.length > 0 ? answer(mentions, json) : annotateInput(json);
  },
});

function positionOperand(operand: string): Mention {
  const mention = readMention(operand);
  if (mention) return mention;
  throw new UsageError(`${shown(operand)} is not a position. Write FILE:LINE or FILE:LINE:COL.`);
}

function answer(mentions: readonly Mention[], json: boolean): number {
  const spots = mentions.map((mention) => {
    try {
      return locate(mention);
    } catch (error) {
      return void reportFailure(error, mention.path);
    }
  });
  if (json) printJson(spots.flatMap((spot) => (spot ? asJson(spot) : [])));
  else print(spots.map((spot) => `${printable(spot?.name ?? '')}\n`).join(''));
  return spots.every((spot) => spot?.name) ? 0 : 1;
}

async function annotateInput(json: boolean): Promise<number> {
  const found: object[] = [];
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
    const plain = stripVTControlCharacters(line);
    const spot = spotIn(plain);
    const note = spot?.name ? ` [${printable(spot.name)}]` : '';
    if (!json) printReport(`${isTerminal('stdout') ? plain : line}${note}\n`);
    else if (spot) found.push(asJson(spot));
    if (outputClosed()) break;
  }
  process.stdin.destroy();
  if (json) printJson(found);
  return 0;
}

/** Other tools' output may name any file, so one that cannot be read is no failure. */
function spotIn(line: string): Spot | undefined {
  for (const mention of mentionsIn(line)) {
    try {
      if (statSync(mention.path, { throwIfNoEntry: false })?.isFile()) return locate(mention);
    } catch {
      continue;
    }
  }
  return undefined;
}

interface Source {
  readonly file: GoFile;
  readonly starts: readonly number[];
  readonly bytes: ByteOffsets;
}

interface Spot {
  readonly mention: Mention;
  readonly source: Source;
  readonly offset: number;
  readonly name: string | undefined;
}

/** Tools report file by file, so the last few are all that is worth keeping. */
const recent = new Map<string, Source>();

function open(path: string): Source {
  let source = recent.get(path);
  if (!source) {
    const text = readText(path);
    source = { file: parseGo(text, path), starts: lineStarts(text), bytes: byteOffsets(text) };
    if (recent.size === 16) recent.clear();
    recent.set(path, source);
  }
  return source;
}

/** A line without a column stands for its first code. */
function locate(mention: Mention): Spot {
  const { path, line, column } = mention;
  const source = open(path);
  const { file, starts, bytes } = source;
  const start = starts[line - 1];
  if (start === undefined) {
    const lines = starts.length - (file.text.endsWith('\n') ? 1 : 0);
    throw new Failure(`The file has ${counted(lines, 'line')}.`, `${path}:${line}`);
  }
  const offset = column
    ? Math.min(bytes.fromBytes(bytes.toBytes(start) + column - 1), lineEnd(file.text, start))
    : skipBlanks(file.text, start);
  return { mention, source, offset, name: functionNameAt(file, offset) };
}

function asJson({ mention, source: { file, starts, bytes }, offset, name }: Spot): object {
  const range = (span: Span | undefined): object | undefined =>
    span && {
      start: bytePositionAt(starts, bytes, span.start),
      end: bytePositionAt(starts, bytes, span.end),
    };
  return {
    file: mention.path,
    ...bytePositionAt(starts, bytes, offset),
    function: name,
    enclosing: enclosing(file, offset).map(({ span, doc, body, ...words }) => ({
      ...words,
      range: range(span),
      doc: range(doc),
      body: range(body),
    })),
  };
}

function printJson(spots: readonly object[]): void {
  printReport(`${JSON.stringify(spots, (_, value: unknown) => value ?? null, 2)}\n`);
}
