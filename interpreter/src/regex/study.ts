// What perl's optimiser learns of a pattern, as `use re 'debug'` reports it: the texts that a match must
// hold, and the class that it must start with. `starts.ts` says why that is needed.
import { countCharacters } from '../runtime/strings.ts';
import * as sets from '../unicode/code-point-set.ts';
import { beginningOf, isAnchor, spineOf } from './analysis.ts';
import { isAccept, measure, measureToEnd } from './measure.ts';
import { type Node, type RepeatNode, someNode, type Watch } from './tree.ts';

/** Text that lies from `min` to `max` characters into every match. */
export interface Landmark {
  readonly text: string;
  readonly min: number;
  readonly max: number;
  /** The end of the string or of a line follows it. */
  readonly end?: 'string' | 'line';
}

export const weightOf = (landmark: Landmark | undefined): number =>
  landmark === undefined ? 0 : countCharacters(landmark.text) + Number(landmark.end !== undefined);

const isExactText = (node: Node | undefined): boolean =>
  node?.kind === 'text' && (node.watch?.kind ?? 'text') === 'text';

class Landmarks {
  anchored: Landmark | undefined = undefined;
  floating: Landmark | undefined = undefined;
  /** How far into the match the walk has come. */
  private min = 0;
  private max = 0;
  private current: Landmark = { text: '', min: 0, max: 0 };
  private isCollecting = true;

  constructor(private readonly root: Node) {
    this.visit(root);
    this.finish();
  }

  private finish(end?: Landmark['end']): void {
    const { current, min, max } = this;
    const landmark = { ...(current.text === '' ? { text: '', min, max } : current), end };
    const slot = landmark.min === landmark.max ? 'anchored' : 'floating';
    const gain = countCharacters(landmark.text) - countCharacters(this[slot]?.text ?? '');
    if (this.isCollecting && (gain > 0 || (gain === 0 && end))) this[slot] = landmark;
    this.current = { text: '', min, max };
  }

  private pass(min: number, max: number): void {
    this.finish();
    this.min += min;
    this.max += max;
  }

  private addText(text: string): void {
    const { current, min, max } = this;
    this.current = current.text === '' ? { text, min, max } : { ...current, text: current.text + text };
    this.min += countCharacters(text);
    this.max += countCharacters(text);
  }

  private visit(node: Node): void {
    this.visitConstruct(node);
    // Nothing is required beyond a place where the match may end.
    if (!this.isCollecting || node.kind === 'sequence' || !someNode(node, isAccept)) return;
    this.finish();
    this.isCollecting = false;
  }

  private visitConstruct(node: Node): void {
    if (node.kind === 'text' && isExactText(node)) return this.addText(node.text);
    switch (node.kind) {
      case 'sequence':
        return node.items.forEach((item) => this.visit(item));
      case 'capture':
      case 'atomic':
      case 'scriptRun':
        return this.visit(node.body);
      case 'repeat':
        return this.repeat(node);
      case 'anchor':
        if (node.anchor === 'lineEnd') this.finish('line');
        else if (node.anchor === 'end' || node.anchor === 'finalNewline') this.finish('string');
        return;
      case 'verb':
        if (node.verb !== 'COMMIT') return;
        this.finish();
        this.isCollecting = false;
        return;
      case 'grapheme':
        return this.pass(0, Infinity);
      default: {
        const { min, max } = measureToEnd(node, this.root);
        if (max > 0 || node.kind === 'alternation' || node.kind === 'conditional') this.pass(min, max);
      }
    }
  }

  private repeat({ body, min, max }: RepeatNode): void {
    const length = measureToEnd(body, this.root);
    const slack = length.max === 0 ? 0 : (max - min) * length.max;
    if (max === 0) return;
    if (min === 0) return this.pass(0, slack);
    const { isCollecting } = this;
    this.visit(body);
    if (someNode(body, isAccept)) return;
    this.isCollecting = isCollecting;
    const parts = spineOf(body);
    const isText = parts.every((part) => isExactText(part) || measure(part).max === 0);
    const text = isText ? parts.map((part) => (part.kind === 'text' ? part.text : '')).join('') : '';
    if (isText) this.addText(text.repeat(min - 1));
    else if (min > 1) this.pass((min - 1) * length.min, (min - 1) * length.max);
    if (slack === 0) return;
    // The last turns also lie just before whatever follows.
    const tail = text.repeat(min);
    this.pass(-countCharacters(tail), slack - countCharacters(tail));
    this.addText(tail);
  }
}

/** The first node that must match, within any groups and repeats, and whether one of those is `+`. */
function leadingNode(nodes: Node[], isRepeated = false): { node: Node | undefined; isRepeated: boolean } {
  const [node, ...rest] = nodes.flatMap(spineOf);
  if (node?.kind === 'repeat' && node.min > 0)
    return leadingNode([node.body], isRepeated || (node.min === 1 && node.max === Infinity && !node.lazy));
  if (node?.kind === 'anchor' && ['start', 'lineStart', 'position'].includes(node.anchor))
    return leadingNode(rest, isRepeated);
  return { node, isRepeated };
}

const anything = { set: sets.allCodePoints, mayBeEmpty: true };

/** Like `beginningOf`, but blind to verbs and code, and baffled by alternatives. */
function combinedBeginning(nodes: Node[]): { set: sets.CodePointSet; mayBeEmpty: boolean } {
  let set = sets.noCodePoints;
  for (const node of nodes.flatMap(spineOf)) {
    const beginning = beginningOfItem(node);
    set = sets.union(set, beginning.set);
    if (!beginning.mayBeEmpty) return { set, mayBeEmpty: false };
  }
  return { set, mayBeEmpty: true };
}

function beginningOfItem(node: Node): ReturnType<typeof combinedBeginning> {
  switch (node.kind) {
    case 'repeat': {
      const { set, mayBeEmpty } = combinedBeginning([node.body]);
      return { set, mayBeEmpty: mayBeEmpty || node.min === 0 };
    }
    case 'atomic':
    case 'scriptRun':
      return combinedBeginning([node.body]);
    case 'alternation':
      return anything;
    case 'lineBreak':
      return {
        set: sets.fromRanges([
          [0x0a, 0x0d],
          [0x85, 0x85],
          [0x2028, 0x2029],
        ]),
        mayBeEmpty: false,
      };
    case 'look': {
      const inner = combinedBeginning([node.body]);
      return node.behind || node.negated || inner.mayBeEmpty ? combinedBeginning([]) : inner;
    }
    case 'verb':
      return node.verb === 'ACCEPT' ? anything : combinedBeginning([]);
    case 'code':
      return node.role === 'pattern' ? anything : combinedBeginning([]);
    default:
      return beginningOf(node);
  }
}

function countBelow(set: sets.CodePointSet, limit: number): number {
  let count = 0;
  for (let index = 0; set[index] < limit; index += 2)
    count += Math.min(set[index + 1] ?? limit, limit) - set[index];
  return count;
}

/** A class that perl makes up from the possible first characters, if it rules out most of them. */
function syntheticClass(tree: Node, isLocale: boolean): Node | undefined {
  const { set, mayBeEmpty } = combinedBeginning([tree]);
  const limit = isLocale ? 256 : 128;
  if (mayBeEmpty || countBelow(set, limit) >= limit / 2) return undefined;
  const firstRequired = spineOf(tree).findIndex((node) => measure(node).min > 0);
  const leading = spineOf(tree).slice(0, firstRequired + 1);
  const has = (test: (watch: Watch) => boolean): boolean =>
    leading.some((node) => someNode(node, ({ watch }) => watch !== undefined && test(watch)));
  if (has(({ kind }) => kind === 'caseless')) return undefined;
  if (has(({ kind }) => kind === 'extendedClass'))
    return { kind: 'set', set, watch: { kind: 'extendedClass' } };
  const isNamed = has((watch) => watch.kind === 'class' && watch.isNamed === true);
  return { kind: 'set', set, watch: isNamed ? { kind: 'class' } : undefined };
}

const startsWithText = (node: Node): boolean => isExactText(spineOf(node)[0]) && node.kind !== 'capture';

const isWildcard = (node: Node): boolean =>
  node.kind === 'set' &&
  node.watch === undefined &&
  (node.set.length === 1 || node.set.slice(0, 3).join() === '0,10,11');

export class Study {
  readonly anchored: Landmark | undefined;
  readonly floating: Landmark | undefined;
  /** The node that is looked for ahead of each attempt. */
  readonly startClass: Node | undefined;
  /** The pattern starts with `x+`, so a failed attempt rules out the rest of the run. */
  readonly skipsRuns: boolean;
  /** Finding the anchored text is the whole match. */
  readonly isOnlyText: boolean;

  constructor(tree: Node, isLocale: boolean) {
    ({ anchored: this.anchored, floating: this.floating } = new Landmarks(tree));
    const { node, isRepeated } = leadingNode([tree]);
    const has = (...kinds: Node['kind'][]): boolean => someNode(tree, ({ kind }) => kinds.includes(kind));
    this.skipsRuns = isRepeated && !has('backreference', 'code', 'verb');
    this.startClass =
      this.classFor(node) ?? (this.anchored?.min === 0 ? undefined : syntheticClass(tree, isLocale));
    const { min, max } = measure(tree);
    this.isOnlyText =
      min === max &&
      min > 0 &&
      countCharacters(this.anchored?.text ?? '') === min &&
      !someNode(tree, (each) => isAnchor(each, 'position')) &&
      !has('capture', 'look', 'verb', 'keep', 'code', 'boundary', 'wordBoundary');
  }

  private classFor(node: Node | undefined): Node | undefined {
    if (node === undefined || isExactText(node) || isWildcard(node)) return undefined;
    if (node.kind === 'alternation') return node.branches.every(startsWithText) ? node : undefined;
    return ['text', 'set', 'folded', 'wordBoundary', 'boundary'].includes(node.kind) ? node : undefined;
  }
}
