// The validator's rules for the format of a string. They differ in what they do on other types.
import type { OptionSpec } from '../model';
import { numbers } from '../shorthands';

type Facts = Omit<OptionSpec, 'description'>;

export const panicsUnlessString: Facts = { types: ['string', 'interface'], onWrongType: 'panic' };
export const readsString: Facts = { types: ['string', 'interface'], onWrongType: 'misread' };

/** Each rule is given by what the string must be. */
function formats(facts: Facts, nouns: Record<string, string>): Record<string, OptionSpec> {
  return Object.fromEntries(
    Object.entries(nouns).map(([name, noun]) => [
      name,
      { ...facts, description: `Must be ${noun}.` },
    ]),
  );
}

const plain = formats(readsString, {
  email: 'an email address',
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
  dns_rfc1035_label: 'one DNS label',
  e164: 'a phone number in the international E.164 form',
  eth_addr: 'an Ethereum address',
  eth_addr_checksum: 'an Ethereum address with a valid checksum',
  fqdn: 'a fully qualified domain name',
  hexadecimal: 'a hexadecimal number',
  hexcolor: 'a colour such as #1a2b3c',
  hostname: 'a host name by RFC 952',
  hostname_label: 'one label of a host name',
  hostname_port: 'a host and a port, joined by a colon',
  hostname_rfc1123: 'a host name by RFC 1123',
  hsl: 'an hsl() colour',
  hsla: 'an hsla() colour',
  html: 'text with an HTML tag',
  html_encoded: 'text with HTML entities',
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
  mac: 'a MAC address',
  md4: 'an MD4 hash in hex',
  md5: 'an MD5 hash in hex',
  mongodb: 'a MongoDB object id',
  mongodb_connection_string: 'a MongoDB connection string',
  printascii: 'printable ASCII only',
  rgb: 'an rgb() colour',
  rgba: 'an rgba() colour',
  ripemd128: 'a RIPEMD-128 hash in hex',
  ripemd160: 'a RIPEMD-160 hash in hex',
  semver: 'a semantic version',
  sha256: 'a SHA-256 hash in hex',
  sha384: 'a SHA-384 hash in hex',
  sha512: 'a SHA-512 hash in hex',
  tcp4_addr: 'a TCP address over IPv4 that resolves',
  tcp6_addr: 'a TCP address over IPv6 that resolves',
  tcp_addr: 'a TCP address that resolves',
  tiger128: 'a Tiger-128 hash in hex',
  tiger160: 'a Tiger-160 hash in hex',
  tiger192: 'a Tiger-192 hash in hex',
  udp4_addr: 'a UDP address over IPv4 that resolves',
  udp6_addr: 'a UDP address over IPv6 that resolves',
  udp_addr: 'a UDP address that resolves',
  uds_exists: 'a Unix socket that exists',
  unix_addr: 'a Unix socket address',
  url_encoded: 'percent-encoded text',
});

const stringsOnly = formats(panicsUnlessString, {
  url: 'a URL with a scheme',
  uri: 'a URI',
  http_url: 'an http or https URL',
  https_url: 'an https URL',
  origin: 'a web origin: a scheme, a host and perhaps a port',
  urn_rfc2141: 'a URN by RFC 2141',
  urn_rfc8141: 'a URN by RFC 8141',
  file: 'the path of a file that exists',
  filepath: 'a well-formed file path',
  dir: 'the path of a directory that exists',
  dirpath: 'a well-formed directory path',
  image: 'the path of an image file',
  lowercase: 'text without capitals',
  uppercase: 'text without small letters',
  timezone: 'the name of a time zone',
  bcp47_language_tag: 'a language tag, such as en-GB',
  bcp47_strict_language_tag: 'a language tag that follows BCP 47 to the letter',
});

const identifiers = formats(
  { ...readsString, alsoWith: 'String' },
  {
    uuid: 'a UUID',
    uuid3: 'a version 3 UUID in lower case',
    uuid3_rfc4122: 'a version 3 UUID in either case',
    uuid4: 'a version 4 UUID in lower case',
    uuid4_rfc4122: 'a version 4 UUID in either case',
    uuid5: 'a version 5 UUID in lower case',
    uuid5_rfc4122: 'a version 5 UUID in either case',
    uuid7: 'a version 7 UUID in lower case',
    uuid_rfc4122: 'a UUID in either case',
    ulid: 'a ULID',
  },
);

/** These take the length of the value first. */
const measured = formats(
  { ...readsString, panicsOn: [...numbers, 'bool', 'struct', 'time'] },
  {
    ein: 'a US employer identification number',
    multibyte: 'text with a character outside ASCII',
    ssn: 'a US social security number',
  },
);

const { email, ...others } = plain;

/** Completion offers them in this order. */
export const formatRules = {
  email: email!,
  ...stringsOnly,
  ...identifiers,
  ...others,
  ...measured,
};
