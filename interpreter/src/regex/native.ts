// Translates a specialized tree to a JS RegExp, where the two engines must agree. V8 differs from perl in
// that it clears captures on each turn of a loop, refuses empty turns, lets a reference to an unset group
// match, and has no cache against exponential backtracking. Subjects have one unit for each character.
import { type CodePointSet, intersect, noCodePoints, union } from '../unicode/code-point-set.ts';
import { beginningOf, isAnchor, isOneCharacter, spineOf } from './analysis.ts';
import { measure } from './measure.ts';
import {
  type Anchor,
  childrenOf,
  type FoldSteps,
  hasCaptures,
  hasKind,
  type LookNode,
  type Node,
  type RepeatNode,
} from './tree.ts';

const longestFoldedText = 6;
const asciiWord = '48,58,65,91,95,96,97,123';

const untranslatableKinds: Node['kind'][] = [
  'boundary',
  'code',
  'conditional',
  'grapheme',
  'keep',
  'recursion',
  'scriptRun',
];

const anchors: Record<Exclude<Anchor, 'position'>, string> = {
  start: '^',
  end: '$',
  finalNewline: '(?=\\n?$)',
  lineEnd: '(?![^\\n])',
  lineStart: '(?:^|(?<=\\n)(?!$))',
};

class Untranslatable {}

function refuse(): never {
  throw new Untranslatable();
}

const escapeUnit = (unit: number): string => `\\u${unit.toString(16).padStart(4, '0')}`;
const textSource = (text: string): string => text.replace(/\W/g, (unit) => escapeUnit(unit.charCodeAt(0)));

export function setSource(set: CodePointSet): string {
  let source = '';
  for (let index = 0; index < set.length; index += 2)
    source += `${escapeUnit(set[index])}-${escapeUnit(set[index + 1] - 1)}`;
  return `[${source}]`;
}

function foldedSource(steps: FoldSteps, index: number): string {
  if (index === steps.length) return '';
  return `(?:${steps[index].map(({ set, length }) => setSource(set) + foldedSource(steps, index + length)).join('|')})`;
}

const overlap = (left: CodePointSet, right: CodePointSet): boolean => intersect(left, right).length > 0;

/** Whether the next character settles every choice in `node`, given what can follow it. */
function isDeterministic(node: Node, follow: CodePointSet): boolean {
  const withFollow = (part: Node, next: CodePointSet): CodePointSet => {
    const { set, mayBeEmpty } = beginningOf(part);
    return mayBeEmpty ? union(set, next) : set;
  };
  switch (node.kind) {
    case 'sequence':
      return node.items
        .toReversed()
        .every((item) => isDeterministic(item, follow) && (follow = withFollow(item, follow)));
    case 'alternation': {
      let seen = noCodePoints;
      return node.branches.every((branch) => {
        const set = withFollow(branch, follow);
        return !overlap(seen, set) && (seen = union(seen, set)) && isDeterministic(branch, follow);
      });
    }
    case 'repeat': {
      const { set } = beginningOf(node.body);
      if (node.min < node.max && overlap(set, follow)) return false;
      return isDeterministic(node.body, node.max > 1 ? union(set, follow) : follow);
    }
    default:
      return node.kind !== 'capture' || isDeterministic(node.body, follow);
  }
}

/** Whether a match of `node` may leave one of its groups unset. */
function hasOptionalCaptures(node: Node): boolean {
  const isOptional = node.kind === 'alternation' || (node.kind === 'repeat' && node.min === 0);
  return isOptional ? hasCaptures(node) : childrenOf(node).some(hasOptionalCaptures);
}

/** V8's time to compile a pattern grows with the square of their number. */
const mostRepeats = 1000;

class Translator {
  /** The groups that are surely set at the point reached. */
  private settled: number[] = [];
  private groupCount = 0;
  private repeatCount = 0;

  translate(node: Node): string {
    switch (node.kind) {
      case 'text':
        return textSource(node.text);
      case 'set':
        return setSource(node.set);
      case 'folded':
        return node.steps.length > longestFoldedText ? refuse() : foldedSource(node.steps, 0);
      case 'sequence':
        return node.items.map((item) => this.translate(item)).join('');
      case 'alternation':
        return `(?:${node.branches.map((branch) => this.optional(branch)).join('|')})`;
      case 'repeat':
        return this.repeat(node);
      case 'capture': {
        const source = node.group === ++this.groupCount ? `(${this.translate(node.body)})` : refuse();
        this.settled.push(node.group);
        return source;
      }
      case 'look':
        return this.look(node);
      case 'atomic':
        return this.possessive(node.body);
      case 'anchor':
        return node.anchor === 'position' ? '' : anchors[node.anchor];
      case 'wordBoundary':
        return node.word.kind === 'set' ? this.wordBoundary(node.word.set, node.negated) : refuse();
      case 'backreference':
        return node.foldCase || node.groups.length > 1 || !this.settled.includes(node.groups[0])
          ? refuse()
          : `(?:\\${node.groups[0]})`;
      case 'lineBreak':
        return '(?:\\r\\n|\\r(?!\\n)|[\\n-\\f\\x85\\u2028\\u2029])';
      default:
        return refuse();
    }
  }

  private optional(node: Node): string {
    const { length } = this.settled;
    const source = this.translate(node);
    this.settled.length = length;
    return source;
  }

  private repeat({ body, min, max, lazy, form }: RepeatNode): string {
    if (max === 0 || ++this.repeatCount > mostRepeats) refuse();
    if (form === 'run' && hasKind(body, 'folded')) refuse();
    // perl does not restore the groups inside a fixed turn when it gives the turn back.
    if (form === 'fixed' && hasCaptures(body.kind === 'capture' ? body.body : body)) refuse();
    const source = min === 0 ? this.optional(body) : this.translate(body);
    const mayBeEmpty = measure(body).min === 0;
    if (min === 0 && max === 1 && mayBeEmpty) return lazy ? `(?:|${source})` : `(?:${source}|)`;
    if (max > 1 && (mayBeEmpty || hasOptionalCaptures(body) || !isDeterministic(body, beginningOf(body).set)))
      refuse();
    return `(?:${source}){${min},${max === Infinity ? '' : max}}${lazy ? '?' : ''}`;
  }

  /** V8 runs a lookbehind backwards, and perl keeps what a failed assertion captured. */
  private look({ behind, negated, body }: LookNode): string {
    if (behind || negated ? hasCaptures(body) : hasOptionalCaptures(body)) refuse();
    if (behind && hasKind(body, 'atomic', 'lineBreak')) refuse();
    return `(?${behind ? '<' : ''}${negated ? '!' : '='}${this.translate(body)})`;
  }

  /** `x*+` is `x*` that no `x` follows. */
  private possessive(node: Node): string {
    if (node.kind !== 'repeat' || node.lazy || node.max < Infinity) refuse();
    const { body } = node;
    if (!isOneCharacter(body)) refuse();
    return `${this.translate(node)}(?!${this.translate(body)})`;
  }

  private wordBoundary(word: CodePointSet, negated: boolean): string {
    if (word.join() === asciiWord) return negated ? '\\B' : '\\b';
    const set = setSource(word);
    return `(?:(?<=${set})(?${negated ? '=' : '!'}${set})|(?<!${set})(?${negated ? '!' : '='}${set}))`;
  }
}

function countPositions(node: Node): number {
  return childrenOf(node).reduce(
    (sum, child) => sum + countPositions(child),
    Number(isAnchor(node, 'position')),
  );
}

/** A sticky RegExp if the pattern starts with \G, otherwise a global one; undefined if V8 might disagree. */
export function translateToNative(tree: Node): RegExp | undefined {
  const isSticky = isAnchor(spineOf(tree)[0], 'position');
  // Refusing these at once spares a throw.
  if (hasKind(tree, ...untranslatableKinds) || countPositions(tree) !== Number(isSticky)) return undefined;
  try {
    return new RegExp(new Translator().translate(tree), isSticky ? 'y' : 'g');
  } catch (error) {
    if (error instanceof Untranslatable || error instanceof SyntaxError) return undefined;
    throw error;
  }
}
