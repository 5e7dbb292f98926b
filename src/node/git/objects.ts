// Reads git's objects through one `git cat-file --batch`, which starts with the first request, takes
// any number at once, and ends by itself when none has come for a while.
import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import type { Socket } from 'node:net';
import { UserError } from '../../util/errors';
import type { Revision } from '../../workspace/revisions';
import { cannotStart, complaintIn, startGit } from './run';

const idleMilliseconds = 2000;

interface Request {
  readonly id: string;
  resolve(content: Uint8Array): void;
  reject(error: Error): void;
}

export class ObjectReader {
  private git: ChildProcessWithoutNullStreams | undefined;
  /** git answers in this order. */
  private readonly waiting: Request[] = [];
  private idleTimer: NodeJS.Timeout | undefined;
  private chunks: Buffer[] = [];
  /** How many more bytes the answer under way takes, as far as is known. */
  private lacking = 0;

  constructor(private readonly revision: Revision) {}

  read(id: string): Promise<Uint8Array> {
    return new Promise((resolve, reject) => this.send({ id, resolve, reject }));
  }

  private send(request: Request): void {
    const git = (this.git ??= this.start());
    if (this.waiting.push(request) === 1) this.setBusy(git, true);
    git.stdin.write(`${request.id}\n`);
  }

  private start(): ChildProcessWithoutNullStreams {
    const git = startGit(this.revision.root, ['cat-file', '--batch']);
    let errors = '';
    const ended = (error: Error): void => {
      if (this.git !== git) return;
      this.git = undefined;
      // git gives up at an object that it cannot read. The others may be sound.
      const [failed, ...others] = this.waiting.splice(0);
      failed?.reject(error);
      for (const request of others) this.send(request);
    };
    this.chunks = [];
    this.lacking = 0;
    git.stdout.on('data', (chunk: Buffer) => this.receive(git, chunk));
    git.stderr.setEncoding('utf8').on('data', (text: string) => (errors += text));
    // Writing fails only if git has ended, which `close` reports.
    git.stdin.on('error', () => {});
    git.on('error', (error) => ended(cannotStart(error)));
    git.on('close', () => ended(this.unreadable(complaintIn(errors))));
    return git;
  }

  /** An answer is a line "ID TYPE SIZE", the content and a line break; or else "ID missing". */
  private receive(git: ChildProcessWithoutNullStreams, chunk: Buffer): void {
    this.chunks.push(chunk);
    if ((this.lacking -= chunk.length) > 0) return;
    let data = Buffer.concat(this.chunks);
    for (let lineEnd; (lineEnd = data.indexOf('\n')) >= 0;) {
      const size = data.toString('latin1', 0, lineEnd).split(' ')[2];
      const end = size === undefined ? lineEnd : lineEnd + 1 + Number(size);
      if ((this.lacking = end + 1 - data.length) > 0) break;
      const request = this.waiting.shift()!;
      if (size === undefined) request.reject(this.unreadable(`${request.id} is missing`));
      else request.resolve(data.subarray(lineEnd + 1, end));
      data = data.subarray(end + 1);
    }
    this.chunks = [data];
    if (this.waiting.length === 0) this.setBusy(git, false);
  }

  /** An idle git must not keep the command from ending. */
  private setBusy(git: ChildProcessWithoutNullStreams, busy: boolean): void {
    const pipes = [git.stdin, git.stdout, git.stderr] as Socket[];
    for (const handle of [git, ...pipes]) handle[busy ? 'ref' : 'unref']();
    clearTimeout(this.idleTimer);
    if (busy) return;
    this.idleTimer = setTimeout(() => {
      if (this.git === git) this.git = undefined;
      git.stdin.end();
    }, idleMilliseconds).unref();
  }

  private unreadable(cause: string): UserError {
    const { name, commit } = this.revision;
    return new UserError(
      `git cannot give its content at ${name} (${cause}). In a partial clone, fetch it with "git diff --stat ${commit.slice(0, 12)}"`,
    );
  }
}
