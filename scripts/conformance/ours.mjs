// What the engine says about generated cases. It imports TypeScript, so scripts load it by `loadEngine`.
import { findingsIn } from '../../src/checks/findings';
import { defaultOptions } from '../../src/config/options';
import { allStructs } from '../../src/go/structs';
import { applyEdits } from '../../src/text/edits';
import { shapeOf } from '../../src/wire/shape';
import { memoryFileSystem } from '../../src/workspace/memory-file-system';
import { Workspace } from '../../src/workspace/workspace';
import { fileOf, modulePath } from './generate.mjs';
import { outlineOf } from './outline.mjs';

// As a module of its own, so that its tags are no names nearby for the structs that have none.
const dependency = `require ${modulePath}/kinds v0.0.0\nreplace ${modulePath}/kinds => ../kinds\n`;

/** The cases of one library as a file in a module. `kinds` is the text of the package of that name. */
export class CaseFile {
  constructor(library, cases, kinds) {
    Object.assign(this, { library, cases });
    const text = fileOf(library, cases);
    const texts = new Map([
      ['/probe/go.mod', `module ${modulePath}\n\ngo ${library.go}.0\n${dependency}`],
      ['/kinds/go.mod', `module ${modulePath}/kinds\n`],
      ['/kinds/kinds.go', kinds],
      ['/probe/cases/cases.go', text],
    ]);
    const workspace = new Workspace({ fileSystem: memoryFileSystem(texts) });
    this.context = workspace.contextOf('/probe/cases/cases.go', defaultOptions);
    let end = 0;
    this.spans = cases.map(({ source }) => {
      const start = text.indexOf(source, end);
      return { start, end: (end = start + source.length) };
    });
  }

  /** For each case, its errors and warnings. */
  findings() {
    this.all ??= findingsIn(this.context).filter(({ severity }) => severity !== 'hint');
    return this.spans.map(({ start, end }) =>
      this.all.filter(({ span }) => start <= span.start && span.start < end),
    );
  }

  /** For each case, what we expect the library to answer. */
  answers() {
    const structs = new Map(allStructs(this.context.file).map((struct) => [struct.name, struct]));
    const findings = this.findings();
    const { key, kind } = this.library;
    return this.cases.map(({ name }, index) => ({
      names: outlineOf(shapeOf(structs.get(name), this.context, key), kind),
      failure: findings[index].find(claimsFailure)?.message,
    }));
  }

  /** The text of one case after the edits that fall in it. */
  edited(edits, index) {
    const { start, end } = this.spans[index];
    const own = edits
      .filter((edit) => start <= edit.start && edit.end <= end)
      .map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
    return applyEdits(this.cases[index].source, own);
  }

  allEdited(edits) {
    return this.cases.map((_, index) => this.edited(edits, index));
  }
}

export const claimsFailure = ({ message }) => /\bpanics\b|returns an error/.test(message);
