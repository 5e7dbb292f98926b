/** The grammars of a tag's values. */
export const syntaxes = [
  'options', // user_id,omitempty
  'flags', // optional,tag:2
  'name', // user_id, commas and all
  'rules', // required,min=3,rgb|rgba
  'gorm', // column:user_id;not null
  'bun', // user_id,pk,type:numeric(10,2)
  'xorm', // varchar(25) notnull 'user_id'
  'semicolons', // user_id;readonly
  'text', // anything
  'definitions', // length(min=1, max=10),list=[a,'b c']
  'calls', // between(10,20);in("a")
  'assignments', // a=1 b='two words'
  'labels', // name:v1,v2
  'expressions', // $>0; msg:'must be positive'
] as const;

export type Syntax = (typeof syntaxes)[number];
