import { argument } from '../entry-points';
import type { KeySpec, Library } from '../model';
import { collections, lists, nameFirst, numbers, omitEmpty } from '../shorthands';

/** What both versions of the AWS SDK have in common. */
const attribute: KeySpec = {
  ...nameFirst,
  role: 'storage',
  description: 'The DynamoDB attribute of the field.',
  naming: { case: 'snakecase', default: 'keep', readsAnyCase: true },
  dashWithOptions: 'skip',
  embedding: 'always-flat',
  duplicates: 'dominant',
  marshalers: ['MarshalDynamoDBAttributeValue'],
  unmarshalers: ['UnmarshalDynamoDBAttributeValue'],
  options: {
    omitempty: omitEmpty,
    omitemptyelem: { description: 'Leaves empty elements out.', likelyTypes: collections },
    string: {
      description: 'Stores a number as a string.',
      effect: 'stringify',
      likelyTypes: numbers,
    },
    stringset: { description: 'Stores the slice as a set of strings.', likelyTypes: lists },
    numberset: { description: 'Stores the slice as a set of numbers.', likelyTypes: lists },
    binaryset: { description: 'Stores the slice as a set of binary values.', likelyTypes: lists },
    unixtime: { description: 'Stores the time as seconds since 1970.', likelyTypes: ['time'] },
  },
};

const entryPoints = [
  {
    key: 'dynamodbav',
    read: argument(1, 'Unmarshal UnmarshalMap UnmarshalList UnmarshalListOfMaps'),
    write: argument(0, 'Marshal MarshalMap MarshalList'),
  },
];

export const dynamodb: Library = {
  imports: ['github.com/aws/aws-sdk-go-v2/feature/dynamodb'],
  keys: {
    dynamodbav: {
      ...attribute,
      options: {
        ...attribute.options,
        nullempty: 'Stores an empty value as NULL.',
        nullemptyelem: { description: 'Stores empty elements as NULL.', likelyTypes: collections },
      },
    },
  },
  api: [
    { packages: ['github.com/aws/aws-sdk-go-v2/feature/dynamodb/attributevalue'], entryPoints },
  ],
};

export const dynamodbV1: Library = {
  imports: ['github.com/aws/aws-sdk-go/service/dynamodb'],
  onlyIfImported: true,
  keys: { dynamodbav: { ...attribute, fallback: 'json' } },
  api: [
    { packages: ['github.com/aws/aws-sdk-go/service/dynamodb/dynamodbattribute'], entryPoints },
  ],
};
