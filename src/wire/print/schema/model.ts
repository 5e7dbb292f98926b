export const schemaFormats = ['jsonschema', 'typescript'] as const;

export type SchemaFormat = (typeof schemaFormats)[number];

/** Whether a schema describes what the program writes, or what it takes when it reads. */
export const directions = ['write', 'read'] as const;

export type Direction = (typeof directions)[number];

export type Scalar = string | number | boolean | null;

export type TypeName = 'string' | 'integer' | 'number' | 'boolean' | 'array' | 'object' | 'null';

/** The part of JSON Schema 2020-12 that we write. TypeScript is printed from it, so the two agree. */
export interface Schema {
  readonly description?: string;
  /** What we do not know, or cannot state. */
  readonly $comment?: string;
  /** The name of a definition, which only the JSON printer turns into a pointer. */
  readonly $ref?: string;
  readonly type?: TypeName | readonly TypeName[];
  readonly enum?: readonly Scalar[];
  readonly format?: string;
  readonly contentEncoding?: string;
  readonly pattern?: string;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly items?: Schema;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly uniqueItems?: true;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  readonly propertyNames?: Schema;
  readonly additionalProperties?: Schema;
  readonly minProperties?: number;
  readonly maxProperties?: number;
  readonly not?: Schema;
  readonly anyOf?: readonly Schema[];
  readonly allOf?: readonly Schema[];
  readonly default?: unknown;
  readonly examples?: readonly unknown[];
}

/** By name, which is an identifier. The first is the struct that was asked for. */
export type Definitions = ReadonlyMap<string, Schema>;

/** Generic and nameless types can grow without end. Past these, a type is left open. */
export const schemaLimits = {
  definitions: 1000,
  values: 10_000,
  depth: 32,
  /** Searched for rules from one field. */
  structs: 200,
};
