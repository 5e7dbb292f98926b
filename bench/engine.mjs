// The engine, called as the editor calls it.
import { loadEngine } from '../scripts/engine.mjs';

export const engine = await loadEngine(
  'checks/findings',
  'context',
  'go/file',
  'go/structs',
  'operations/add',
  'operations/offers',
  'operations/run',
  'operations/selection',
  'text/edits',
  'workspace/memory-file-system',
);

/** All that the editor works out for a version of a file. `previous` is the result for the last one. */
export function lensesAndFindings(text, previous) {
  const workspace =
    previous?.workspace ?? new engine.Workspace({ fileSystem: engine.memoryFileSystem() });
  workspace.setText('/typed.go', () => text);
  const context = workspace.contextOf('/typed.go', engine.defaultOptions);
  return {
    workspace,
    file: context.file,
    lenses: engine.offersIn(context),
    findings: engine.findingsIn(context),
  };
}

export function taggedStructs(text) {
  return engine
    .allStructs(engine.parseGo(text))
    .filter(({ fields }) => fields.some(({ tag }) => tag));
}

/** Gives the text after each keystroke, for ever: a word typed into a tag, then into another struct's. */
export function* typing(text, structs = taggedStructs(text)) {
  const places = structs.map(({ body }) => text.indexOf(':"', body.start) + 2);
  for (let word = 0; ; word++) {
    const at = places[(word * 7919) % places.length];
    for (const typed of ['n', 'ne', 'new', 'new_']) {
      // Flat, as the editor hands it over, and sharing no memory with another version.
      yield Buffer.from(text.slice(0, at) + typed + text.slice(at)).toString();
    }
  }
}

/** For each field of a text, in order, whether it has the key. Embedded ones, which we never name, are left out. */
export function fieldsWithKey(text, key) {
  return engine
    .allStructs(engine.parseGo(text))
    .flatMap(({ fields }) => fields.filter(({ embedded }) => !embedded))
    .flatMap((field) =>
      field.names.map(() => engine.tagOf(field).pairs.some((pair) => pair.key === key)),
    );
}
