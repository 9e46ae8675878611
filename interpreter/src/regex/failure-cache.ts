// Remembers where loops have failed, which is what keeps `(a*)*b` from taking exponential time.
import type { Instruction } from './instructions.ts';
import { Frame, type Machine } from './machine.ts';

/** It starts only once a match has taken enough turns to be worth it. */
export class FailureCache {
  private patience = 0;
  private size = 0;
  private width = 0;
  private bits: Uint8Array | undefined = undefined;
  /** Changes whenever something is run whose outcome depends on more than the offset. */
  private history = 0;
  private followsPerl = false;

  /** A cache that `followsPerl` starts, and starts again, just when perl's does, given the `length` in bytes. */
  reset(rows: number, length: number, followsPerl: boolean): void {
    this.width = length + 1;
    this.patience = this.size = Math.min(rows * this.width, 2 ** 30);
    this.bits = undefined;
    this.followsPerl = followsPerl;
  }

  /** Call for a back-reference, a condition or a call: a failure that involves one may not come again. */
  noteHistory(): void {
    this.history = (this.history + 1) | 0;
    if (!this.followsPerl) return;
    this.patience = this.size;
    this.bits = undefined;
  }

  /** Code must not be spared a run that perl gives it. */
  noteCode(): void {
    if (!this.followsPerl) this.noteHistory();
  }

  /** False if the loop has failed here before. Otherwise arranges to note it if it fails now. */
  admits(machine: Machine, { cacheRow, lazy }: Instruction): boolean {
    if (this.bits === undefined && this.patience-- > 0) return true;
    this.bits ??= new Uint8Array((this.size >> 3) + 1);
    const bit = cacheRow * this.width + machine.offset;
    if (bit >= this.size) return true;
    if (this.bits[bit >> 3] & (1 << (bit & 7))) return false;
    machine.push(Frame.Failure, 0, bit, this.history, lazy ? 1 : 0);
    return true;
  }

  note(bit: number, history: number): void {
    if (history === this.history) this.bits![bit >> 3] |= 1 << (bit & 7);
  }
}
