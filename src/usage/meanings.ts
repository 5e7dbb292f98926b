// Tells what an expression stands for, as far as that is possible without a type checker. Only the
// project's own packages are read: of any other we know what its library's file says, and no more.
import type { Context } from '../context';
import type { Expression } from '../go/code/expression';
import { interfaceResultsOf, resultsOf, variableIn } from '../go/code/signatures';
import { limits } from '../go/limits';
import type { GoType, Struct } from '../go/model';
import type { FullName } from '../types/find-type';
import { pointedTo, resolveAt, resolveType, type ResolvedType } from '../types/resolve';
import { contextIn } from '../workspace/contexts';
import { importNamed } from '../workspace/imports';
import { lookUp, lookUpValue, type Declared } from '../workspace/lookup';
import type { GoPackage } from '../workspace/packages';
import type { Catalogue } from './catalogue';

/** Where an expression stands. The context must stay in the project. */
export interface Place {
  readonly context: Context;
  readonly offset: number;
  readonly catalogue: Catalogue;
  /** Variables can be defined by each other. */
  readonly depth: number;
}

/** All parts are absent for what is unknown. */
interface Meaning {
  /** Of a value. */
  readonly type?: ResolvedType;
  /** Of a function or a method. */
  readonly fullName?: FullName;
  /** What a call of it gives. */
  readonly result?: (index: number) => ResolvedType;
  /** It is a type, and no value. */
  readonly isType?: true;
}

const unknown: ResolvedType = { kind: 'unknown' };

export function typeOf(expression: Expression, place: Place): ResolvedType {
  const { type = unknown, isType } = meaningOf(expression, place);
  return isType ? unknown : type;
}

/** The function or the method that `receiver.name`, or a bare `name`, stands for. */
export function calleeOf(
  receiver: Expression | undefined,
  name: string,
  place: Place,
): FullName | undefined {
  const callee: Expression = receiver
    ? { kind: 'select', operand: receiver, name }
    : { kind: 'name', name };
  return meaningOf(callee, place).fullName;
}

function meaningOf(expression: Expression, place: Place): Meaning {
  switch (expression.kind) {
    case 'typed':
    case 'literal':
      return { type: resolveAt(expression.type, place) };
    case 'name':
      return declaredAs({ kind: 'named', name: expression.name }, undefined, place);
    case 'select':
      return selected(expression.operand, expression.name, place);
    case 'result': {
      const { type, isType, result } = meaningOf(expression.callee, place);
      return { type: isType ? type : result?.(expression.index) };
    }
    case 'address':
      return { type: { kind: 'pointer', element: () => typeOf(expression.operand, place) } };
    case 'target': {
      const { type = unknown, isType } = meaningOf(expression.operand, place);
      if (isType) return { type: { kind: 'pointer', element: () => type }, isType };
      return type.kind === 'pointer' ? { type: type.element() } : {};
    }
    case 'element': {
      const type = pointedTo(typeOf(expression.operand, place));
      return 'element' in type ? { type: type.element() } : {};
    }
    case 'unknown':
      return {};
  }
}

function selected(operand: Expression, name: string, place: Place): Meaning {
  const imported = operand.kind === 'name' && importNamed(place.context, operand.name);
  if (!imported) return memberOf(typeOf(operand, place), name, place);
  return imported.package
    ? declaredAs({ kind: 'named', name, package: operand.name }, imported.package, place)
    : ofLibrary({ path: imported.path, name }, place);
}

/** A function, a variable or a type of the project. */
function declaredAs(
  named: Extract<GoType, { kind: 'named' }>,
  imported: GoPackage | undefined,
  place: Place,
): Meaning {
  const { name } = named;
  const found = lookUpValue(place.context, name, imported);
  if (!found) {
    const type = resolveAt(named, place);
    return type.kind === 'unknown' ? {} : { type, isType: true };
  }
  if (place.depth > limits.nesting) return {};
  const there = placeOf(found, place.context, place, imported);
  return found.declaration.kind === 'var'
    ? { type: typeOf(variableIn(found.declaration, name), there) }
    : callable(name, there, () => resultsOf(found.declaration));
}

function placeOf(
  { file, declaration }: Declared,
  from: Context,
  place: Place,
  home?: GoPackage,
): Place {
  const context = contextIn(from, file, home);
  return { ...place, context, offset: declaration.start, depth: place.depth + 1 };
}

function callable(name: string, place: Place, results: () => readonly GoType[]): Meaning {
  return {
    fullName: { path: place.context.package.importPath ?? '', name },
    result: (index) => resolveAt(results()[index] ?? { kind: 'unknown' }, place),
  };
}

function ofLibrary(fullName: FullName, { catalogue }: Place): Meaning {
  const foreign = catalogue.typeGivenBy(fullName);
  const type: ResolvedType = { kind: 'unknown', foreign };
  return { fullName, type, result: (index) => (index === 0 ? type : unknown) };
}

/** A field or a method, which may come from an embedded type. The shallowest wins. */
function memberOf(outer: ResolvedType, name: string, place: Place): Meaning {
  const seen = new Set<Struct>();
  for (let level = [pointedTo(outer)]; level.length > 0;) {
    for (const type of level) {
      const member = ownMemberOf(type, name, place);
      if (member) return member;
    }
    for (const type of level) {
      if (type.kind !== 'unknown' || !type.foreign || type.defined) continue;
      const fullName = { path: type.foreign.path, name: `${type.foreign.name}.${name}` };
      const { catalogue } = place;
      if (catalogue.entryPoints(fullName).length > 0 || catalogue.typeGivenBy(fullName))
        return ofLibrary(fullName, place);
    }
    level = level.flatMap((type) => {
      if (!('site' in type) || seen.has(type.site.struct)) return [];
      seen.add(type.site.struct);
      const embedded = type.site.struct.fields.filter((field) => field.embedded);
      return embedded.map((field) => pointedTo(resolveType(field.type, type.site)));
    });
  }
  return {};
}

function ownMemberOf(type: ResolvedType, name: string, place: Place): Meaning | undefined {
  if ('site' in type) {
    const { fields } = type.site.struct;
    const field = fields.find(({ names }) => names.some(({ text }) => text === name));
    if (field) return { type: resolveType(field.type, type.site) };
  }
  const { defined } = type;
  if (!defined || defined.local) return undefined;
  const method = `${defined.name}.${name}`;
  const isInterface = type.kind === 'interface';
  const found = lookUp(defined.context, isInterface ? defined.name : method);
  if (!found) return undefined;
  return callable(method, placeOf(found, defined.context, place), () =>
    isInterface
      ? (interfaceResultsOf(found.declaration, defined.name, name) ?? [])
      : resultsOf(found.declaration),
  );
}
