/** Keys in common use that we know nothing more about. None of them is a typo. */
export const otherKeys: ReadonlySet<string> = new Set(
  `aliases amino api arg args asn avro bencode bigquery bind bits boil borsh bq cbg cfg ch cli
  cmd codec col column conf config conform cookie copier cql ctx cty cue dbus deprecated diff
  doc docstore dynamo edn enum envs errmsg expr fake faker field file filter flag flags
  flatten gob gojay goqu graphql groups hash help hjson hocon html http id in influx ini
  inject ion json5 jsonapi jsonb jsonc jsonld jsonpath jsonrpc jwt kdl key koanf kong label
  ldap location locationName log lp lua mapper maps max meddler meta metric min mod mold mongo
  msg msgp mysql name nbt neo4j nullable opt option options orm params parquet parser
  patchMergeKey patchStrategy path pattern payload pb pg pgx placeholder plist prefix prompt
  properties proto pulumi qs redis reform regex regexp reqHeader rethinkdb rlp schema scope
  secret sensitive sep soap spanner sql sqlite ssh sshtype ssz starlark storm struct structs
  survey swagger table tag tags tf tfsdk thrift tls ts ts_type tsv type ucfg unit urlenc usage
  uuid valid validator value vault wire xdr xlsx xmlrpc xorm yang yson zap zid`.split(/\s+/),
);
