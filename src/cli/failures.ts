import { getSystemErrorMap } from 'node:util';
import { LimitError } from '../go/limits';
import { causeOf } from '../text/messages';
import { warn } from './terminal';

/** Something that could not be done, in words for the user. It means exit code 2. */
export class Failure extends Error {
  /** `place` is a path, or `path:line`, or `path:line:column`. */
  constructor(
    message: string,
    readonly place?: string,
  ) {
    super(message);
  }
}

/** A wrong call. The subcommand's usage is printed after it. */
export class UsageError extends Failure {}

/** Tells the user, and makes the exit code 2 whatever the rest of the run gives. */
export function reportFailure(error: unknown, place = 'go-struct-tags'): void {
  process.exitCode = 2;
  const line = error instanceof LimitError ? `:${error.line}` : '';
  warn(`${(error instanceof Failure && error.place) || place}${line}: ${explain(error)}`);
}

/** A system error's plain description, such as "no such file or directory"; else the message. */
export function explain(error: unknown): string {
  const errno = (error as NodeJS.ErrnoException | undefined)?.errno;
  return (errno && getSystemErrorMap().get(errno)?.[1]) || causeOf(error);
}

/** A system error's code, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}
