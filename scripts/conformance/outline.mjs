// Our shape of a struct, spelled as the probe spells a library's answer. By the library's `kind`:
//
//   document   path:kind for each value, with ? if a zero value leaves it out and ~ if one makes it null
//   elements   the paths of XML's elements and @attributes
//   settings   the paths that a map decoder fills
//   columns    the columns of a table
//   inputs     parameters or variables, with ! after a required one
//   rules      nothing
//
// Where the shape does not say what a value is, as with a type that encodes itself, its kind is `open`.
import { isAlwaysOmitted } from '../../src/wire/omission';

export function outlineOf(shape, kind) {
  return [...new Set(outlines[kind](shape))].sort();
}

const outlines = {
  document: (shape) => (shape.method ? [':open'] : objectLines(shape, '')),
  elements: (shape) => elementLines(shape, ''),
  settings: (shape) => settingLines(shape, ''),
  columns: ({ entries }) => entries.map(({ name }) => name),
  inputs: ({ entries }) =>
    entries
      .filter(({ type }) => type.kind !== 'unsupported')
      .map(({ name, required }) => name + (required ? '!' : '')),
  rules: () => [],
};

function objectLines({ entries, nameless, info }, prefix) {
  return [
    ...entries
      .filter((entry) => !isAlwaysOmitted(entry, info))
      .flatMap(({ name, type, optional, zero }) =>
        valueLines(type, prefix + name, (optional ? '?' : '') + (zero === 'null' ? '~' : '')),
      ),
    ...nameless
      .filter(({ type }) => type.kind === 'map')
      .flatMap(({ type }) => valueLines(type.element(), `${prefix}*`)),
  ];
}

function valueLines(type, path, marks = '') {
  const line = (kind) => `${path}:${kind}${marks}`;
  switch (type.kind) {
    case 'object': {
      const shape = type.shape();
      return shape.method ? [line('open')] : [line('object'), ...objectLines(shape, `${path}.`)];
    }
    case 'list':
      return [line('list'), ...valueLines(type.element(), `${path}.[]`)];
    case 'map':
      return [line('object'), ...valueLines(type.element(), `${path}.*`)];
    case 'string':
      return [line(type.format === 'date-time' ? 'time' : 'string')];
    case 'number':
      return [line('float')];
    case 'any':
    case 'custom':
      return [line('open')];
    default:
      return [line(type.kind)];
  }
}

function elementLines({ entries }, prefix) {
  return entries.flatMap(({ name, type, effects }) => {
    const steps = name.replace(/^.* /, '').split('>');
    if (effects.has('attribute')) return `${prefix}@${steps[0]}`;
    const paths = steps.map((_, index) => prefix + steps.slice(0, index + 1).join('.'));
    while (type.kind === 'list') type = type.element();
    return type.kind === 'object'
      ? [...paths, ...elementLines(type.shape(), `${paths.at(-1)}.`)]
      : paths;
  });
}

function settingLines({ entries }, prefix) {
  return entries.flatMap(({ name, type }) => [
    prefix + name,
    ...(type.kind === 'object' ? settingLines(type.shape(), `${prefix}${name}.`) : []),
  ]);
}

/** The name in a line of an outline. */
export const pathOf = (line) => line.replace(/:[\w.[\]]+[?~]*$|!$/, '');

/** The lines that only one side has. Ours marked `open` agree with whatever is at or under their path. */
export function mismatch(ours, theirs) {
  const open = ours.filter((line) => /:open[?~]*$/.test(line)).map(pathOf);
  const isUnder = (line, path) => path === '' || pathOf(line).startsWith(`${path}.`);
  const spelled = (lines) =>
    lines
      .filter((line) => !open.some((path) => isUnder(line, path)))
      // To us BSON's binary data is a string, as it is in JSON.
      .map((line) => line.replace(/:bytes(?=[?~]*$)/, ':string'))
      .map((line) =>
        open.includes(pathOf(line)) ? line.replace(/:[^:?~]+(\??)~?$/, ':open$1') : line,
      );
  const [a, b] = [spelled(ours), spelled(theirs)];
  return {
    onlyOurs: a.filter((line) => !b.includes(line)),
    onlyTheirs: b.filter((line) => !a.includes(line)),
  };
}
