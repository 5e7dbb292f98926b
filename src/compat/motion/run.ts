import { LimitError } from '../../go/limits';
import { goQuote } from '../../tag/go-quote';
import { printable } from '../../text/messages';
import { flagUsage, parseFlags } from '../go-flags';
import { asJson, asVim } from './formats';
import { answer } from './modes';
import { readSource, type Source } from './source';

const flags = {
  file: { default: '', help: 'The Go file to read' },
  dir: { default: '', help: 'The folder whose Go files to read, if there is no -file' },
  mode: { default: '', help: 'What to find: enclosing, next, prev, decls or comment' },
  offset: { default: 0, help: 'Where the cursor is, in bytes' },
  shift: { default: 0, help: 'How many functions next and prev skip' },
  include: { default: '', help: 'What decls lists: func, type, or both with a comma between' },
  format: { default: 'json', help: 'How to print the answer: json or vim' },
  'parse-comments': { default: false, help: 'Count a doc comment as part of its function' },
};

/** The file system. What these throw ends the run, with its message. */
export interface MotionFiles {
  read(path: string): string;
  /** The paths of a folder's Go files, in order. */
  list(folder: string): string[];
}

export interface MotionResult {
  readonly stdout: string;
  readonly stderr: string;
  readonly code: number;
}

/** What motion 1.2 prints for these arguments, and its exit code. */
export function runMotion(args: readonly string[], files: MotionFiles): MotionResult {
  const failure = (message: string): MotionResult => ({
    stdout: '',
    stderr: `${message}\n`,
    code: 1,
  });
  const usage = flagUsage('motion', flags);
  const parsed = parseFlags(flags, args);
  if (parsed.kind === 'error')
    return { stdout: '', stderr: `${parsed.message}\n${usage}`, code: 2 };
  if (parsed.kind === 'help' || parsed.given.size === 0)
    return { stdout: '', stderr: usage, code: 0 };

  const { file, dir, mode, format } = parsed.values;
  if (!mode) return failure('no mode is passed');
  if (!file && !dir) return failure('file, src or dir is not specified');
  let sources;
  try {
    sources = (file ? [file] : files.list(dir)).map((path) => open(path, files));
  } catch (error) {
    return failure((error as Error).message);
  }
  if (format !== 'json' && format !== 'vim')
    return failure(`wrong -format value: ${goQuote(format)}`);
  const stdout = (format === 'json' ? asJson : asVim)(answer(sources, parsed.values));
  return { stdout, stderr: '', code: 0 };
}

function open(path: string, files: MotionFiles): Source {
  try {
    return readSource(files.read(path), path);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    throw new Error(printable(`${path}:${error.line}: ${error.message}`), { cause: error });
  }
}
