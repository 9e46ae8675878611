// Reads […] (perlrecharclass).
import { codePointAt, countCharacters, fromCodePoint } from '../runtime/strings.ts';
import { mapCase } from '../unicode/case.ts';
import { areEqual, fromRanges, soleMember, upTo } from '../unicode/code-point-set.ts';
import { readCharacterEscape, readNamedCharacters } from './character-escapes.ts';
import { type ClassParts, noParts, readClassEscape } from './class-escapes.ts';
import { resolveClass } from './class-members.ts';
import { checkForBarePosixClass, checkForFaultyPosixClass, readPosixClass } from './posix-syntax.ts';
import type { Scanner } from './scanner.ts';
import { checkStrictRange, type Member } from './strict-ranges.ts';
import { alternationOf, type ClassNode, type Node } from './tree.ts';

const hyphen = 0x2d;

export class ClassReader {
  readonly parts = noParts();
  negated = false;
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
  if (node.named.length === 0 && !node.modifiers.foldCase) return false;
  const [native, unicode] = [false, true].map((unicodeRules) =>
    upTo(resolveClass(node, { ceiling: 0xff, unicodeRules, unicodeLocale: false }), 0xff),
  );
  return !areEqual(native, unicode);
}

/** Members of several characters become alternatives, longest first. */
export function classWithSequences(scanner: Scanner, parts: ClassParts, negated: boolean): Node {
  const node = classNode(scanner, parts, negated);
  const { modifiers } = scanner;
  if (modifiers.charset === 'd' && !scanner.dependsOnCharset && !scanner.needsUnicode)
    scanner.dependsOnCharset =
      (modifiers.foldCase && parts.sequences.length > 0) || differsUnderUnicodeRules(node);
  const isOneWide =
    !negated && soleMember(node.members)! > 0xff && parts.named.length + parts.properties.length === 0;
  if (isOneWide || parts.sequences.some((text) => /[^\0-\xff]/.test(text))) scanner.noteWideLiteral();
  const length = (text: string): number =>
    Math.max(text.length, mapCase('fold', codePointAt(text, 0))?.length ?? 0);
  const texts = parts.sequences.toSorted((left, right) => length(right) - length(left));
  return alternationOf([...texts.map((text): Node => ({ kind: 'literal', text, modifiers })), node]);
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
  if (!reader.readBrackets()) scanner.fail('Unmatched [', start + 1);
  const node = classWithSequences(scanner, reader.parts, reader.negated);
  return foldedLetter(reader, scanner) ?? node;
}
