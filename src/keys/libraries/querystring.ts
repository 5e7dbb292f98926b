import type { Library } from '../model';
import { exclusive, layout, lists, nameFirst, omitEmpty, wordKey } from '../shorthands';

export const querystring: Library = {
  imports: ['github.com/google/go-querystring'],
  keys: {
    url: {
      ...nameFirst,
      role: 'input',
      description: 'The query parameter that the field is sent as.',
      naming: { case: 'snakecase', default: 'keep' },
      embedding: 'flat',
      duplicates: 'shared',
      marshalers: ['EncodeValues'],
      options: {
        omitempty: omitEmpty,
        int: { description: 'Sends a bool as 1 or 0.', likelyTypes: ['bool'] },
        ...exclusive({
          unix: { description: 'Sends the time as seconds since 1970.', likelyTypes: ['time'] },
          unixmilli: {
            description: 'Sends the time as milliseconds since 1970.',
            likelyTypes: ['time'],
          },
          unixnano: {
            description: 'Sends the time as nanoseconds since 1970.',
            likelyTypes: ['time'],
          },
        }),
        ...exclusive({
          comma: { description: 'Joins the elements with commas.', likelyTypes: lists },
          space: { description: 'Joins the elements with spaces.', likelyTypes: lists },
          semicolon: { description: 'Joins the elements with semicolons.', likelyTypes: lists },
          brackets: { description: 'Sends each element as name[].', likelyTypes: lists },
        }),
        numbered: {
          description: 'Sends the elements as name0, name1 and so on.',
          likelyTypes: lists,
        },
      },
    },
    del: wordKey('Joins the elements of the slice in the query.'),
    layout: wordKey('The Go layout in which the time is sent.', layout),
  },
  api: [
    {
      packages: ['github.com/google/go-querystring/query'],
      entryPoints: [{ key: 'url', write: { Values: 0 } }],
    },
  ],
};
