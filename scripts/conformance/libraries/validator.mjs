// validator has no names. What counts is on which types and parameters a rule panics.
import { integer } from './shared.mjs';

const list = (text) => text.trim().split(/\s+/);

const formats = list(`alpha alphaspace alphanum alphanumspace alphaunicode alphanumunicode boolean
  numeric number hexadecimal hexcolor rgb rgba hsl hsla cmyk iscolor e164 email base32 base64 base64url
  base64rawurl isbn isbn10 isbn13 issn eth_addr eth_addr_checksum btc_addr btc_addr_bech32 uuid uuid3
  uuid4 uuid5 uuid7 uuid_rfc4122 uuid4_rfc4122 ulid md4 md5 sha256 sha384 sha512 ripemd128 tiger128 ascii
  printascii datauri ipv4 ipv6 ip cidrv4 cidrv6 cidr mac hostname hostname_rfc1123 hostname_label fqdn
  html html_encoded url_encoded jwt hostname_port iso3166_1_alpha2 iso3166_1_alpha3 iso3166_2 iso4217 bic
  semver dns_rfc1035_label credit_card cve mongodb mongodb_connection_string cron contains=a containsany=a
  containsrune=a excludes=a excludesall=a startswith=a endswith=a startsnotwith=a postcode_iso3166_alpha2=US`);

/** Rules that ask what kind of value they have. */
const choosy = list(`url uri http_url https_url origin urn_rfc2141 urn_rfc8141 lowercase uppercase
  timezone dir dirpath file filepath image eq_ignore_case=a ne_ignore_case=a oneofci=a noneofci=a
  bcp47_language_tag bcp47_strict_language_tag datetime=2006-01-02 oneof=1 noneof=1 luhn_checksum
  country_code eu_country_code iso3166_1_alpha_numeric iso3166_1_alpha_numeric_eu latitude longitude json
  ein ssn multibyte len=1 min=1 max=1 eq=1 ne=1 lt=1 lte=1 gt=1 gte=1`);

const otherTypes = [
  '{int|uint16|*int64|kinds.Level|time.Duration}',
  '{float64|bool|*bool|kinds.Colour}',
  '{[]string|[]byte|[2]int|kinds.Labels|map[string]int}',
  '{time.Time|*time.Time|kinds.Point|sql.NullString}',
];

const field = (type, rules) => `$Field ${type} ~ validate:"${rules}"`;
const beside = (other, type, rules) => [`$Other ${other}`, field(type, rules)];

const sound = [
  ...[...choosy, '$format', '$format', '$format', '$format'].map((rule) =>
    field('{string|*string|kinds.Label}', `{|required,|omitempty,}${rule}`),
  ),
  field('{$integer|float64|[]int|map[string]int}', '{min=1,max=9|gte=0|len=2|required,gt=0|ne=3}'),
  field('time.Duration', '{min=1s|gte=1m,lte=1h|gt=0}'),
  field('time.Time', '{required|gt|lte}'),
  field('{uint|uint16}', '{port|oneof=1 2 3}'),
  field('{[]string|[2]string|*[]string}', '{|required,|unique,|min=1,}dive,{required|email|min=2}'),
  field('[][]int', 'dive,min=1,dive,gt=0'),
  field('map[string]int', 'dive,{|keys,alpha,endkeys,}min=1'),
  field('{[]|[]*}kinds.Point', '{dive|unique=PosX|required,dive}'),
  field('string', 'omitempty,email|url'),
  field('{chan int|string}', '-'),
  beside('int', 'int', '{eqfield|nefield|gtfield|ltefield}=$Other'),
  beside('string', 'string', '{required_if|required_unless|excluded_if}=$Other yes'),
  beside('int', 'string', 'required_if=$Other 1'),
  beside('bool', 'string', 'required_if=$Other true'),
  beside('*int', 'string', '{required_with|required_without|excluded_with_all}=$Other'),
];

const doubtful = [
  ...[...choosy, 'port', 'iso4217_numeric', 'unique', 'dive', '$format', '$format'].flatMap(
    (rule) => otherTypes.map((type) => field(type, rule)),
  ),
  field('string', '{port|iso4217_numeric|unique|dive,required}'),
  field('{string|int|float64|[]int}', '{min|max|len|gte|lt}{=|=ten|=1s|}'),
  field('{int|uint|string}', '{min=1.5|max=-1|gte=1e3}'),
  field('{bool|int|float64}', '{eq|ne}=yes'),
  field('time.Duration', 'min={1 hour|1d}'),
  field('string', '{requird|Required|emial|optional|not_empty|alphaNum|maxlength=3}'),
  field(
    'string',
    '{required, email|required,,email|required,|required;email|required email|min:3}',
  ),
  field('string', '{min=1,omitempty|required,required|min=9,max=1|datetime=YYYY-MM-DD|oneof=a,b}'),
  field('string', 'omitempty|email'),
  field('[]string', '{dive,dive,required|dive,keys,min=1,endkeys|keys,min=1,endkeys|dive,min=x}'),
  field(
    'map[string]int',
    '{dive,min=1,endkeys,required|keys,alpha,endkeys|dive,keys,alpha|dive,url}',
  ),
  field('{[]kinds.Point|[]string}', 'unique={Missing|posX}'),
  beside('int', 'int', '{eqfield|gtfield|required_with|excluded_without}=Missing'),
  beside(
    'string',
    'string',
    '{required_if|required_unless|excluded_if}={$Other|$Other a $Other b|$Other a b}',
  ),
  beside('{int|bool|float64|[]int}', 'string', '{required_if|excluded_unless}=$Other {many|1}'),
  '$field string ~ validate:"required"',
];

export const validator = {
  name: 'validator',
  import: 'github.com/go-playground/validator/v10',
  key: 'validate',
  kind: 'rules',
  alone: true,
  words: { integer, format: formats },
  tagged: { sound, doubtful },
};
