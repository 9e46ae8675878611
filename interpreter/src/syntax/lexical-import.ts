// Lets code that runs in a `BEGIN` block name a sub in the scope that is being compiled.
import type { Glob } from '../runtime/glob.ts';
import type { Parser } from './parser.ts';

/** The parsers that are waiting for a `BEGIN` block, innermost last. */
const waiting: Parser[] = [];

export function whileWaiting(parser: Parser, run: () => void): void {
  waiting.push(parser);
  try {
    run();
  } finally {
    waiting.pop();
  }
}

/** False if nothing is being compiled. */
export function importLexically(name: string, glob: Glob): boolean {
  const parser = waiting.at(-1);
  if (!parser) return false;
  (parser.scope.names ??= new Map()).set(`&${name}`, glob);
  parser.hasLexicalSubs = true;
  return true;
}
