import type { Context } from '../context';
import type { Indexer } from '../workspace/file-index';
import { filesWithKey } from '../workspace/search';
import { ask, type Question } from '../workspace/tracked';

/**
 * Whether any file of the module matches, as one that configures a library may. The first call
 * reads the whole module, so ask only when a finding is otherwise certain.
 */
export function moduleMatches(context: Context, pattern: RegExp): boolean {
  return ask(context, matches, pattern.source);
}

const indexers = new Map<string, Indexer>();

const matches: Question<[source: string], boolean> = {
  name: 'module matches',
  answer(origin, source) {
    const pattern = new RegExp(source);
    if (!indexers.has(source))
      indexers.set(source, ({ text }) => (pattern.test(text) ? ['match'] : []));
    return (
      pattern.test(origin.file.text) ||
      filesWithKey(origin, indexers.get(source)!, 'match').length > 0
    );
  },
  fingerprint: (answer) => [answer],
};
