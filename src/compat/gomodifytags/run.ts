import { parseGo } from '../../go/file';
import { LimitError as FileRefusal } from '../../go/limits';
import { applyEdits } from '../../text/edits';
import { decode, encodingMessage } from '../../text/encoding';
import { lineStarts } from '../../text/lines';
import { printable } from '../../text/messages';
import { flagUsage, parseFlags } from '../go-flags';
import { readArchive } from './archive';
import { checkRequest, flags, GomodifytagsError, type GomodifytagsRequest } from './flags';
import { asJson } from './json';
import { rewrite } from './rewrite';
import { selectLines } from './select';

/** The file system and standard input. A `Refusal` from these ends the run, with its message. */
export interface Host {
  read(path: string): Uint8Array;
  readInput(): Uint8Array;
  write(path: string, text: string): void;
  /** The shortest spelling of a path. */
  clean(this: void, path: string): string;
}

export interface Result {
  readonly stdout: string;
  readonly stderr: string;
  readonly code: number;
}

/** Does what gomodifytags 1.17 does for these arguments, and gives what it prints. */
export function runGomodifytags(args: readonly string[], host: Host): Result {
  const parsed = parseFlags(flags, args);
  if (parsed.kind !== 'values' || parsed.given.size === 0) {
    const usage = flagUsage('gomodifytags', flags);
    return parsed.kind === 'error'
      ? { stdout: '', stderr: `${parsed.message}\n${usage}`, code: 2 }
      : { stdout: '', stderr: usage, code: 0 };
  }
  try {
    return modify(parsed.values, host);
  } catch (error) {
    if (!(error instanceof GomodifytagsError || error instanceof FileRefusal)) throw error;
    const place = error instanceof FileRefusal ? `${parsed.values.file}:${error.line}: ` : '';
    return { stdout: '', stderr: `${printable(place + error.message)}\n`, code: 1 };
  }
}

function modify(request: GomodifytagsRequest, host: Host): Result {
  checkRequest(request);
  const text = readSource(request, host);
  const file = parseGo(text, request.file);
  // A final line break starts no line.
  const starts = lineStarts(text.replace(/\n$/, ''));
  const lines = selectLines(file, starts, request);
  const result = rewrite(file, starts, lines, request);
  const success = (output: string, warnings: readonly string[] = []): Result => ({
    stdout: request.quiet ? '' : `${output}\n`,
    stderr: warnings.map((warning) => `${printable(warning)}\n`).join(''),
    code: 0,
  });

  if (request.format === 'json') return success(asJson(text, lines, result));
  if (request.format !== 'source')
    throw new GomodifytagsError(`unknown output mode: ${request.format}`);
  const changed = applyEdits(text, result.edits);
  if (request.w && (changed !== text || request.modified)) host.write(request.file, changed);
  return success(changed, result.syntaxErrors);
}

function readSource({ file, modified }: GomodifytagsRequest, host: Host): string {
  const bytes = modified
    ? readArchive(host.readInput(), host.clean).get(host.clean(file))
    : host.read(file);
  if (!bytes) throw new GomodifytagsError(`couldn't find ${file} in archive`);
  const decoded = decode(bytes);
  if (decoded.text !== undefined) return decoded.text;
  throw new GomodifytagsError(`${file}:${decoded.line}: ${encodingMessage(decoded.encoding)}`);
}
