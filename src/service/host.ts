// What the service needs from an editor. VS Code, the language server and the tests each provide it.
import type { Layer } from '../config/layer';
import type { ConfigProblem } from '../config/problems';
import type { Choice } from '../operations/survey';
import type { FileSystem, Machine } from '../workspace/file-system';
import type { Git } from '../workspace/revisions';
import type { Diagnostic } from './findings/diagnostic';
import type { OtherDiagnostic } from './findings/gopls';
import type { PlacedNote } from './locations';

/** Paths are spelled as in util/paths.ts. A document in no folder has a path without a slash. */
export interface Host {
  readonly fileSystem: FileSystem;
  readonly prompt: Prompt;
  readonly log: Logger;
  machine(): Machine;
  /** Undefined where git cannot or must not be run. */
  git?(): Git | undefined;
  /** The folders that the user has opened. */
  folders(): readonly string[];
  /** What the user has set in the editor for this file, weakest first. */
  settingsFor(path: string): readonly Layer[];
  /** Replaces the diagnostics of a file. */
  publish(path: string, diagnostics: readonly Diagnostic[]): void;
  /** The cursor's offset, if the file has the focus. Without it, a tag is checked as it is typed. */
  cursorIn?(path: string): number | undefined;
  /** What other tools report on a file. Call `checker.noteOthers` when that changes. */
  othersIn?(path: string): readonly OtherDiagnostic[];
  /** Called whenever one of our findings is left out because gopls reports the same fault. */
  onYieldToGopls?(): void;
}

/** Every text is plain: an editor that reads markup in it must escape it. */
export interface Prompt {
  /** The chosen values in the list's order. Undefined if the user backs out, or cannot be asked. */
  pick(question: Question): Promise<string[] | undefined>;
  /** For what needs no answer and should interrupt nobody. */
  tell(message: string): void;
  warn(message: string): void;
  /** What an edit left undone, and where. There is one note at least. */
  showNotes(notes: readonly PlacedNote[]): void;
  showConfigProblem(problem: ConfigProblem): void;
  withProgress<T>(title: string, work: (progress: Progress) => Promise<T>): Promise<T>;
}

export interface Question {
  readonly title: string;
  readonly placeholder: string;
  readonly choices: readonly Choice[];
  readonly many?: boolean;
  /** Lets the user type what the list lacks, if this accepts it. */
  readonly accepts?: (typed: string) => boolean;
}

export interface Progress {
  report(done: number, total: number): void;
  isCancelled(): boolean;
}

export interface Logger {
  info(message: string): void;
  /** A bug of ours. */
  error(error: unknown): void;
}
