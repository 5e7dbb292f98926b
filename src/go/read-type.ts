import type { TreeCursor } from 'web-tree-sitter';
import { limits } from './limits';
import type { GoType, Struct } from './model';

/** The text that was parsed, and the structs in it by the offset of their keyword there. */
export interface Parsed {
  readonly source: string;
  structAt(index: number): Struct | undefined;
}

const unknown: GoType = { kind: 'unknown' };

/** Reads the type at the cursor, and leaves the cursor there. */
export function readType(
  cursor: TreeCursor,
  parsed: Parsed,
  depth = 0,
  kind = cursor.nodeType,
): GoType {
  if (depth > limits.nesting) return unknown;
  const text = (): string => parsed.source.slice(cursor.startIndex, cursor.endIndex);
  const inner = (): GoType => readType(cursor, parsed, depth + 1);
  switch (kind) {
    case 'type_identifier':
      return { kind: 'named', name: text() };
    case 'qualified_type': {
      const [qualifier = '', name = ''] = text().split('.');
      return { kind: 'named', name: name.trim(), package: qualifier.trim() };
    }
    case 'pointer_type':
      return { kind: 'pointer', element: readLastChild(cursor, inner) };
    case 'slice_type':
      return { kind: 'slice', element: readLastChild(cursor, inner) };
    case 'array_type':
      return {
        kind: 'array',
        length: readChildren(cursor, text)[0] ?? '',
        element: readLastChild(cursor, inner),
      };
    case 'map_type': {
      const [key = unknown, element = unknown] = readChildren(cursor, inner);
      return { kind: 'map', key, element };
    }
    case 'generic_type': {
      const [base] = readChildren(cursor, inner);
      const typeArguments = readLastChild(cursor, () => readChildren(cursor, inner));
      return base?.kind === 'named' ? { ...base, arguments: typeArguments } : unknown;
    }
    case 'parenthesized_type':
    case 'type_elem':
      return readChildren(cursor, inner)[0] ?? unknown;
    case 'struct_type': {
      const struct = parsed.structAt(cursor.startIndex);
      return struct ? { kind: 'struct', struct } : unknown;
    }
    case 'function_type':
      return { kind: 'func' };
    case 'channel_type':
      return { kind: 'chan' };
    case 'interface_type':
      return { kind: 'interface' };
    default:
      return unknown;
  }
}

function readLastChild<T>(cursor: TreeCursor, read: () => T): T {
  cursor.gotoFirstChild();
  while (cursor.gotoNextSibling());
  const result = read();
  cursor.gotoParent();
  return result;
}

/** Reads each child that is neither punctuation nor a comment. */
function readChildren<T>(cursor: TreeCursor, read: () => T): T[] {
  const results: T[] = [];
  if (!cursor.gotoFirstChild()) return results;
  do {
    if (cursor.nodeIsNamed && cursor.nodeType !== 'comment') results.push(read());
  } while (cursor.gotoNextSibling());
  cursor.gotoParent();
  return results;
}
