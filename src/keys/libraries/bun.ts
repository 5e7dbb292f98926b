import { methods } from '../entry-points';
import type { Library } from '../model';
import type { Association, Model } from '../relations';
import { choice, lists, nameFirst, optional, strict, suggest, text } from '../shorthands';

const action = suggest('CASCADE', 'RESTRICT', 'SET NULL', 'SET DEFAULT');

/** A capital starts a word if a small letter is beside it, unless it ends the name: `FrameIDs` gives `frame_i_ds`. */
function columnName(goName: string): string {
  return goName
    .replace(/(?<=[a-z])(?=[A-Z].)|(?<=.)(?=[A-Z][a-z])/g, '_')
    .replace(/[A-Z]/g, (capital) => capital.toLowerCase());
}

function badRelation({
  goName,
  isList,
  parameters,
  own,
  related,
}: Association): string | undefined {
  const [kind] = parameters('rel');
  if (kind === 'has-many' && !isList) return `has-many needs a slice, and ${goName} is none`;
  // The join of a many-to-many relation names fields of a third model.
  if (kind === undefined) return undefined;
  const lacks = (model: Model | undefined, column: string): string | undefined =>
    model && !model.columns.some(({ name, goName }) => name === column || goName === column)
      ? `${model.name} has no column ${column}`
      : undefined;
  for (const join of parameters('join').flatMap((each) =>
    each.replace(/^["(]|[")]$/g, '').split(','),
  )) {
    const [ours, theirs, ...more] = join.trim().split('=');
    if (theirs === undefined || more.length > 0) return 'join needs two columns, as in id=user_id';
    const isType = ours === 'type' && parameters('polymorphic').length > 0;
    const fault = (isType ? undefined : lacks(own, ours!)) ?? lacks(related, theirs);
    if (fault) return fault;
  }
  return undefined;
}

export const bun: Library = {
  imports: ['github.com/uptrace/bun'],
  keys: {
    bun: {
      ...nameFirst,
      syntax: 'bun',
      role: 'storage',
      description: 'The column of the field, and how Bun stores it.',
      naming: { case: 'snakecase', default: columnName, noun: 'column' },
      onUnknownOption: 'logged',
      assign: ':',
      embedding: 'always-flat',
      embeddedValue: 'skipped',
      relations: { outcome: 'panic', faultOf: badRelation },
      duplicates: 'dominant',
      siblingDuplicates: 'repeated',
      options: {
        pk: { description: 'Makes the column the primary key, or part of it.', jargon: true },
        autoincrement: {
          description: 'Lets the database number the rows.',
          jargon: true,
          likelyTypes: ['integer'],
        },
        identity: { description: 'Makes the column an identity column.', likelyTypes: ['integer'] },
        notnull: { description: 'Forbids NULL in the column.', jargon: true },
        nullzero: {
          description: 'Stores a zero value as NULL, or as the default of the column.',
          jargon: true,
        },
        unique: {
          description: 'Forbids repeated values; columns that name one group are unique together.',
          parameter: optional(text),
          repeats: true,
        },
        type: { description: 'Sets the SQL type of the column.', parameter: text },
        default: {
          description: 'Sets the SQL expression for the default of the column.',
          parameter: text,
          effect: 'default',
          zeroIsMissing: true,
        },
        column: { description: 'Names the column.', parameter: text, effect: 'name' },
        alt: {
          description: 'Also scans a result column of this name into the field.',
          parameter: text,
        },
        scanonly: {
          description: 'Fills the field from results, and never selects or writes it.',
          jargon: true,
        },
        skipupdate: { description: 'Leaves the column out of updates.', jargon: true },
        soft_delete: {
          description: 'Records the time of deletion here instead of deleting the row.',
          likelyTypes: ['time', 'integer'],
        },
        array: { description: 'Stores the value as a PostgreSQL array.', likelyTypes: lists },
        hstore: { description: 'Stores the value as a PostgreSQL hstore.', likelyTypes: ['map'] },
        multirange: 'Stores the value as a PostgreSQL multirange.',
        composite: {
          description: 'Stores the value as this PostgreSQL composite type.',
          parameter: text,
        },
        json_use_number: 'Decodes JSON numbers as json.Number.',
        msgpack: 'Stores the value as MessagePack.',
        embed: {
          description: 'Stores the fields of this struct as columns with this prefix.',
          parameter: text,
          effect: 'inline',
          types: ['struct'],
          onWrongType: 'panic',
        },
        rel: {
          description: 'Makes the field a relation of this kind.',
          effect: 'association',
          parameter: strict(choice('belongs-to', 'has-one', 'has-many'), 'panic'),
        },
        m2m: {
          description: 'Relates the models through this join table.',
          parameter: text,
          effect: 'association',
        },
        join: {
          description: 'Pairs the columns of a relation: ours=theirs.',
          parameter: text,
          repeats: true,
        },
        join_on: {
          description: 'Adds a condition to the join of a relation.',
          parameter: text,
          repeats: true,
        },
        polymorphic: { description: 'Makes the relation polymorphic.', parameter: optional(text) },
        on_update: {
          description: 'Says what the foreign key does on an update.',
          parameter: action,
        },
        on_delete: {
          description: 'Says what the foreign key does on a delete.',
          parameter: action,
        },
        table: {
          description: 'Names the table of the model.',
          parameter: text,
          onlyOn: 'embedded',
        },
        alias: {
          description: 'Sets the alias of the table in queries.',
          parameter: text,
          onlyOn: 'embedded',
        },
        select: {
          description: 'Selects from this table or view instead.',
          parameter: text,
          onlyOn: 'embedded',
        },
        extend: { description: 'Takes over the table of the embedded model.', onlyOn: 'embedded' },
        inherit: {
          description: 'The former spelling of extend.',
          onlyOn: 'embedded',
          unlisted: true,
        },
      },
    },
  },
  api: [
    {
      shared: true,
      entryPoints: [
        {
          key: 'bun',
          read: { 'SelectQuery.Model': 0 },
          write: methods('InsertQuery UpdateQuery CreateTableQuery', { Model: 0 }),
        },
      ],
      gives: {
        NewDB: 'DB',
        ...methods('DB Tx IDB', {
          NewSelect: 'SelectQuery',
          NewInsert: 'InsertQuery',
          NewUpdate: 'UpdateQuery',
          NewCreateTable: 'CreateTableQuery',
        }),
      },
    },
  ],
};
