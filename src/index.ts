export { applyEdits, type TextEdit } from './text/edits';
