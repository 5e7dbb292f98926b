import {
  getNodeValue,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import { lineStarts, positionAt } from '../text/lines';
import { shown } from '../text/messages';
import { overrideFiles } from './definition';
import { nameOf, readSettings, type Layer } from './layer';
import type { Options } from './options';
import type { ConfigProblem } from './problems';
import { isObject, validate, type Path, type Report } from './validate';

/** The layers, weakest first, for a path relative to the project file's folder. */
export type ProjectFile = (relativePath: string) => Layer[];

interface Override {
  readonly layer: Layer;
  readonly matches: (relativePath: string) => boolean;
}

/** More would bury the first ones, which are the ones to mend. */
const maxProblems = 20;

/** Each is tried on every Go file. */
const maxOverrides = 1000;

export async function readProjectFile(source: string, text: string): Promise<ProjectFile> {
  const starts = lineStarts(text);
  const problems: ConfigProblem[] = [];
  const complain = (offset: number, message: string): void => {
    if (problems.length < maxProblems)
      problems.push({ source, ...positionAt(starts, offset), message });
  };

  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors[0]) complain(errors[0].offset, syntaxMessage(errors[0]));
  if (errors[0] || !root) return () => [{ source, values: {}, problems }];

  const report: Report = (path, complaint, at) => {
    if (problems.length >= maxProblems) return;
    const node = nodeAt(root, path);
    complain((at === 'name' ? node.parent! : node).offset, `${nameOf(path)} ${complaint}`);
  };
  for (const name of repeatedNames(root)) {
    complain(name.offset, `${shown(name.value)} is set again below, so this one is ignored.`);
  }
  const written: unknown = getNodeValue(root);
  const values = readSettings(written, [], report, ['overrides', '$schema']);
  const overrides = await readOverrides(source, isObject(written) ? written.overrides : [], report);
  const base: Layer = { source, values, problems };
  return (path) => [
    base,
    ...overrides.filter(({ matches }) => matches(path)).map(({ layer }) => layer),
  ];
}

async function readOverrides(source: string, list: unknown, report: Report): Promise<Override[]> {
  if (list === undefined) return [];
  if (!Array.isArray(list)) {
    validate({ type: 'array' }, list, ['overrides'], report);
    return [];
  }
  if (list.length > maxOverrides) {
    report(['overrides'], `has over ${maxOverrides} entries, and is ignored.`);
    return [];
  }
  const { globMatcher, isTooComplex, maxWildcards } = await import('./globs');
  return list.flatMap((written: unknown, index) => {
    const path = ['overrides', index];
    const values: Partial<Options> = readSettings(written, path, report, ['files']);
    if (!isObject(written)) return [];
    if (written.files === undefined) {
      report(path, 'needs "files": a glob or a list of globs.');
      return [];
    }
    const globs = [validate(overrideFiles, written.files, [...path, 'files'], report) ?? []].flat();
    if (globs.some(isTooComplex)) {
      report(
        [...path, 'files'],
        `has a glob that is too long or has over ${maxWildcards} wildcards.`,
      );
      return [];
    }
    if (globs.length === 0) return [];
    const layer = { source: `${source} (${nameOf(path)})`, values, problems: [] };
    return { layer, matches: globMatcher(globs) };
  });
}

function syntaxMessage({ error }: ParseError): string {
  const code = printParseErrorCode(error);
  if (code === 'InvalidSymbol') return 'This is not JSON: names and strings need double quotes.';
  // CloseBraceExpected reads "Close brace expected."
  return `${code.replace(/(?!^)[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)}.`;
}

/** Where a name is repeated, the last one holds the value. */
function nodeAt(root: Node, path: Path): Node {
  return path.reduce<Node>(
    (node, step) =>
      typeof step === 'number'
        ? node.children![step]!
        : node.children!.findLast(({ children }) => children![0]!.value === step)!.children![1]!,
    root,
  );
}

function repeatedNames(node: Node): Node[] {
  const children = node.children ?? [];
  const names = node.type === 'object' ? children.map((property) => property.children![0]!) : [];
  const last = new Map(names.map((name) => [name.value as string, name]));
  const repeated = names.filter((name) => last.get(name.value as string) !== name);
  return repeated.concat(children.flatMap(repeatedNames));
}
