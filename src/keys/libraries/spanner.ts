import type { Library } from '../model';

const readOnly = 'Reads the column, and leaves it out of inserts and updates.';

export const spanner: Library = {
  imports: ['cloud.google.com/go/spanner'],
  keys: {
    spanner: {
      syntax: 'semicolons',
      role: 'storage',
      description: 'The Spanner column of the field.',
      naming: {
        case: 'keep',
        default: 'keep',
        noun: 'column',
        // A comma starts no option here, and no column can have one.
        pattern: /^[^,]*$/,
        onInvalid: 'error',
      },
      dashSkips: true,
      onUnknownOption: 'ignored',
      ignoresCase: true,
      embedding: 'flat',
      duplicates: 'dominant',
      skipsUnexported: true,
      marshalers: ['EncodeSpanner'],
      options: { '->': readOnly, readonly: readOnly },
    },
  },
};
