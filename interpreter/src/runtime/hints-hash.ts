// `%^H`. Each scope being compiled has a hash of its own, which goes with the references stored in it when
// the scope ends. Pragmas count on the destructors that this runs.
import { toText } from './convert.ts';
import { type Counted, release, retain } from './counted.ts';
import { Glob } from './glob.ts';
import { PerlHash, type Key } from './hash.ts';
import { compiling } from './hints.ts';
import { ComputedHash } from './observed.ts';
import { controlName } from './special-variables.ts';
import { narrowestString } from './strings.ts';
import { onGlobCreated } from './symbols.ts';
import type { Value } from './value.ts';

const references: Counted[] = [];
let hintsGlob: Glob | undefined;

class HintsHash extends ComputedHash {
  protected listKeys(): Value[] {
    return Array.from(compiling.hints.hash.keys(), narrowestString);
  }

  get(key: Key): Value {
    return compiling.hints.hash.get(toText(key));
  }

  exists(key: Key): boolean {
    return compiling.hints.hash.has(toText(key));
  }

  override set(key: Key, value: Value): void {
    if (typeof value === 'object') references.push(retain(value));
    compiling.hints = compiling.hints.withHash(new Map(compiling.hints.hash).set(toText(key), value));
  }

  override delete(key: Key): Value {
    const [hash, value] = [new Map(compiling.hints.hash), this.get(key)];
    if (hash.delete(toText(key))) compiling.hints = compiling.hints.withHash(hash);
    return value;
  }

  override clear(): void {
    compiling.hints = compiling.hints.withHash(new Map());
  }
}

function newHintsHash(): PerlHash {
  const hash = new PerlHash();
  hash.magic = new HintsHash();
  return hash;
}

onGlobCreated(controlName('H'), (glob) => {
  hintsGlob = glob;
  glob.slots.hash = newHintsHash();
});

/** Runs `compile` as a scope for `package` and pragmas. */
export function inHintScope<Result>(compile: () => Result): Result {
  const { stash, hints } = compiling;
  const height = references.length;
  const outerHash = hintsGlob?.slots.hash;
  if (hintsGlob) hintsGlob.slots.hash = newHintsHash();
  try {
    return compile();
  } finally {
    compiling.stash = stash;
    compiling.hints = hints;
    if (hintsGlob) {
      const { hash } = hintsGlob.slots;
      hintsGlob.slots.hash = outerHash ?? newHintsHash();
      release(hash);
    }
    while (references.length > height) release(references.pop());
  }
}
