// All of a module's links from calls to structs and from structs to structs. It is built when first
// asked, and then kept up to date task by task, so a keystroke costs only what it can have changed.
// It holds names and paths, and no text.
import { defaultOptions, type Options } from '../config/options';
import type { Context } from '../context';
import { isTestFile } from '../go/build-constraints';
import type { GoFile } from '../go/file';
import { parentOf } from '../util/paths';
import type { Steps } from '../util/steps';
import { createContext } from '../workspace/contexts';
import { needAll } from '../workspace/loading';
import { lookUpsIn } from '../workspace/lookup';
import type { Project } from '../workspace/project';
import type { Answers } from '../workspace/tracked';
import { idOf, labelsOf, structAt, type DeclarationAddress, type StructAddress } from './addresses';
import type { Catalogue } from './catalogue';
import { linksOfCalls, linksOfFields, untraced, type Link } from './links';
import type { Reader } from './model';
import { Watches } from './watches';

/** Finds the links that start at one declaration's calls, or at one struct under one reader. */
interface Task {
  readonly address: DeclarationAddress;
  readonly find: (context: Context) => Link[];
  links: readonly Link[];
}

/** Enough to load files side by side, and few enough for a short step. */
const filesPerStep = 64;
const tasksPerStep = 8;

export const readerId = ({ library, key, usualKey, direction }: Reader): string =>
  `${key} ${direction} ${library} ${usualKey}`;

const callsId = ({ path, label }: DeclarationAddress): string => `${path}\n${label}`;
const fieldsId = (struct: StructAddress, reader: Reader): string =>
  `${idOf(struct)}\n${readerId(reader)}`;

export class UseGraph {
  /** Grows whenever a link comes or goes. */
  version = 0;

  private readonly options: Options;
  private readonly folders: ReadonlySet<string | undefined>;
  private readonly unread: Set<string>;
  private readonly tasks = new Map<string, Task>();
  private readonly pending = new Set<Task>();
  private readonly watches = new Watches<Task>();
  private readonly incoming = new Map<string, Set<Link>>();
  private filesVersion = 0;

  /** It holds for as long as no file comes or goes. */
  constructor(
    private readonly project: Project,
    roots: readonly string[],
    private readonly catalogue: Catalogue,
    wrappers: Options['wrappers'],
  ) {
    // No other setting may count, or the result would depend on which file asked first.
    this.options = { ...defaultOptions, wrappers };
    this.unread = new Set(needAll(roots, (root) => project.filesOf(root)).flat());
    this.folders = new Set([...roots, ...[...this.unread].map(parentOf)]);
  }

  covers(folder: string): boolean {
    return this.folders.has(folder);
  }

  linksTo(struct: StructAddress): Link[] {
    return [...(this.incoming.get(idOf(struct)) ?? [])];
  }

  linksFromCalls(declaration: DeclarationAddress): readonly Link[] {
    return this.tasks.get(callsId(declaration))?.links ?? [];
  }

  linksFromFields(struct: StructAddress, reader: Reader): readonly Link[] {
    return this.tasks.get(fieldsId(struct, reader))?.links ?? [];
  }

  /** Brings it up to date. What is done stays done if a step throws `NotLoaded`, or is the last. */
  *update(): Steps<void> {
    for (this.noteChanges(); this.unread.size + this.pending.size > 0; this.noteChanges()) {
      if (this.unread.size > 0)
        needAll(first(this.unread, filesPerStep), (path) => this.read(path));
      else needAll(first(this.pending, tasksPerStep), (task) => this.run(task));
      yield;
    }
  }

  private noteChanges(): void {
    const { files } = this.project;
    if (this.filesVersion === files.version) return;
    const changed = files
      .changesSince(this.filesVersion)
      .filter((path) => this.folders.has(parentOf(path)) && !isTestFile(path));
    for (const file of needAll(changed, (path) => files.source(path).file())) {
      for (const task of this.watches.fire(file)) this.pending.add(task);
      this.unread.add(file.path);
    }
    this.filesVersion = files.version;
  }

  private read(path: string): void {
    const { files, indexes } = this.project;
    if (!isTestFile(path) && indexes.keysOf(this.catalogue.indexer, path).size > 0) {
      const file = files.source(path).file();
      for (const [declaration, label] of labelsOf(file).labels)
        if (this.catalogue.mentionsIn(file, declaration).length > 0) this.addCalls({ path, label });
    }
    this.unread.delete(path);
  }

  private addCalls(address: DeclarationAddress): void {
    this.add(callsId(address), address, (context) => {
      const declaration = labelsOf(context.file).declarations.get(address.label);
      return declaration && !context.file.generated ? linksOfCalls(declaration, context) : [];
    });
  }

  private addFields(address: StructAddress, reader: Reader): void {
    this.add(fieldsId(address, reader), address, (context) => {
      const struct = structAt(context.file, address);
      return struct ? linksOfFields({ context, struct }, reader) : [];
    });
  }

  private add(id: string, address: DeclarationAddress, find: Task['find']): void {
    if (this.tasks.has(id)) return;
    const task = { address, find, links: [] };
    this.tasks.set(id, task);
    this.pending.add(task);
  }

  private run(task: Task): void {
    const { project, watches } = this;
    const fileAt = (path: string): GoFile => project.files.source(path).file();
    const file = fileAt(task.address.path);
    const answers: Answers = new Map();
    const context = createContext(project, file, this.options);
    const links = task.find({ ...context, answers, staysInProject: true });

    watches.onDeclaration(task, file, task.address.label);
    for (const { folder, name, path } of lookUpsIn(answers, project)) {
      watches.onName(task, folder, name, path);
      if (path !== undefined) watches.onDeclaration(task, fileAt(path), name);
    }
    this.pending.delete(task);
    const isSame =
      links.length === task.links.length && JSON.stringify(links) === JSON.stringify(task.links);
    if (!isSame) this.replaceLinks(task, links);
  }

  private replaceLinks(task: Task, links: readonly Link[]): void {
    for (const link of task.links) this.incoming.get(idOf(link.to))!.delete(link);
    for (const link of links) {
      const id = idOf(link.to);
      this.incoming.set(id, (this.incoming.get(id) ?? new Set()).add(link));
      if (link.to !== untraced) this.addFields(link.to, link.reader);
    }
    task.links = links;
    this.version++;
  }
}

function first<T>(items: ReadonlySet<T>, count: number): T[] {
  const found: T[] = [];
  for (const item of items) if (found.push(item) === count) break;
  return found;
}
