// The library's public names. Each is kept for ever, so there are few; docs/library.md shows them at work.
export { parseFile, type Field, type GoFile, type Struct } from './library/file';
export type { FileSystem } from './library/open';
export {
  mergePairs,
  parseTag,
  printTag,
  setPair,
  type Pair,
  type ParsedPair,
  type Tag,
} from './library/tag';
export { deletePair, findPair as getPair } from './tag/pairs';
export type { TagError } from './tag/parse';

export { findItems, removeItems, sortItems } from './tag/values/items';
export type { Item } from './tag/values/model';
export { parseValue } from './tag/values/parse';

export { runOperations } from './library/run';
export { addTags } from './operations/add';
export { alignTags } from './operations/align';
export { changeCase } from './operations/change-case';
export { collapseCommonTag, expandCommonTag } from './operations/common-tag';
export { copyKey } from './operations/copy';
export type { Operation } from './operations/draft';
export { addOptions, clearOptions, removeOptions } from './operations/options';
export { removeTags } from './operations/remove';
export { sortTags } from './operations/sort';
export { applyEdits, type TextEdit } from './text/edits';
export type { Span } from './text/span';

export type { SyntaxNode } from './go/syntax';
export type { SyntaxVisitor } from './go/walk';
export { enclosing, walk } from './library/syntax';

export { fixAll, lint } from './library/checks';

export { readBool, readFloat, readInteger } from './tag/typed-values';
export {
  evaluateStruct,
  hasFieldUnder,
  jsonToStruct,
  listFields,
  nameUnder,
  sampleOf,
  validateStruct,
} from './library/inspect';
