// Tags are part of a type's identity. Code may rely on an anonymous struct being the same type as
// another spelled like it, so changing the tags of only one of such twins can break the build:
//
//   type Conf struct { Opts struct{ Size int } }
//   conf.Opts = struct{ Size int }{1}
import { tagOf } from '../../context';
import type { GoType, Struct } from '../../go/model';

const spellings = new WeakMap<Struct, string>();

/** Equal for structs that are the same type, and in doubt equal too. */
export function spellingOf(struct: Struct): string {
  let spelling = spellings.get(struct);
  if (spelling === undefined) {
    const rows = struct.fields.flatMap((field) => {
      const rest = `${field.embedded ? '' : ' '}${typeSpelling(field.type)} ${JSON.stringify(tagOf(field).content)}`;
      return field.names.map(({ text }) => `${text}:${rest}`);
    });
    spellings.set(struct, (spelling = `{${rows.join(';')}}`));
  }
  return spelling;
}

const synonyms = new Map([
  ['any', 'interface'],
  ['byte', 'uint8'],
  ['rune', 'int32'],
]);

function typeSpelling(type: GoType): string {
  switch (type.kind) {
    case 'named':
      // Files may import one package under different names, so the qualifier is left out.
      return (
        synonyms.get(type.name) ??
        type.name + (type.arguments?.map((each) => `[${typeSpelling(each)}]`).join('') ?? '')
      );
    case 'struct':
      return spellingOf(type.struct);
    case 'map':
      return `map[${typeSpelling(type.key)}]${typeSpelling(type.element)}`;
    default:
      return 'element' in type ? `${type.kind} ${typeSpelling(type.element)}` : type.kind;
  }
}
