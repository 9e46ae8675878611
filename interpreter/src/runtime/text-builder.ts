// Builds a string from many small pieces. With `+` alone, V8 keeps a node for each piece until the string is
// read, and the collector copies them all, again and again.
import { checkStringLength } from './buffer.ts';

const piecesInChunk = 256;

export class TextBuilder {
  private chunks = '';
  private recent = '';
  private pieces = 0;

  add(first: string, second: string): void {
    checkStringLength(this.chunks.length + this.recent.length + first.length + second.length);
    if (++this.pieces % piecesInChunk !== 0) this.recent += first + second;
    else {
      this.chunks += [this.recent, first, second].join('');
      this.recent = '';
    }
  }

  finish(last: string): string {
    checkStringLength(this.chunks.length + this.recent.length + last.length);
    return this.chunks + this.recent + last;
  }
}
