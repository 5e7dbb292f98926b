import { code, plain } from '../../assist/markdown';
import { keysInTags, type Context } from '../../context';
import type { Struct } from '../../go/model';
import { locateCall } from '../../usage/locate';
import type { CallSite } from '../../usage/model';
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
  const keysHere = keysInTags(struct.fields);
  for (const use of usesOf(context, struct)) {
    // gin validates all that it binds, though most structs have no rules.
    if (use.direction === 'validate' && use.through && !keysHere.has(use.key)) continue;
    append(rows, JSON.stringify([use.direction, use.calls, use.through?.name]), use);
  }

  function placeOf(call: CallSite, at: number, calls: readonly CallSite[]): string[] {
    const found = locateCall(context, call);
    if (!found) return [];
    const { path, text } = found.file;
    const range = rangesIn(text)(found.span);
    const label = plain(`${service.nameOf(path)}:${range.start.line + 1}`);
    const link = linkTo ? `[${label}](${linkTo({ path, range })})` : label;
    return [calls[at - 1]?.name === call.name ? link : `${code(call.name)} in ${link}`];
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
