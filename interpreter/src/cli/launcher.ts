// The `tsperl` executable: loads the interpreter's bundle through the V8 code cache that the build made.
// V8 rejects a cache from another version of Node, and then compiles the source as usual.
import { closeSync, existsSync, fstatSync, openSync, readSync } from 'node:fs';
import { Script } from 'node:vm';
import { poolHeapPages } from '../os/page-pool.ts';
import type * as Interpreter from './main.ts';

/** The flags on the `#!` line, filled in by the build. */
declare const NODE_FLAGS: string[];

const bundlePath = `${__dirname}/interpreter.cjs`;
export const cachePath = `${__dirname}/interpreter.cache`;

/** Touching fresh memory is much of the cost of starting, so one buffer serves for both files. */
let buffer = Buffer.alloc(0);

function read(path: string): Buffer {
  const descriptor = openSync(path, 'r');
  const { size } = fstatSync(descriptor);
  if (size > buffer.length) buffer = Buffer.allocUnsafeSlow(2 * size);
  const length = readSync(descriptor, buffer, 0, size, 0);
  closeSync(descriptor);
  return buffer.subarray(0, length);
}

export function loadInterpreter(): { script: Script; interpreter: typeof Interpreter } {
  const source = read(bundlePath).toString('latin1');
  const cachedData = existsSync(cachePath) ? read(cachePath) : undefined;
  const script = new Script(source, { filename: bundlePath, cachedData });
  return { script, interpreter: script.runInThisContext()(require, __dirname, {}) };
}

if (require.main === module) {
  poolHeapPages();
  const { main } = loadInterpreter().interpreter;
  // Only within a microtask does V8 spare each `throw`, and so each `die`, from working out where it is.
  queueMicrotask(() => main(__filename, NODE_FLAGS));
}
