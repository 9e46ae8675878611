// System calls on sockets. Addresses are packed `struct sockaddr`s in byte strings.
import { newDescriptor, newDescriptorPair, O_CLOEXEC } from './descriptors.ts';
import { systemCall } from './errno.ts';
import { descriptorCall } from './files.ts';
import type { Pointer } from './native.ts';

const realSocket = systemCall<[number, number, number]>('int socket(int, int, int)');
const realSocketpair = systemCall<[number, number, number, Int32Array]>(
  'int socketpair(int, int, int, void *)',
);
const accept4 = descriptorCall<[Buffer, Int32Array, number]>('int accept4(int, void *, void *, int)');
const getsockopt = descriptorCall<[number, number, Buffer, Int32Array]>(
  'int getsockopt(int, int, int, void *, void *)',
);
const setsockopt = descriptorCall<[number, number, Buffer, number]>(
  'int setsockopt(int, int, int, void *, int)',
);
const sendto = descriptorCall<[Buffer, number, number, Pointer, number]>(
  'long sendto(int, void *, size_t, int, void *, int)',
);
const recvfrom = descriptorCall<[Buffer, number, number, Buffer, Int32Array]>(
  'long recvfrom(int, void *, size_t, int, void *, void *)',
);

const buffer = (bytes: string): Buffer => Buffer.from(bytes, 'latin1');

/** The bytes that `call` stores, given room for them and for their length. */
function received(call: (into: Buffer, length: Int32Array) => number): string | undefined {
  const into = Buffer.alloc(1024);
  const length = Int32Array.of(into.length);
  return call(into, length) < 0 ? undefined : into.toString('latin1', 0, length[0]);
}

export const socket = (domain: number, type: number, protocol: number): number =>
  newDescriptor(() => realSocket(domain, type | O_CLOEXEC, protocol));

export const socketpair = (domain: number, type: number, protocol: number) =>
  newDescriptorPair((ends) => realSocketpair(domain, type | O_CLOEXEC, protocol, ends));

export const listen = descriptorCall<[backlog: number]>('int listen(int, int)');
export const shutdown = descriptorCall<[how: number]>('int shutdown(int, int)');

function addressTaker(name: string) {
  const call = descriptorCall<[Buffer, number]>(`int ${name}(int, void *, int)`);
  return (descriptor: number, address: string): number => call(descriptor, buffer(address), address.length);
}

function addressGiver(name: string) {
  const call = descriptorCall<[Buffer, Int32Array]>(`int ${name}(int, void *, void *)`);
  return (descriptor: number) => received((into, length) => call(descriptor, into, length));
}

export const bind = addressTaker('bind');
export const connect = addressTaker('connect');
export const ownAddress = addressGiver('getsockname');
export const peerAddress = addressGiver('getpeername');

export function accept(listener: number): { descriptor: number; address: string } | undefined {
  let descriptor = -1;
  const address = received(
    (into, length) => (descriptor = newDescriptor(() => accept4(listener, into, length, O_CLOEXEC))),
  );
  return address === undefined ? undefined : { descriptor, address };
}

export const option = (descriptor: number, level: number, name: number) =>
  received((into, length) => getsockopt(descriptor, level, name, into, length));

export const setOption = (descriptor: number, level: number, name: number, value: Buffer): number =>
  setsockopt(descriptor, level, name, value, value.length);

export const send = (descriptor: number, bytes: string, flags: number, address: string): number =>
  sendto(descriptor, buffer(bytes), bytes.length, flags, address ? buffer(address) : null, address.length);

export function receive(
  descriptor: number,
  length: number,
  flags: number,
): { bytes: string; address: string } | undefined {
  const data = Buffer.allocUnsafe(length);
  let count = 0;
  const address = received((into, size) => (count = recvfrom(descriptor, data, length, flags, into, size)));
  return address === undefined ? undefined : { bytes: data.toString('latin1', 0, count), address };
}
