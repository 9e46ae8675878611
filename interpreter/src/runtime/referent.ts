// What every target of a reference has: a blessing, an address, and weak references to clear.
import { type Counted, makeRootClass } from './counted.ts';
import { hooks } from './hooks.ts';
import type { Scalar } from './scalar.ts';
import type { Stash } from './stash.ts';
import type { PerlString } from './strings.ts';

export interface WeakHolder {
  forget(): void;
}

let nextAddress = 0x55d0c0de0000;

/** Kept apart because most referents never need them. */
export class Identity {
  // Spaced like perl's own, because programs shift addresses to make keys.
  readonly address = (nextAddress += 24);
  weakHolders: Set<WeakHolder> | undefined = undefined;
}

export abstract class Referent implements Counted {
  declare count: number;
  declare blessing: Stash | undefined;
  declare protected identity: Identity | undefined;

  // V8 does not inline an implicit constructor.
  constructor() {}

  /** As `reftype` gives it: `ARRAY`, `CODE`, `REGEXP`… */
  abstract get typeName(): string;

  /** Releases what this holds. */
  protected abstract empty(): void;

  /** A string that replaces `Class=TYPE(0x…)` unless the class overloads `""`: a regex's pattern. */
  builtinString(): PerlString | undefined {
    return undefined;
  }

  /** What `$$reference` gives, for a referent that is scalar-like without being a scalar: a regex. */
  asScalar(): Scalar | undefined {
    return undefined;
  }

  get address(): number {
    return (this.identity ??= new Identity()).address;
  }

  get weakHolders(): Set<WeakHolder> {
    return ((this.identity ??= new Identity()).weakHolders ??= new Set());
  }

  free(): void {
    if (this.blessing !== undefined && this.blessing.cache.destructor !== null && this.survivesDestructor())
      return;
    if (this.identity !== undefined) this.clearWeakReferences();
    this.empty();
  }

  protected survivesDestructor(): boolean {
    this.count++;
    try {
      hooks.destroy(this);
    } finally {
      this.count--;
    }
    if (this.count > 0) return true;
    this.blessing = undefined;
    return false;
  }

  protected clearWeakReferences(): void {
    const holders = this.identity?.weakHolders;
    if (holders === undefined) return;
    for (const holder of holders) holder.forget();
    holders.clear();
  }
}

// A constructor that many classes share is slow in V8, so the first count is on the prototype. The classes
// that are made by the million set these fields themselves, for a fixed layout.
Referent.prototype.count = 1;
makeRootClass(Referent);
