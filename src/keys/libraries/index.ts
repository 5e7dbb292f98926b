import type { Library } from '../model';
import { asn1 } from './asn1';
import { bson } from './bson';
import { bun } from './bun';
import { burntsushiToml } from './burntsushi-toml';
import { caarlos0Env } from './caarlos0-env';
import { cbor } from './cbor';
import { cleanenv } from './cleanenv';
import { commonTag } from './common-tag';
import { csvutil } from './csvutil';
import { datastore } from './datastore';
import { defaults } from './defaults';
import { dynamodb, dynamodbV1 } from './dynamodb';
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
import { jettison } from './jettison';
import { jinzhuGorm } from './jinzhu-gorm';
import { json, json127 } from './json';
import { jsonExperiment, jsonV2Preview } from './json-experiment';
import { jsonV2 } from './json-v2';
import { jsonschema } from './jsonschema';
import { koanf } from './koanf';
import { kong } from './kong';
import { mapstructure } from './mapstructure';
import { msgpack } from './msgpack';
import { pelletierToml } from './pelletier-toml';
import { pgx } from './pgx';
import { protobuf } from './protobuf';
import { querystring } from './querystring';
import { sethvargoEnvconfig } from './sethvargo-envconfig';
import { sigsYaml } from './sigs-yaml';
import { spanner } from './spanner';
import { sqlx } from './sqlx';
import { swaggo } from './swaggo';
import { tagexpr } from './tagexpr';
import { validator } from './validator';
import { viper } from './viper';
import { xml } from './xml';
import { xorm } from './xorm';
import { yaml } from './yaml';
import { yamlV4 } from './yaml-v4';

/** The most used first. Where libraries share a key, the first speaks for it. */
export const libraries: readonly Library[] = [
  json,
  json127,
  jsonV2,
  jsonV2Preview,
  jsonExperiment,
  yaml,
  yamlV4,
  goccyYaml,
  sigsYaml,
  xml,
  burntsushiToml,
  pelletierToml,
  sqlx,
  pgx,
  gorm,
  jinzhuGorm,
  validator,
  gin,
  caarlos0Env,
  cleanenv,
  sethvargoEnvconfig,
  bson,
  mapstructure,
  viper,
  koanf,
  defaults,
  envconfig,
  swaggo,
  echo,
  bun,
  xorm,
  gocsv,
  csvutil,
  msgpack,
  cbor,
  querystring,
  dynamodb,
  dynamodbV1,
  firestore,
  datastore,
  spanner,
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
  jettison,
  commonTag,
  protobuf,
];
