import { code, plain } from '../../assist/markdown';
import type { Context } from '../../context';
import type { Struct } from '../../go/model';
import { locateCall } from '../../usage/locate';
import { usesOf, type Use } from '../../usage/uses';
import { append } from '../../util/lists';
import { rangesIn, type Location } from '../locations';
import type { Service } from '../service';

/** Gives the URI by which an editor opens a place. */
export type LinkTo = (location: Location) => string;

const verbs = { read: 'Read', write: 'Written', validate: 'Validated' };
const maxCalls = 2;

/** Where a struct is read and written, as a list in Markdown. Empty if we know of no call. */
export function useList(
  service: Service,
  struct: Struct,
  context: Context,
  linkTo?: LinkTo,
): string {
  // One call may read any of several keys, as gin's ShouldBind does.
  const rows = new Map<string, Use[]>();
  for (const use of usesOf(context, struct))
    append(rows, JSON.stringify([use.direction, use.calls, use.through?.name]), use);

  function placeOf(call: Use['calls'][number]): string[] {
    const found = locateCall(context, call);
    if (!found) return [];
    const { path, text } = found.file;
    const range = rangesIn(text)(found.span);
    const label = plain(`${service.nameOf(path)}:${range.start.line + 1}`);
    return [`${code(call.name)} in ${linkTo ? `[${label}](${linkTo({ path, range })})` : label}`];
  }

  return [...rows.keys()]
    .sort()
    .map((id) => {
      const uses = rows.get(id)!;
      const { direction, calls, through } = uses[0]!;
      const keys = uses.map(({ key }) => code(key)).join(uses[0]!.certain ? ', ' : ' or ');
      const places = calls.slice(0, maxCalls).flatMap(placeOf).join(', ');
      const more = calls.length > maxCalls ? ` and ${calls.length - maxCalls} more` : '';
      const holder = through ? `, through ${code(through.name)}` : '';
      return `- ${verbs[direction]} as ${keys} by ${places}${more}${holder}\n`;
    })
    .join('');
}
