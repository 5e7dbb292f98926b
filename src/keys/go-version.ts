// What a module's `go` line changes. It is only the least version that builds the module, so what a
// later Go added is accepted, but never written unasked.
import type { KeyInfo, Library } from './model';

/** The 24 of `1.24.0`, `1.24rc1` or `Go 1.24`. */
export function minorOf(version: string | undefined): number | undefined {
  const minor = /^(?:Go )?1\.(\d+)/.exec(version ?? '')?.[1];
  return minor === undefined ? undefined : Number(minor);
}

export function suitsGo({ go }: Library, minor = 0): boolean {
  return minor >= (go?.from ?? 0) && minor < (go?.before ?? Infinity);
}

export function forGoVersion(info: KeyInfo, minor: number | undefined): KeyInfo {
  if (minor === undefined) return info;
  const options = new Map(info.options);
  for (const [name, option] of options) {
    const first = option.since?.startsWith('Go ') ? minorOf(option.since)! : 0;
    if (first > minor) options.set(name, { ...option, unlisted: true });
  }
  return { ...info, options };
}
