// V8 reserves 10 GB of addresses around the parser's WebAssembly memory, which fails under
// `ulimit -v`. Node has a flag against that, but takes it only when it starts.
import { readFileSync } from 'node:fs';

const flag = '--disable-wasm-trap-handler';
const enough = 16 * 2 ** 30;

export function needsRelaunch(): boolean {
  if (process.platform !== 'linux' || process.execArgv.includes(flag)) return false;
  return addressSpaceCap() < enough && process.allowedNodeEnvironmentFlags.has(flag);
}

/** Runs this command again with the flag, and ends as that run does. */
export async function relaunch(): Promise<void> {
  const { spawn } = await import('node:child_process');
  const args = [...process.execArgv, flag, ...process.argv.slice(1)];
  const child = spawn(process.execPath, args, { stdio: 'inherit' });
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  for (const signal of signals) process.on(signal, () => child.kill(signal));
  child.on('exit', (code, signal) => {
    for (const each of signals) process.removeAllListeners(each);
    if (signal) process.kill(process.pid, signal);
    process.exitCode = code ?? 2;
  });
}

function addressSpaceCap(): number {
  try {
    const limits = readFileSync('/proc/self/limits', 'utf8');
    return Number(/^Max address space +(\d+)/m.exec(limits)?.[1] ?? Infinity);
  } catch {
    // A sandbox may have no /proc.
    return Infinity;
  }
}
