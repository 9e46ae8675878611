// Waiting for descriptors to become ready.
import { timeStructures } from './clock.ts';
import { realDescriptor } from './descriptors.ts';
import { Errno, failWith, systemCall } from './errno.ts';
import type { Pointer } from './native.ts';

const ppoll = systemCall<[Int32Array, number, Pointer, null]>('int ppoll(void *, size_t, void *, void *)');

/** Gives the events that happened on each descriptor, or undefined on failure. */
export function poll(
  requests: [descriptor: number, events: number][],
  timeout: number | undefined,
): number[] | undefined {
  const entries = Int32Array.from(
    requests.flatMap(([descriptor, events]) => [realDescriptor(descriptor), events & 0xffff]),
  );
  if (ppoll(entries, requests.length, timeout === undefined ? null : timeStructures([timeout]), null) < 0)
    return undefined;
  return requests.map(([descriptor], index) =>
    descriptor >= 0 && entries[2 * index] < 0 ? Poll.NVAL : entries[2 * index + 1] >>> 16,
  );
}

export const Poll = { IN: 1, PRI: 2, OUT: 4, ERR: 8, HUP: 16, NVAL: 32 } as const;

/** For each of select(2)'s sets: the event to ask for, and those that count as ready. */
const selectEvents = [
  [Poll.IN, Poll.IN | Poll.HUP | Poll.ERR],
  [Poll.OUT, Poll.OUT | Poll.ERR],
  [Poll.PRI, Poll.PRI],
];

/** select(2) on three bit vectors, which are left with the bits of the descriptors that are ready. */
export function select(sets: Buffer[], timeout: number | undefined): number {
  const members = sets.flatMap((bits, set) =>
    Array.from({ length: 8 * bits.length }, (_, descriptor) => ({ set, descriptor })).filter(
      ({ descriptor }) => bits[descriptor >> 3] & (1 << (descriptor & 7)),
    ),
  );
  if (members.some(({ descriptor }) => realDescriptor(descriptor) < 0)) return failWith(Errno.EBADF);
  const events = poll(
    members.map(({ set, descriptor }) => [descriptor, selectEvents[set][0]]),
    timeout,
  );
  if (events === undefined) return -1;
  const ready = members.filter(({ set }, index) => events[index] & selectEvents[set][1]);
  for (const bits of sets) bits.fill(0);
  for (const { set, descriptor } of ready) sets[set][descriptor >> 3] |= 1 << (descriptor & 7);
  return ready.length;
}
