// Tells the descriptors that the process inherited from those that Node opened for its event loops.
import { constants, fstatSync, readdirSync, readlinkSync } from 'node:fs';
import { nativeFunction } from './native.ts';

const F_GETFL = 3;
const fcntl = nativeFunction<[number, number]>('int fcntl(int, int)');

/** What each open descriptor above 2 is, in order, as /proc describes it. */
function openDescriptors(): Map<number, string> {
  let names: string[];
  try {
    names = readdirSync('/proc/self/fd');
  } catch {
    return new Map();
  }
  // The listing's own descriptor is in the listing, and closed by now.
  const numbers = names.map(Number).filter((number) => number > 2 && fcntl(number, F_GETFL) >= 0);
  return new Map(
    numbers.sort((a, b) => a - b).map((number) => [number, readlinkSync(`/proc/self/fd/${number}`)]),
  );
}

/**
 * Each libuv loop opens an epoll descriptor, a non-blocking pipe and an eventfd, in that order. The first
 * also opens one blocking pipe. They fill the gaps between inherited descriptors.
 */
export function inheritedDescriptors(): number[] {
  const open = openDescriptors();
  const inherited = new Set(open.keys());
  const readingEnds = new Map<string, number>();
  const blockingPipes: [number, number][] = [];
  let isInLoop = false;
  for (const [number, target] of open) {
    if (target === 'anon_inode:[eventpoll]') isInLoop = true;
    if (!isInLoop) continue;
    if (target.startsWith('anon_inode:')) inherited.delete(number);
    if (target === 'anon_inode:[eventfd]') isInLoop = false;
    if (!target.startsWith('pipe:')) continue;
    const partner = readingEnds.get(target);
    if (partner === undefined) readingEnds.set(target, number);
    else if (fcntl(number, F_GETFL) & constants.O_NONBLOCK)
      [partner, number].forEach((end) => inherited.delete(end));
    else blockingPipes.push([partner, number]);
  }
  if (blockingPipes.length > 1) blockingPipes.sort(([a], [b]) => fstatSync(b).ctimeMs - fstatSync(a).ctimeMs);
  blockingPipes[0]?.forEach((end) => inherited.delete(end));
  return [...inherited];
}
