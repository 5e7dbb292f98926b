import { parentOf } from '../util/paths';
import type { Source } from './source';

/** How many characters of Go text stay in memory, besides what the latest piece of work used. */
const maxKeptText = 16_000_000;

/** Bounds the Go text in memory: whole folders go, the least recently used first. */
export class KeptFolders {
  private readonly folders = new Map<string, { paths: Set<string>; size: number; round: number }>();
  private size = 0;
  /** Counts the pieces of work. What the current one has used is never freed. */
  private round = 0;

  hasRoom(): boolean {
    return this.size < maxKeptText;
  }

  pathsIn(folder: string): Iterable<string> {
    return this.folders.get(folder)?.paths ?? [];
  }

  add({ path, text }: Source): void {
    const folder = parentOf(path) ?? '';
    let entry = this.folders.get(folder);
    if (!entry) this.folders.set(folder, (entry = { paths: new Set(), size: 0, round: -1 }));
    this.markUsed(folder);
    if (entry.paths.has(path)) return;
    entry.paths.add(path);
    entry.size += text.length;
    this.size += text.length;
  }

  markUsed(folder: string): void {
    const entry = this.folders.get(folder);
    if (!entry || entry.round === this.round) return;
    entry.round = this.round;
    this.folders.delete(folder);
    this.folders.set(folder, entry);
  }

  /** Ends a piece of work, and gives the paths to free, by folder. */
  trim(): Map<string, string[]> {
    const freed = new Map<string, string[]>();
    for (const [folder, { paths, size, round }] of this.folders) {
      if (this.hasRoom() || round === this.round) break;
      this.folders.delete(folder);
      this.size -= size;
      freed.set(folder, [...paths]);
    }
    this.round++;
    return freed;
  }
}
