// V8 keeps a part of a string as a pointer into the whole, so a program that keeps one word from each block of a
// large file would keep the whole file. Once a process has cut up many texts and has grown, small parts are copied.
import { CharacterString, type PerlString, textOf } from './strings.ts';

/** V8 itself copies a part that is shorter. */
const shortestShared = 13;
export const shortestWhole = 1024;
/** Well above what a small program takes. */
const kilobytesBeforeCopying = 100 * 1024;

/** The size of the process is looked up when texts of this many bytes, and at least two, have been cut up. */
const bytesBetweenLooks = 16 << 20;
let bytesUntilLook = bytesBetweenLooks;
let lastWhole = '';
let copies = false;

/** Call with a text that is going to be cut up. */
export function noteWhole(whole: string): void {
  if ((bytesUntilLook -= Math.min(whole.length, bytesBetweenLooks / 2)) >= 0) return;
  bytesUntilLook = bytesBetweenLooks;
  copies ||= process.resourceUsage().maxRSS > kilobytesBeforeCopying;
}

const copied = (part: string, whole: string): string =>
  part.length < shortestShared || part.length * 4 > whole.length ? part : [part[0], part.slice(1)].join('');

/** `part`, which was cut from a `whole` that has been noted, in a form that is fit to be kept. */
export const keepableFromNoted = (part: string, whole: string): string =>
  copies ? copied(part, whole) : part;

/** The same for any whole. */
export function keepable(part: string, whole: string): string {
  if (part.length < shortestShared || whole.length < shortestWhole) return part;
  if (whole !== lastWhole) noteWhole(whole);
  // Even if it is equal, as comparing is quick only for the very same string.
  lastWhole = whole;
  return keepableFromNoted(part, whole);
}

/** The same for either kind of string. */
export function keepableString(part: PerlString | undefined, whole: PerlString): PerlString | undefined {
  if (typeof part !== 'object') return part && keepable(part, textOf(whole));
  const text = keepable(part.text, textOf(whole));
  return copies ? new CharacterString(text, part.knownLength) : part;
}
