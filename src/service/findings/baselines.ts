// The git revision that each open file is compared with. It is looked for in the background, so no
// check waits for git, and again whenever the repository may have moved on.
import type { Context } from '../../context';
import { UserError } from '../../util/errors';
import { parentOf } from '../../util/paths';
import type { Baseline } from '../../workspace/revisions';
import type { Host } from '../host';

/** In milliseconds. Not every editor tells us of a commit, so an answer also grows old. */
const delays = { settling: 1000, age: 30_000 };

interface Entry {
  readonly folder: string;
  readonly name: string | undefined;
  /** The repository and the commit. */
  id?: string;
  baseline?: Baseline;
  askedAt: number;
}

export class Baselines {
  /** By module and the setting's value. */
  private readonly entries = new Map<string, Entry>();
  /** By id, since the modules of one repository share them. */
  private readonly opened = new Map<string, Promise<Baseline>>();
  /** The Go files that have changed in the editor or on disk, which git may not have seen. */
  private readonly touched = new Set<string>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly host: Host,
    private readonly onChange: () => void,
  ) {}

  /** Undefined if there is none, or none yet. */
  of({ file, build, options }: Context): Baseline | undefined {
    const setting = options['breaking.baseline'];
    const folder = build.modules?.own.folder ?? parentOf(file.path);
    if (setting === 'off' || folder === undefined || !this.host.git?.()) return undefined;
    const key = `${setting}\n${folder}`;
    let entry = this.entries.get(key);
    if (!entry) {
      entry = { folder, name: setting || undefined, askedAt: -Infinity };
      this.entries.set(key, entry);
    }
    if (Date.now() - entry.askedAt > delays.age) void this.refresh(entry);
    return entry.baseline;
  }

  noteChange(path: string): void {
    if (!path.endsWith('.go')) return;
    this.touched.add(path);
    for (const { baseline } of this.entries.values()) baseline?.changed.add(path);
  }

  /** A commit, a checkout or a fetch writes several files in a row. */
  noteRepository(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      for (const entry of this.entries.values()) void this.refresh(entry);
    }, delays.settling);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.entries.clear();
  }

  private async refresh(entry: Entry): Promise<void> {
    const askedAt = (entry.askedAt = Date.now());
    const found = await this.find(entry).catch((error: unknown) => {
      if (!(error instanceof UserError)) this.host.log.error(error);
      else if (entry.id !== '') this.host.log.info(`No baseline for changes: ${error.message}`);
      return { id: '', baseline: undefined };
    });
    if (entry.askedAt !== askedAt || entry.id === found.id) return;
    Object.assign(entry, found);
    for (const path of this.touched) found.baseline?.changed.add(path);
    const inUse = new Set([...this.entries.values()].map(({ id }) => id));
    for (const id of this.opened.keys()) if (!inUse.has(id)) this.opened.delete(id);
    this.onChange();
  }

  private async find({ folder, name }: Entry): Promise<Pick<Entry, 'id' | 'baseline'>> {
    const git = this.host.git!()!;
    const revision = await git.findRevision(folder, name);
    const id = `${revision.commit} ${revision.root}`;
    if (!this.opened.has(id)) this.opened.set(id, git.openBaseline(revision));
    return { id, baseline: await this.opened.get(id) };
  }
}
