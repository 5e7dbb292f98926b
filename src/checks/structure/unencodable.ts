import type { Check } from '../check';
import { unwritableArguments, unwritableFields } from '../use/unwritable';
import { alwaysOmitted } from './always-omitted';
import { attributeProblems } from './attributes';
import { columnProblems } from './columns';
import { embeddingProblems } from './embedding';
import { relationProblems } from './relations';
import { keysInUse } from './shapes';
import { refusedProblems, unparsedProblems } from './value-types';

export const unencodable: Check = {
  code: 'unencodable',
  severity: 'error',
  summary: 'A field that makes the library fail on the whole struct.',
  description:
    'No encoder can write a chan or a func, encoding/xml cannot write a map, Firestore and Datastore cannot store a `uint64`, and GORM stores a slice only through a serializer. Libraries also refuse some embedded and inlined fields, such as a second inlined map, and GORM and Bun refuse an association whose foreign key they cannot find. A struct is checked if it has the key, or if a call in the module writes it. A map that has `xml` among other keys needs such a call. So does a tagged func in a program; in a library it is a hint, unless its file imports the encoder. A chan or a func with no tag is a hint if a call that cannot be followed may be writing it. For an ORM it takes a sign that the struct is a model: a call, a `TableName` method, or the import. With only a primary key or a tag on the field it is a hint.',
  example: ['-Done chan int `json:"done"`', '+Done chan int `json:"-"`'],
  linters: ['staticcheck', 'errchkjson'],
  calls: unwritableArguments,
  *struct(subject) {
    yield* unwritableFields(subject);
    for (const use of keysInUse(subject)) {
      yield* unparsedProblems(use, subject);
      if (use.key.guessed) continue;
      yield* columnProblems(use, subject);
      yield* refusedProblems(use, subject);
      yield* embeddingProblems(use, subject);
      yield* relationProblems(use, subject);
      yield* attributeProblems(use, subject);
      yield* alwaysOmitted(use);
    }
  },
};
