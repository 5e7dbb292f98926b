import { selectionFor } from '../../assist/actions';
import { declarationAt, type GoFile } from '../../go/file';
import { structsOf } from '../../go/structs';
import { selectAll, selectAt, selectStructs, type Selection } from '../../operations/selection';
import type { Span } from '../../text/span';
import type { Service } from '../service';

/** What an action works on. Its offsets are those of `version`: the text may have changed since. */
export type EditTarget =
  | { readonly kind: 'file' }
  /** The fields that each span covers, or else the struct at its start. */
  | { readonly kind: 'selections'; readonly version: number; readonly spans: readonly Span[] }
  /** The same, but a cursor on a field's line means that field. */
  | { readonly kind: 'light-bulb'; readonly version: number; readonly span: Span }
  /** The struct whose `struct` keyword is there. */
  | {
      readonly kind: 'lens';
      readonly version: number;
      readonly keyword: number;
      readonly name: string | undefined;
    };

/** What to say if it selects nothing. */
export const whyNothingSelected: Record<EditTarget['kind'], string> = {
  file: 'This file has no structs.',
  selections: 'Put the cursor in a struct, or select some of its fields.',
  'light-bulb': 'That code is no longer there.',
  lens: 'That struct is no longer there.',
};

export function selectTarget(service: Service, file: GoFile, target: EditTarget): Selection {
  if (target.kind === 'file') return selectAll(file);
  const offsetNow = (offset: number): number | undefined =>
    service.offsetNow(file.path, target.version, offset);
  if (target.kind === 'lens') return selectStruct(file, offsetNow(target.keyword), target.name);
  const spans = (target.kind === 'selections' ? target.spans : [target.span]).flatMap((span) => {
    const [start, end] = [offsetNow(span.start), offsetNow(span.end)];
    return start === undefined || end === undefined ? [] : { start, end };
  });
  return target.kind === 'light-bulb' && spans[0]
    ? selectionFor(file, spans[0])
    : selectAt(file, spans);
}

function selectStruct(
  file: GoFile,
  keyword: number | undefined,
  name: string | undefined,
): Selection {
  const declaration = keyword === undefined ? undefined : declarationAt(file, keyword);
  if (declaration)
    return selectStructs(structsOf(declaration).filter(({ span }) => span.start === keyword));
  // The text was replaced wholesale, as by a checkout. A name will do if only one struct has it.
  const named = file.declarations
    .flatMap(structsOf)
    .filter((struct) => name !== undefined && struct.name === name);
  return selectStructs(named.length === 1 ? named : []);
}
