import type { Library } from '../model';
import { burntsushiToml } from './burntsushi-toml';
import { caarlos0Env } from './caarlos0-env';
import { cbor } from './cbor';
import { gorm } from './gorm';
import { json } from './json';
import { msgpack } from './msgpack';
import { protobuf } from './protobuf';
import { sqlx } from './sqlx';
import { validator } from './validator';
import { xml } from './xml';
import { yaml } from './yaml';

/** The most used first. Where libraries share a key, the first speaks for it. */
export const libraries: readonly Library[] = [
  json,
  yaml,
  xml,
  burntsushiToml,
  sqlx,
  gorm,
  validator,
  caarlos0Env,
  msgpack,
  cbor,
  protobuf,
];
