// What an editor asks about a place in an open document.
import { colouredIn, type Coloured } from '../../assist/colours';
import { completionsAt } from '../../assist/completion/complete';
import type { Completion } from '../../assist/completion/model';
import { tagAt } from '../../assist/cursor';
import { hoverAt, type Hover } from '../../assist/hover/hover';
import { definitionAt } from '../../assist/references';
import { lineStart } from '../../text/lines';
import type { Span } from '../../text/span';
import { structHover } from '../inspect/hover';
import type { LinkTo } from '../inspect/use-list';
import { rangesIn, type Location, type Range } from '../locations';
import type { Service } from '../service';

export interface Completions {
  /** The likeliest first. */
  readonly items: readonly Completion[];
  readonly isInTag: boolean;
}

/** `trigger` is the character that was just typed, if the user did not ask. */
export async function complete(
  service: Service,
  path: string,
  offset: number,
  trigger?: string,
): Promise<Completions | undefined> {
  const before = lineBefore(service, path, offset);
  if (!mayBeInTag(before) && (trigger !== undefined || !/\s$/.test(before))) return undefined;
  return service.ask(path, (context) => ({
    items: completionsAt(context, offset, trigger),
    isInTag: tagAt(context, offset) !== undefined,
  }));
}

/** Whether a list at `offset` would have a row that begins with what has been typed in the tag. */
export async function hasMatchingCompletion(
  service: Service,
  path: string,
  offset: number,
): Promise<boolean> {
  const { text } = service.fileOf(path);
  const found = await complete(service, path, offset);
  const matches = ({ label, filter = label, span }: Completion): boolean =>
    filter.toLowerCase().startsWith(text.slice(span.start, offset).toLowerCase());
  return found !== undefined && found.isInTag && found.items.some(matches);
}

/** In a tag, what the word means. On a `struct` keyword, its uses and a short sample. */
export async function hover(
  service: Service,
  path: string,
  offset: number,
  linkTo?: LinkTo,
): Promise<Hover | undefined> {
  const inTag = mayBeInTag(lineBefore(service, path, offset))
    ? await service.ask(path, (context) => hoverAt(context, offset))
    : undefined;
  return inTag ?? structHover(service, path, offset, linkTo);
}

/** `range` is the whole field, and `name` its name. `from` is the reference in the tag. */
export interface DefinitionLink extends Location {
  readonly name: Range;
  readonly from: Span;
}

export async function definition(
  service: Service,
  path: string,
  offset: number,
): Promise<DefinitionLink | undefined> {
  if (!mayBeInTag(lineBefore(service, path, offset))) return undefined;
  const found = await service.ask(path, (context) => definitionAt(context, offset));
  if (!found) return undefined;
  const { from, file, name, field } = found;
  const rangeOf = rangesIn(file.text);
  return { from, path: file.path, range: rangeOf(field), name: rangeOf(name) };
}

/** The parts of the tags within a span. */
export function colours(
  service: Service,
  path: string,
  within: Span,
): Promise<Coloured[] | undefined> {
  return service.ask(path, (context) => colouredIn(context, within));
}

function lineBefore(service: Service, path: string, offset: number): string {
  const { text } = service.fileOf(path);
  return text.slice(lineStart(text, offset), offset);
}

/** A test that costs no query, and rules out most of the places in a file. */
function mayBeInTag(lineBefore: string): boolean {
  return /[`"]/.test(lineBefore);
}
