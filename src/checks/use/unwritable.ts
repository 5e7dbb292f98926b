// The part of `unencodable` that rests on a call: it needs no tag to know that a value is written.
import { moved, textOf } from '../../text/span';
import { handoversIn } from '../../usage/handovers';
import { typeOf } from '../../usage/meanings';
import { infoOf } from '../../usage/reach';
import { usesOf } from '../../usage/uses';
import { once } from '../../util/once';
import { shapeOf, wireTypeOf } from '../../wire/shape';
import type { CallsSubject, Problem, StructSubject } from '../check';
import { keysInUse } from '../structure/shapes';
import { unsupportedIn, unwrittenProblems } from '../structure/value-types';
import { consequence } from '../wording';
import { callOf } from './shared';

/** Under each library that a call writes the struct with, and under the other keys that it has. */
export function* unwritableFields(subject: StructSubject): Iterable<Problem> {
  const { struct, context } = subject;
  const written = new Set<string>();
  for (const use of usesOf(context, struct)) {
    const key = use.direction === 'write' && use.certain && infoOf(use, context);
    if (!key || key.guessed || key.key !== use.key || written.has(use.key)) continue;
    written.add(use.key);
    const shape = once(() => shapeOf(struct, context, key));
    for (const problem of unwrittenProblems({ key, shape }, subject, true)) {
      // The field that holds the struct may always be nil.
      const severity = problem.severity === 'hint' && !use.through ? 'warning' : problem.severity;
      yield { ...problem, message: `${problem.message}, as ${callOf(use)} does`, severity, use };
    }
  }
  for (const each of keysInUse(subject))
    if (!each.key.guessed && !written.has(each.key.key)) yield* unwrittenProblems(each, subject);
}

/** A chan, a func or a map that is itself the argument. */
export function* unwritableArguments({ declaration, context }: CallsSubject): Iterable<Problem> {
  for (const handover of handoversIn(declaration, context)) {
    const { entryPoint, argument, call, place, calledPackage } = handover;
    if (entryPoint.direction !== 'write' || entryPoint.isWrapper || entryPoint.sometimes) continue;
    const key = context.keys.readBy(entryPoint.through ?? calledPackage).get(entryPoint.key);
    if (!key?.encoding || key.role !== 'output') continue;
    const part = unsupportedIn(wireTypeOf(typeOf(argument.value, place), context, key));
    // A struct has its own finding, and an option of the call can give durations a form.
    if (!part || part.go.kind === 'struct' || part.go.kind === 'duration') continue;
    yield {
      span: moved(argument.span, declaration.start),
      message: `${textOf(declaration.text, call.span)} gets ${part.reason}, so ${consequence(key, key.encoding.onUnsupported)}`,
    };
  }
}
