import { codePointCount } from '../text/width';
import type { JsonMember, Shape } from './infer';
import { elementName, exportedName, nameSource } from './names';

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

interface Row {
  readonly name: string;
  readonly type: string;
  readonly tag: string;
  readonly note: string | undefined;
}

/** The packages that pasted types may use, by name. */
export const importPaths: ReadonlyMap<string, string> = new Map([
  ['json', 'encoding/json'],
  ['time', 'time'],
]);

/** Declares `root` and, after it, a type for each struct inside it. */
export function declareTypes(root: Shape, wantedName: string, naming: TypeNaming): Declarations {
  const { taken, initialisms = [], importNames } = naming;
  const claim = nameSource(taken);
  const rootName = claim(wantedName);
  const declarations: string[] = [];
  const imports = new Set<string>();
  /** Structs that want the same name and have the same fields are one type. */
  const declared = new Map<string, string>();

  function typeOf(shape: Shape, name: string, parent: string): string {
    switch (shape.kind) {
      case 'named':
        return qualified(shape.name);
      case 'pointer':
        return `*${typeOf(shape.element, name, parent)}`;
      case 'slice':
      case 'map': {
        const element = typeOf(shape.element, elementName(name), parent);
        return shape.kind === 'map' ? `map[string]${element}` : `[]${element}`;
      }
      case 'struct':
        return declareStruct(shape.members, name, parent);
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

  function declareStruct(members: readonly JsonMember[], wanted: string, parent: string): string {
    const place = declarations.push('') - 1;
    const body = structOf(members, wanted);
    let name = declared.get(`${wanted} ${body}`);
    if (!name) {
      // A long parent would be repeated in the name of each of its members.
      name = parent.length > 60 ? claim(wanted) : claim(wanted, parent + wanted);
      declared.set(`${wanted} ${body}`, name);
      declarations[place] = `type ${name} ${body}\n`;
    }
    return name;
  }

  function structOf(members: readonly JsonMember[], structName: string): string {
    const claimField = nameSource();
    const rows = members.map((member): Row => {
      const name = exportedName(member.key, initialisms);
      const type = typeOf(member.shape, name, structName);
      return { name: claimField(name), type, tag: tagOf(member), note: noteOf(member.shape) };
    });
    return `struct {\n${layOut(rows)}}`;
  }

  function rootType(): string {
    if (root.kind === 'struct') return structOf(root.members, rootName);
    if (root.kind === 'map' && !root.note) return 'struct{}';
    // A defined type would lose the methods by which time.Time and json.Number are encoded.
    const alias = root.kind === 'named' && root.name.includes('.') ? '= ' : '';
    const note = noteOf(root);
    return `${alias}${typeOf(root, rootName, '')}${note ? ` // ${note}` : ''}`;
  }

  const first = `type ${rootName} ${rootType()}\n`;
  return {
    code: [first, ...declarations.filter(Boolean)].join('\n'),
    imports: [...imports].sort(),
  };
}

function tagOf({ key, option }: JsonMember): string {
  // A lone "-" would hide the field.
  return `\`json:"${option || key === '-' ? `${key},${option ?? ''}` : key}"\``;
}

function noteOf(shape: Shape): string | undefined {
  return shape.note ?? ('element' in shape ? noteOf(shape.element) : undefined);
}

/** gofmt aligns names and types throughout, and comments within each run of lines that have one. */
function layOut(rows: readonly Row[]): string {
  const widest = (some: readonly Row[], cell: 'name' | 'type' | 'tag'): number =>
    some.reduce((width, row) => Math.max(width, codePointCount(row[cell])), 0);
  const pad = (cell: string, width: number): string =>
    cell + ' '.repeat(width - codePointCount(cell) + 1);
  const nameWidth = widest(rows, 'name');
  const typeWidth = widest(rows, 'type');
  const runs: Row[][] = [];
  rows.forEach((row, i) => {
    if (row.note && rows[i - 1]?.note) runs.at(-1)!.push(row);
    else runs.push([row]);
  });
  const lines = runs.flatMap((run) => {
    const tagWidth = widest(run, 'tag');
    return run.map(({ name, type, tag, note }) => {
      const end = note ? `${pad(tag, tagWidth)}// ${note}` : tag;
      return `\t${pad(name, nameWidth)}${pad(type, typeWidth)}${end}\n`;
    });
  });
  return lines.join('');
}
