import type { Node } from 'web-tree-sitter';
import { moved, touches, type Span } from '../text/span';
import { declarationCache } from './batches';
import { isOpener } from './brackets';
import type { Declaration } from './declarations';
import type { GoType } from './model';
import { withoutBodies } from './outlines';
import { withTree } from './parser';
import { readPlainFields } from './plain-fields';
import { readType, type Parsed } from './read-type';
import { outlinesOf, structsOf } from './structs';
import { forEachToken, isComment, isName } from './tokens';

/** One `Name Type` of a `type` declaration. */
export interface TypeSpec {
  readonly name: string;
  readonly alias: boolean;
  readonly typeParameters: readonly string[];
  readonly type: GoType;
  /** Where it ends in the file. */
  readonly end: number;
}

const specs = declarationCache<Declaration, readonly TypeSpec[]>();

export function typeSpecsOf(declaration: Declaration): readonly TypeSpec[] {
  let found = specs.get(declaration);
  if (!found) {
    found =
      structSpec(declaration) ?? plainSpec(declaration) ?? parseSpecs(declaration, declaration, '');
    specs.set(declaration, found);
  }
  return found;
}

/** `type T struct`, by far the most common, needs no second parse. */
function structSpec(declaration: Declaration): TypeSpec[] | undefined {
  const [outline] = outlinesOf(declaration);
  if (!outline?.defined || outline.headStart > 0) return undefined;
  const head = declaration.text.slice(0, outline.keyword);
  if (head.includes('/*')) return undefined;
  const bracket = head.indexOf('[');
  const typeParameters = bracket < 0 ? [] : typeParametersAt(head, bracket);
  const struct = structsOf(declaration)[0]!;
  const type: GoType = { kind: 'struct', struct };
  return [{ name: outline.name!, alias: false, typeParameters, type, end: struct.span.end }];
}

/** After the keyword, `type Kind string` reads as a field does. */
function plainSpec({ text, start }: Declaration): TypeSpec[] | undefined {
  const [field, more] = readPlainFields(text.slice('type'.length), start + 'type'.length, []) ?? [];
  if (!field || more || field.embedded || field.tag) return undefined;
  const { names, type, span } = field;
  return [{ name: names[0]!.text, alias: false, typeParameters: [], type, end: span.end }];
}

/** The names in the list of type parameters that opens at `bracket`. */
export function typeParametersAt(text: string, bracket: number): string[] {
  const names: string[] = [];
  let depth = 1;
  let previous = ',';
  forEachToken(text, bracket + 1, (token) => {
    if (depth === 0 || isComment(token)) return;
    if (isOpener(token)) depth++;
    else if (token === ')' || token === ']' || token === '}') depth--;
    else if (depth === 1 && previous === ',' && isName(token)) names.push(token);
    previous = token;
  });
  return names;
}

/** The `Name Type` that stands at `span`, inside a function. */
export function localTypeSpec(declaration: Declaration, span: Span): TypeSpec | undefined {
  return parseSpecs(declaration, span, 'type ')[0];
}

function parseSpecs(declaration: Declaration, span: Span, prefix: string): TypeSpec[] {
  const part = moved(span, -declaration.start);
  const outlines = outlinesOf(declaration).filter(({ keyword }) => touches(part, keyword));
  const source = `${prefix}${withoutBodies(declaration.text, part, outlines)}\n`;
  const base = span.start - prefix.length;
  const structs = new Map(
    structsOf(declaration).map((struct) => [struct.span.start - base, struct]),
  );
  const parsed: Parsed = { source, structAt: (index) => structs.get(index) };
  return withTree(source, ({ rootNode }) =>
    (rootNode.firstNamedChild?.namedChildren ?? []).flatMap(
      (spec) => readSpec(spec, parsed, base) ?? [],
    ),
  );
}

function readSpec(spec: Node, parsed: Parsed, base: number): TypeSpec | undefined {
  const name = spec.childForFieldName('name')?.text;
  const cursor = spec.hasError ? undefined : spec.childForFieldName('type')?.walk();
  const type: GoType = cursor ? readType(cursor, parsed) : { kind: 'unknown' };
  cursor?.delete();
  const typeParameters = (spec.childForFieldName('type_parameters')?.namedChildren ?? [])
    .flatMap((parameter) => parameter.childrenForFieldName('name'))
    .map((parameter) => parameter.text);
  return name
    ? { name, alias: spec.type === 'type_alias', typeParameters, type, end: base + spec.endIndex }
    : undefined;
}
