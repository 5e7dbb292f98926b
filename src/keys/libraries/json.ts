import type { Library } from '../model';
import { collections, nameFirst, numbers } from '../shorthands';

export const json: Library = {
  imports: ['encoding/json'],
  keys: {
    json: {
      ...nameFirst,
      role: 'output',
      description: 'The name of the field in JSON.',
      naming: {
        case: 'snakecase',
        default: 'keep',
        pattern: /^[\p{L}\p{Nd} !#$%&()*+\-./:;<=>?@[\]^_{|}~]*$/u,
      },
      assign: ':',
      embedding: 'flat',
      duplicates: 'dominant',
      marshalers: ['MarshalJSON', 'MarshalText'],
      options: {
        omitempty: {
          description:
            'Leaves the field out when it is false, 0, nil, or an empty string, slice or map.',
          effect: 'omit-empty',
          types: ['bool', ...numbers, 'string', ...collections, 'interface', 'pointer'],
          otherwise: 'omitzero',
        },
        omitzero: {
          description:
            'Leaves the field out when it has its zero value, or its IsZero method says so (Go 1.24).',
          effect: 'omit-zero',
          since: 'Go 1.24',
        },
        string: {
          description: 'Writes and reads the value inside a JSON string.',
          effect: 'stringify',
          types: ['bool', ...numbers, 'string'],
          onePointer: true,
        },
        inline: {
          description:
            'Tells Kubernetes tools that the fields are promoted; encoding/json ignores it.',
          unlisted: true,
        },
      },
    },
  },
};
