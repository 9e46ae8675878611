// The part of a file or directory handle that globs and `tie` know about. The I/O layer extends it.
import { Referent } from './referent.ts';
import type { Value } from './value.ts';

export abstract class Handle extends Referent {
  /** The object from `TIEHANDLE`. */
  tied: Value = undefined;

  get typeName(): string {
    return 'IO';
  }
}
