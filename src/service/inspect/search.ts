import { searchEntries, type SearchEntry } from '../../navigation/search';
import type { Service } from '../service';

/** The structs and fields of a file's package, those of the file itself first. */
export function entriesOfPackage(
  service: Service,
  path: string,
  isCancelled: () => boolean,
): Promise<SearchEntry[] | undefined> {
  return service.querySteps(
    path,
    function* ({ file: own, package: { sources } }) {
      const entries: SearchEntry[] = [];
      for (const source of [undefined, ...sources.filter((each) => each.path !== path)]) {
        const file = source?.file() ?? own;
        for (const declaration of file.declarations) {
          for (const entry of searchEntries(file, declaration)) entries.push(entry);
          yield;
        }
      }
      return entries;
    },
    isCancelled,
  );
}
