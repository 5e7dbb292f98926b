import { lettersOf } from '../../naming/words';
import { argument, everyArgument, methods } from '../entry-points';
import type { Library, OptionSpec, Parameter, TypeKind } from '../model';
import type { Association, Model } from '../relations';
import { choice, integer, optional, suggest, text, word } from '../shorthands';

/** `:false` turns a flag off. */
const flag: Parameter = { ...word, optional: true, values: ['false'] };
const precision: Parameter = { ...flag, values: ['milli', 'nano', 'false'] };

const models: readonly TypeKind[] = ['struct', 'slice', 'array'];
const related = { kind: 'related-fields', onInvalid: 'error' } as const;

const indexSettings =
  'unique class type where comment option expression sort collate length priority composite'.split(
    ' ',
  );

const sqlType =
  /^(?:n?(?:var)?char2?|(?:tiny|small|medium|long|big)?(?:int|text|blob|serial)|int(?:eger|[248])|(?:var)?binary|bit|bool(?:ean)?|bytea|date(?:time)?|time(?:stamp(?:tz)?)?|decimal|numeric|double|float[48]?|real|enum|jsonb|uuid)(?:$|[ ([])/i;

const primaryKey: OptionSpec = {
  description: 'Makes the column the primary key, or part of it.',
  parameter: flag,
};
const notNull: OptionSpec = { description: 'Forbids NULL in the column.', parameter: flag };

// In this order, so that HTTPS is read as HTTP and an S.
const initialisms =
  /API|ASCII|CPU|CSS|DNS|EOF|GUID|HTML|HTTP|ID|IP|JSON|LHS|QPS|RAM|RHS|RPC|SLA|SMTP|SSH|TLS|TTL|UID|UI|UUID|URI|URL|UTF8|VM|XML|XSRF|XSS/g;

/** The default `NamingStrategy`: `OAuthToken` gives `o_auth_token`, and `QuotaMiB` `quota_mi_b`. */
function columnName(goName: string): string {
  const name = goName.replace(initialisms, (word) => word[0] + word.slice(1).toLowerCase());
  return name.replace(/[A-Z]/g, (capital, at: number) => {
    const [before, after] = [name[at - 1], name[at + 1]];
    const inRun = /[A-Z]/.test(before ?? 'A') && /[A-Z\d]/.test(after ?? 'A');
    const hasGap = after !== undefined && (before === '_' || after === '_');
    return (at === 0 || inRun || hasGap ? '' : '_') + capital.toLowerCase();
  });
}

/** Where the tag names no foreign key, one of the two models must have a field that is named like one. */
function missingForeignKey({ goName, parameters, own, related }: Association): string | undefined {
  if (!related || parameters('many2many').length > 0) return undefined;
  const [prefix] = parameters('polymorphic');
  if (prefix !== undefined) {
    const missing = [
      parameters('polymorphicId')[0] ?? `${prefix}ID`,
      parameters('polymorphicType')[0] ?? `${prefix}Type`,
    ].find((wanted) => !related.columns.some((column) => column.goName === wanted));
    return missing && `${related.name} has no field ${missing}`;
  }
  if (!own || parameters('foreignKey').length + parameters('polymorphicId').length > 0)
    return undefined;
  // The name goes on with that of a primary key, which need not be ID.
  const hasKeyTo = ({ columns }: Model, start: string): boolean =>
    columns.some((column) =>
      [column.goName, column.name].some((name) => lettersOf(name).startsWith(lettersOf(start))),
    );
  return hasKeyTo(related, own.name) || hasKeyTo(own, goName)
    ? undefined
    : `${goName} is taken for an association, but there is no foreign key such as ${related.name}.${own.name}ID or ${own.name}.${goName}ID`;
}

export const gorm: Library = {
  imports: ['gorm.io'],
  keys: {
    gorm: {
      syntax: 'gorm',
      role: 'storage',
      description: 'How GORM stores the field: settings between semicolons.',
      naming: { case: 'snakecase', default: columnName, noun: 'column' },
      dashSkips: true,
      onUnknownOption: 'ignored',
      assign: ':',
      trims: true,
      ignoresCase: true,
      embedding: 'always-flat',
      unexportedEmbedded: 'skipped',
      associations: {
        unsupported: { outcome: 'error', remedy: 'serializer:json' },
        unwritten: /->/,
      },
      relations: { outcome: 'error', faultOf: missingForeignKey },
      singleValues: { methods: ['Value', 'GormDataType'] },
      duplicates: 'first',
      skipsUnexported: true,
      // Drivers and plugins read settings of their own.
      open: true,
      bareWords: [
        { pattern: sqlType, option: 'type' },
        {
          pattern: /^(?!(?:null|nullable|unsigned|required|omitempty)$)[a-z_]\w*$/i,
          option: 'column',
        },
      ],
      mistakes: new Map([
        ['primary', 'primaryKey'],
        ['pk', 'primaryKey'],
        ['not_null', 'not null'],
        ['auto_increment', 'autoIncrement'],
        ['unique_index', 'uniqueIndex'],
        ['uniqueidx', 'uniqueIndex'],
        ['uniquekey', 'uniqueIndex'],
      ]),
      options: {
        column: { description: 'Names the column.', parameter: word },
        type: {
          description: 'Sets the SQL type of the column.',
          parameter: text,
          effect: 'single-value',
        },
        primaryKey,
        'not null': notNull,
        unique: { description: 'Forbids two rows with the same value.', parameter: flag },
        default: {
          description: 'Sets the default value of the column.',
          parameter: { kind: 'sql-default', onInvalid: 'error' },
          effect: 'default',
          zeroIsMissing: true,
        },
        size: { description: 'Sets the length of the column.', parameter: integer },
        index: {
          description:
            'Indexes the column. A name may follow, then settings: index:name,unique,sort:desc.',
          settings: indexSettings,
          parameter: optional(text),
          repeats: true,
        },
        uniqueIndex: {
          description: 'Indexes the column and forbids repeated values.',
          settings: indexSettings,
          parameter: optional(text),
          repeats: true,
        },
        autoIncrement: {
          description: 'Lets the database number the rows.',
          parameter: flag,
          likelyTypes: ['integer'],
        },
        autoIncrementIncrement: {
          description: 'Sets the step between automatic numbers.',
          parameter: integer,
          likelyTypes: ['integer'],
        },
        precision: { description: 'Sets how many digits the column holds.', parameter: integer },
        scale: {
          description: 'Sets how many digits follow the decimal point.',
          parameter: integer,
        },
        comment: { description: 'Gives the column a comment when migrating.', parameter: text },
        check: {
          description: 'Adds a check constraint: an expression, or name,expression.',
          parameter: text,
        },
        embedded: {
          description: 'Stores the fields of this struct as columns of the same table.',
          effect: 'inline',
          likelyTypes: ['struct'],
        },
        embeddedPrefix: {
          description: 'Goes before the column names of an embedded struct.',
          effect: 'prefix',
          parameter: text,
          likelyTypes: ['struct'],
        },
        autoCreateTime: {
          description: 'Sets the field to the current time when the row is created.',
          parameter: precision,
          likelyTypes: ['time', 'integer'],
        },
        autoUpdateTime: {
          description: 'Sets the field to the current time whenever the row is saved.',
          parameter: precision,
          likelyTypes: ['time', 'integer'],
        },
        serializer: {
          description: 'Stores the value through a serializer.',
          effect: 'single-value',
          parameter: {
            ...word,
            values: ['json', 'gob', 'unixtime'],
            onInvalid: 'error',
            extendedBy: 'RegisterSerializer',
          },
        },
        '-': {
          description:
            'Neither reads nor writes the field; with migration, only creates no column.',
          parameter: { ...choice('all', 'migration'), optional: true, lenient: true },
          effect: 'skip',
        },
        '->': {
          description: 'Makes the field read-only; with false, it is not read.',
          parameter: flag,
        },
        '<-': {
          description: 'Says when the field may be written.',
          parameter: optional(suggest('create', 'update', 'create,update', 'false')),
        },
        foreignKey: {
          description: 'Names the field that holds the foreign key of the relation.',
          parameter: {
            ...related,
            relation: {
              list: 'related',
              single: 'either',
              beside: {
                many2many: 'own',
                polymorphic: 'own',
                polymorphicId: 'own',
                belongsTo: 'own',
              },
              byName: true,
            },
          },
          types: models,
        },
        references: {
          description: 'Names the field that the foreign key refers to.',
          parameter: {
            ...related,
            relation: {
              list: 'own',
              single: 'either',
              beside: { many2many: 'related', polymorphic: 'either', belongsTo: 'related' },
              byName: true,
            },
          },
          types: models,
        },
        constraint: {
          description: 'Says what the foreign key does on an update or a delete.',
          parameter: optional(
            suggest('OnDelete:CASCADE', 'OnUpdate:CASCADE,OnDelete:SET NULL', '-'),
          ),
          settings: ['OnUpdate', 'OnDelete'],
          types: models,
        },
        many2many: {
          description: 'Relates the models through this join table.',
          parameter: word,
          likelyTypes: ['slice'],
        },
        joinForeignKey: {
          description: 'Names the key of the join table that points to this model.',
          parameter: text,
          likelyTypes: ['slice'],
        },
        joinReferences: {
          description: 'Names the key of the join table that points to the other model.',
          parameter: text,
          likelyTypes: ['slice'],
        },
        polymorphic: {
          description:
            'Makes the relation polymorphic, with this prefix on its type and id fields.',
          parameter: text,
        },
        polymorphicType: {
          description: 'Names the field that holds the type of the owner.',
          parameter: text,
        },
        polymorphicId: {
          description: 'Names the field that holds the id of the owner.',
          parameter: text,
        },
        polymorphicValue: {
          description: 'Sets what is stored as the type of the owner.',
          parameter: text,
        },
        belongsTo: { description: 'Treats the relation as belongs-to.', parameter: optional(text) },
        zeroValue: {
          description: 'Sets the value that marks a row as not soft-deleted.',
          parameter: text,
        },
        primary_key: { ...primaryKey, unlisted: true },
        notNull: { ...notNull, unlisted: true },
        json: {
          description: 'Stores the value through the serializer of this name, JSON if bare.',
          effect: 'single-value',
          parameter: optional(text),
          unlisted: true,
        },
      },
    },
  },
  api: [
    {
      packages: ['gorm.io/gorm'],
      shared: true,
      entryPoints: [
        {
          key: 'gorm',
          read: methods('DB', argument(0, 'First Take Last Find FirstOrCreate FirstOrInit Scan')),
          write: methods('DB', {
            ...argument(0, 'Create CreateInBatches Save Updates'),
            AutoMigrate: everyArgument,
          }),
        },
      ],
      gives: { Open: 'DB', 'DB.*': 'DB' },
    },
  ],
};
