/** Far above what real code has; past them we refuse instead of stalling. */
export const limits = {
  /** UTF-16 units in a file. */
  fileSize: 32 * 1024 * 1024,
  /** Structs within structs, and types within types. */
  nesting: 100,
};
