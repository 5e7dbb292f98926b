import type { Library } from '../model';
import { asn1 } from './asn1';
import { bson } from './bson';
import { bun } from './bun';
import { burntsushiToml } from './burntsushi-toml';
import { caarlos0Env } from './caarlos0-env';
import { cbor } from './cbor';
import { commonTag } from './common-tag';
import { csvutil } from './csvutil';
import { datastore } from './datastore';
import { defaults } from './defaults';
import { dynamodb } from './dynamodb';
import { easyjson } from './easyjson';
import { echo } from './echo';
import { envconfig } from './envconfig';
import { fiber } from './fiber';
import { firestore } from './firestore';
import { gin } from './gin';
import { goFlags } from './go-flags';
import { goZero } from './go-zero';
import { goccyYaml } from './goccy-yaml';
import { gocsv } from './gocsv';
import { googleJsonschema } from './google-jsonschema';
import { gorm } from './gorm';
import { hcl } from './hcl';
import { hertz } from './hertz';
import { huma } from './huma';
import { jinzhuGorm } from './jinzhu-gorm';
import { json } from './json';
import { jsonV2 } from './json-v2';
import { jsonschema } from './jsonschema';
import { kong } from './kong';
import { mapstructure } from './mapstructure';
import { msgpack } from './msgpack';
import { pelletierToml } from './pelletier-toml';
import { protobuf } from './protobuf';
import { querystring } from './querystring';
import { sqlx } from './sqlx';
import { swaggo } from './swaggo';
import { tagexpr } from './tagexpr';
import { validator } from './validator';
import { xml } from './xml';
import { yaml } from './yaml';

/** The most used first. Where libraries share a key, the first speaks for it. */
export const libraries: readonly Library[] = [
  json,
  jsonV2,
  yaml,
  goccyYaml,
  xml,
  burntsushiToml,
  pelletierToml,
  sqlx,
  gorm,
  jinzhuGorm,
  validator,
  gin,
  caarlos0Env,
  bson,
  mapstructure,
  defaults,
  envconfig,
  swaggo,
  echo,
  bun,
  gocsv,
  csvutil,
  msgpack,
  cbor,
  querystring,
  dynamodb,
  firestore,
  datastore,
  hcl,
  jsonschema,
  asn1,
  goFlags,
  tagexpr,
  hertz,
  fiber,
  goZero,
  huma,
  kong,
  googleJsonschema,
  easyjson,
  commonTag,
  protobuf,
];
