/**
 * A problem that the user can mend, in words meant for the user. Any other error is a bug of ours:
 * it goes to the log, and is never swallowed. The library documents these as RangeErrors.
 */
export class UserError extends RangeError {
  constructor(
    message: string,
    /** Where in the file at hand, if the problem has a place. */
    readonly line?: number,
  ) {
    super(message);
  }
}
