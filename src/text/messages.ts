// Helpers for putting a user's text into a message.
import { nearest } from './nearest';

/** Spells out the characters that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(
    /\p{Cc}/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A user's value, short enough for a message. */
export function shown(value: unknown): string {
  if (typeof value === 'string') return printable(JSON.stringify(shortened(value)));
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' && value !== null ? 'an object' : shortened(String(value));
}

export function shortened(text: string): string {
  return text.length > 60 ? `${text.slice(0, 60)}...` : text;
}

/** The valid name that was probably meant, or else all of them. */
export function suggestion(word: string, valid: readonly string[]): string {
  const meant =
    nearest(word, valid, Math.min(3, Math.ceil(word.length / 3))) ??
    valid.find((name) => word.length > 2 && name.toLowerCase().startsWith(word.toLowerCase()));
  return meant === undefined ? `Use one of: ${valid.join(', ')}.` : `Did you mean "${meant}"?`;
}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** `count` and a noun that takes a plain -s. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
