import { getSystemErrorMap } from 'node:util';
import { causeOf } from '../text/messages';

/** A system error's plain description, such as "no such file or directory"; else the message. */
export function explain(error: unknown): string {
  const errno = (error as NodeJS.ErrnoException | undefined)?.errno;
  return (errno && getSystemErrorMap().get(errno)?.[1]) || causeOf(error);
}

/** A system error's code, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}
