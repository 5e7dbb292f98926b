// Holds our schemas and TypeScript to the answers of real Go. It needs no Go itself.
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import ts from 'typescript';
import { parse } from 'yaml';

/** In strict mode, so that a keyword on the wrong type is an error too. */
export function compileSchema(text) {
  const ajv = new Ajv({ strict: true, validateSchema: false, code: { optimize: false } });
  const schema = JSON.parse(text);
  if (!metaChecker.validateSchema(schema)) throw new Error(metaChecker.errorsText());
  return addFormats(ajv).compile(schema);
}

const metaChecker = new Ajv();

/** The compiler's complaints by file, under `strict`. */
export function typeErrors(files) {
  const options = {
    strict: true,
    exactOptionalPropertyTypes: true,
    lib: ['lib.es5.d.ts'],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (name, version) =>
    files.has(name)
      ? ts.createSourceFile(name, files.get(name), version)
      : getSourceFile(name, version);
  const program = ts.createProgram([...files.keys()], options, host);
  return new Map(
    [...files.keys()].map((name) => {
      const file = program.getSourceFile(name);
      const errors = [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file),
      ];
      return [
        name,
        errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
      ];
    }),
  );
}

/** The document with its first member of another type, which a schema that says anything refuses. */
function spoilt(document) {
  const [name, value] = Object.entries(document).find(([, each]) => each !== null) ?? [];
  return name === undefined
    ? undefined
    : { ...document, [name]: typeof value === 'boolean' ? [] : true };
}

/**
 * `cases` have a `name`, a `source` and Go's `answers`. `print(name, format, options)` gives our text.
 * The result has counts, and a line for each difference.
 */
export function compare(cases, print) {
  const counts = {};
  const differences = [];
  const count = (what) => (counts[what] = (counts[what] ?? 0) + 1);
  const files = new Map();

  for (const { name, source, answers } of cases) {
    const schemas = new Map();
    function check(what, key, direction, document, wanted) {
      const id = `${key} ${direction}`;
      if (!schemas.has(id))
        schemas.set(id, compileSchema(print(name, 'jsonschema', { key, direction })));
      count(what);
      if (schemas.get(id)(document) === wanted) return;
      const verdict = wanted ? 'refused' : 'accepted';
      differences.push(`${id}: ${verdict} ${JSON.stringify(document)}\n${source}`);
    }

    // Where omitempty gives two values one text, the text is right if either is.
    const rightTexts = new Set(
      answers.flatMap((each) => (each.valid || each.validAgain ? each.json : [])),
    );
    const values = [];
    for (const { json, yaml, read, valid } of answers) {
      const written = json && JSON.parse(json);
      if (read) {
        check(
          valid ? 'validator accepts' : 'validator refuses',
          'json',
          'read',
          JSON.parse(read),
          valid,
        );
        check('written under rules', 'json', 'write', written, rightTexts.has(json));
        if (valid) values.push(json);
        continue;
      }
      for (const direction of ['write', 'read']) {
        if (json) check('JSON values', 'json', direction, written, true);
        if (yaml) check('YAML values', 'yaml', direction, parse(yaml), true);
      }
      if (json) values.push(json);
      const wrong = json && spoilt(written);
      if (!wrong) continue;
      check('spoilt values', 'json', 'write', wrong, false);
      values.push({ wrong: JSON.stringify(wrong) });
    }

    const lines = values.map((value, index) => {
      count(value.wrong ? 'spoilt values in TypeScript' : 'TypeScript values');
      const line = `export const value${index}: ${name} = ${value.wrong ?? value};\n`;
      return value.wrong ? `// @ts-expect-error\n${line}` : line;
    });
    files.set(`/${name}.ts`, print(name, 'typescript', { key: 'json' }) + lines.join(''));
  }

  for (const [path, errors] of typeErrors(files))
    if (errors.length > 0) differences.push(`TypeScript: ${errors[0]}\n${files.get(path)}`);
  return { counts, differences };
}
