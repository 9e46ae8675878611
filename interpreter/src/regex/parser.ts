// Parses a pattern into a tree: alternatives, sequences, quantifiers and the simple atoms (perlre).
import { growStack } from '../os/stack.ts';
import { allCodePoints, invert, rangeSet } from '../unicode/code-point-set.ts';
import { classWithSequences, readBracketedClass } from './bracketed-classes.ts';
import { readCharacterEscape, readNamedCharacters } from './character-escapes.ts';
import { namedClassNode, noParts, readClassEscape } from './class-escapes.ts';
import { checkManyTurns, checkPointlessRepeats, impossible, mayBeEmpty } from './empty-repeats.ts';
import { readGroup } from './groups.ts';
import { readBackreference } from './references.ts';
import { type ParseOptions, PatternError, Scanner } from './scanner.ts';
import { alternationOf, type Node, type Segmentation, sequenceOf } from './tree.ts';

/** The most times that a quantifier can name, and that perl repeats a complex body. */
export const largestCount = 65534;

const bracedQuantifier = /\{[ \t]*(?=,?[ \t]*\d)(\d*)[ \t]*(?:(,)[ \t]*(\d*)[ \t]*)?\}/y;
const plainRun = /[\w,:;<>=!@%&~"'/-]+(?=[\w,:;<>=!@%&~"'/-])/y;
const notNewline: Node = { kind: 'set', set: invert(rangeSet(0x0a)) };
const anything: Node = { kind: 'set', set: allCodePoints };

const simpleEscapes: Record<string, Node | undefined> = {
  A: { kind: 'anchor', anchor: 'start' },
  z: { kind: 'anchor', anchor: 'end' },
  Z: { kind: 'anchor', anchor: 'finalNewline' },
  G: { kind: 'anchor', anchor: 'position' },
  K: { kind: 'keep' },
  R: { kind: 'lineBreak' },
  X: { kind: 'grapheme' },
};

export type ParsedPattern = Pick<
  Scanner,
  | 'groupCount'
  | 'names'
  | 'warnings'
  | 'needsUnicode'
  | 'changesCharset'
  | 'showsUnicode'
  | 'hasWideLiteral'
  | 'keepsCopy'
  | 'usesLocale'
  | 'endsInComment'
> & { readonly tree: Node };

/** Groups are read and sequences are matched by recursion. */
const lengthNeedingMoreStack = 2000;

/** Throws a `PatternError` for a bad pattern. */
export function parsePattern(source: string, options: ParseOptions): ParsedPattern {
  if (source.length > lengthNeedingMoreStack) growStack();
  const scanner = new Scanner(source, options);
  try {
    const tree = readAlternation(scanner, false);
    if (!scanner.atEnd) scanner.failAfterNext('Unmatched )');
    for (const check of [...scanner.referenceChecks, ...scanner.finalChecks]) check(tree);
    scanner.showsUnicode ||= scanner.needsUnicode && scanner.isReadTwice;
    checkPointlessRepeats(scanner, tree);
    return Object.assign(scanner, { tree });
  } catch (error) {
    if (error instanceof PatternError) error.warnings = scanner.warnings;
    throw error;
  }
}

export function readAlternation(scanner: Scanner, resetsGroups: boolean): Node {
  const branches: Node[] = [];
  const firstGroup = scanner.lastGroup;
  let highestGroup = firstGroup;
  do {
    if (resetsGroups) scanner.lastGroup = firstGroup;
    branches.push(readSequence(scanner));
    highestGroup = Math.max(highestGroup, scanner.lastGroup);
  } while (scanner.eat('|'));
  scanner.lastGroup = highestGroup;
  return alternationOf(branches);
}

export function readSequence(scanner: Scanner): Node {
  const items: Node[] = [];
  let followsLiteral = false;
  let dependedBeforeLiteral = false;
  scanner.skipIgnored();
  // As messages quote it, a piece includes any `(?i)` before it.
  let pieceStart = scanner.offset;
  while (!scanner.atEnd && scanner.peek() !== '|' && scanner.peek() !== ')') {
    const start = scanner.offset;
    // perl notes that a literal depends on the character set only at its end, and \N{…} does not end it.
    if (!followsLiteral || items.at(-1)?.kind !== 'literal') dependedBeforeLiteral = scanner.dependsOnCharset;
    else if (scanner.look(/\\N\{ *[A-Z]/y)) scanner.dependsOnCharset = dependedBeforeLiteral;
    const atom = readAtom(scanner, followsLiteral);
    scanner.skipIgnored();
    if (!atom) continue;
    const piece = readQuantifier(scanner, atom, pieceStart);
    pieceStart = scanner.offset;
    const previous = items.at(-1);
    if (piece.kind === 'literal' && previous?.kind === 'literal' && previous.modifiers === piece.modifiers) {
      previous.text += piece.text;
      noteFolding(scanner, previous.text.slice(-piece.text.length - 1));
    } else items.push(piece);
    followsLiteral = piece === atom && !/[$^]/.test(scanner.source[start]);
  }
  return sequenceOf(items);
}

function literal(scanner: Scanner, text: string): Node {
  if (text >= '\u0100' || (text.length > 1 && /[^\0-\xff]/.test(text))) {
    scanner.hasWideLiteral = true;
    scanner.requireUnicode();
  }
  noteFolding(scanner, text);
  return { kind: 'literal', text, modifiers: scanner.modifiers };
}

function noteFolding(scanner: Scanner, text: string): void {
  const { foldCase, charset } = scanner.modifiers;
  scanner.dependsOnCharset ||= foldCase && charset === 'd' && /[\xc0-\xd6\xd8-\xf6\xf8-\xfe]|ss/i.test(text);
}

function checkLeftBrace(scanner: Scanner, followsLiteral: boolean): void {
  const followsEscape = /\\[a-zA-Z]\{$/.test(scanner.since(Math.max(0, scanner.offset - 3)));
  if (!followsLiteral) return;
  if (scanner.strict || followsEscape) scanner.fail('Unescaped left brace in regex is illegal here');
  scanner.warn('Unescaped left brace in regex is passed through');
}

function readAtom(scanner: Scanner, followsLiteral: boolean): Node | undefined {
  if (scanner.peek() === '(') return readGroup(scanner);
  if (scanner.peek() === '[') return readBracketedClass(scanner);
  // The run leaves out its last character, which a quantifier may apply to.
  const run = scanner.take(plainRun);
  if (run) return literal(scanner, run[0]);
  const { multiline, singleLine } = scanner.modifiers;
  const character = scanner.next();
  switch (character) {
    case '^':
      return { kind: 'anchor', anchor: multiline ? 'lineStart' : 'start' };
    case '$':
      return { kind: 'anchor', anchor: multiline ? 'lineEnd' : 'finalNewline' };
    case '.':
      return singleLine ? anything : notNewline;
    case '\\':
      return readEscape(scanner);
    case '*':
    case '+':
    case '?':
      return scanner.fail('Quantifier follows nothing');
    case '{':
      checkLeftBrace(scanner, followsLiteral);
      break;
    case '}':
    case ']':
      if (scanner.strict && followsLiteral && scanner.source[scanner.offset - 2] !== ']')
        scanner.warn(`Unescaped literal '${character}'`);
  }
  return literal(scanner, character);
}

function readBoundary(scanner: Scanner, letter: string): Node {
  const negated = letter === 'B';
  if (!scanner.eat('{')) {
    if (scanner.modifiers.charset === 'd') scanner.dependsOnCharset = true;
    return { kind: 'wordBoundary', negated, word: namedClassNode(scanner, { name: 'word', negated: false }) };
  }
  const [, name, trailer] =
    scanner.take(/[ \t]*([^}]*?)([ \t]*\})/y) ?? scanner.fail(`Missing right brace on \\${letter}{}`);
  if (name === '') scanner.fail(`Empty \\${letter}{}`);
  if (!/^(g|gcb|wb|sb|lb)$/.test(name))
    scanner.fail(`'${name}' is an unknown bound type`, scanner.offset - trailer.length);
  scanner.requireUnicode();
  const { charset } = scanner.modifiers;
  scanner.changesCharset ||= charset[0] === 'a';
  if (charset[0] === 'a') scanner.warn(`Using /u for '\\${letter}{${name}}' instead of /${charset}`);
  const segmentation = name === 'g' ? 'gcb' : (name as Segmentation);
  return { kind: 'boundary', negated, segmentation, watch: scanner.watchIfLocale('boundary') };
}

function readNamedOrNotNewline(scanner: Scanner): Node {
  const end = scanner.offset;
  scanner.skipIgnored();
  if (scanner.peek() !== '{' || scanner.look(bracedQuantifier)) return notNewline;
  if (scanner.offset++ > end) scanner.fail('Missing braces on \\N{}', end);
  return literal(scanner, readNamedCharacters(scanner));
}

function readEscape(scanner: Scanner): Node {
  const letter = scanner.peek() || scanner.failWhole('Trailing \\');
  if (!/\w/.test(letter)) return literal(scanner, scanner.next());
  const simple = simpleEscapes[letter];
  if (simple) {
    scanner.offset++;
    if (letter === 'G') scanner.forbidInWildcard("'\\G'");
    if (letter === 'K' && scanner.lookDepth > 0) scanner.fail('\\K not permitted in lookahead/lookbehind');
    return simple;
  }
  if (scanner.eat('C')) scanner.fail('\\C no longer supported');
  if (scanner.eat('N')) return readNamedOrNotNewline(scanner);
  if (letter === 'b' || letter === 'B') return readBoundary(scanner, scanner.next());
  const parts = noParts();
  if (readClassEscape(scanner, parts)) return classWithSequences(scanner, parts, false);
  return readBackreference(scanner) ?? literal(scanner, readCharacterEscape(scanner, false));
}

function readCount(scanner: Scanner, digits: string, end: number): number {
  if (digits.length > 1 && digits[0] === '0') scanner.fail('Invalid quantifier in {,}', end);
  if (Number(digits) > largestCount) scanner.fail(`Quantifier in {,} bigger than ${largestCount}`, end);
  return Number(digits);
}

function readCounts(scanner: Scanner): [min: number, max: number] | undefined {
  if (scanner.eat('?')) return [0, 1];
  if (scanner.eat('+')) return [1, Infinity];
  if (scanner.eat('*')) {
    scanner.forbidInWildcard("quantifier '*'");
    return [0, Infinity];
  }
  const found = scanner.peek() === '{' && scanner.take(bracedQuantifier);
  if (!found) return undefined;
  const [whole, low, comma, high] = found;
  const min = readCount(scanner, low, found.index + whole.indexOf(low) + low.length);
  if (!comma) return [min, min];
  return [
    min,
    high ? readCount(scanner, high, found.index + whole.lastIndexOf(high) + high.length) : Infinity,
  ];
}

function readQuantifier(scanner: Scanner, atom: Node, start: number): Node {
  const counts = readCounts(scanner);
  if (!counts) return atom;
  const [min, max] = counts;
  scanner.skipIgnored();
  if (min > max) {
    scanner.warn("Quantifier {n,m} with n > m can't match");
    // The body stays, since it may define groups.
    return sequenceOf([impossible, atom]);
  }
  scanner.hasEmptyRepeat ||= mayBeEmpty(atom);
  if (max > largestCount / 3) checkManyTurns(scanner, atom, start);
  const lazy = scanner.eat('?');
  const possessive = !lazy && scanner.eat('+');
  if (lazy && min === max) scanner.warn("Useless use of greediness modifier '?'");
  scanner.skipIgnored();
  if (/[*+?{]/.test(scanner.peek()) && (scanner.peek() !== '{' || scanner.look(bracedQuantifier))) {
    scanner.failAfterNext('Nested quantifiers');
  }
  const repeat: Node = { kind: 'repeat', body: atom, min, max, lazy };
  return possessive ? { kind: 'atomic', body: repeat } : repeat;
}
