import { codec } from '../entry-points';
import type { Library } from '../model';
import { yamlKey as v3 } from './yaml';

/** It reads tags as v3 does, and returns an error for most of what v3 panics on. */
export const yamlV4: Library = {
  imports: ['go.yaml.in/yaml/v4'],
  optIn: true,
  keys: {
    yaml: {
      ...v3,
      dashComma: 'error',
      onUnknownOption: 'error',
      onEmptyOption: 'error',
      onBadInlineMap: 'error',
      duplicates: 'error',
      encoding: { ...v3.encoding, onUnsupported: 'error' },
      options: { ...v3.options, inline: { ...v3.options.inline, onWrongType: 'error' } },
    },
  },
  api: [
    codec('yaml', { read: { Load: 1, 'Node.Decode': 0 }, write: { Dump: 0, 'Node.Encode': 0 } }),
  ],
};
