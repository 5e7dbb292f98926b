import { syntaxOf, type SyntaxNode } from '../go/syntax';
import { walkNode, type SyntaxVisitor } from '../go/walk';
import * as navigation from '../navigation/enclosing';
import { contextOf, type GoFile } from './file';

/**
 * Walks a file's syntax, or a node from another walk, in source order. What is not valid Go becomes
 * `error` nodes within its own declaration.
 */
export function walk(from: GoFile | SyntaxNode, visitor: SyntaxVisitor): void {
  walkNode('kind' in from ? from : syntaxOf(from.text, contextOf(from).file.declarations), visitor);
}

/** The function literals, functions, types and fields around an offset, innermost first. */
export function enclosing(file: GoFile, offset: number): navigation.Enclosing[] {
  return navigation.enclosing(contextOf(file).file, offset);
}
