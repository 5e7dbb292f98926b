import type { Library, TypeKind } from '../model';
import { bool, integer, lists, number, numbers, suggest, text, textKey } from '../shorthands';

// An array hands on to its elements what it does not use itself.
const strings: readonly TypeKind[] = ['string', ...lists];
const numeric: readonly TypeKind[] = [...numbers, ...lists];

export const jsonschema: Library = {
  imports: ['github.com/invopop/jsonschema'],
  keys: {
    jsonschema: {
      syntax: 'flags',
      role: 'rules',
      description: 'Keywords for the JSON Schema of the field.',
      dashSkips: true,
      onUnknownOption: 'ignored',
      skipsUnexported: true,
      // Other generators take the value as a description.
      contested: true,
      options: {
        required: { description: 'Lists the property as required.', effect: 'required' },
        nullable: 'Allows null as well.',
        '-': {
          description: 'Leaves the field out of the schema.',
          effect: 'skip',
          position: 'first',
        },
        title: { description: 'Gives the property a title.', parameter: text },
        description: { description: 'Describes the property.', parameter: text },
        type: {
          description: 'Overrides the type of the property.',
          parameter: suggest('string', 'integer', 'number', 'boolean', 'array', 'object'),
        },
        default: {
          description: 'States the default value.',
          parameter: text,
          effect: 'default',
          repeats: true,
        },
        example: { description: 'Adds an example value.', parameter: text, repeats: true },
        enum: { description: 'Adds one allowed value.', parameter: text, repeats: true },
        minLength: {
          description: 'Sets the least length of the string.',
          parameter: integer,
          likelyTypes: strings,
        },
        maxLength: {
          description: 'Sets the greatest length of the string.',
          parameter: integer,
          likelyTypes: strings,
        },
        pattern: {
          description: 'The string must match this regular expression.',
          parameter: text,
          likelyTypes: strings,
        },
        format: {
          description: 'Names the format of the string.',
          parameter: suggest(
            'date-time',
            'date',
            'email',
            'hostname',
            'ipv4',
            'ipv6',
            'uri',
            'uuid',
          ),
          likelyTypes: strings,
        },
        readOnly: {
          description: 'Marks the property as read-only.',
          parameter: bool,
          likelyTypes: strings,
        },
        writeOnly: {
          description: 'Marks the property as write-only.',
          parameter: bool,
          likelyTypes: strings,
        },
        minimum: {
          description: 'The number must be at least this.',
          parameter: number,
          limit: 'lower',
          likelyTypes: numeric,
        },
        maximum: {
          description: 'The number must be at most this.',
          parameter: number,
          limit: 'upper',
          likelyTypes: numeric,
        },
        exclusiveMinimum: {
          description: 'The number must be above this.',
          parameter: text,
          likelyTypes: numeric,
        },
        exclusiveMaximum: {
          description: 'The number must be below this.',
          parameter: text,
          likelyTypes: numeric,
        },
        multipleOf: {
          description: 'The number must be a multiple of this.',
          parameter: number,
          likelyTypes: numeric,
        },
        minItems: {
          description: 'Sets the least number of elements.',
          parameter: integer,
          likelyTypes: lists,
        },
        maxItems: {
          description: 'Sets the greatest number of elements.',
          parameter: integer,
          likelyTypes: lists,
        },
        uniqueItems: {
          description: 'No two elements may be equal.',
          parameter: bool,
          likelyTypes: lists,
        },
        anchor: { description: 'Gives the schema of the property an anchor.', parameter: text },
        oneof_required: {
          description: 'Puts the property in a group; exactly one group must be complete.',
          parameter: text,
          repeats: true,
        },
        anyof_required: {
          description: 'Puts the property in a group; at least one group must be complete.',
          parameter: text,
          repeats: true,
        },
        oneof_type: {
          description: 'Allows exactly one of these types, which semicolons separate.',
          parameter: text,
        },
        anyof_type: {
          description: 'Allows any of these types, which semicolons separate.',
          parameter: text,
        },
        oneof_ref: {
          description: 'Allows exactly one of these references, which semicolons separate.',
          parameter: text,
        },
        anyof_ref: {
          description: 'Allows any of these references, which semicolons separate.',
          parameter: text,
        },
      },
    },
    jsonschema_description: textKey(
      'Describes the property in its JSON Schema; commas need no escape.',
    ),
    jsonschema_extras: {
      syntax: 'flags',
      role: 'rules',
      description: 'More keywords for the JSON Schema, as name=value.',
      open: true,
    },
  },
};
