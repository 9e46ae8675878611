// An open directory, as opendir(3) gives.
import { constants } from 'node:fs';
import { close } from './descriptors.ts';
import { descriptorCall, O_NONBLOCK, O_RDONLY, open, SEEK_SET } from './files.ts';
import { cStringIn } from './native.ts';

/** Fills the buffer with `struct linux_dirent64` records. */
const readDirectoryEntries = descriptorCall<[Buffer, number]>('long getdents64(int, void *, size_t)');
// A position is a 64-bit hash on some file systems.
const seekTo = descriptorCall<[bigint, number]>('int64_t lseek(int, int64_t, int)');

export class Directory {
  readonly descriptor: number;
  position = 0n;
  private readonly records = Buffer.allocUnsafe(32768);
  private offset = 0;
  private end = 0;

  private constructor(descriptor: number) {
    this.descriptor = descriptor;
  }

  static open(path: string): Directory | undefined {
    const descriptor = open(path, O_RDONLY | O_NONBLOCK | constants.O_DIRECTORY);
    return descriptor < 0 ? undefined : new Directory(descriptor);
  }

  /** Every name in a directory, with `.` and `..`. */
  static list(path: string): string[] | undefined {
    const directory = Directory.open(path);
    const names = directory?.rest();
    directory?.close();
    return names;
  }

  next(): string | undefined {
    if (this.offset >= this.end) {
      this.offset = 0;
      this.end = readDirectoryEntries(this.descriptor, this.records, this.records.length);
      if (this.end <= 0) return undefined;
    }
    const start = this.offset;
    this.position = this.records.readBigInt64LE(start + 8);
    this.offset += this.records.readUInt16LE(start + 16);
    return cStringIn(this.records, start + 19);
  }

  rest(): string[] {
    const names: string[] = [];
    for (let name; (name = this.next()) !== undefined;) names.push(name);
    return names;
  }

  seek(position: bigint): void {
    seekTo(this.descriptor, position, SEEK_SET);
    this.position = position;
    this.offset = this.end = 0;
  }

  close(): number {
    return close(this.descriptor);
  }
}
