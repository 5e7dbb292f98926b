import { argument } from '../entry-points';
import type { Library } from '../model';
import { exclusive } from '../shorthands';

export const hcl: Library = {
  imports: ['github.com/hashicorp/hcl/v2'],
  keys: {
    hcl: {
      syntax: 'options',
      role: 'input',
      description: 'The HCL attribute, block or label that fills the field.',
      naming: { case: 'snakecase' },
      onUnknownOption: 'panic',
      onEmptyOption: 'panic',
      onConflict: 'panic',
      embedding: 'nested',
      taggedOnly: true,
      // Version 1 of HCL reads the same key, with other options.
      contested: true,
      options: exclusive({
        attr: {
          description: 'Reads an attribute that must be there; the default.',
          effect: 'required',
        },
        optional: { description: 'Reads an attribute that may be missing.' },
        block: {
          description: 'Reads nested blocks of this type.',
          types: ['struct', 'slice'],
          onWrongType: 'panic',
        },
        label: {
          description: 'Reads the next label of the block.',
          effect: 'attribute',
          likelyTypes: ['string'],
        },
        remain: { description: 'Collects what no other field takes.', effect: 'remain' },
        body: { description: 'Holds the whole body of the block.', effect: 'remain' },
        // Several of these share a name with the field whose place they record.
        def_range: {
          description: 'Records where the header of the block stands.',
          effect: 'remain',
        },
        type_range: {
          description: 'Records where the type of the block stands.',
          effect: 'remain',
        },
        label_range: {
          description: 'Records where the label of this name stands.',
          effect: 'remain',
        },
        attr_range: {
          description: 'Records where the attribute of this name stands.',
          effect: 'remain',
        },
        attr_name_range: {
          description: 'Records where the name of this attribute stands.',
          effect: 'remain',
        },
        attr_value_range: {
          description: 'Records where the value of this attribute stands.',
          effect: 'remain',
        },
      }),
    },
  },
  api: [
    {
      packages: ['github.com/hashicorp/hcl/gohcl'],
      entryPoints: [
        { key: 'hcl', read: { DecodeBody: 2 }, write: argument(0, 'EncodeIntoBody EncodeAsBlock') },
      ],
    },
    {
      packages: ['github.com/hashicorp/hcl/hclsimple'],
      entryPoints: [{ key: 'hcl', read: { Decode: 3, DecodeFile: 2 } }],
    },
  ],
};
