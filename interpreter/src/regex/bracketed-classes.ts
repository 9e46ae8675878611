// Reads […] (perlrecharclass).
import {
  codePointAt,
  codePointsOf,
  countCharacters,
  fromCodePoint,
  hasWideCharacters,
} from '../runtime/strings.ts';
import { mapCase } from '../unicode/case.ts';
import {
  areEqual,
  fromCodePoints,
  fromRanges,
  intersect,
  rangeSet,
  soleMember,
  subtract,
  upTo,
} from '../unicode/code-point-set.ts';
import { readCharacterEscape, readNamedCharacters } from './character-escapes.ts';
import { type ClassParts, noParts, readClassEscape } from './class-escapes.ts';
import {
  byteTarget,
  hasDeferredProperty,
  isNeverMatched,
  localeNames,
  resolveClass,
  variesWithLocale,
} from './class-members.ts';
import { addCaseVariants, isOneWideLetter } from './folding.ts';
import { checkForBarePosixClass, checkForFaultyPosixClass, readPosixClass } from './posix-syntax.ts';
import type { Scanner } from './scanner.ts';
import { checkStrictRange, type Member } from './strict-ranges.ts';
import { alternationOf, type ClassNode, type Node } from './tree.ts';

const hyphen = 0x2d;

/** The bytes beyond ASCII whose other case is a byte too. */
const latin1Pairs = fromRanges([
  [0xc0, 0xd6],
  [0xd8, 0xde],
  [0xe0, 0xf6],
  [0xf8, 0xfe],
]);

export class ClassReader {
  readonly parts = noParts();
  negated = false;
  endsInBackslash = false;
  private readonly scanner: Scanner;
  /** Inside `(?[ ])`, where every member is one character. */
  private readonly isOperand: boolean;
  private checkedUpTo = 0;

  constructor(scanner: Scanner, isOperand: boolean) {
    this.scanner = scanner;
    this.isOperand = isOperand;
  }

  /** Reads from the opening bracket. False if the pattern ends before the closing one. */
  readBrackets(): boolean {
    const { scanner } = this;
    this.checkedUpTo = this.isOperand ? checkForFaultyPosixClass(scanner) : checkForBarePosixClass(scanner);
    scanner.offset++;
    this.skipBlanks();
    this.negated = scanner.eat('^');
    this.skipBlanks();
    do {
      if (scanner.atEnd) return false;
      this.readItem();
      this.skipBlanks();
    } while (!scanner.eat(']'));
    return true;
  }

  private skipBlanks(): void {
    if (this.scanner.modifiers.extended > 1) this.scanner.skipBlanks();
  }

  private atRangeHyphen(): boolean {
    const { scanner } = this;
    return (
      scanner.peek() === '-' &&
      !!scanner.look(scanner.modifiers.extended > 1 ? /-[ \t]*[^\] \t]/y : /-[^\]]/y)
    );
  }

  private readItem(): void {
    const { scanner } = this;
    const start = scanner.offset;
    const first = this.readMember(false);
    this.skipBlanks();
    if (!this.atRangeHyphen()) return this.add(first, first, start);
    scanner.offset++;
    if (!first) return this.addFalseRange(start);
    this.skipBlanks();
    const last = this.readMember(true);
    if (!last) {
      this.parts.ranges.push([first.codePoint, first.codePoint]);
      return this.addFalseRange(start);
    }
    if (last.codePoint < first.codePoint) scanner.fail(`Invalid [] range "${scanner.since(start)}"`);
    this.skipBlanks();
    this.add(first, last, start);
  }

  private addFalseRange(start: number): void {
    this.scanner.complain(`False [] range "${this.scanner.since(start)}"`);
    this.parts.ranges.push([hyphen, hyphen]);
  }

  add(first: Member | undefined, last: Member | undefined, start: number): void {
    if (!first || !last) return;
    const { scanner } = this;
    this.parts.ranges.push([first.codePoint, last.codePoint]);
    if (last.codePoint > 0xff) scanner.requireUnicode();
    if (scanner.strict) checkStrictRange(scanner, first, last, start);
    if (!scanner.modifiers.foldCase || first.codePoint !== last.codePoint || this.negated || this.isOperand)
      return;
    if (countCharacters(mapCase('fold', first.codePoint) ?? '') > 1) {
      this.parts.sequences.push(fromCodePoint(first.codePoint));
    }
  }

  /** A character, or undefined for anything else, which is added to `parts` at once. */
  readMember(endsRange: boolean): Member | undefined {
    const { scanner } = this;
    const named = scanner.peek() === '[' ? readPosixClass(scanner) : undefined;
    if (named) return void this.parts.named.push(named);
    if (scanner.offset >= this.checkedUpTo && '[:;'.includes(scanner.peek())) {
      this.checkedUpTo = checkForFaultyPosixClass(scanner);
    }
    const character = scanner.next();
    if (character !== '\\' || scanner.atEnd) {
      const codePoint = codePointAt(character, 0);
      this.endsInBackslash = character === '\\';
      if (scanner.strict && scanner.modifiers.extended < 2 && /[\n-\r\x85\u2028\u2029]/.test(character)) {
        scanner.fail('Literal vertical space in [] is illegal except under /x');
      }
      return { codePoint, spelling: 'plain' };
    }
    if (readClassEscape(scanner, this.parts)) return undefined;
    if (scanner.eat('N')) return this.readNamed(endsRange);
    const spelling = /[xoc\d]/.test(scanner.peek()) ? 'number' : 'plain';
    return { codePoint: codePointAt(readCharacterEscape(scanner, true), 0), spelling };
  }

  private readNamed(endsRange: boolean): Member | undefined {
    const { scanner } = this;
    if (scanner.look(/\{[ \t]*[\d,][\d, \t]*\}/y) || !scanner.eat('{')) {
      scanner.fail('\\N in a character class must be a named character: \\N{...}');
    }
    const text = readNamedCharacters(scanner);
    if (text === '') return void scanner.warn('Ignoring zero length \\N{} in character class');
    if (countCharacters(text) > 1) {
      if (!this.negated && !this.isOperand && !endsRange && scanner.peek() !== '-') {
        return void this.parts.sequences.push(text);
      }
      if (scanner.strict) scanner.fail('\\N{} here is restricted to one character', scanner.offset - 1);
      scanner.warn('Using just the first character returned by \\N{} in character class');
    }
    return { codePoint: codePointAt(text, 0), spelling: 'name' };
  }
}

export function classNode(
  scanner: Scanner,
  { ranges, named, properties, hasEndlessProperty }: ClassParts,
  negated: boolean,
): ClassNode {
  return {
    kind: 'class',
    negated,
    members: fromRanges(ranges),
    named,
    properties,
    hasEndlessProperty,
    modifiers: scanner.modifiers,
  };
}

function differsUnderUnicodeRules(node: ClassNode): boolean {
  const hasLatin1Name = localeNames(node).some(({ name }) => !['ascii', 'digit', 'xdigit'].includes(name));
  const isSettled = hasLatin1Name && subtract(rangeSet(0x80, 0xff), node.members).length === 0;
  if (node.modifiers.foldCase && !isSettled && intersect(node.members, latin1Pairs).length > 0) return true;
  if (node.named.length === 0 && !node.modifiers.foldCase) return false;
  const [native, unicode] = [false, true].map((unicodeRules) =>
    upTo(resolveClass(node, { ceiling: 0xff, unicodeRules, unicodeLocale: false }), 0xff),
  );
  return !areEqual(native, unicode);
}

/** A class such as `[^\s\H]` has no members once the pattern turns out to follow Unicode's rules. */
function settleRules(scanner: Scanner, node: ClassNode): void {
  if (node.modifiers.charset !== 'd' || !(scanner.needsUnicode || scanner.isUtf8)) return;
  node.modifiers = { ...node.modifiers, charset: 'u' };
  scanner.hasLoops ||= isNeverMatched(node);
}

/** perl compiles such a class as a literal. */
function isOneWideCharacter(node: ClassNode): boolean {
  const { negated, named, properties, members } = node;
  if (named.length + properties.length === 0) {
    if (negated || !(members[0] > 0xff)) return false;
    const { foldCase, charset } = node.modifiers;
    const cases = foldCase ? addCaseVariants(members, charset === 'd' ? 'u' : charset, Infinity) : members;
    return cases[0] > 0xff && (isOneWideLetter(members) || isOneWideLetter(cases));
  }
  if (hasDeferredProperty(node) || variesWithLocale(node, byteTarget)) return false;
  if (properties.length === 0 && !(negated && members.length > 0)) return false;
  const membersUpTo = (ceiling: number) =>
    upTo(resolveClass(node, { ceiling, unicodeRules: true, unicodeLocale: false }), ceiling);
  return membersUpTo(0xff).length === 0 && soleMember(membersUpTo(Infinity)) !== undefined;
}

/** Members of several characters become alternatives, longest first. */
export function classWithSequences(scanner: Scanner, parts: ClassParts, negated: boolean): Node {
  const node = classNode(scanner, parts, negated);
  const { modifiers } = scanner;
  const foldedApart = parts.sequences.filter((text) => countCharacters(text) === 1);
  if (foldedApart.length > 0)
    node.members = subtract(node.members, fromCodePoints(codePointsOf(foldedApart.join(''))));
  if (modifiers.charset === 'd' && !scanner.dependsOnCharset && !scanner.needsUnicode)
    scanner.dependsOnCharset =
      (modifiers.foldCase && parts.sequences.length > 0) || differsUnderUnicodeRules(node);
  if (negated && node.named.length > 0) scanner.referenceChecks.push(() => settleRules(scanner, node));
  scanner.hasEndlessProperty ||= node.hasEndlessProperty === true;
  if (isOneWideCharacter(node) || parts.sequences.some(hasWideCharacters)) scanner.noteWideLiteral();
  const length = (text: string): number =>
    Math.max(text.length, mapCase('fold', codePointAt(text, 0))?.length ?? 0);
  const texts = parts.sequences.toReversed().sort((left, right) => length(right) - length(left));
  const branches = texts.map((text): Node => ({ kind: 'literal', text, modifiers }));
  const hasOthers = node.members.length + node.named.length + node.properties.length > 0;
  return alternationOf(hasOthers || branches.length === 0 ? [...branches, node] : branches);
}

/** Under /i a class of one letter is that letter, so that `[s][s]` matches a sharp s. */
function foldedLetter({ parts, negated }: ClassReader, { modifiers }: Scanner): Node | undefined {
  const { ranges, named, properties, sequences } = parts;
  const sole =
    modifiers.foldCase &&
    !negated &&
    named.length + properties.length === 0 &&
    soleMember(fromRanges(ranges));
  if (typeof sole !== 'number') return undefined;
  const text = fromCodePoint(sole);
  const isLetter = sequences.length > 0 ? sequences.every((each) => each === text) : /^[a-z]$/i.test(text);
  return isLetter ? { kind: 'literal', text, modifiers } : undefined;
}

export function readBracketedClass(scanner: Scanner): Node {
  const start = scanner.offset;
  const reader = new ClassReader(scanner, false);
  if (!reader.readBrackets())
    scanner.fail('Unmatched [', reader.endsInBackslash ? scanner.offset : start + 1);
  const node = classWithSequences(scanner, reader.parts, reader.negated);
  return foldedLetter(reader, scanner) ?? node;
}
