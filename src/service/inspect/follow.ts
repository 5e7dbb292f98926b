import type { Context } from '../../context';
import { declarationAt, type GoFile } from '../../go/file';
import type { Struct } from '../../go/model';
import { structsOf, withNested } from '../../go/structs';
import { describeStruct } from '../../navigation/describe';
import { structsNamed } from '../../navigation/structs-named';
import { structAt } from '../../operations/selection';
import { touches } from '../../text/span';
import type { Service } from '../service';

export function structWithKeywordAt(file: GoFile, offset: number): Struct | undefined {
  const declaration = declarationAt(file, offset);
  return (declaration ? structsOf(declaration) : [])
    .flatMap(withNested)
    .find(({ span: { start } }) => touches({ start, end: start + 'struct'.length }, offset));
}

/** Follows a struct's keyword through edits, and where that is lost, its name. */
export class FollowedStruct {
  constructor(
    private readonly service: Service,
    readonly path: string,
    public name: string,
    private last?: { readonly version: number | undefined; readonly keyword: number },
  ) {}

  /** The struct at a cursor in an open document. Tells the user if there is none. */
  static at(service: Service, path: string, offset: number): FollowedStruct | undefined {
    const file = service.fileOf(path);
    const struct = structAt(file, offset);
    if (!struct) return void service.host.prompt.tell('Put the cursor in a struct.');
    const last = { version: service.versionOf(path), keyword: struct.span.start };
    return new FollowedStruct(service, path, describeStruct(file, struct), last);
  }

  /** Runs engine work on the struct as it is now. Undefined if it is gone. */
  query<T>(work: (struct: Struct, context: Context) => T | Promise<T>): Promise<T | undefined> {
    return this.service.query(this.path, (context) => {
      const struct = this.findIn(context.file);
      return struct && work(struct, context);
    });
  }

  private findIn(file: GoFile): Struct | undefined {
    const { service, path, last } = this;
    const version = service.versionOf(path);
    // A lower version means that the document was closed and opened again.
    const keyword =
      last?.version !== undefined && last.version <= (version ?? -1)
        ? service.offsetNow(path, last.version, last.keyword)
        : undefined;
    let struct = keyword === undefined ? undefined : structWithKeywordAt(file, keyword);
    if (!struct) {
      const named = structsNamed(file, this.name);
      if (named.length !== 1) return undefined;
      struct = named[0]!;
    }
    this.name = describeStruct(file, struct);
    this.last = { version, keyword: struct.span.start };
    return struct;
  }
}
