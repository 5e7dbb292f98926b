import type { Node } from 'web-tree-sitter';
import type { Declaration } from './declarations';
import type { GoType } from './model';
import { withoutBodies } from './outlines';
import { withTree } from './parser';
import { readType, type Parsed } from './read-type';
import { outlinesOf, structsOf } from './structs';

/** One `Name Type` of a `type` declaration. */
export interface TypeSpec {
  readonly name: string;
  readonly alias: boolean;
  readonly typeParameters: readonly string[];
  readonly type: GoType;
}

const specs = new WeakMap<Declaration, readonly TypeSpec[]>();

export function typeSpecsOf(declaration: Declaration): readonly TypeSpec[] {
  let found = specs.get(declaration);
  if (!found)
    specs.set(declaration, (found = plainStructSpec(declaration) ?? parseSpecs(declaration)));
  return found;
}

/** `type T struct`, by far the most common, needs no second parse. */
function plainStructSpec(declaration: Declaration): TypeSpec[] | undefined {
  const [outline] = outlinesOf(declaration);
  if (
    !outline?.defined ||
    outline.headStart > 0 ||
    declaration.text.lastIndexOf('[', outline.keyword) >= 0
  )
    return undefined;
  const struct = structsOf(declaration)[0]!;
  return [
    { name: outline.name!, alias: false, typeParameters: [], type: { kind: 'struct', struct } },
  ];
}

function parseSpecs(declaration: Declaration): TypeSpec[] {
  const { text, start } = declaration;
  const source = `${withoutBodies(text, { start: 0, end: text.length }, outlinesOf(declaration))}\n`;
  const structs = new Map(
    structsOf(declaration).map((struct) => [struct.span.start - start, struct]),
  );
  const parsed: Parsed = { source, structAt: (index) => structs.get(index) };
  return withTree(source, ({ rootNode }) =>
    (rootNode.firstNamedChild?.namedChildren ?? []).flatMap((spec) => readSpec(spec, parsed) ?? []),
  );
}

function readSpec(spec: Node, parsed: Parsed): TypeSpec | undefined {
  const name = spec.childForFieldName('name')?.text;
  const cursor = spec.hasError ? undefined : spec.childForFieldName('type')?.walk();
  const type: GoType = cursor ? readType(cursor, parsed) : { kind: 'unknown' };
  cursor?.delete();
  const typeParameters = (spec.childForFieldName('type_parameters')?.namedChildren ?? [])
    .flatMap((parameter) => parameter.childrenForFieldName('name'))
    .map((parameter) => parameter.text);
  return name ? { name, alias: spec.type === 'type_alias', typeParameters, type } : undefined;
}
