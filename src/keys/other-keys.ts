import { libraries } from './libraries';

const undescribed = `amino api args asn avro bencode bigquery bind bits boil borsh bq cbg cfg ch cli codec col
  collectionFormat column conf config conform copier cql ctx cty cue dbus diff docstore dynamo
  edn envs errmsg expr fake faker field file filter flag flags flatten gob gojay goqu graphql
  groups hash hjson hocon html http id in influx ini inject ion json5 jsonapi jsonb jsonc
  jsonld jsonpath jsonrpc jwt kdl key label ldap location locationName log lp lua mapper
  maps max meddler meta metric min mod mold mongo msg msgp mysql nbt neo4j opt option options
  orm parquet parser patchMergeKey patchStrategy payload pb pg pgx plist prompt properties
  proto pulumi qs redis reform regex regexp rethinkdb rlp schema scope secret sensitive soap
  sql sqlite ssh sshtype ssz starlark storm struct structs survey swagger table tag
  tags tf tfsdk thrift tls ts ts_type tsv ucfg unit urlenc usage uuid valid validator value
  vault wire xdr xlsx xmlrpc yang yson zap zid`;

/** Keys in common use, whether or not the file's libraries read them. None of them is a typo. */
export const otherKeys: ReadonlySet<string> = new Set([
  ...undescribed.split(/\s+/),
  ...libraries.flatMap(({ onlyIfImported, keys }) => (onlyIfImported ? Object.keys(keys) : [])),
]);
