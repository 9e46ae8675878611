// MD5 and SHA on the OpenSSL in Node. Digest's modules can add single bits and save a hash half way, which
// node:crypto cannot, so OpenSSL gets only whole blocks, and buffering and padding are done here.
import { nativeFunction } from '../../os/native.ts';
import { memoized } from '../../runtime/memoized.ts';

export interface Algorithm {
  /** How OpenSSL's functions for it start. */
  readonly prefix: string;
  readonly digestSize: number;
  /** The chaining value is the start of OpenSSL's context. */
  readonly stateSize: number;
}

const functionsFor = memoized((prefix) => ({
  start: nativeFunction<[Buffer]>(`int ${prefix}_Init(void *)`),
  add: nativeFunction<[Buffer, Buffer, number]>(`int ${prefix}_Update(void *, void *, size_t)`),
  finish: nativeFunction<[Buffer, Buffer]>(`int ${prefix}_Final(void *, void *)`),
}));

// Passing a new buffer to C costs more than hashing a short text.
const [sharedContext, sharedDigest, sharedText] = [224, 64, 4096].map((size) => Buffer.alloc(size));

/** Hashes a whole message. The result lasts until the next call. */
export function digestOfMessage({ prefix, digestSize }: Algorithm, bytes: string): Buffer {
  const { start, add, finish } = functionsFor(prefix);
  start(sharedContext);
  if (bytes.length > sharedText.length) add(sharedContext, Buffer.from(bytes, 'latin1'), bytes.length);
  else add(sharedContext, sharedText, sharedText.write(bytes, 'latin1'));
  finish(sharedDigest, sharedContext);
  return sharedDigest.subarray(0, digestSize);
}

export class BlockHash {
  readonly algorithm: Algorithm;
  readonly blockSize: number;
  private readonly context = Buffer.allocUnsafe(224);
  /** The bits that do not fill a block yet, then zeros. */
  readonly block: Buffer;
  /** How many bits have been added. */
  length = 0;

  constructor(algorithm: Algorithm) {
    this.algorithm = algorithm;
    this.blockSize = algorithm.stateSize > 32 ? 128 : 64;
    this.block = Buffer.allocUnsafe(this.blockSize).fill(0);
    functionsFor(algorithm.prefix).start(this.context);
  }

  private get isLittleEndian(): boolean {
    return this.algorithm.prefix === 'MD5';
  }

  get waitingBits(): number {
    return this.length % (8 * this.blockSize);
  }

  private swapWords(words: Buffer): Buffer {
    return this.isLittleEndian ? words : this.blockSize === 128 ? words.swap64() : words.swap32();
  }

  /** The chaining value, in the byte order of the digest. */
  get state(): Buffer {
    return this.swapWords(Buffer.from(this.context.subarray(0, this.algorithm.stateSize)));
  }

  set state(words: Buffer) {
    this.swapWords(Buffer.from(words.subarray(0, this.algorithm.stateSize))).copy(this.context);
  }

  private compress(blocks: Buffer): void {
    functionsFor(this.algorithm.prefix).add(this.context, blocks, blocks.length);
  }

  private compressBlock(): void {
    this.compress(this.block);
    this.block.fill(0);
  }

  add(data: Buffer): this {
    const { blockSize, waitingBits } = this;
    if (waitingBits % 8 !== 0) return this.addBits(data, 8 * data.length);
    this.length += 8 * data.length;
    const used = data.copy(this.block, waitingBits / 8);
    if (waitingBits / 8 + used < blockSize) return this;
    this.compressBlock();
    const end = data.length - ((data.length - used) % blockSize);
    if (end > used) this.compress(data.subarray(used, end));
    data.copy(this.block, 0, end);
    return this;
  }

  addBits(data: Buffer, count: number): this {
    for (let index = 0; index < count; index++) {
      const place = this.waitingBits;
      if (data[index >> 3] & (0x80 >> (index & 7))) this.block[place >> 3] |= 0x80 >> (place & 7);
      this.length++;
      if (this.waitingBits === 0) this.compressBlock();
    }
    return this;
  }

  clone(): BlockHash {
    const copy = new BlockHash(this.algorithm);
    this.context.copy(copy.context);
    this.block.copy(copy.block);
    copy.length = this.length;
    return copy;
  }

  /** The hash cannot be used afterwards. */
  finish(): Buffer {
    const { block, blockSize, length, waitingBits } = this;
    block[waitingBits >> 3] |= 0x80 >> (waitingBits & 7);
    // An eighth of the last block holds the length.
    if (waitingBits >= 7 * blockSize) this.compressBlock();
    if (this.isLittleEndian) block.writeBigUInt64LE(BigInt(length), blockSize - 8);
    else block.writeBigUInt64BE(BigInt(length), blockSize - 8);
    this.compress(block);
    return this.state.subarray(0, this.algorithm.digestSize);
  }
}
