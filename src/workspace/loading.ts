// Lets the synchronous engine work over an asynchronous file system. Asking for something that is
// still loading throws `NotLoaded`; whoever started the work waits, and runs it again. Since the
// exception ends the pass, no result that lacked a file can be cached, shown or applied.
import type { MaybePromise } from './file-system';

export class NotLoaded extends Error {
  constructor(readonly loading: Promise<unknown>) {
    super('A file was needed outside a query of the workspace.');
  }
}

/** Runs `work` until all that it needs is there. It must have no side effects. */
export async function untilLoaded<T>(work: () => MaybePromise<T>): Promise<T> {
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof NotLoaded)) throw error;
      await error.loading;
    }
  }
}

/** As `items.map(need)`, but all that is missing starts to load at once, and not one a pass. */
export function needAll<T, R>(items: readonly T[], need: (item: T) => R): R[] {
  const results: R[] = [];
  const loading: Promise<unknown>[] = [];
  for (const item of items) {
    try {
      results.push(need(item));
    } catch (error) {
      if (!(error instanceof NotLoaded)) throw error;
      loading.push(error.loading);
    }
  }
  if (loading.length > 0) throw new NotLoaded(Promise.all(loading));
  return results;
}

/** As `then`, but at once if the value is no promise. */
export function andThen<T, R>(value: MaybePromise<T>, next: (value: T) => R): MaybePromise<R> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** Values by path, each loaded once. */
export class LoadingCache<T> {
  private readonly entries = new Map<string, { value: T } | { loading: Promise<unknown> }>();

  get(path: string, load: () => MaybePromise<T>): T {
    const entry = this.entries.get(path) ?? this.start(path, load());
    if ('loading' in entry) throw new NotLoaded(entry.loading);
    return entry.value;
  }

  /** The value if it is there, with no loading. */
  peek(path: string): T | undefined {
    const entry = this.entries.get(path);
    return entry && 'value' in entry ? entry.value : undefined;
  }

  has(path: string): boolean {
    return this.entries.has(path);
  }

  paths(): string[] {
    return [...this.entries.keys()];
  }

  delete(path: string): boolean {
    return this.entries.delete(path);
  }

  private start(
    path: string,
    result: MaybePromise<T>,
  ): { value: T } | { loading: Promise<unknown> } {
    const settle = (value: T): void => {
      // A file that changed while it was loading is loaded again.
      if (this.entries.get(path) === entry) this.entries.set(path, { value });
    };
    const entry = result instanceof Promise ? { loading: result.then(settle) } : { value: result };
    this.entries.set(path, entry);
    return entry;
  }
}
