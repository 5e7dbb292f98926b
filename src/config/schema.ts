/** The part of JSON Schema that describes our settings, with VS Code's additions. */
export interface Schema<T = unknown> {
  readonly type?: string;
  readonly description?: string;
  readonly markdownDescription?: string;
  readonly default?: unknown;
  readonly enum?: readonly string[];
  readonly enumDescriptions?: readonly string[];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly pattern?: string;
  readonly patternErrorMessage?: string;
  readonly items?: Schema;
  readonly uniqueItems?: boolean;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly propertyNames?: Schema;
  readonly additionalProperties?: boolean | Schema;
  readonly anyOf?: readonly Schema[];
  /** Never present. It carries the type of a valid value. */
  readonly valid?: T;
}

export type Valid<S> = S extends Schema<infer T> ? T : never;

export const flag: Schema<boolean> = { type: 'boolean' };

export const text: Schema<string> = { type: 'string' };

/** `expected` finishes the sentence "It must be ...". */
export function matching(pattern: string, expected: string): Schema<string> {
  return { type: 'string', pattern, patternErrorMessage: `It must be ${expected}.` };
}

export const fraction: Schema<number> = { type: 'number', minimum: 0, maximum: 1 };

export const count: Schema<number> = { type: 'integer', minimum: 0 };

export function oneOf<T extends string>(meanings: Record<T, string>): Schema<T> {
  return { type: 'string', enum: Object.keys(meanings), enumDescriptions: Object.values(meanings) };
}

export function listOf<T>(items: Schema<T>): Schema<readonly T[]> {
  return { type: 'array', items, uniqueItems: true };
}

/** An object whose names the user chooses. */
export function recordOf<T>(
  names: Schema<string>,
  values: Schema<T>,
): Schema<Readonly<Record<string, T>>> {
  return { type: 'object', propertyNames: names, additionalProperties: values };
}

/** An object with known members, all optional. */
export function members<M extends Record<string, Schema>>(
  properties: M,
): Schema<{ readonly [Name in keyof M]?: Valid<M[Name]> }> {
  return { type: 'object', properties, additionalProperties: false };
}

export function described<T>(schema: Schema<T>, markdownDescription: string): Schema<T> {
  return { ...schema, markdownDescription };
}
