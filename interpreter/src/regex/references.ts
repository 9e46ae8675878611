// Reads the ways of naming a group: in back-references, recursions and conditions.
import { codePointAt } from '../runtime/strings.ts';
import { contains } from '../unicode/code-point-set.ts';
import { posixSet } from '../unicode/posix.ts';
import type { Scanner } from './scanner.ts';
import type { Groups, Node } from './tree.ts';

const nonexistent = 'Reference to nonexistent group';
const closers: Record<string, string | undefined> = { '<': '>', "'": "'", '{': '}' };

function atNameCharacter(scanner: Scanner): boolean {
  const codePoint = codePointAt(scanner.source, scanner.offset);
  return codePoint < 0x80
    ? /\w/.test(scanner.peek())
    : !scanner.atEnd && contains(posixSet('word'), codePoint);
}

/** Reads a name and its `closer`. `opening` is how an error quotes the start of the construct. */
export function readName(scanner: Scanner, opening: string, closer: string): string {
  if (closer === '}') scanner.skipBlanks();
  const start = scanner.offset;
  if (!scanner.atEnd && (!atNameCharacter(scanner) || /\d/.test(scanner.peek()))) {
    scanner.failAfterNext('Group name must start with a non-digit word character');
  }
  while (atNameCharacter(scanner)) scanner.next();
  const name = scanner.since(start);
  if (closer === '}') scanner.skipBlanks();
  if (!scanner.eat(closer)) scanner.fail(`Sequence ${opening}... not terminated`);
  return name;
}

/** The groups with the name that comes next. They may come later in the pattern. */
export function readNamedGroups(scanner: Scanner, opening: string, closer: string): Groups {
  const name = readName(scanner, opening, closer);
  const offset = scanner.offset - closer.length;
  const groups: Groups = [];
  scanner.isReadTwice ||= !scanner.names.has(name);
  scanner.referenceChecks.push(() => {
    groups.push(...(scanner.names.get(name) ?? scanner.fail('Reference to nonexistent named group', offset)));
  });
  return groups;
}

function numberedGroup(scanner: Scanner, group: number): Groups {
  const { offset } = scanner;
  scanner.isReadTwice ||= group > scanner.lastGroup;
  scanner.referenceChecks.push(() => group > scanner.groupCount && scanner.fail(nonexistent, offset));
  return [group];
}

export function backreference(scanner: Scanner, groups: Groups): Node {
  const { foldCase, charset } = scanner.modifiers;
  // Of a reference by name, whose groups are not yet known, perl takes no note.
  scanner.dependsOnCharset ||= foldCase && charset === 'd' && groups.length > 0;
  return { kind: 'backreference', groups, foldCase, charset };
}

function readRelativeReference(scanner: Scanner): Groups {
  const start = scanner.offset;
  const isBraced = scanner.eat('{');
  if (isBraced && !scanner.look(/[ \t]*-?\d/y)) return readNamedGroups(scanner, '\\g{', '}');
  if (isBraced) scanner.skipBlanks();
  const [, minus, digits] = scanner.take(/(-?)(\d+)/y) ?? scanner.fail('Unterminated \\g... pattern');
  if (isBraced && !scanner.take(/[ \t]*\}/y)) scanner.fail('Unterminated \\g{...} pattern');
  if (digits === '0') scanner.fail('Reference to invalid group 0', start);
  if (digits[0] === '0' || Number(digits) >= 2 ** 31) scanner.fail(nonexistent, start);
  const group = minus ? scanner.lastGroup + 1 - Number(digits) : Number(digits);
  if (group < 1)
    scanner.fail('Reference to nonexistent or unclosed group', scanner.source.indexOf('-', start) + 1);
  return numberedGroup(scanner, group);
}

/** Reads `\1`, `\g…` or `\k…`, if that is what follows the backslash that the scanner has just passed. */
export function readBackreference(scanner: Scanner): Node | undefined {
  if (scanner.eat('g')) return backreference(scanner, readRelativeReference(scanner));
  if (scanner.eat('k')) {
    const closer = closers[scanner.peek()] ?? scanner.fail('Sequence \\k... not terminated');
    return backreference(scanner, readNamedGroups(scanner, `\\k${scanner.next()}`, closer));
  }
  const digits = scanner.look(/[1-9]\d*/y)?.[0];
  // \10 is an octal escape unless ten groups have opened.
  if (!digits || (digits.length > 1 && Number(digits) > scanner.lastGroup && digits[0] < '8'))
    return undefined;
  scanner.offset += digits.length;
  return backreference(scanner, numberedGroup(scanner, Number(digits)));
}

export function recursion(scanner: Scanner, groups: Groups): Node {
  scanner.calls.push(groups);
  return { kind: 'recursion', groups };
}

/** Reads the `1)` of `(?1)`, or `R)`, `+1)` or `-1)`. */
export function readRecursion(scanner: Scanner): Node {
  if (scanner.take(/[R0]/y)) {
    if (!scanner.eat(')')) scanner.failWhole('Sequence (?R) not terminated');
    scanner.isReadTwice = true;
    return recursion(scanner, [0]);
  }
  const [, sign, digits] =
    scanner.take(/([-+]?)([1-9]\d*)/y) ?? scanner.fail('Illegal pattern', scanner.offset + 2);
  if (Number(digits) >= 2 ** 31) scanner.fail('Invalid reference to group');
  if (!scanner.eat(')')) scanner.fail('Expecting close bracket');
  const number = Number(sign + digits);
  const group = sign === '' ? number : scanner.lastGroup + number + (sign === '-' ? 1 : 0);
  if (group < 1) scanner.fail(nonexistent);
  if (group >= 2 ** 31) scanner.fail('Invalid reference to group');
  return recursion(scanner, numberedGroup(scanner, group));
}
