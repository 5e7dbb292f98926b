import {
  evaluateStruct,
  validateStruct,
  type ExpressionResult,
  type FieldPlace,
} from '../../tagexpr/struct/evaluate';
import { expressionKeys } from '../../tagexpr/struct/results';
import { lineStarts, positionAt } from '../../text/lines';
import { printable } from '../../text/messages';
import { defineCommand } from '../command';
import { Failure, reportFailure, UsageError } from '../failures';
import { shownPath } from '../files/paths';
import { failureIn, readJsonInput } from '../inspecting/json-input';
import { readStruct, structFlags } from '../inspecting/one-struct';
import { print, printDocument, warn } from '../terminal';

export const command = defineCommand({
  summary: 'Evaluate the expressions in tags on sample data',
  usage: 'FILE [SELECTOR...]',
  details: `The data is a JSON object keyed by Go field names. Prints a JSON object from
selector to value: for the SELECTORs, such as Age, Age@msg or Home.City, or else
for every expression. One that has no result is reported, with exit code 2.`,
  flags: {
    data: { value: 'FILE', description: 'The sample data; standard input by default' },
    validate: { description: 'Print each field that fails, and exit 1 if any does' },
    key: { value: 'KEY', description: 'The key of the expressions; tagexpr or vd by default' },
    ...structFlags,
  },
  examples: [
    ['eval user.go --struct User --data user.json', 'Print the value of every expression'],
    ['eval user.go --struct User --data user.json --validate', 'Run the validator'],
  ],
  async run([path, ...selectors], flags) {
    const { data = '-', key } = flags;
    if (path === '-' && data === '-')
      throw new UsageError('Standard input cannot be both FILE and the data.');
    if (flags.validate && selectors.length > 0)
      throw new UsageError('--validate checks every field, so it takes no SELECTOR.');
    const { context, struct } = await readStruct(path, flags);
    const sample = readJsonInput(data, 'Give the sample with --data, or pipe it in.');

    if (flags.validate) {
      const found = await validateStruct(context, struct, { sample, key });
      if ('error' in found) throw failureIn(data, found.error);
      for (const { path, message } of found.failures)
        print(`${printable(`${path}: ${message}`)}\n`);
      for (const { path, field, message } of found.undecided)
        reportFailure(noResult(path, field, message));
      return found.failures.length > 0 ? 1 : 0;
    }

    // Where tagexpr and vd both have a selector, the first gives its value.
    const [first, ...others] = key === undefined ? expressionKeys(context, struct) : [key];
    const results = new Map<string, ExpressionResult>();
    for (const each of [first, ...others]) {
      const found = await evaluateStruct(context, struct, { sample, key: each, selectors });
      if ('error' in found) throw failureIn(data, found.error);
      for (const result of found.results) {
        if (!results.get(result.selector)?.field) results.set(result.selector, result);
      }
    }
    const values = [...results.values()].map((result) => [
      result.selector,
      'value' in result ? result.value : null,
    ]);
    printDocument(`${JSON.stringify(Object.fromEntries(values), null, 2)}\n`);
    for (const result of results.values()) {
      if ('error' in result) reportFailure(noResult(result.selector, result.field, result.error));
      else if (!result.field)
        warn(`${shownPath(context.file.path)}: ${result.selector} selects no expression.`);
    }
    return 0;
  },
});

function noResult(selector: string, { file, span }: FieldPlace, cause: string): Failure {
  const { line } = positionAt(lineStarts(file.text), span.start);
  return new Failure(`${selector} has no result: ${cause}`, `${shownPath(file.path)}:${line}`);
}
