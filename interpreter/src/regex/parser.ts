// Parses a pattern into a tree: alternatives, sequences, quantifiers and the simple atoms (perlre).
import { growStack } from '../os/stack.ts';
import { hasWideCharacters, type PerlString } from '../runtime/strings.ts';
import { allCodePoints, invert, rangeSet } from '../unicode/code-point-set.ts';
import { classWithSequences, readBracketedClass } from './bracketed-classes.ts';
import { readCharacterEscape, readNamedCharacters } from './character-escapes.ts';
import { namedClassNode, noParts, readClassEscape } from './class-escapes.ts';
import { isImpossibleRepeat } from './empty-repeats.ts';
import { isFoldedBeforehand, isUnfolded } from './folding.ts';
import { readGroup } from './groups.ts';
import { hasLeftRecursion } from './left-recursion.ts';
import { bracedQuantifier, isGroupedRun, readQuantifier } from './quantifiers.ts';
import { readBackreference } from './references.ts';
import { type ParseOptions, PatternError, Scanner } from './scanner.ts';
import { Survey } from './survey.ts';
import {
  alternationOf,
  hasKind,
  type LiteralNode,
  type Modifiers,
  type Node,
  type Segmentation,
  sequenceOf,
  someNode,
} from './tree.ts';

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
  | 'showsUnicode'
  | 'hasWideLiteral'
  | 'warningsBeforeWide'
  | 'modifiers'
  | 'showsSteps'
  | 'hasLoops'
  | 'isUtf8'
  | 'keepsCopy'
  | 'hasEndlessProperty'
  | 'usesLocale'
  | 'endsInComment'
> & { readonly tree: Node };

/** Groups are read and sequences are matched by recursion. */
const lengthNeedingMoreStack = 2000;

/** Throws a `PatternError` for a bad pattern. */
export function parsePattern(source: PerlString, modifiers: Modifiers, options: ParseOptions): ParsedPattern {
  if (source.length > lengthNeedingMoreStack) growStack();
  const scanner = new Scanner(source, modifiers, options);
  try {
    const tree = readAlternation(scanner, false);
    if (!scanner.atEnd) scanner.failAfterNext('Unmatched )');
    for (const check of scanner.referenceChecks) check(tree);
    const survey = scanner.hasLoops ? new Survey(tree) : undefined;
    // The warning comes even before an error about a later lookbehind.
    if (survey?.hasOverlongLookbehind) applySurvey(scanner, survey);
    for (const check of scanner.finalChecks) check(tree);
    if (survey) applySurvey(scanner, survey);
    scanner.showsSteps ||= hasLeftRecursion(tree, scanner.calls) || (scanner.hasLoops && keepsInRepeat(tree));
    scanner.showsUnicode ||= scanner.needsUnicode && scanner.isReadTwice;
    return Object.assign(scanner, { tree });
  } catch (error) {
    if (error instanceof PatternError) error.warnings = scanner.warnings;
    throw error;
  }
}

/** A turn of a fixed loop is not taken back, and nor is a `\K` in it. */
const keepsInRepeat = (tree: Node): boolean =>
  someNode(tree, (node) => node.kind === 'repeat' && node.form === 'fixed' && hasKind(node, 'keep'));

/** Once perl has met a fold that it cannot write out, it trusts the length of no turn but a run's. */
function settleForms(scanner: Scanner, { fixedLoops, caselessLiterals }: Survey): void {
  const unfolded = caselessLiterals.find(({ literal }) => isUnfolded(literal, scanner.patternRules));
  fixedLoops.forEach((loop, index) => {
    if (loop.form !== 'general') return;
    if (isGroupedRun(scanner, loop.body)) loop.form = 'run';
    else if (unfolded === undefined || index < unfolded.loopsBefore) loop.form = 'fixed';
  });
}

function applySurvey(scanner: Scanner, survey: Survey): void {
  const { floors, hasPointlessRepeat } = survey;
  settleForms(scanner, survey);
  for (const [loop, floor] of floors) loop.floor = floor;
  // perl places this warning at the end, though it does not say so.
  if (hasPointlessRepeat && !scanner.hasWarnedAtEnd) {
    scanner.warnPlainly(`Quantifier unexpected on zero-length expression in regex m/${scanner.source}/`);
    scanner.lastWarned = scanner.source.length;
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

function canJoin(one: LiteralNode, other: LiteralNode, crossesGroup: boolean): boolean {
  const { foldCase, charset } = one.modifiers;
  if (foldCase !== other.modifiers.foldCase || charset !== other.modifiers.charset) return false;
  return (
    !(crossesGroup && foldCase && charset === 'l') ||
    isFoldedBeforehand(one.text) === isFoldedBeforehand(other.text)
  );
}

/** Literals are joined even across `(?:…)`, so that one character can match the end of one and the start of the next. */
function append(scanner: Scanner, items: Node[], piece: Node, crossesGroup: boolean): void {
  const previous = items.at(-1);
  if (piece.kind === 'sequence' && piece.items.length > 0 && !isImpossibleRepeat(piece)) {
    for (const item of piece.items) append(scanner, items, item, true);
  } else if (
    piece.kind === 'literal' &&
    previous?.kind === 'literal' &&
    canJoin(previous, piece, crossesGroup)
  ) {
    previous.text += piece.text;
    noteFolding(scanner, previous.text.slice(-piece.text.length - 1), piece.modifiers);
  } else items.push(piece);
}

export function readSequence(scanner: Scanner): Node {
  const items: Node[] = [];
  let followsLiteral = false;
  let followsGroup = false;
  let dependedBeforeLiteral = false;
  scanner.skipIgnored();
  // As messages quote it, a piece includes any `(?i)` before it.
  let pieceStart = scanner.offset;
  while (!scanner.atEnd && scanner.peek() !== '|' && scanner.peek() !== ')') {
    const start = scanner.offset;
    // perl notes that a literal depends on the character set only at its end, and \N{…} does not end it.
    if (!followsLiteral || followsGroup || items.at(-1)?.kind !== 'literal')
      dependedBeforeLiteral = scanner.dependsOnCharset;
    else if (scanner.look(/\\N\{ *[A-Z]/y)) scanner.dependsOnCharset = dependedBeforeLiteral;
    const atom = readAtom(scanner, followsLiteral);
    scanner.skipIgnored();
    if (!atom) continue;
    // A character that has no case does end a caseless literal.
    if (atom.kind === 'literal' && /[^a-zA-Z\xc0-\uffff]/.test(atom.text))
      dependedBeforeLiteral = scanner.dependsOnCharset;
    const piece = readQuantifier(scanner, atom, pieceStart);
    pieceStart = scanner.offset;
    append(scanner, items, piece, followsGroup || scanner.source[start] === '(');
    followsGroup = scanner.source[start] === '(';
    followsLiteral = piece === atom && !'$^'.includes(scanner.source[start]);
  }
  return sequenceOf(items);
}

function literal(scanner: Scanner, text: string): Node {
  if (hasWideCharacters(text)) {
    scanner.noteWideLiteral();
    scanner.requireUnicode();
  }
  noteFolding(scanner, text, scanner.modifiers);
  return { kind: 'literal', text, modifiers: scanner.modifiers };
}

function noteFolding(scanner: Scanner, text: string, { foldCase, charset }: Modifiers): void {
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
      return { kind: 'anchor', anchor: multiline ? 'lineStart' : 'start', isCaret: true };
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
    const word = namedClassNode(scanner, { name: 'word', negated: false });
    return { kind: 'wordBoundary', negated, word, watch: scanner.watchIfLocale('wordBoundary') };
  }
  const [, name, trailer] =
    scanner.take(/[ \t]*([^}]*?)([ \t]*\})/y) ?? scanner.fail(`Missing right brace on \\${letter}{}`);
  if (name === '') scanner.fail(`Empty \\${letter}{}`);
  if (!/^(g|gcb|wb|sb|lb)$/.test(name))
    scanner.fail(`'${name}' is an unknown bound type`, scanner.offset - trailer.length);
  scanner.requireUnicode();
  const { charset } = scanner.modifiers;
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
