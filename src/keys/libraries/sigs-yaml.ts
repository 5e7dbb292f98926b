import { argument } from '../entry-points';
import type { Library } from '../model';
import { yamlKey } from './yaml';

/** It writes JSON and turns that into YAML, so only the json tags count. */
export const sigsYaml: Library = {
  imports: ['sigs.k8s.io/yaml', 'github.com/ghodss/yaml'],
  onlyIfImported: true,
  keys: {
    // What is left describes the tag for whichever other library it was written for.
    yaml: { ...yamlKey, delegate: { key: 'json', library: 'encoding/json' } },
  },
  api: [
    {
      entryPoints: [
        {
          key: 'json',
          format: 'yaml',
          through: 'encoding/json',
          read: argument(1, 'Unmarshal UnmarshalStrict'),
          write: { Marshal: 0 },
        },
      ],
    },
  ],
};
