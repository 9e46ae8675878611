// The XS half of Digest::SHA.
import { toInteger, toText } from '../../runtime/convert.ts';
import { stashNamed } from '../../runtime/symbols.ts';
import type { Value } from '../../runtime/value.ts';
import { toBuffer } from '../byte-strings.ts';
import { NativeObjects } from '../native-objects.ts';
import type { Installer } from '../registry.ts';
import { type Algorithm, BlockHash, digestOfMessage } from './block-hash.ts';
import {
  addAll,
  addFile,
  defineCommonMethods,
  defineFunctions,
  type Digest,
  joinedOctets,
} from './digests.ts';

const shaNumbers = [1, 224, 256, 384, 512, 512224, 512256];

/** FIPS 180-4 derives the first state of SHA-512/t from its name. */
function truncatedSha512(bits: number): BlockHash {
  const generator = startSha(512);
  generator.state = Buffer.from(generator.state.map((byte) => byte ^ 0xa5));
  const hash = new BlockHash({ prefix: 'SHA512', digestSize: bits / 8, stateSize: 64 });
  hash.state = generator.add(Buffer.from(`SHA-512/${bits}`)).finish();
  return hash;
}

function algorithmOf(number: number): Algorithm {
  const [digestSize, stateSize] = number === 1 ? [20, 20] : [number / 8, number > 256 ? 64 : 32];
  return { prefix: `SHA${number}`, digestSize, stateSize };
}

const startSha = (number: number): BlockHash =>
  number > 512 ? truncatedSha512(number % 1000) : new BlockHash(algorithmOf(number));

function wholeMessageHash(number: number): (values: Value[]) => Buffer {
  if (number > 512) return (values) => addAll(startSha(number), values).finish();
  const algorithm = algorithmOf(number);
  return (values) => digestOfMessage(algorithm, joinedOctets(values));
}

/** The last value is the key. */
function hmac(number: number, values: Value[]): Buffer {
  const inner = startSha(number);
  const given = toBuffer(values.at(-1) ?? '');
  const key = Buffer.alloc(inner.blockSize);
  (given.length > key.length ? startSha(number).add(given).finish() : given).copy(key);
  const masked = (mask: number): Buffer => Buffer.from(key.map((byte) => byte ^ mask));
  return startSha(number)
    .add(masked(0x5c))
    .add(addAll(inner.add(masked(0x36)), values.slice(0, -1)).finish())
    .finish();
}

/** The chaining value in half a block, the block, the bits in that, and the length in 128 bits. */
function saveSha({ state, block, blockSize, waitingBits, length }: BlockHash): string {
  const saved = Buffer.alloc(1.5 * blockSize + 20);
  state.copy(saved);
  block.copy(saved, blockSize / 2);
  saved.writeUInt32BE(waitingBits, 1.5 * blockSize);
  saved.writeBigUInt64BE(BigInt(length), saved.length - 8);
  return saved.toString('latin1');
}

function restoreSha(hash: BlockHash, saved: Buffer): boolean {
  const { blockSize } = hash;
  if (saved.length !== 1.5 * blockSize + 20) return false;
  const waiting = saved.readUInt32BE(1.5 * blockSize);
  hash.state = saved;
  hash.length = Number(saved.readBigUInt64BE(saved.length - 8)) - waiting;
  hash.addBits(saved.subarray(blockSize / 2), waiting);
  return true;
}

/** Turns every kind of line ending into a newline, across the pieces of a file. */
function newlineConverter(): (bytes: string) => string {
  let endedInReturn = false;
  return (bytes) => {
    const rest = endedInReturn && bytes[0] === '\n' ? bytes.slice(1) : bytes;
    endedInReturn = bytes.endsWith('\r');
    return rest.replace(/\r\n?/g, '\n');
  };
}

export const installSha: Installer = (module) => {
  const objects = new NativeObjects<Digest>('Digest::SHA');
  const hashOf = (object: Value): BlockHash => objects.unwrap(object).hash;
  const digestFor = (value: Value): Digest | undefined => {
    const number = toInteger(value);
    return shaNumbers.includes(number)
      ? { start: () => startSha(number), hash: startSha(number) }
      : undefined;
  };
  for (const number of shaNumbers) {
    defineFunctions(module, `sha${number}`, wholeMessageHash(number), ';@');
    defineFunctions(module, `hmac_sha${number}`, (values) => hmac(number, values), ';@');
  }
  defineCommonMethods(module, objects);
  module
    .sub('newSHA', ([className, number]) => {
      const digest = digestFor(number);
      return digest && objects.wrap(digest, stashNamed(toText(className)));
    })
    .sub('shainit', ([object, number]) =>
      Number(digestFor(number) !== undefined && !!Object.assign(objects.unwrap(object), digestFor(number))),
    )
    .sub('sharewind', ([object]) => void (objects.unwrap(object).hash = objects.unwrap(object).start()))
    .sub(
      'shawrite',
      ([data, count, object]) => (hashOf(object).addBits(toBuffer(data), toInteger(count)), count),
    )
    .sub('hashsize', ([object]) => 8 * hashOf(object).algorithm.digestSize)
    .sub('algorithm', ([object]) => {
      const { prefix, digestSize } = hashOf(object).algorithm;
      return Number(prefix.slice(3) + (prefix === 'SHA512' && digestSize < 64 ? 8 * digestSize : ''));
    })
    .sub('_getstate', ([object]) => saveSha(hashOf(object)))
    .sub('_putstate', ([object, saved]) => (restoreSha(hashOf(object), toBuffer(saved)) ? object : undefined))
    .sub('_addfilebin', ([object, handle]) => (addFile(objects.unwrap(object), handle) ? object : undefined))
    .sub('_addfileuniv', ([object, handle]) =>
      addFile(objects.unwrap(object), handle, newlineConverter()) ? object : undefined,
    );
};
