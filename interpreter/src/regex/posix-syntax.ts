// Recognising [:name:] in brackets, and warning about text that looks like a failed attempt at it.
import { type PosixClass, posixClasses } from '../unicode/posix.ts';
import type { Scanner } from './scanner.ts';
import type { NamedClass } from './tree.ts';

/** The other two have no spelling in brackets. */
const names: string[] = posixClasses.filter((name) => name !== 'cased' && name !== 'vertical');
const reservedSyntax = /\[([=.])(?:[\w-]*|[^\]])\1\]/y;
const attempt =
  /(\[?)([ \t]*)(\^?)([ \t]*)([:;]?)([ \t]*)(\^?)([ \t]*)([^\]:;[\\]{3,}?)([ \t]*)(?:([:;])([ \t]*)(\]?)|(?=\]))/dy;

/** Whether at most `budget` insertions, deletions, changes and swaps turn one word into the other. */
function isWithin(budget: number, left: string, right: string): boolean {
  if (left === '' || right === '') return left.length + right.length <= budget;
  if (left[0] === right[0]) return isWithin(budget, left.slice(1), right.slice(1));
  if (budget === 0) return false;
  const near = (skipLeft: number, skipRight: number): boolean =>
    isWithin(budget - 1, left.slice(skipLeft), right.slice(skipRight));
  return (
    near(1, 0) || near(0, 1) || near(1, 1) || (left[0] === right[1] && left[1] === right[0] && near(2, 2))
  );
}

/** The attempt at a POSIX class that starts here, if its name is close enough to a real one. */
function findAttempt(scanner: Scanner): RegExpExecArray | undefined {
  const found = scanner.look(attempt);
  if (!found) return undefined;
  const [bracket, opener, name, closer, closingBracket] = [1, 5, 9, 11, 13].map((part) => found[part]);
  const letters = name.replace(/[ \t]/g, '').toLowerCase();
  const budget = bracket && opener && closer && closingBracket ? 2 : 1;
  if (!bracket && !opener) return undefined;
  return names.some((real) => isWithin(budget, letters, real)) ? found : undefined;
}

function warnAboutAttempt(scanner: Scanner, found: RegExpExecArray): void {
  const endOf = (part: number): number => found.indices![part]![1];
  const end = found.index + found[0].length;
  const blanks = 'no blanks are allowed in one';
  const semicolon = 'a semi-colon was found instead of a colon';
  const reasons: [applies: unknown, reason: string, offset: number][] = [
    [!found[1], "it doesn't start with a '['", found.index],
    [found[2], blanks, endOf(2)],
    [found[3], "the '^' must come after the colon", endOf(3)],
    [found[4], blanks, endOf(4)],
    [found[5] === ';', semicolon, endOf(5)],
    [!found[5], "there must be a starting ':'", endOf(5)],
    [found[6], blanks, endOf(6)],
    [found[8], blanks, endOf(8)],
    [/[ \t]/.test(found[9]) || found[10] || found[12], blanks, end],
    [/[A-Z]/.test(found[9]), 'the name must be all lowercase letters', end],
    [found[11] === ';', semicolon, end],
    [!found[11], "there is no terminating ':]'", end],
    [found[11] && !found[13], "there is no terminating ']'", end],
  ];
  for (const [applies, reason, offset] of reasons) {
    const wording = scanner.source[end] === ']' ? reason.replace("':]'", "':'") : reason;
    if (applies) scanner.warn(`Assuming NOT a POSIX class since ${wording}`, offset);
  }
}

/** Reads `[:name:]`, if that is what comes next. */
export function readPosixClass(scanner: Scanner): NamedClass | undefined {
  const reserved = scanner.take(reservedSyntax);
  if (reserved)
    scanner.fail(`POSIX syntax [${reserved[1]} ${reserved[1]}] is reserved for future extensions`);
  const found = scanner.take(/\[:(\^?)([a-z\d_]{3,}):\]/y);
  if (!found) return undefined;
  if (!names.includes(found[2])) scanner.fail(`POSIX class ${found[0]} unknown`);
  return { name: found[2] as PosixClass, negated: found[1] === '^' };
}

/** Warns if a faulty POSIX class starts here, and gives the offset up to which there is no need to look again. */
export function checkForFaultyPosixClass(scanner: Scanner): number {
  const found = findAttempt(scanner);
  if (!found) return scanner.offset;
  warnAboutAttempt(scanner, found);
  return found.index + found[0].length;
}

/** Warns about `[:alpha:]` with one pair of brackets. Gives an offset as `checkForFaultyPosixClass` does. */
export function checkForBarePosixClass(scanner: Scanner): number {
  if (!/[:=.]/.test(scanner.peek(1))) return scanner.offset;
  const whole = scanner.look(/\[:\^?([a-z\d_]{3,}):\]/y);
  const found = whole ?? scanner.look(reservedSyntax) ?? findAttempt(scanner);
  if (!found) return scanner.offset;
  const mark = scanner.peek(1);
  const flaw = mark === ':' ? 'fully valid' : 'implemented';
  const aside = whole && names.includes(whole[1]) ? '' : ` (but this one isn't ${flaw})`;
  const end = found.index + found[0].length;
  scanner.warn(`POSIX syntax [${mark} ${mark}] belongs inside character classes${aside}`, end);
  return end;
}
