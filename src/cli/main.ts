#!/usr/bin/env node
// Starts program.ts, which is bundled apart. On a small file, compiling takes longer than the work.
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { needsRelaunch, relaunch } from './address-space';

/** Set by the build. The name holds a hash, since V8 checks a cache only by its source's length. */
declare const PROGRAM_BUNDLE: string;

// Optimising the Go grammar takes V8 longer than a short run lasts, and the exit would wait for it.
setFlagsFromString('--wasm-tiering-budget=300000000');
setFlagsFromString('--wasm-lazy-validation');
// Inlining costs a quarter of the processor time of a run over a tree, and does not earn it back.
setFlagsFromString('--no-turbo-inlining');
// With memory to spare, V8 lets garbage pile up to several times what a large tree needs.
setFlagsFromString('--heap-growing-percent=40');

const filename = join(__dirname, PROGRAM_BUNDLE);
const args = process.argv.slice(2);
/** Only what has run is compiled, so each subcommand has a cache of its own. */
const subcommand = /^[a-z][a-z-]*$/.exec(args[0] ?? '')?.[0] ?? 'drop-in';
/** V8's bytecode for the bundle, kept beside it as Python keeps its own. It holds nothing of the user's. */
const cacheFile = `${filename}.${subcommand}.${process.version}.${process.arch}.cache`;

/**
 * V8 crashes on damaged bytecode, so the file holds two copies, which must agree. Comparing them
 * takes less time than loading a module with a checksum.
 */
function readCache(): Buffer | undefined {
  try {
    const both = readFileSync(cacheFile);
    const first = both.subarray(0, both.length / 2);
    return first.equals(both.subarray(first.length)) ? first : undefined;
  } catch {
    return undefined;
  }
}

/** A run that gave help or failed has little to keep. */
function writeCache(script: Script, exitCode: number): void {
  if (exitCode > 1 || args.length < 2 || args.some((arg) => /^-*h(elp)?$/.test(arg))) return;
  const draft = `${cacheFile}.${process.pid}.cache`;
  try {
    writeFileSync(draft, '');
  } catch {
    // A read-only installation compiles each time.
    return;
  }
  try {
    const bytecode = script.createCachedData();
    writeFileSync(draft, Buffer.concat([bytecode, bytecode]));
    renameSync(draft, cacheFile);
  } catch {
    rmSync(draft, { force: true });
  }
}

function runProgram(): void {
  const script = new Script(readFileSync(filename, 'ascii'), { filename, cachedData: readCache() });
  if (script.cachedDataRejected !== false) process.once('exit', (code) => writeCache(script, code));
  const start = script.runInThisContext() as (load: NodeJS.Require, folder: string) => void;
  start(require, dirname(filename));
}

if (needsRelaunch()) void relaunch();
else runProgram();
