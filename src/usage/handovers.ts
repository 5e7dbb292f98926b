import type { Context } from '../context';
import { readCalls, type Argument, type Call } from '../go/code/calls';
import type { Declaration } from '../go/declarations';
import { everyArgument } from '../keys/entry-points';
import type { Span } from '../text/span';
import { catalogueOf, type EntryPoint } from './catalogue';
import { calleeOf, type Place } from './meanings';

/** A call that gives a value to a library. */
export interface Handover {
  readonly call: Call;
  /** Which of the declaration's mentions of an entry point it is. */
  readonly ordinal: number;
  readonly argument: Argument;
  readonly entryPoint: EntryPoint;
  /** The import path of the package that is called. */
  readonly calledPackage: string;
  /** For `typeOf`. */
  readonly place: Place;
}

/** Parses the declaration only if its text has the name of an entry point. */
export function handoversIn(declaration: Declaration, outer: Context): Handover[] {
  const catalogue = catalogueOf(outer);
  const mentions = catalogue.mentionsIn(outer.file, declaration);
  const context: Context = { ...outer, staysInProject: true };
  return callsAt(declaration, mentions).flatMap((call) => {
    const place = { context, catalogue, offset: declaration.start + call.span.start, depth: 0 };
    const callee = calleeOf(call.receiver, call.name, place);
    if (!callee) return [];
    const ordinal = mentions.findIndex(({ end }) => end === call.span.end);
    return catalogue.entryPoints(callee).flatMap((entryPoint) =>
      call.arguments
        .filter(({ field }, at) => [field ?? at, everyArgument].includes(entryPoint.argument))
        .map((argument) => ({
          call,
          ordinal,
          argument,
          entryPoint,
          calledPackage: callee.path,
          place,
        })),
    );
  });
}

const known = new WeakMap<object, { mentions: readonly Span[]; calls: readonly Call[] }>();

function callsAt(declaration: Declaration, mentions: readonly Span[]): readonly Call[] {
  if (mentions.length === 0) return [];
  // A struct in it has offsets of the file, which hold only for this version.
  const key = declaration.holdsStruct ? declaration : declaration.identity;
  let entry = known.get(key);
  if (entry?.mentions !== mentions)
    known.set(key, (entry = { mentions, calls: readCalls(declaration, mentions) }));
  return entry.calls;
}
