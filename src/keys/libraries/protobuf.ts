import type { Library, KeySpec } from '../model';

function generated(description: string): KeySpec {
  return {
    syntax: 'text',
    role: 'generated',
    description: `${description} Generated: change the .proto file instead.`,
  };
}

export const protobuf: Library = {
  imports: ['google.golang.org/protobuf', 'github.com/golang/protobuf', 'github.com/gogo/protobuf'],
  keys: {
    protobuf: generated('The wire type, number and name of a protocol buffer field.'),
    protobuf_key: generated('The encoding of the keys of a protocol buffer map.'),
    protobuf_val: generated('The encoding of the values of a protocol buffer map.'),
    protobuf_oneof: generated('The name of a protocol buffer oneof.'),
  },
};
