import { existsSync } from 'node:fs';
import { checkedKey } from '../../tag/pairs';
import { causeOf, shown } from '../../text/messages';
import { commaList } from '../arguments';
import { UsageError } from '../failures';

/** The comma list that usage calls `name`. A path in its place means that it was left out. */
export function listOperand(name: string, operand: string | undefined): string[] {
  const items = commaList(operand ?? '');
  if (items.length === 0) throw new UsageError(`${name} is missing.`);
  // What follows : or = is a value, in which anything may stand.
  if (/^[^:=]*(\.go|[\\/][^:=]*)$|^(-|\.+)$|^[a-z]:\\/i.test(operand!)) {
    throw new UsageError(`${name} is missing: ${shown(operand)} looks like a PATH.`);
  }
  return items;
}

export function keysOperand(operand: string | undefined, name = 'KEYS'): string[] {
  return [...new Set(listOperand(name, operand))].map(validKey);
}

export function validKey(key: string): string {
  try {
    return checkedKey(key);
  } catch (error) {
    throw new UsageError(causeOf(error));
  }
}

/** Reads `KEYS [PATH...]`, or `[PATH...]` where `--all` stands for the keys. */
export function keysOrAll(
  operands: readonly string[],
  all: boolean | undefined,
): { keys?: string[]; paths: readonly string[] } {
  if (!all) return { keys: keysOperand(operands[0]), paths: operands.slice(1) };
  refuseStrayWord(operands, '--all takes no KEYS.');
  return { paths: operands };
}

/** A word that is no path was meant to narrow the change, so the change must not go ahead. */
export function refuseStrayWord(paths: readonly string[], advice: string): void {
  const word = paths.find((path) => /^\w[\w,-]*$/.test(path) && !existsSync(path));
  if (word) throw new UsageError(`${shown(word)} is not a file or a folder. ${advice}`);
}
