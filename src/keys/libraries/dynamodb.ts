import { argument } from '../entry-points';
import type { Library } from '../model';
import { collections, lists, nameFirst, numbers, omitEmpty } from '../shorthands';

export const dynamodb: Library = {
  imports: [
    'github.com/aws/aws-sdk-go-v2/feature/dynamodb',
    'github.com/aws/aws-sdk-go/service/dynamodb',
  ],
  keys: {
    dynamodbav: {
      ...nameFirst,
      role: 'storage',
      description: 'The DynamoDB attribute of the field.',
      naming: { case: 'snakecase', default: 'keep' },
      dashWithOptions: 'skip',
      embedding: 'always-flat',
      marshalers: ['MarshalDynamoDBAttributeValue'],
      options: {
        omitempty: omitEmpty,
        nullempty: 'Stores an empty value as NULL.',
        omitemptyelem: { description: 'Leaves empty elements out.', likelyTypes: collections },
        nullemptyelem: { description: 'Stores empty elements as NULL.', likelyTypes: collections },
        string: {
          description: 'Stores a number as a string.',
          effect: 'stringify',
          likelyTypes: numbers,
        },
        stringset: { description: 'Stores the slice as a set of strings.', likelyTypes: lists },
        numberset: { description: 'Stores the slice as a set of numbers.', likelyTypes: lists },
        binaryset: {
          description: 'Stores the slice as a set of binary values.',
          likelyTypes: lists,
        },
        unixtime: { description: 'Stores the time as seconds since 1970.', likelyTypes: ['time'] },
      },
    },
  },
  api: [
    {
      packages: ['github.com/aws/aws-sdk-go-v2/feature/dynamodb/attributevalue'],
      entryPoints: [
        {
          key: 'dynamodbav',
          read: argument(1, 'Unmarshal UnmarshalMap UnmarshalListOfMaps'),
          write: argument(0, 'Marshal MarshalMap'),
        },
      ],
    },
  ],
};
