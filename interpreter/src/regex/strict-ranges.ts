// What `use re 'strict'` warns of in the characters and ranges of a class.
import { fromCodePoint } from '../runtime/strings.ts';
import { contains, flipsUpTo } from '../unicode/code-point-set.ts';
import { posixSet } from '../unicode/posix.ts';
import type { Scanner } from './scanner.ts';

/** One character of a class, and how it was written, which `use re 'strict'` cares about. */
export interface Member {
  readonly codePoint: number;
  readonly spelling: 'plain' | 'number' | 'name';
}

const isPrintable = (codePoint: number): boolean => codePoint >= 0x20 && codePoint < 0x7f;

/** It follows the ten digits of its script, and is a digit only for a range that starts among them. */
const taiLueOtherOne = 0x19da;

function joinsDigitGroups(first: number, last: number): boolean {
  const digits = posixSet('digit');
  if (last === taiLueOtherOne) return first >= last - 10;
  if (!contains(digits, first) || !contains(digits, last)) return false;
  const run = flipsUpTo(digits, first);
  const group = (codePoint: number): number => Math.floor((codePoint - digits[run - 1]) / 10);
  return run !== flipsUpTo(digits, last) || group(first) !== group(last);
}

export function checkStrictRange(scanner: Scanner, first: Member, last: Member, start: number): void {
  const [low, high] = [first.codePoint, last.codePoint];
  const spellings = [first.spelling, last.spelling];
  const hasNumber = spellings.includes('number');
  if (first !== last && hasNumber && spellings.includes('name') && high < 256) {
    scanner.warn('Both or neither range ends should be Unicode');
  } else if (low === high) {
    const character = fromCodePoint(low);
    const control = '\x07\b\x1b\f\n\r\t'.indexOf(character);
    if (!hasNumber || !(isPrintable(low) || control >= 0)) return;
    const plain = control >= 0 ? `\\${'abefnrt'[control]}` : character.replace(/[-[\\\]^]/, '\\$&');
    scanner.warn(`"${scanner.since(start)}" is more clearly written simply as "${plain}"`);
  } else if (isPrintable(low) || isPrintable(high)) {
    if (!hasNumber && /^(\d\d|[a-z]{2}|[A-Z]{2})$/.test(fromCodePoint(low) + fromCodePoint(high))) return;
    scanner.warn('Ranges of ASCII printables should be some subset of "0-9", "A-Z", or "a-z"');
  } else if (high > 0xff && joinsDigitGroups(low, high)) {
    scanner.warn('Ranges of digits should be from the same group of 10');
  }
}
