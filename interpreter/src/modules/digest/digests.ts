// The functions and methods that Digest::MD5 and Digest::SHA have in common.
import { handleOf } from '../../io/file-handle.ts';
import { handleGlob } from '../../io/handle-lookup.ts';
import { toText } from '../../runtime/convert.ts';
import { die } from '../../runtime/errors.ts';
import { Referent } from '../../runtime/referent.ts';
import type { Value } from '../../runtime/value.ts';
import { toBuffer, toOctets } from '../byte-strings.ts';
import { NativeObjects } from '../native-objects.ts';
import { NativePackage } from '../registry.ts';
import { BlockHash } from './block-hash.ts';

/** What an object holds. Taking the digest starts it again. */
export interface Digest {
  start: () => BlockHash;
  hash: BlockHash;
}

const notations: [suffix: string, method: string, write: (digest: Buffer) => string][] = [
  ['', 'digest', (digest) => digest.toString('latin1')],
  ['_hex', 'hexdigest', (digest) => digest.toString('hex')],
  ['_base64', 'b64digest', (digest) => digest.toString('base64').replace(/=+$/, '')],
];

export const addAll = (hash: BlockHash, values: Value[]): BlockHash =>
  values.reduce((sum: BlockHash, value) => sum.add(toBuffer(value)), hash);

export const joinedOctets = (values: Value[]): string =>
  values.reduce((message: string, value) => message + toOctets(value), '');

/** False if reading fails. */
export function addFile({ hash }: Digest, handle: Value, convert = (bytes: string) => bytes): boolean {
  const glob = handleGlob(handle);
  const file = handleOf(glob) ?? die(`Bad filehandle: ${glob?.name ?? toText(handle)}`);
  const layer = file.stream?.top ?? die('No filehandle passed');
  for (let piece; (piece = layer.take(1 << 16));) hash.add(Buffer.from(convert(piece), 'latin1'));
  return layer.error === 0;
}

export function defineFunctions(
  module: NativePackage,
  name: string,
  digestOf: (values: Value[], calledAs: string) => Buffer,
  prototype?: string,
): void {
  for (const [suffix, , write] of notations)
    module.sub(name + suffix, (values) => write(digestOf(values, name + suffix)), prototype);
}

export function defineCommonMethods(module: NativePackage, objects: NativeObjects<Digest>): void {
  for (const [, method, write] of notations) {
    module.checked(method, 'self', (object) => {
      const digest = objects.unwrap(object);
      const { hash } = digest;
      digest.hash = digest.start();
      return write(hash.finish());
    });
  }
  module.checked(
    'add',
    'self, ...',
    (object, ...values) => (addAll(objects.unwrap(object).hash, values), object),
  );
  module.checked('clone', 'self', (object) => {
    const { start, hash } = objects.unwrap(object);
    return objects.wrap({ start, hash: hash.clone() }, (object as Referent).blessing);
  });
}
