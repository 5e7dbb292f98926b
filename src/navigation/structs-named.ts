import type { GoFile } from '../go/file';
import type { Struct } from '../go/model';
import { allStructs } from '../go/structs';
import { describeStruct } from './describe';

/** The structs that `describeStruct` calls `name`, or else those of a variable or field of that name. */
export function structsNamed(file: GoFile, name: string): Struct[] {
  const structs = allStructs(file);
  const described = structs.filter((struct) => describeStruct(file, struct) === name);
  return described.length > 0 ? described : structs.filter((struct) => struct.name === name);
}
