// perl's two warnings about repeating something that matches no characters.
import { noCodePoints } from '../unicode/code-point-set.ts';
import { spineOf } from './analysis.ts';
import { measure, measureToEnd } from './measure.ts';
import type { Scanner } from './scanner.ts';
import { childrenOf, someNode, type Node, type RepeatNode } from './tree.ts';

/** Goes before the body of a repeat such as `{2,1}`. */
export const impossible: Node = { kind: 'set', set: noCodePoints };

const isImpossible = (node: Node): boolean => node.kind === 'sequence' && node.items[0] === impossible;

/** Whether a node is written as if it takes characters, which is all that perl knows while it parses. */
function looksWide(node: Node, countsCalls = true): boolean {
  const inner = (child: Node): boolean => looksWide(child, countsCalls);
  switch (node.kind) {
    case 'sequence':
    case 'alternation':
    case 'capture':
    case 'atomic':
      return !isImpossible(node) && childrenOf(node).some(inner);
    case 'scriptRun':
      return !node.isAtomic && inner(node.body);
    case 'conditional':
      return looksWide(node.yes, false) || looksWide(node.no, false);
    case 'repeat':
      return node.max > 0 && inner(node.body);
    case 'recursion':
    case 'code':
      return countsCalls && measure(node).max > 0;
    case 'class':
    case 'set':
      return true;
    default:
      return measure(node).max > 0;
  }
}

/** Call just after reading a quantifier that allows very many turns. `start` is where its atom began. */
export function checkManyTurns(scanner: Scanner, atom: Node, start: number): void {
  if (looksWide(atom)) return;
  const message = 'matches null string many times';
  if (atom.kind === 'keep' && /\\K[^)]*$/.test(scanner.since(start)))
    scanner.fail(`${scanner.since(start)} is forbidden - ${message}`);
  scanner.warn(`${scanner.since(start)} ${message}`);
}

export function mayBeEmpty(node: Node): boolean {
  return node.kind === 'set' ? node.set.length === 0 : node.kind !== 'class' && measure(node).min === 0;
}

function capturesInPlace(node: Node): boolean {
  if (node.kind === 'conditional' && node.condition.kind === 'define') return false;
  return node.kind === 'capture' || childrenOf(node).some(capturesInPlace);
}

function isPointless({ body, min, max }: RepeatNode, root: Node): boolean {
  const isEmptySet = body.kind === 'set' && body.set.length === 0 && !body.watch && max < Infinity;
  const isOptional = min === 0 && max > 0 && spineOf(body)[0]?.kind !== 'code';
  return !isOptional && (isEmptySet || measureToEnd(body, root).max === 0) && !capturesInPlace(body);
}

const hasRepeats = (node: Node): boolean => someNode(node, ({ kind }) => kind === 'repeat');

/**
 * Call once the pattern is read. perl notices as it collects the text that every match must hold, so it
 * looks at nothing optional, and at nothing after (*ACCEPT) or (*COMMIT).
 */
export function checkPointlessRepeats(scanner: Scanner, root: Node): void {
  let isOver = false;
  let warnings = 0;
  // Once the length so far has no limit, perl loses track of the length of a repeat within a repeat.
  let isUnbounded = false;
  const visit = (node: Node): void => {
    if (isImpossible(node)) return;
    const [wasOver, wasUnbounded, warningsBefore] = [isOver, isUnbounded, warnings];
    const isRequired =
      node.kind === 'repeat' ? node.min > 0 : !['alternation', 'look', 'conditional'].includes(node.kind);
    if (isRequired) childrenOf(node).forEach(visit);
    // A verb ends the search only within its own repeat.
    if (node.kind === 'repeat' && warnings === warningsBefore) isOver = wasOver;
    if (
      node.kind === 'repeat' &&
      !isOver &&
      isPointless(node, root) &&
      !(wasUnbounded && hasRepeats(node.body))
    ) {
      if (warnings++ === warningsBefore)
        scanner.warnPlainly(`Quantifier unexpected on zero-length expression in regex m/${scanner.source}/`);
      isOver = node.max === Infinity;
    }
    isOver ||= node.kind === 'verb' && (node.verb === 'ACCEPT' || node.verb === 'COMMIT');
    isUnbounded ||=
      (node.kind === 'repeat' || !isRequired || childrenOf(node).length === 0) &&
      measureToEnd(node, root).max === Infinity;
  };
  // perl gives no further warning for a place that has had one, and places these at the end.
  if (scanner.hasEmptyRepeat && scanner.lastWarned < scanner.source.length) visit(root);
}
