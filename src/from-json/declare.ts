import { keysFor } from '../keys/lookup';
import { infoOn, isSafe } from '../operations/known-options';
import type { JsonMember, Shape } from './infer';
import { layOut, type Row } from './lay-out';
import { exportedName, nameSource } from './names';
import { nameOfShared, sharedTypes, type SharedType } from './shared-types';

/** Go declarations, and the paths of the packages that they use. */
export interface Declarations {
  readonly code: string;
  readonly imports: readonly string[];
}

export interface TypeNaming {
  /** Names that the package already declares. */
  readonly taken?: Iterable<string>;
  /** Initialisms beyond Go's customary ones. */
  readonly initialisms?: readonly string[];
  /** What the packages are called in the file, by import path, if not by their own names. */
  readonly importNames?: ReadonlyMap<string, string>;
}

/** The packages that pasted types may use, by name. */
export const importPaths: ReadonlyMap<string, string> = new Map([
  ['json', 'encoding/json'],
  ['time', 'time'],
]);

/** Declares `root` and, after it, a type for each struct inside it. The first of `keys` reads the data. */
export function declareTypes(
  root: Shape,
  wantedName: string,
  keys: readonly string[],
  naming: TypeNaming,
): Declarations {
  const { taken, initialisms = [], importNames } = naming;
  const claim = nameSource(taken);
  const rootName = claim(wantedName);
  const declarations: string[] = [];
  const imports = new Set<string>();
  const types = sharedTypes(root, rootName, initialisms);
  const declared = new Map<SharedType, string>();

  function typeOf(shape: Shape, parent: string): string {
    switch (shape.kind) {
      case 'named':
        return qualified(shape.name);
      case 'pointer':
        return `*${typeOf(shape.element, parent)}`;
      case 'slice':
      case 'map': {
        const element = typeOf(shape.element, parent);
        return shape.kind === 'map' ? `map[string]${element}` : `[]${element}`;
      }
      case 'struct':
        return declareStruct(types.get(shape)!, parent);
    }
  }

  function qualified(type: string): string {
    const [qualifier, name] = type.split('.') as [string, string?];
    const path = importPaths.get(qualifier);
    if (!path) return type;
    imports.add(path);
    const local = importNames?.get(path) ?? qualifier;
    return local === '.' ? name! : `${local}.${name}`;
  }

  function declareStruct(type: SharedType, parent: string): string {
    if (declared.has(type)) return declared.get(type)!;
    const wanted = nameOfShared(type, initialisms);
    // A long parent would be repeated in the name of each of its members.
    const name = parent.length > 60 ? claim(wanted) : claim(wanted, parent + wanted);
    declared.set(type, name);
    const place = declarations.push('') - 1;
    declarations[place] = `type ${name} ${structOf(type.members, name)}\n`;
    return name;
  }

  function structOf(members: readonly JsonMember[], structName: string): string {
    const claimField = nameSource();
    const rows = members.map((member): Row => {
      const name = exportedName(member.key, initialisms);
      const type = typeOf(member.shape, structName);
      const after = [member.after?.join(' '), noteOf(member.shape)].filter(Boolean).join('; ');
      const tag = tagOf(member, keys);
      return { name: claimField(name), type, tag, above: member.above ?? [], after };
    });
    return `struct {\n${layOut(rows)}}`;
  }

  function rootType(): string {
    if (root.kind === 'struct') return structOf(root.members, rootName);
    // A defined type would lose the methods by which time.Time and json.Number are encoded.
    const alias = root.kind === 'named' && root.name.includes('.') ? '= ' : '';
    const note = noteOf(root);
    return `${alias}${typeOf(root, '')}${note ? ` // ${note}` : ''}`;
  }

  const first = `type ${rootName} ${rootType()}\n`;
  return {
    code: [first, ...declarations].join('\n'),
    imports: [...imports].sort(),
  };
}

function tagOf({ key: name, option }: JsonMember, keys: readonly string[]): string {
  const pairs = keys.map((key, i) => {
    const knows = (each: string): boolean => isSafe(infoOn(keysFor({}, {}).get(key), each));
    const written = option && (i === 0 ? option : [option, 'omitempty'].find(knows));
    // A lone "-" would hide the field.
    return `${key}:"${written || name === '-' ? `${name},${written ?? ''}` : name}"`;
  });
  return `\`${pairs.join(' ')}\``;
}

function noteOf(shape: Shape): string | undefined {
  return shape.note ?? ('element' in shape ? noteOf(shape.element) : undefined);
}
