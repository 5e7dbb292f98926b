/** Every diagnostic code, with one line on what it finds. */
export const checkCodes = {
  'malformed-tag': 'A tag that Go cannot read.',
} satisfies Record<string, string>;

export type CheckCode = keyof typeof checkCodes;
