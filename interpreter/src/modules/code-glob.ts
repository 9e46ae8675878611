// The glob that names a sub, for the modules that look inside the interpreter.
import type { Code } from '../runtime/code.ts';
import { Glob } from '../runtime/glob.ts';
import { mainStash } from '../runtime/symbols.ts';

/** The glob that names the sub. One that has left its package is anonymous. */
export function globOfCode(code: Code): Glob {
  const stash = code.stash ?? mainStash;
  const glob = stash.globs.get(code.name);
  if (glob?.slots.code === code) return glob;
  const standIn = new Glob(stash, code.name);
  // It lives only as long as what the caller makes of it, so it takes no count.
  standIn.slots.code = code;
  return standIn;
}
