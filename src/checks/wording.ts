import type { Field } from '../go/model';
import type { KeyInfo } from '../keys/lookup';
import type { Consequence } from '../keys/model';
import { shortened } from '../text/messages';
import type { Severity } from './check';

/** Users' text inside a message. */
export function quoted(text: string): string {
  return JSON.stringify(shortened(text));
}

export function fieldName(field: Field): string {
  return field.names[0]!.text;
}

/** What a message calls the library that reads a key. */
export function readerOf({ libraries: [path], key }: KeyInfo): string {
  return path ? libraryName(path) : `the reader of ${key}`;
}

export function libraryName(importPath: string): string {
  return importPath.replace(
    /^(?:github\.com|gopkg\.in|xorm\.io|go\.mongodb\.org)\/|(?<=^gorm)\.io$/,
    '',
  );
}

export type Outcome = Consequence | 'misread';

const effects: Record<Outcome, string> = {
  misread: 'checks the name of the type instead of the value',
  ignored: 'ignores it',
  logged: 'logs a warning and ignores it',
  error: 'returns an error',
  panic: 'panics',
};

/** As in "yaml.v3 panics". */
export function consequence(key: KeyInfo, outcome: Outcome = 'ignored'): string {
  return `${readerOf(key)} ${effects[outcome]}`;
}

/** An error where the library fails, unless it is only a guess that this library reads the key. */
export function severityOf(key: KeyInfo, outcome: Outcome | undefined): Severity {
  return (outcome === 'error' || outcome === 'panic') && !key.guessed ? 'error' : 'warning';
}
