// Types whose marshal methods hide what they write: those that we know, and the user's `wireTypes`.
import type { Options } from '../config/options';
import { spellType, wellKnownName, type ResolvedType } from '../types/resolve';
import type { WireForm, WireType } from './model';

export type KnownForm = WireForm & { readonly nullable?: true };

const text: KnownForm = { kind: 'string' };
const uuid: KnownForm = { kind: 'string', format: 'uuid' };
const ip: KnownForm = { kind: 'string', format: 'ip' };
const any: KnownForm = { kind: 'any', nullable: true };
const timeOrNull: KnownForm = { kind: 'string', format: 'date-time', nullable: true };
const metaV1 = 'k8s.io/apimachinery/pkg/apis/meta/v1';

/** By the method that the library calls, since another may write something else. */
const written: Readonly<Record<string, Readonly<Record<string, KnownForm>>>> = {
  Text: {
    'uuid.UUID': uuid,
    'github.com/google/uuid.UUID': uuid,
    'github.com/gofrs/uuid.UUID': uuid,
    'github.com/gofrs/uuid/v5.UUID': uuid,
    'net.IP': ip,
    'net/netip.Addr': ip,
  },
  JSON: {
    'encoding/json.RawMessage': any,
    'encoding/json/jsontext.Value': any,
    'math/big.Int': { kind: 'integer' },
    'gorm.io/gorm.DeletedAt': timeOrNull,
    'gorm.io/datatypes.JSON': any,
    'github.com/shopspring/decimal.Decimal': text,
    'go.mongodb.org/mongo-driver/bson/primitive.ObjectID': text,
    'go.mongodb.org/mongo-driver/v2/bson.ObjectID': text,
    [`${metaV1}.Time`]: timeOrNull,
    [`${metaV1}.MicroTime`]: timeOrNull,
    [`${metaV1}.Duration`]: { kind: 'string', format: 'duration' },
    'k8s.io/apimachinery/pkg/api/resource.Quantity': text,
  },
};

/** What `method` of a well-known type writes. */
export function knownForm(type: ResolvedType, method: string): KnownForm | undefined {
  const format = /Text|JSON/.exec(method)?.[0];
  return (format && written[format]![wellKnownName(type) ?? '']) || undefined;
}

const anything = (): WireType => ({
  kind: 'any',
  go: { kind: 'interface' },
  spelling: 'any',
  nullable: true,
});
const anyText = (): WireType => ({
  kind: 'string',
  go: { kind: 'string', basic: 'string' },
  spelling: 'string',
  nullable: false,
});

const settable: Readonly<Record<string, KnownForm>> = {
  string: text,
  'date-time': { kind: 'string', format: 'date-time' },
  integer: { kind: 'integer' },
  number: { kind: 'number' },
  boolean: { kind: 'bool' },
  array: { kind: 'list', element: anything },
  object: { kind: 'map', key: anyText, element: anything },
  any,
};

/** The user's word on a type. It holds for one whose package cannot be read, too. */
export function configuredForm(type: ResolvedType, { wireTypes }: Options): KnownForm | undefined {
  const names = Object.keys(wireTypes);
  if (names.length === 0 || !(type.defined ?? type.kind === 'unknown')) return undefined;
  const [full, short] = [wellKnownName(type), spellType(type).replace(/\[.*/, '')];
  const name =
    names.find((each) => each === full) ??
    names.find((each) => each === short || (full === undefined && each.endsWith(`/${short}`)));
  if (name === undefined) return undefined;
  const [form, orNull] = wireTypes[name]!.split('|');
  return { ...settable[form!]!, ...(orNull && { nullable: true }) };
}
