import { printable } from '../text/messages';

/** A mistake in the configuration. What it concerns is left out, and the rest applies. */
export interface ConfigProblem {
  /** A file's path if there is a line; otherwise a phrase such as "user settings". */
  readonly source: string;
  readonly line?: number;
  readonly column?: number;
  readonly message: string;
  /** It is about another tool's file, and stops no command. */
  readonly isNote?: boolean;
}

/** One line: `file:line:column: message`. */
export function describeProblem({ source, line, column, message }: ConfigProblem): string {
  const place = [source, line, column].filter((part) => part !== undefined).join(':');
  return printable(`${place}: ${message}`);
}
