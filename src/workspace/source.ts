import { isTestFile } from '../go/build-constraints';
import { parseGo, parseHeader, type GoFile, type Header } from '../go/file';
import { UserError } from '../util/errors';

/** One version of a Go file's text. It is parsed only as far as someone asks. */
export class Source {
  readonly isTest: boolean;
  private parsed: GoFile | undefined;
  private start: Header | undefined;
  private previous: GoFile | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
    /** An earlier version, whose unchanged declarations keep what is cached for them. */
    before?: Source,
    private failure?: UserError,
  ) {
    this.isTest = isTestFile(path);
    this.previous = before?.parsed ?? before?.previous;
  }

  get header(): Header {
    return this.parsed ?? (this.start ??= parseHeader(this.text) ?? this.file());
  }

  get generated(): boolean {
    return this.header.generated;
  }

  get isParsed(): boolean {
    return this.parsed !== undefined;
  }

  /** A file that cannot be read, or is past a limit, reads as empty. */
  file(): GoFile {
    if (this.parsed) return this.parsed;
    try {
      this.parsed = parseGo(this.text, this.path, this.previous);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.failure = error;
      this.parsed = parseGo('', this.path);
    }
    this.previous = undefined;
    return this.parsed;
  }

  /** Why it reads as empty, as far as is known: a limit shows only once it is parsed. */
  get problem(): UserError | undefined {
    return this.failure;
  }
}
