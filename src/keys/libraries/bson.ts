import type { Library } from '../model';
import { integers, nameFirst, numbers, omitEmpty } from '../shorthands';

export const bson: Library = {
  imports: ['go.mongodb.org/mongo-driver', 'gopkg.in/mgo.v2', 'github.com/globalsign/mgo'],
  keys: {
    bson: {
      ...nameFirst,
      role: 'storage',
      description: 'The name of the field in a MongoDB document.',
      naming: { case: 'snakecase', default: 'lowercase' },
      nameIsOption: true,
      readsBareTag: true,
      readsKeylessTag: true,
      embedding: 'nested',
      duplicates: 'shallowest',
      unexportedEmbedded: 'skipped',
      onBadInlineMap: 'error',
      inlinesPlainMaps: true,
      marshalers: ['MarshalBSON', 'MarshalBSONValue'],
      unmarshalers: ['UnmarshalBSON', 'UnmarshalBSONValue'],
      encoding: {
        duration: 'nanoseconds',
        bytes: 'slices-and-arrays',
        nil: 'null',
        empty: 'zero-but-structs',
        asksIsZero: true,
        mapKeys: ['string', 'integer'],
        onUnsupported: 'error',
      },
      options: {
        omitempty: omitEmpty,
        minsize: {
          description: 'Stores a wide integer in 32 bits when it fits.',
          likelyTypes: integers,
        },
        truncate: {
          description: 'Lets a stored double lose precision to fit the field.',
          likelyTypes: numbers,
        },
        inline: {
          description:
            'Puts the fields of this struct, or the entries of this map, in the enclosing document.',
          effect: 'inline',
          types: ['struct', 'time', 'map'],
          onWrongType: 'error',
        },
      },
    },
  },
  api: [
    {
      packages: [
        'go.mongodb.org/mongo-driver/bson',
        'gopkg.in/mgo/bson',
        'github.com/globalsign/mgo/bson',
      ],
      entryPoints: [{ key: 'bson', read: { Unmarshal: 1 }, write: { Marshal: 0 } }],
    },
    {
      packages: ['go.mongodb.org/mongo-driver/mongo'],
      shared: true,
      entryPoints: [
        {
          key: 'bson',
          read: { 'SingleResult.Decode': 0, 'Cursor.Decode': 0, 'Cursor.All': 1 },
          write: { 'Collection.InsertOne': 1, 'Collection.ReplaceOne': 2 },
          tagName: { words: ['UseJSONStructTags'] },
        },
      ],
      gives: {
        Connect: 'Client',
        'Client.Database': 'Database',
        'Database.Collection': 'Collection',
        'Collection.Find': 'Cursor',
        'Collection.Aggregate': 'Cursor',
        'Collection.FindOne': 'SingleResult',
        'Collection.FindOneAndUpdate': 'SingleResult',
      },
    },
  ],
};
