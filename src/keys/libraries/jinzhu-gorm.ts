import { argument, everyArgument, methods } from '../entry-points';
import type { Library, OptionSpec } from '../model';
import { optional, suggest, text } from '../shorthands';
import { gorm } from './gorm';

const current = gorm.keys.gorm!;
const foreignKey = current.options!.foreignKey as OptionSpec;
const kept = [
  'column',
  'size',
  'precision',
  'not null',
  'unique',
  'comment',
  'embedded',
  '-',
  'many2many',
  'polymorphic',
];

const flag = (description: string): OptionSpec => ({
  description,
  parameter: optional(suggest('false')),
});
const named = (description: string): OptionSpec => ({ description, parameter: text });

/** Version 1 of GORM, which spells its settings with underscores. */
export const jinzhuGorm: Library = {
  imports: ['github.com/jinzhu/gorm'],
  optIn: true,
  keys: {
    gorm: {
      ...current,
      fallback: 'sql',
      embeddedValue: 'skipped',
      duplicates: 'shared',
      associations: {},
      relations: undefined,
      singleValues: { methods: ['Scan'] },
      mistakes: undefined,
      options: {
        ...Object.fromEntries(kept.map((name) => [name, current.options![name]!])),
        // No type makes a struct one column, and a key that is not found only ends the relation.
        type: named('Sets the SQL type of the column.'),
        foreignKey: {
          ...foreignKey,
          parameter: { ...foreignKey.parameter!, onInvalid: 'ignored' },
        },
        // Version 1 hands the default to the database as it is written.
        default: { ...(current.options!.default as OptionSpec), parameter: text },
        index: { ...(current.options!.index as OptionSpec), settings: undefined },
        primary_key: 'Makes the column the primary key, or part of it.',
        auto_increment: flag('Lets the database number the rows.'),
        unique_index: {
          description: 'Indexes the column and forbids repeated values.',
          parameter: optional(text),
        },
        embedded_prefix: {
          ...named('Goes before the column names of an embedded struct.'),
          effect: 'prefix',
        },
        polymorphic_value: named('Sets what is stored as the type of the owner.'),
        association_foreignkey: named('Names the field that the foreign key refers to.'),
        associationForeignKey: { ...named('The same as association_foreignkey.'), unlisted: true },
        jointable_foreignkey: named('Names the key of the join table that points to this model.'),
        association_jointable_foreignkey: named(
          'Names the key of the join table that points to the other model.',
        ),
        save_associations: flag('With false, saving the model leaves the related rows alone.'),
        association_autocreate: flag('With false, related rows that are new are not created.'),
        association_autoupdate: flag('With false, related rows are not updated.'),
        association_save_reference: flag('With false, the foreign key is not saved.'),
        preload: flag('With false, automatic preloading passes over the relation.'),
      },
    },
  },
  api: [
    {
      shared: true,
      entryPoints: [
        {
          key: 'gorm',
          read: methods('DB', {
            ...argument(0, 'First Take Last Find FirstOrCreate FirstOrInit Scan Related'),
            ScanRows: 1,
          }),
          write: methods('DB', {
            ...argument(0, 'Create Save Updates'),
            ...argument(everyArgument, 'AutoMigrate CreateTable'),
          }),
        },
      ],
      gives: { Open: 'DB', 'DB.*': 'DB' },
    },
  ],
};
