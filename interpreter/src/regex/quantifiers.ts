// Reads what follows an atom to repeat it: `*`, `+`, `?` and `{n,m}`, greedy, lazy or possessive.
import { isNeverMatched } from './class-members.ts';
import { impossibleRepeat, limitTurns } from './empty-repeats.ts';
import { isUnfolded } from './folding.ts';
import { measure } from './measure.ts';
import type { Scanner } from './scanner.ts';
import { hasKind, type LiteralNode, type Node, type RepeatNode } from './tree.ts';

/** The most times that a quantifier can name, and that perl repeats a complex body. */
export const largestCount = 65534;

export const bracedQuantifier = /\{[ \t]*(?=,?[ \t]*\d)(\d*)[ \t]*(?:(,)[ \t]*(\d*)[ \t]*)?\}/y;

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

/** Whether perl takes all the turns of this atom in one step. */
function isRunnable(atom: Node): boolean {
  if (atom.kind !== 'literal')
    return atom.kind === 'class' || atom.kind === 'set' || atom.kind === 'lineBreak';
  const { min, max } = measure(atom);
  return min === 1 && max === 1;
}

/** Where perl leaves a caseless ß unfolded, it takes `(ß)+` for a run. */
function settleSharpS({ isUtf8, patternRules }: Scanner, repeat: RepeatNode, letter: LiteralNode): void {
  if (!isUtf8 && letter.modifiers.foldCase && isUnfolded(letter, patternRules)) repeat.form = 'run';
}

export function readQuantifier(scanner: Scanner, atom: Node, start: number): Node {
  const counts = readCounts(scanner);
  if (!counts) return atom;
  scanner.skipIgnored();
  if (counts[0] > counts[1]) {
    scanner.warn("Quantifier {n,m} with n > m can't match");
    return impossibleRepeat(atom);
  }
  const form = isRunnable(atom) ? 'run' : 'general';
  const max = form === 'run' ? counts[1] : limitTurns(scanner, atom, counts[1], start);
  scanner.hasLoops ||= form === 'general' || isNeverMatched(atom);
  const lazy = scanner.eat('?');
  scanner.showsSteps ||= max === 0 && isRunnable(atom.kind === 'capture' ? atom.body : atom);
  const possessive = !lazy && scanner.eat('+');
  if (lazy && counts[0] === counts[1]) scanner.warn("Useless use of greediness modifier '?'");
  scanner.skipIgnored();
  if (scanner.sees('*+?') || (scanner.sees('{') && scanner.look(bracedQuantifier)))
    scanner.failAfterNext('Nested quantifiers');
  const repeat: RepeatNode = {
    kind: 'repeat',
    body: atom,
    min: Math.min(counts[0], max),
    max,
    lazy,
    form,
    floor: 0,
  };
  if (atom.kind === 'capture' && atom.body.kind === 'literal' && atom.body.text === '\xdf')
    scanner.finalChecks.push(() => settleSharpS(scanner, repeat, atom.body as LiteralNode));
  scanner.showsSteps ||= possessive && hasKind(atom, 'keep');
  return possessive ? { kind: 'atomic', body: repeat } : repeat;
}

/** As in `(a)+`. In a pattern that it holds as UTF-8, perl does this for no literal beyond ASCII. */
export const isGroupedRun = ({ isUtf8 }: Scanner, atom: Node): boolean =>
  atom.kind === 'capture' &&
  isRunnable(atom.body) &&
  !(isUtf8 && atom.body.kind === 'literal' && atom.body.text > '\x7f');
