// The source of struct-tags.tmLanguage.json. After a change, run `node syntaxes/generate.mjs`.
//
// Two rules keep it linear on long lines: look-behinds are bounded, and no capture has patterns of
// its own, since each such capture makes the tokenizer copy the line.

const re = String.raw;

/** Chosen by how themes resolve them: key, name and option must be easy to tell apart. */
const scopes = {
  key: 'storage.type.struct-tag.key.go',
  name: 'string.unquoted.struct-tag.name.go',
  option: 'support.function.struct-tag.option.go',
  equals: 'keyword.operator.assignment.struct-tag.go',
  value: 'variable.parameter.struct-tag.value.go',
  separator: 'keyword.operator.separator.struct-tag.go',
  operator: 'keyword.operator.struct-tag.go',
  number: 'constant.numeric.struct-tag.go',
  constant: 'constant.language.struct-tag.go',
};

/** Keys whose value is prose, a pattern or one literal, where a comma separates nothing. */
const plainKeys = re`(?i:(?:\w{1,32}?[_-]?)?(?:description|comment|default|example|separator)|desc|docs?|help|usage|title|summary|label|placeholder|message|msg|pattern|re|regexp?|(?:time_)?format|layout|sep)`;

const key = re`[^\s:"\x60\\]++`;

/** Go lets a string follow a word or a closing bracket only in a tag, an import, or after these. */
const keywords = re`\b(?:return|case|range|if|for|switch|import)`;
const afterType = (delimiter) =>
  re`${delimiter}(?<=[\w)\]}][ \t]{0,255}${delimiter})(?<!${keywords}[ \t]{0,255}${delimiter})`;

const capture = (...names) => Object.fromEntries(names.map((name, index) => [index + 1, { name }]));

/**
 * The pairs of one kind of literal. In it, `quote` stands around a value, `escape` is an escape
 * sequence of a value, and `delimiter` ends the literal.
 */
function pairs({ quote, escape, delimiter }) {
  /** A run of a value's text, up to one of the characters `stops`. */
  const until = (stops) => re`(?:[^${stops}"\\\n${delimiter}]|${escape})++`;
  const separator = (match) => ({ match, name: scopes.separator });
  const option = (equals, stops) => ({
    match: re`(${until(equals + stops)})(?:([${equals}])(${until(stops)})?)?`,
    captures: capture(scopes.option, scopes.equals, scopes.value),
  });

  const nameAndOptions = [
    { match: re`(?<=:${quote})(?!\w++=)${until(',')}`, name: scopes.name },
    // A comma and a space are prose, or a mistake.
    { match: re`, (?:${until(',')})?` },
    separator(','),
    option('=:', ','),
  ];
  const gorm = [
    separator(';'),
    {
      match: re` ?((?i:column))(:)(${until(';')})`,
      captures: capture(scopes.option, scopes.equals, scopes.name),
    },
    option(':', ';'),
  ];
  const validator = [separator('[,|]'), option('=', ',|')];
  const expression = [
    { match: re`'(?:${until("'")})?'?` },
    { match: re`\b(?:true|false|nil)\b`, name: scopes.constant },
    { match: re`\b\d++(?:\.\d++)?`, name: scopes.number },
    { match: re`\([\w.]++\)\$|\$|#[kv#]`, name: scopes.value },
    { match: re`(?<![\w@])[\w@]++(?=[(:])`, name: scopes.option },
    separator('[;,:]'),
    { match: re`[-+*/%<>=!&|]++`, name: scopes.operator },
  ];

  const pair = (keys, patterns) => ({
    begin: re`(?<![^\s"\x60])(${keys})(:)${quote}`,
    beginCaptures: capture(scopes.key, scopes.separator),
    // A value with no closing quote ends with its literal or its line.
    end: re`${quote}|(?=${delimiter})|$`,
    patterns: [...patterns, { match: escape }],
  });
  return [
    pair('gorm', gorm),
    pair('validate|binding', validator),
    pair('tagexpr|vd', expression),
    pair(plainKeys, []),
    pair(key, nameAndOptions),
  ];
}

const builtinType = re`(?:string|bool|byte|rune|error|any|u?int\d*|uintptr|float\d+|complex\d+|map|chan|func|struct|interface)\b`;
const namedType = re`(?:\w++\.\w++|\p{Lu}\w*+)`;
const lineEnd = re`\s*+(?://|$)`;

/** A line that is plainly Go, and not the rest of a tag that spans lines. */
const codeLine = re`^(?=\s*+(?:${[
  re`//`,
  re`\}`,
  // What follows this backtick could not follow a closing one.
  re`[^\x60]*+\x60\w`,
  re`\*?${namedType}${lineEnd}`,
  re`\w++(?:, ?\w++)*+\s++(?:[*\[]|<-|(?:map|func|struct|interface) ?[\[({]|chan |(?:${builtinType}|${namedType})(?:\[|${lineEnd}))`,
].join('|')}))`;

const delimiters = {
  beginCaptures: { 0: { name: 'punctuation.definition.string.begin.go' } },
  endCaptures: { 0: { name: 'punctuation.definition.string.end.go' } },
};

export const grammar = {
  $comment: 'Generated from grammar.mjs.',
  scopeName: 'go.struct-tags.injection',
  injectionSelector: 'L:source.go -string -comment',
  patterns: [
    {
      name: 'string.quoted.raw.go meta.struct-tag.go',
      begin: afterType(re`\x60`),
      // While its closing backtick is missing, a tag ends before the next line of code.
      end: re`\x60|${codeLine}`,
      ...delimiters,
      patterns: [
        // A line that starts with a pair shows that the tag really spans lines.
        { begin: re`^(?=\s*+${key}:")`, end: re`(?=\x60)`, patterns: [{ include: '#raw' }] },
        { include: '#raw' },
      ],
    },
    {
      name: 'string.quoted.double.go meta.struct-tag.go',
      begin: re`${afterType('"')}(?= *+${key}:\\")`,
      end: '"|$',
      ...delimiters,
      patterns: [
        ...pairs({ quote: re`\\"`, escape: re`\\\\\\.|\\[^"\n]`, delimiter: '"' }),
        { match: re`\\.` },
      ],
    },
    // In a one-line struct, Go's grammar would take the tag of an embedded field for its type.
    {
      match: re`(?<=[{;])[ \t]*+(?!${keywords}\b)(\*?)([\w.]++)[ \t]++(?=\x60${key}:")`,
      captures: capture('keyword.operator.address.go', 'entity.name.type.go'),
    },
  ],
  repository: {
    raw: { patterns: pairs({ quote: '"', escape: re`\\[^\x60\n]`, delimiter: re`\x60` }) },
  },
};
