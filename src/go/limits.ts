import { UserError } from '../util/errors';

/** Far above what real code has; past them we refuse instead of stalling. */
export const limits = {
  /** UTF-16 units in a file. */
  fileSize: 32 * 1024 * 1024,
  /** Top-level declarations in a file. */
  declarations: 500_000,
  /** Fields in all the structs of a file. */
  fields: 300_000,
  /** UTF-16 units between the braces of all those structs. */
  structText: 8 * 1024 * 1024,
  /** Structs within structs, and types within types. */
  nesting: 100,
};

/** Why a file is not read at all. */
export class LimitError extends UserError {
  constructor(message: string, line = 1) {
    super(message, line);
  }
}

export function tooMany(what: string, limit: number): LimitError {
  return new LimitError(
    `The file has more ${what} than the limit of ${limit.toLocaleString('en')}.`,
  );
}
