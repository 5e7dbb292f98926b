import { moved, textOf } from '../../text/span';
import { typeName } from '../../types/describe';
import type { ResolvedType } from '../../types/resolve';
import { handoversIn, type Handover } from '../../usage/handovers';
import { typeOf } from '../../usage/meanings';
import type { Check } from '../check';

export const nonPointer: Check = {
  code: 'non-pointer',
  severity: 'error',
  summary: 'A decode into a value that is not a pointer.',
  description:
    'The library gets a copy, which it cannot fill. It returns an error or panics, and the variable stays as it was. The finding stands on the call.',
  example: [
    ' import "encoding/json"',
    ' type Reply struct {',
    ' \tCode int `json:"code"`',
    ' }',
    ' func parse(b []byte) (r Reply, err error) {',
    '-\terr = json.Unmarshal(b, r)',
    '+\terr = json.Unmarshal(b, &r)',
    ' \treturn',
    ' }',
  ],
  linters: ['staticcheck', 'govet'],
  *calls({ declaration, context }) {
    const { text, start } = declaration;
    const reported = new Set<number>();
    for (const handover of handoversIn(declaration, context)) {
      const { entryPoint, argument, call, place } = handover;
      if (entryPoint.direction !== 'read' || entryPoint.takesValues) continue;
      if (argument.value.kind === 'address' || reported.has(argument.span.start)) continue;
      const type = typeOf(argument.value, place);
      if (!needsPointer(type, handover)) continue;
      reported.add(argument.span.start);
      const written = textOf(text, argument.span);
      const fixed = written.startsWith('*') ? written.slice(1) : `&${written}`;
      // Go has no address for a call's result or a map's element, and a literal would be lost.
      const isVariable = /^\*?[\w.]+$/.test(written);
      yield {
        span: moved(argument.span, start),
        message: `${textOf(text, call.span)} cannot fill ${typeName(type, { context })}: it needs a pointer`,
        fixes: isVariable
          ? [{ title: `Change to ${fixed}`, safe: false, change: { text: fixed } }]
          : [],
      };
    }
  },
};

function needsPointer({ kind }: ResolvedType, { entryPoint }: Handover): boolean {
  if (kind === 'map') return entryPoint.mapByPointer ?? false;
  return kind !== 'pointer' && kind !== 'interface' && kind !== 'unknown';
}
