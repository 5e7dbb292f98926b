// What is compared: each named type, and each struct that stands in a function or a variable.
import type { Context } from '../context';
import type { Declaration } from '../go/declarations';
import { declarationAt } from '../go/file';
import { nameInCode } from '../go/lexer';
import type { Struct } from '../go/model';
import { structsOf } from '../go/structs';
import { typeSpecsOf } from '../go/type-specs';
import type { Span } from '../text/span';
import { resolveAt, typeOfStruct, type ResolvedType } from '../types/resolve';
import { lookUp } from '../workspace/lookup';

export interface Subject {
  /** Of the type, or of the variable that has it. */
  readonly name: string | undefined;
  /** Whether other code can refer to it by that name. */
  readonly isNamedType: boolean;
  readonly type: ResolvedType;
  readonly context: Context;
  readonly declaration: Declaration;
  /** From its name to the end of its type. */
  readonly span: Span;
  /** The outermost structs that are written in it. */
  readonly structs: readonly Struct[];
}

export function subjectsIn(declaration: Declaration, context: Context): Subject[] {
  const all = structsOf(declaration);
  if (declaration.kind !== 'type')
    return all.map((struct) => ({
      name: struct.name,
      isNamedType: false,
      type: typeOfStruct({ struct, context }),
      context,
      declaration,
      span: { start: struct.headStart, end: struct.span.end },
      structs: [struct],
    }));

  let from = declaration.start;
  return typeSpecsOf(declaration).flatMap(({ name, alias, end }) => {
    const at = placeOfName(name, context.file.text.slice(from, end));
    const span = { start: from + at, end };
    from = end;
    const structs = all.filter((each) => each.span.start > span.start && each.span.end <= end);
    if (name === '_' || (alias && structs.length === 0)) return [];
    const type = resolveAt({ kind: 'named', name }, { context, offset: declaration.start });
    return { name, isNamedType: true, type, context, declaration, span, structs };
  });
}

const startsSpec = new RegExp(`(?:^type\\b[\\s(]*|^\\s*|[\\n(;]\\s*)(${nameInCode})`, 'gu');

function placeOfName(name: string, text: string): number {
  for (const { 0: all, 1: word, index } of text.matchAll(startsSpec))
    if (word === name) return index + all.length - name.length;
  return 0;
}

/** The subject that a type is: by its name, or else by the struct that it is written as. */
export function subjectOf(type: ResolvedType): Subject | undefined {
  const { defined } = type;
  if (defined && !defined.local) {
    const found = lookUp(defined.context, defined.name);
    const subjects = found ? subjectsIn(found.declaration, defined.context) : [];
    return subjects.find(({ name }) => name === defined.name);
  }
  if (!('site' in type)) return undefined;
  const { struct, context } = type.site;
  return subjectsIn(declarationAt(context.file, struct.span.start)!, context).find(
    (each) => 'site' in each.type && each.type.site.struct === struct,
  );
}

/** The same for one subject of one version of the project. */
export function idOf({ context, span }: Subject): string {
  return `${span.start} ${context.file.path}`;
}
