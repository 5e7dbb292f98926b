// A parsed struct takes some fifty times the memory of its text. A caller that goes through a huge
// file only once therefore takes it in batches, and each is forgotten before the next is parsed.
import type { Declaration } from './declarations';
import type { GoFile } from './file';

const batchSize = 1000;

const caches: WeakMap<object, unknown>[] = [];

/** For what is worked out from a declaration's structs. The key is the declaration or its `identity`. */
export function declarationCache<Key extends object, Value>(): WeakMap<Key, Value> {
  const cache = new WeakMap<Key, Value>();
  caches.push(cache);
  return cache;
}

export const isHuge = ({ declarations }: GoFile): boolean => declarations.length > 5 * batchSize;

/**
 * The declarations, a batch at a time. Asking for the structs of an earlier batch parses
 * them anew, and gives other objects, so the caller must keep none to compare.
 */
export function* batchesOf(declarations: readonly Declaration[]): Iterable<readonly Declaration[]> {
  for (let start = 0; start < declarations.length; start += batchSize) {
    const batch = declarations.slice(start, start + batchSize);
    yield batch;
    for (const cache of caches) {
      for (const declaration of batch) {
        cache.delete(declaration);
        cache.delete(declaration.identity);
      }
    }
  }
}
