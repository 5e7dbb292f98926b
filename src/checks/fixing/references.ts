// The tags of a whole module that still name a field as it was called before a rename: in
// `eqfield=Old`, `foreignKey:Old` or `(Old)$`.
import type { Context } from '../../context';
import type { GoFile } from '../../go/file';
import type { Struct } from '../../go/model';
import { structsOf, withNested } from '../../go/structs';
import type { Operation } from '../../operations/draft';
import { withValue } from '../../tag/pairs';
import { applyEdits, type TextEdit } from '../../text/edits';
import type { Span } from '../../text/span';
import { contextIn, fileAt } from '../../workspace/contexts';
import type { Indexer } from '../../workspace/file-index';
import { filesWithKey } from '../../workspace/search';
import type { ValueSubject } from '../check';
import type { Rename } from '../renames';
import { placeOf, valuesOf } from '../subject';
import { pathsIn } from '../values/references';
import { relatedFields, relatedNames } from '../values/related-fields';
import { lostStep } from '../values/unknown-field';
import { applyChanges, type Planned } from './apply';
import { begin } from './steps';

export interface StaleReferences {
  readonly file: GoFile;
  readonly spans: readonly Span[];
  /** They give each of them the new name. */
  readonly edits: readonly TextEdit[];
}

const byWordsInTags: Indexer = ({ text, generated }) =>
  generated
    ? []
    : (text.match(/\w:\\?".*"/g) ?? []).flatMap((tag) => tag.match(/\p{Lu}[\p{L}\d_]*/gu) ?? []);

export function staleReferences(rename: Rename, context: Context): StaleReferences[] {
  const paths = new Set([context.file.path, ...filesWithKey(context, byWordsInTags, rename.from)]);
  return [...paths].flatMap((path) => {
    const own = contextIn(context, fileAt(context, path));
    const spans: Span[] = [];
    const planned: Planned[] = [];
    const declarations = own.file.declarations.filter(({ text }) => text.includes(rename.from));
    for (const struct of declarations.flatMap(structsOf).flatMap(withNested)) {
      for (const field of struct.fields) {
        const values = field.broken ? [] : valuesOf({ context: own, struct, field });
        const stale = new Map(values.map((value) => [value.index, staleIn(value, rename)]));
        const found = values.flatMap((value) =>
          stale.get(value.index)!.map((each) => placeOf(value, each)),
        );
        if (found[0])
          planned.push({ span: found[0], change: { operation: replacing(stale, rename.to) } });
        spans.push(...found);
      }
    }
    const { edits } = applyChanges(begin(own), planned, []);
    return edits.length > 0 ? { file: own.file, spans, edits } : [];
  });
}

/** Spans within the value. */
function staleIn(subject: ValueSubject, { path, struct, from, to }: Rename): Span[] {
  const { pair, options, key } = subject;
  const isRenamed = (home: { context: Context; struct: Struct } | undefined): boolean =>
    home?.context.file.path === path && home.struct.name === struct;
  const inPaths = pathsIn(pair.value, options, key).flatMap((steps) => {
    const lost = lostStep(steps, subject);
    const step = lost && steps[lost.depth]!;
    return step?.text === from && isRenamed(lost!.reach.fields.get(to)?.site) ? step.span : [];
  });
  const inRelations = options.flatMap((option) => {
    const related = relatedFields(subject, key, options, option);
    if (!related || related.find(from) || !isRenamed(related.find(to))) return [];
    return relatedNames(pair.value, option).flatMap(({ text, span }) =>
      text === from ? span : [],
    );
  });
  const byStart = new Map([...inPaths, ...inRelations].map((span) => [span.start, span]));
  return [...byStart.values()].sort((a, b) => a.start - b.start);
}

function replacing(spansByPair: ReadonlyMap<number, readonly Span[]>, text: string): Operation {
  return ({ selected }) => {
    for (const row of selected) {
      row.pairs = row.pairs.map((pair, index) => {
        const edits = (spansByPair.get(index) ?? []).map(({ start, end }) => ({
          start,
          end,
          text,
        }));
        return edits.length > 0 ? withValue(pair, applyEdits(pair.value, edits)) : pair;
      });
    }
  };
}
