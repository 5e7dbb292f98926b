import { spanInSource } from '../../tag/parse';
import { escapeText } from '../../tag/quote';
import type { Span } from '../../text/span';
import type { AtField, InValue } from '../cursor';

export interface Completion {
  readonly kind: 'tag' | 'key' | 'name' | 'option' | 'value' | 'field' | 'function';
  readonly label: string;
  /** A few words to stand beside the label. */
  readonly detail?: string;
  /** Plain text. */
  readonly description?: string;
  /** What the typed text is matched against, if not the label. */
  readonly filter?: string;
  /** What it replaces. It holds the cursor, and lies on one line. */
  readonly span: Span;
  /** The new text up to where the cursor goes, and after that. */
  readonly text: string;
  readonly after?: string;
  /** There is more to choose from where it leaves the cursor. */
  readonly continues?: boolean;
}

/** A completion whose text is yet to be escaped, and is the label unless given. */
export type Proposal = Omit<Completion, 'span' | 'text'> & { readonly text?: string };

/** Spells a tag's content as the field's literal must hold it. */
export function forLiteral({ field }: AtField, content: string): string {
  return field.tag?.text.startsWith('"') ? escapeText(content) : content;
}

/** Proposals that replace a stretch of the value. */
export function inValue(cursor: InValue, span: Span, proposals: readonly Proposal[]): Completion[] {
  const spell = (text: string): string => forLiteral(cursor, escapeText(text));
  return proposals.map((proposal) => ({
    ...proposal,
    span: spanInSource(cursor.pair, span),
    text: spell(proposal.text ?? proposal.label),
    after: proposal.after && spell(proposal.after),
  }));
}

/** From `start` to the end of the word that the cursor is in. */
export function wordFrom(start: number, { pair, index }: InValue): Span {
  return { start, end: index + /^[\p{L}\p{N}_-]*/u.exec(pair.value.slice(index))![0].length };
}
