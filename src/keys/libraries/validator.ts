import { argument, methods } from '../entry-points';
import type { Library, KeySpec, OptionSpec, TypeKind } from '../model';
import { choice, collections, integers, numbers, optional, suggest, text } from '../shorthands';

type Rules = Record<string, OptionSpec>;

/** Rules that differ only in name and description. */
function alike(
  facts: Omit<OptionSpec, 'description'>,
  descriptions: Record<string, string>,
): Rules {
  return Object.fromEntries(
    Object.entries(descriptions).map(([name, description]) => [name, { ...facts, description }]),
  );
}

/** Rules that check the format of a string, each by what the string must be. */
function formats(nouns: Record<string, string>): Rules {
  return Object.fromEntries(
    Object.entries(nouns).map(([name, noun]) => [
      name,
      { description: `Must be ${noun}.`, likelyTypes: ['string'] },
    ]),
  );
}

const control: Rules = {
  ...alike(
    { control: true, position: 'first' },
    {
      omitempty: 'Skips the rules after it when the value is zero or nil.',
      omitnil: 'Skips the rules after it when the value is nil.',
      omitzero: 'Skips the rules after it when the value is zero, empty, or a pointer to zero.',
    },
  ),
  dive: {
    description: 'Applies the rules after it to each element.',
    control: true,
    repeats: true,
    effect: 'elements',
    types: [...collections, 'interface'],
    onWrongType: 'panic',
  },
  keys: {
    description: 'Applies the rules up to endkeys to each key of the map.',
    control: true,
    repeats: true,
    effect: 'keys',
    follows: 'dive',
  },
  endkeys: {
    description: 'Ends the rules for the keys of the map.',
    control: true,
    repeats: true,
    effect: 'end-keys',
  },
  ...alike(
    { control: true, likelyTypes: ['struct'] },
    {
      structonly: 'Checks the nested struct as a whole, but not its fields.',
      nostructlevel: 'Checks neither the fields of the nested struct nor its struct-level rule.',
    },
  ),
};

const measurable: readonly TypeKind[] = [...numbers, 'string', ...collections, 'interface'];
const measured = { parameter: { kind: 'bound' }, types: measurable, onWrongType: 'panic' } as const;
/** On a time.Time these compare with now, and disregard a parameter. */
const ordered = {
  ...measured,
  parameter: { kind: 'bound', optional: ['time'] },
  types: [...measurable, 'time'],
} as const;

const comparisons: Rules = {
  ...alike(
    { ...ordered, limit: 'lower' },
    {
      min: 'The number, or the length, must be at least this.',
      gte: 'The number, or the length, must be at least this; a time must not be past.',
      gt: 'The number, or the length, must be above this; a time must be in the future.',
    },
  ),
  ...alike(
    { ...ordered, limit: 'upper' },
    {
      max: 'The number, or the length, must be at most this.',
      lte: 'The number, or the length, must be at most this; a time must not be in the future.',
      lt: 'The number, or the length, must be below this; a time must be past.',
    },
  ),
  len: { ...measured, description: 'The number, or the length, must be exactly this.' },
  eq: { description: 'Must equal this; for a collection, its length must.', parameter: text },
  ne: {
    description: 'Must differ from this; for a collection, its length must.',
    parameter: text,
    repeats: true,
  },
  oneof: {
    description: 'Must be one of these values, which spaces separate.',
    parameter: { kind: 'words' },
    types: ['string', ...integers, 'interface'],
    onWrongType: 'panic',
  },
  ...alike(
    { parameter: { kind: 'words' }, likelyTypes: ['string'] },
    {
      oneofci: 'Must be one of these values, in any case.',
      noneof: 'Must be none of these values, which spaces separate.',
      noneofci: 'Must be none of these values, in any case.',
    },
  ),
  unique: {
    description: 'No two elements may be equal, or have the same value in the field named.',
    parameter: optional(text),
    likelyTypes: collections,
  },
};

const texts: Rules = {
  ...alike(
    { parameter: text, likelyTypes: ['string'], repeats: true },
    {
      eq_ignore_case: 'Must equal this text, in any case.',
      ne_ignore_case: 'Must differ from this text, in any case.',
      contains: 'Must contain this text.',
      containsany: 'Must contain one of these characters.',
      containsrune: 'Must contain this character.',
      excludes: 'Must not contain this text.',
      excludesall: 'Must contain none of these characters.',
      excludesrune: 'Must not contain this character.',
      startswith: 'Must start with this text.',
      endswith: 'Must end with this text.',
      startsnotwith: 'Must not start with this text.',
      endsnotwith: 'Must not end with this text.',
      mimetype: 'Must be the path of a file of this media type.',
      postcode_iso3166_alpha2: 'Must be a postcode of the country with this two-letter code.',
    },
  ),
  datetime: {
    description: 'Must be a time written in this Go layout.',
    parameter: suggest('2006-01-02', '2006-01-02T15:04:05Z07:00', '15:04'),
    types: ['string', 'interface'],
    onWrongType: 'panic',
  },
  spicedb: {
    description: 'Must be a SpiceDB object id, permission or type.',
    parameter: optional(choice('id', 'permission', 'type')),
    likelyTypes: ['string'],
  },
  validateFn: {
    description: 'The method named, Validate by default, must accept the value.',
    parameter: optional(text),
  },
};

const crossField: Rules = {
  ...alike(
    { parameter: { kind: 'field' }, repeats: true },
    {
      eqfield: 'Must equal this other field.',
      nefield: 'Must differ from this other field.',
      gtfield: 'Must be greater than this other field.',
      gtefield: 'Must be at least this other field.',
      ltfield: 'Must be less than this other field.',
      ltefield: 'Must be at most this other field.',
      eqcsfield: 'Must equal the field at this path.',
      necsfield: 'Must differ from the field at this path.',
      gtcsfield: 'Must be greater than the field at this path.',
      gtecsfield: 'Must be at least the field at this path.',
      ltcsfield: 'Must be less than the field at this path.',
      ltecsfield: 'Must be at most the field at this path.',
      fieldcontains: 'Must contain the text of this other field.',
      fieldexcludes: 'Must not contain the text of this other field.',
      postcode_iso3166_alpha2_field: 'Must be a postcode of the country in this other field.',
      excluded_without: 'Must be empty when this other field is empty.',
    },
  ),
  ...alike(
    { parameter: { kind: 'fields' }, repeats: true },
    {
      required_with: 'Is required when any of these fields is set.',
      required_with_all: 'Is required when all of these fields are set.',
      required_without: 'Is required when any of these fields is empty.',
      required_without_all: 'Is required when all of these fields are empty.',
      excluded_with: 'Must be empty when any of these fields is set.',
      excluded_with_all: 'Must be empty when all of these fields are set.',
      excluded_without_all: 'Must be empty when all of these fields are empty.',
    },
  ),
  ...alike(
    { parameter: { kind: 'field-values' }, repeats: true },
    {
      required_if: 'Is required when each field named has the value after it.',
      required_unless: 'Is required unless a field named has the value after it.',
      excluded_if: 'Must be empty when each field named has the value after it.',
      excluded_unless: 'Must be empty unless a field named has the value after it.',
      skip_unless:
        'Is required when each field named has the value after it, and passes otherwise.',
    },
  ),
};

const anyType = alike(
  {},
  {
    isdefault: 'Must have its zero value.',
    boolean: 'Must be a bool, or text that reads as one.',
    number: 'Must be a number, or text of digits only.',
    numeric: 'Must be a number, or text that reads as a signed decimal.',
    latitude: 'Must be a latitude, from -90 to 90.',
    longitude: 'Must be a longitude, from -180 to 180.',
    luhn_checksum: 'Must end in a valid Luhn check digit.',
    port: 'Must be a port number, from 1 to 65535.',
    json: 'Must be valid JSON.',
    iso3166_1_alpha_numeric: 'Must be a numeric country code.',
    iso3166_1_alpha_numeric_eu: 'Must be the numeric code of an EU country.',
    iso4217_numeric: 'Must be a numeric currency code.',
    country_code: 'Must be a country code: two letters, three letters or numeric.',
    eu_country_code: 'Must be the code of an EU country: two letters, three letters or numeric.',
  },
);

const stringFormats = formats({
  email: 'an email address',
  url: 'a URL with a scheme',
  uuid: 'a UUID',
  alpha: 'ASCII letters only',
  alphanum: 'ASCII letters and digits only',
  alphanumspace: 'ASCII letters, digits and spaces only',
  alphanumunicode: 'letters and digits only, of any script',
  alphaspace: 'ASCII letters and spaces only',
  alphaunicode: 'letters only, of any script',
  ascii: 'ASCII only',
  base32: 'Base32 text',
  base64: 'Base64 text',
  base64rawurl: 'URL-safe Base64 text without padding',
  base64url: 'URL-safe Base64 text',
  bcp47_language_tag: 'a language tag, such as en-GB',
  bcp47_strict_language_tag: 'a language tag that follows BCP 47 to the letter',
  bic: 'a bank identifier code',
  bic_iso_9362_2014: 'a bank identifier code by the 2014 standard',
  btc_addr: 'a Bitcoin address',
  btc_addr_bech32: 'a Bech32 Bitcoin address',
  cidr: 'a network in CIDR notation',
  cidrv4: 'an IPv4 network in CIDR notation',
  cidrv6: 'an IPv6 network in CIDR notation',
  cmyk: 'a cmyk() colour',
  credit_card: 'a credit card number',
  cron: 'a cron schedule',
  cve: 'a CVE identifier',
  datauri: 'a data: URI',
  dir: 'the path of a directory that exists',
  dirpath: 'a well-formed directory path',
  dns_rfc1035_label: 'one DNS label',
  e164: 'a phone number in the international E.164 form',
  ein: 'a US employer identification number',
  eth_addr: 'an Ethereum address',
  eth_addr_checksum: 'an Ethereum address with a valid checksum',
  file: 'the path of a file that exists',
  filepath: 'a well-formed file path',
  fqdn: 'a fully qualified domain name',
  hexadecimal: 'a hexadecimal number',
  hexcolor: 'a colour such as #1a2b3c',
  hostname: 'a host name by RFC 952',
  hostname_port: 'a host and a port, joined by a colon',
  hostname_rfc1123: 'a host name by RFC 1123',
  hsl: 'an hsl() colour',
  hsla: 'an hsla() colour',
  html: 'text with an HTML tag',
  html_encoded: 'text with HTML entities',
  http_url: 'an http or https URL',
  https_url: 'an https URL',
  image: 'the path of an image file',
  ip: 'an IP address',
  ip4_addr: 'an IPv4 address that resolves',
  ip6_addr: 'an IPv6 address that resolves',
  ip_addr: 'an IP address that resolves',
  ipv4: 'an IPv4 address',
  ipv6: 'an IPv6 address',
  isbn: 'an ISBN',
  isbn10: 'a 10-digit ISBN',
  isbn13: 'a 13-digit ISBN',
  iscolor: 'a colour in hex, RGB or HSL notation',
  iso3166_1_alpha2: 'a two-letter country code',
  iso3166_1_alpha2_eu: 'the two-letter code of an EU country',
  iso3166_1_alpha3: 'a three-letter country code',
  iso3166_1_alpha3_eu: 'the three-letter code of an EU country',
  iso3166_2: 'the code of a subdivision of a country',
  iso4217: 'a three-letter currency code',
  issn: 'an ISSN',
  jwt: 'a JSON Web Token',
  lowercase: 'text without capitals',
  mac: 'a MAC address',
  md4: 'an MD4 hash in hex',
  md5: 'an MD5 hash in hex',
  mongodb: 'a MongoDB object id',
  mongodb_connection_string: 'a MongoDB connection string',
  multibyte: 'text with a character outside ASCII',
  origin: 'a web origin: a scheme, a host and perhaps a port',
  printascii: 'printable ASCII only',
  rgb: 'an rgb() colour',
  rgba: 'an rgba() colour',
  ripemd128: 'a RIPEMD-128 hash in hex',
  ripemd160: 'a RIPEMD-160 hash in hex',
  semver: 'a semantic version',
  sha256: 'a SHA-256 hash in hex',
  sha384: 'a SHA-384 hash in hex',
  sha512: 'a SHA-512 hash in hex',
  ssn: 'a US social security number',
  tcp4_addr: 'a TCP address over IPv4 that resolves',
  tcp6_addr: 'a TCP address over IPv6 that resolves',
  tcp_addr: 'a TCP address that resolves',
  tiger128: 'a Tiger-128 hash in hex',
  tiger160: 'a Tiger-160 hash in hex',
  tiger192: 'a Tiger-192 hash in hex',
  timezone: 'the name of a time zone',
  udp4_addr: 'a UDP address over IPv4 that resolves',
  udp6_addr: 'a UDP address over IPv6 that resolves',
  udp_addr: 'a UDP address that resolves',
  uds_exists: 'a Unix socket that exists',
  ulid: 'a ULID',
  unix_addr: 'a Unix socket address',
  uppercase: 'text without small letters',
  uri: 'a URI',
  url_encoded: 'percent-encoded text',
  urn_rfc2141: 'a URN by RFC 2141',
  urn_rfc8141: 'a URN by RFC 8141',
  uuid3: 'a version 3 UUID in lower case',
  uuid3_rfc4122: 'a version 3 UUID in either case',
  uuid4: 'a version 4 UUID in lower case',
  uuid4_rfc4122: 'a version 4 UUID in either case',
  uuid5: 'a version 5 UUID in lower case',
  uuid5_rfc4122: 'a version 5 UUID in either case',
  uuid_rfc4122: 'a UUID in either case',
});

/** gin runs the same engine on its `binding` key. */
export const registrationCalls = ['RegisterValidation', 'RegisterValidationCtx', 'RegisterAlias'];

export const validation: KeySpec = {
  syntax: 'rules',
  role: 'rules',
  description: 'The rules that the value must pass, from left to right.',
  dashSkips: true,
  onUnknownOption: 'panic',
  onEmptyOption: 'panic',
  skipsUnexported: true,
  contested: true,
  registration: { calls: registrationCalls, signs: ['validator.New('] },
  // Programs register rules and aliases of their own.
  open: true,
  options: {
    required: {
      description: 'Must not be zero or nil; so false and 0 fail, and an empty slice passes.',
      effect: 'required',
    },
    ...control,
    ...comparisons,
    ...stringFormats,
    ...texts,
    ...crossField,
    ...anyType,
  },
};

export const validator: Library = {
  imports: [
    'github.com/go-playground/validator',
    'gopkg.in/go-playground/validator.v9',
    'gopkg.in/go-playground/validator.v8',
  ],
  keys: { validate: validation },
  api: [
    {
      shared: true,
      entryPoints: [
        {
          key: 'validate',
          validate: methods('Validate', {
            ...argument(0, 'Struct StructPartial StructExcept StructFiltered'),
            ...argument(1, 'StructCtx StructPartialCtx StructExceptCtx StructFilteredCtx'),
          }),
          tagName: { words: ['SetTagName'] },
        },
      ],
      gives: { New: 'Validate' },
    },
  ],
};
