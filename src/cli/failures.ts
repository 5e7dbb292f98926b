import { codeOf, explain } from '../node/system-errors';
import { UserError } from '../util/errors';
import { warn } from './terminal';

/** Something that could not be done, and where. It means exit code 2. */
export class Failure extends UserError {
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

/** Each failure that was reported, for the formats of `lint`. */
export const reportedFailures: { readonly place: string | undefined; readonly message: string }[] =
  [];

/** Tells the user, and makes the exit code 2 whatever the rest of the run gives. */
export function reportFailure(error: unknown, place?: string): void {
  process.exitCode = 2;
  const line = error instanceof UserError && error.line ? `:${error.line}` : '';
  const named = (error instanceof Failure && error.place) || place;
  const isBug = !(error instanceof UserError || codeOf(error));
  const message = isBug ? 'This is a bug in go-struct-tags.' : explain(error);
  reportedFailures.push({ place: named && named + line, message });
  warn(`${named ?? 'go-struct-tags'}${line}: ${message}`);
  if (!isBug) return;
  for (const each of String((error as Error | undefined)?.stack ?? error).split('\n')) warn(each);
}
