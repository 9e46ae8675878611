// A `seek` that is followed by a short read, as in looking up records, done in one small system call.
//
// perl would move the descriptor and fill its whole buffer. Both are owed, and done before the next system
// call of any kind, which is the soonest that anything could tell. Another `seek` first cancels the debt.
import { oweCalls } from '../os/errno.ts';
import { peekBytes, SEEK_SET } from '../os/files.ts';
import { Layer } from './layer.ts';

const glanceSize = 256;

export class LazySeek {
  private readonly below: Layer;
  private readonly bufferSize: number;
  private readonly addInput: (bytes: string) => void;
  /** Undefined while nothing is owed. */
  private target: number | undefined = undefined;
  private glanced = 0;

  /** `addInput` gets the rest of the buffer that a glance was the start of. */
  constructor(below: Layer, bufferSize: number, addInput: (bytes: string) => void) {
    this.below = below;
    this.bufferSize = bufferSize;
    this.addInput = addInput;
  }

  moveTo(position: number): void {
    oweCalls(this.settle);
    this.target = position;
    this.glanced = 0;
    this.below.isAtEnd = false;
  }

  /** The first bytes at the new position; none if the usual way of reading must be taken. */
  glance(wanted: number): string {
    if (this.target === undefined || this.glanced > 0 || wanted > glanceSize || this.below.error !== 0)
      return '';
    const bytes = peekBytes(this.below.descriptor, glanceSize, this.target);
    this.glanced = bytes.length;
    return bytes;
  }

  private readonly settle = (): void => {
    const { below, target, glanced } = this;
    this.target = undefined;
    below.seek(target!, SEEK_SET);
    if (glanced > 0) this.addInput(below.take(this.bufferSize).slice(glanced));
  };
}
