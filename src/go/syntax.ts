import type { TreeCursor } from 'web-tree-sitter';
import type { Span } from '../text/span';
import { laterSyntax } from './grammar-workarounds';
import { withTree } from './parser';
import { families, type SyntaxFamily, type SyntaxKind, type SyntaxRole } from './syntax-kinds';

/** A piece of Go syntax. It is plain data, and may be kept. Its offsets count UTF-16 units. */
export interface SyntaxNode extends Span {
  readonly kind: SyntaxKind;
  readonly family: SyntaxFamily | undefined;
  /** What it is to its parent, such as the `condition` of an `if`. */
  readonly role: SyntaxRole;
  /** Its place among the parent's children of that role, from 0. */
  readonly index: number;
  readonly text: string;
  /** Of a unary or binary expression, or an assignment. */
  readonly operator: string | undefined;
  /** In source order, without keywords and punctuation. */
  readonly children: readonly SyntaxNode[];
}

type Building = { -readonly [Key in Exclude<keyof SyntaxNode, 'children'>]: SyntaxNode[Key] } & {
  children: Building[];
};

/** The grammar's nodes that say nothing about the code. Their children take their place. */
const wrappers = new Set([
  'source_file',
  'statement_list',
  'literal_element',
  'field_declaration_list',
  'import_spec_list',
  'var_spec_list',
]);

/** The syntax of some top-level declarations. Each is parsed alone, so an error spoils only its own. */
export function syntaxOf(text: string, declarations: readonly Span[]): SyntaxNode {
  const root = makeNode('source_file', 'item', text, 0, text.length);
  for (const { start, end } of declarations) {
    const source = text.slice(start, end).replace(/^\uFEFF/, ' ');
    for (const node of readDeclaration(text, source, start)) root.children.push(node);
  }
  numberChildren(root);
  return root;
}

function readDeclaration(text: string, source: string, start: number): Building[] {
  const { nodes, broken } = readNodes(text, source, start);
  const later = broken ? laterSyntax(source) : undefined;
  if (!later) return nodes;

  const repaired = readNodes(text, later.source, start).nodes;
  const method = repaired.find(({ kind }) => kind === 'method_declaration');
  if (method && later.typeParameters) {
    const [stand] = readNodes(text, later.typeParameters, start).nodes;
    method.children.push(
      ...(stand?.children.filter(({ role }) => role === 'type_parameters') ?? []),
    );
    method.children.sort((a, b) => a.start - b.start);
  }
  return repaired;
}

/** Parses `source`, which stands for the text at `start`. */
function readNodes(
  text: string,
  source: string,
  start: number,
): { nodes: Building[]; broken: boolean } {
  return withTree(`${source}\n`, ({ rootNode }) => {
    const broken = rootNode.hasError;
    const cursor = rootNode.walk();
    const top = makeNode('source_file', 'item', text, start, start);
    const read = (kind: SyntaxKind, role: SyntaxRole): Building => {
      const place = (index: number): number => start + Math.min(index, source.length);
      return makeNode(kind, role, text, place(cursor.startIndex), place(cursor.endIndex));
    };
    try {
      copyTree(cursor, top, broken, read);
    } finally {
      cursor.delete();
    }
    return { nodes: top.children, broken };
  });
}

/** Loops where it might recurse, as code can nest deeper than the stack. */
function copyTree(
  cursor: TreeCursor,
  top: Building,
  broken: boolean,
  read: (kind: SyntaxKind, role: SyntaxRole) => Building,
): void {
  const levels: { readonly parent: Building; readonly role: SyntaxRole }[] = [];
  let level: (typeof levels)[number] = { parent: top, role: 'item' };
  for (;;) {
    const type = cursor.nodeType;
    const field = cursor.currentFieldName;
    const role = type === 'comment' ? type : ((field as SyntaxRole | null) ?? level.role);
    let inner: typeof level | undefined;
    if (broken && cursor.nodeIsMissing) level.parent.children.push(read('error', 'item'));
    else if (field === 'operator') level.parent.operator = type;
    else if (wrappers.has(type)) inner = { parent: level.parent, role };
    else if (cursor.nodeIsNamed && !/_content$|^escape_/.test(type)) {
      inner = {
        parent: read(type === 'ERROR' ? 'error' : (type as SyntaxKind), role),
        role: 'item',
      };
      level.parent.children.push(inner.parent);
    }

    if (inner && cursor.gotoFirstChild()) {
      levels.push(level);
      level = inner;
      continue;
    }
    while (!cursor.gotoNextSibling()) {
      if (!cursor.gotoParent()) return;
      const { parent } = level;
      level = levels.pop()!;
      if (parent !== level.parent) numberChildren(parent);
    }
  }
}

function makeNode(
  kind: SyntaxKind,
  role: SyntaxRole,
  text: string,
  start: number,
  end: number,
): Building {
  const family = families.get(kind);
  return {
    kind,
    family,
    role,
    index: 0,
    start,
    end,
    text: text.slice(start, end),
    operator: undefined,
    children: [],
  };
}

function numberChildren({ children }: Building): void {
  if (children.length < 2) return;
  const counts = new Map<SyntaxRole, number>();
  for (const child of children) {
    child.index = counts.get(child.role) ?? 0;
    counts.set(child.role, child.index + 1);
  }
}
