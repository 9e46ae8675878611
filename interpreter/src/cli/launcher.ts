// The `tsperl` executable: loads the interpreter's bundle through the V8 code cache that the build made.
// V8 rejects a cache from another version of Node, and then compiles the source as usual.
import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import type * as Interpreter from './main.ts';

/** The flags on the `#!` line, filled in by the build. */
declare const NODE_FLAGS: string[];

const bundlePath = `${__dirname}/interpreter.cjs`;
export const cachePath = `${__dirname}/interpreter.cache`;

function readCache(): Buffer | undefined {
  try {
    return readFileSync(cachePath);
  } catch {
    return undefined;
  }
}

export function loadInterpreter(): { script: Script; interpreter: typeof Interpreter } {
  const script = new Script(readFileSync(bundlePath, 'utf8'), {
    filename: bundlePath,
    cachedData: readCache(),
  });
  return { script, interpreter: script.runInThisContext()(require, __dirname, {}) };
}

if (require.main === module) loadInterpreter().interpreter.main(__filename, NODE_FLAGS);
