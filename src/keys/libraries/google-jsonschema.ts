import type { Library } from '../model';
import { matching, strict, textKey } from '../shorthands';

export const googleJsonschema: Library = {
  // The MCP SDK makes the schemas of its tools with it, and panics on its errors.
  imports: ['github.com/google/jsonschema-go', 'github.com/modelcontextprotocol/go-sdk'],
  onlyIfImported: true,
  keys: {
    jsonschema: textKey(
      'Describes the property in its JSON Schema, in plain prose.',
      strict(matching(/^(?![^ \t\n]*=)./s, 'a description with no "=" in its first word')),
    ),
  },
};
