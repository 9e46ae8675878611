// A package's symbol table.
import type { Code } from './code.ts';
import { Glob } from './glob.ts';
import { PerlHash } from './hash.ts';
import type { OverloadTable } from './overload.ts';
import { state } from './state.ts';
import { narrowestString, type PerlString } from './strings.ts';

/** What is worked out from the inheritance graph, and thrown away when any of it changes. */
class ClassCache {
  readonly epoch = state.methodEpoch;
  readonly packageEpoch = state.packageEpoch;
  linearization: string[] | undefined = undefined;
  /** Null marks a method that is known to be missing. */
  readonly methods = new Map<string, Code | null>();
  overloads: OverloadTable | null | undefined = undefined;
  destructor: Code | null | undefined = undefined;
}

export class Stash {
  name!: string;
  /** The name as `ref` gives it. */
  nameValue!: PerlString;
  /** Each holds a count. A nested package is the hash of the glob `Name::`. */
  readonly globs = new Map<string, Glob>();
  /** `%Name::` */
  readonly hash: PerlHash;
  resolutionOrder: 'dfs' | 'c3' = 'dfs';
  private classCache = new ClassCache();
  private readonly prepare: (glob: Glob) => void;

  /** `prepare` gives a new glob its magic. */
  constructor(name: string, prepare: (glob: Glob) => void, hash = new PerlHash()) {
    this.rename(name);
    this.prepare = prepare;
    this.hash = hash;
  }

  rename(name: string): void {
    this.name = name;
    this.nameValue = narrowestString(name);
  }

  /** After `undef %Name::`, until something asks for the package by name. */
  get isNameless(): boolean {
    return this.name === '__ANON__';
  }

  /** The glob, created if need be. */
  glob(name: string): Glob {
    let glob = this.globs.get(name);
    if (glob === undefined) {
      glob = new Glob(this, name);
      this.globs.set(name, glob);
      this.prepare(glob);
    }
    glob.isBareConstant = false;
    return glob;
  }

  get cache(): ClassCache {
    return this.classCache.epoch === state.methodEpoch ? this.classCache : this.renewCache();
  }

  private renewCache(): ClassCache {
    const { packageEpoch, linearization } = this.classCache;
    this.classCache = new ClassCache();
    if (packageEpoch === state.packageEpoch) this.classCache.linearization = linearization;
    return this.classCache;
  }
}
