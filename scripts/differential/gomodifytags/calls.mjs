// Draws calls of gomodifytags for a file: a selection, some changes and a format.

export const lineAt = (text, offset) => text.slice(0, offset).split('\n').length;

const transforms = ['snakecase', 'camelcase', 'lispcase', 'pascalcase', 'titlecase', 'keep'];

const changes = [
  '-add-tags json',
  '-add-tags xml,db',
  '-add-tags json,url -override',
  '-add-tags yaml -add-options yaml=omitempty,json=string',
  '-add-tags json,validate:gt=1',
  '-add-tags validate:a:b,db',
  '-add-tags gorm -template column:{field}',
  '-add-tags json -template $field,omitempty -override',
  '-add-options json=omitempty,url=max=3',
  '-remove-tags json',
  '-remove-tags url,yaml -add-tags bson',
  '-remove-options json=omitempty,url=omitempty',
  '-clear-tags',
  '-clear-tags -add-tags json',
  '-clear-options',
  '-clear-options -add-options json=omitzero',
];

/** Each of these is wrong in its own way. */
const mistakes = [
  '-add-options omitempty',
  '-remove-options json',
  '-add-tags json,',
  '-add-tags json -transform shouting',
  '-clear-tags -format yaml',
  '-sort',
];

export function* callsFor({ path, text, structs }, count, random) {
  const pick = (items) => items[random(items.length)];
  const sometimes = (...args) => (random(4) === 0 ? args : []);
  const bytesBefore = (offset) => Buffer.byteLength(text.slice(0, offset));

  for (let i = 0; i < count; i++) {
    const { span, name = 'Unnamed', fields } = pick(structs);
    const field = pick(fields);
    const line = lineAt(text, (field ?? { span }).span.start);
    const selection = pick([
      ['-all'],
      ['-all'],
      ['-line', `${line}`],
      ['-line', `${Math.max(1, line - random(20))},${line + random(20)}`],
      ['-offset', `${bytesBefore(span.start + random(span.end - span.start + 1))}`],
      ['-offset', `${bytesBefore(pick([span.start - 1, span.start, span.end, span.end + 1]))}`],
      ['-struct', name],
      ['-struct', name, '-field', field?.names.at(-1).text ?? 'Missing'],
    ]);
    const args = [
      ...['-file', path, ...selection],
      ...['-format', pick(['source', 'json']), '-transform', pick(transforms)],
      ...sometimes('-modified'),
      ...sometimes('-sort'),
      ...sometimes('-skip-unexported'),
      ...pick(random(25) === 0 ? mistakes : changes).split(' '),
    ];
    yield { args, input: `${path}\n${bytesBefore(text.length)}\n${text}` };
  }
}
