import type { Context } from '../context';
import type { KeyInfo } from '../keys/lookup';
import type { Drafted } from './members';

/** A library at work on a struct, and on every struct that it reaches from there. */
export interface Reader {
  /** The key whose tags it reads. */
  readonly key: string;
  /** Undefined for a key that we know nothing of, which is taken to follow json's example. */
  readonly info: KeyInfo | undefined;
  readonly drafted?: Drafted;
}

/** A key, whose library the file decides, or the key of a given library. */
export type KeyOrLibrary = string | KeyInfo;

export function readerFor(key: KeyOrLibrary, { keys }: Context, drafted?: Drafted): Reader {
  const asked = typeof key === 'string' ? keys.get(key) : key;
  const { delegate } = asked ?? {};
  const info = delegate ? keys.readBy(delegate.library).get(delegate.key) : asked;
  return { key: info?.key ?? (key as string), info, drafted };
}
