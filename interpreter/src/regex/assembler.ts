// Turns a specialized tree into instructions. Repeats take the same three forms as in perl, because
// each form treats captures in its own way.
import { countCharacters } from '../runtime/strings.ts';
import { type CodePointSet, intersect } from '../unicode/code-point-set.ts';
import { beginningOf, hasEffects, requiredBeginning, spineOf } from './analysis.ts';
import {
  characterSet,
  type CharacterSet,
  Instruction,
  Op,
  type Program,
  registersPerGroup,
  unbounded,
} from './instructions.ts';
import { looksAtEachTurn } from './locale-warnings.ts';
import { isAccept, measure, measureToEnd } from './measure.ts';
import {
  childrenOf,
  findGroup,
  type LookNode,
  type Node,
  type NodeOf,
  type RepeatNode,
  someNode,
} from './tree.ts';

/** What (*ACCEPT) ends: the pattern, a recursion, an assertion or an atomic group. */
interface Enclosure {
  readonly openGroups: number[];
  readonly accepts: Instruction[];
}

const optionalSet = (set: CodePointSet | undefined): CharacterSet | undefined => set && characterSet(set);

const isOneCharacter = (node: Node): boolean =>
  node.kind === 'set' || (node.kind === 'text' && countCharacters(node.text) === 1);

const watchesText = ({ op, node }: Instruction): boolean =>
  op === Op.Watch && (node.watch!.kind === 'text' || node.watch!.kind === 'caseless');

const highestGroup = (node: Node): number =>
  childrenOf(node).reduce(
    (high, child) => Math.max(high, highestGroup(child)),
    node.kind === 'capture' ? node.group : 0,
  );

const dependsOnHistory = (node: Node): boolean =>
  hasEffects(node) || ['backreference', 'conditional', 'recursion', 'scriptRun'].includes(node.kind);

class Assembler {
  readonly code: Instruction[] = [];
  registerCount: number;
  cacheRows = 0;
  private readonly root: Node;
  private readonly hasThen: boolean;
  private readonly hasVerbs: boolean;
  /** Nodes under /l warn, and so none may be passed over. */
  private readonly isWatched: boolean;
  /** Texts that perl compares in one step with that of the branch before. */
  private readonly unwatched = new Set<Node>();
  private enclosure: Enclosure = { openGroups: [], accepts: [] };
  private lastClosed = 0;
  /** Whether a loop that fails at a position must always fail there. */
  private failuresRepeat: boolean;

  constructor(root: Node, groupCount: number, isWatched: boolean) {
    this.root = root;
    this.isWatched = isWatched;
    this.hasVerbs = someNode(root, ({ kind }) => kind === 'verb');
    this.hasThen = someNode(root, (node) => node.kind === 'verb' && node.verb === 'THEN');
    this.registerCount = (groupCount + 1) * registersPerGroup;
    this.failuresRepeat = !someNode(root, dependsOnHistory);
  }

  /** The pattern, then a copy of each group that a recursion enters. */
  assemble(): void {
    const entries = new Map([[0, 0]]);
    this.routine(this.root);
    for (const call of this.code) {
      if (call.op !== Op.Call) continue;
      if (!entries.has(call.group)) {
        entries.set(call.group, this.code.length);
        this.routine(findGroup(this.root, call.group));
      }
      call.target = entries.get(call.group)!;
    }
    this.code.forEach((instruction, index) => this.guardRun(instruction, index));
  }

  private routine(node: Node): void {
    this.enclosed(node);
    this.add(Op.End, node);
  }

  private guardRun(run: Instruction, index: number): void {
    if (run.op !== Op.Run && run.op !== Op.LazyRun) return;
    let next = this.code[++index];
    while (next.op === Op.Open || next.op === Op.Close || next.op === Op.Jump || watchesText(next)) {
      next = this.code[(index = next.op === Op.Jump ? next.target : index + 1)];
    }
    if (![Op.Text, Op.Set, Op.Run, Op.LazyRun].includes(next.op)) return;
    run.guard = optionalSet(requiredBeginning(next.node));
    if (run.guard && intersect(run.guard.members, run.set!.members).length === 0) run.possessive = true;
  }

  private add(op: Op, node: Node, fields?: Partial<Instruction>): Instruction {
    const instruction = Object.assign(new Instruction(op, node), fields);
    this.code.push(instruction);
    return instruction;
  }

  private allocate(count: number): number {
    return (this.registerCount += count) - count;
  }

  private pointHere(...jumps: Instruction[]): void {
    for (const jump of jumps) jump.target = this.code.length;
  }

  private enclosed(node: Node): void {
    const outer = this.enclosure;
    this.enclosure = { openGroups: [], accepts: [] };
    this.emit(node);
    this.pointHere(...this.enclosure.accepts);
    this.enclosure = outer;
  }

  private watch(node: Node, fields: Partial<Instruction>): void {
    if (this.isWatched && node.watch && !this.unwatched.has(node)) this.add(Op.Watch, node, fields);
  }

  private emit(node: Node): unknown {
    this.watch(node, { max: 1 });
    switch (node.kind) {
      case 'text':
        return this.add(Op.Text, node, { text: node.text });
      case 'set':
        return this.add(Op.Set, node, { set: characterSet(node.set) });
      case 'sequence':
        return node.items.forEach((item) => this.emit(item));
      case 'alternation':
        return this.alternation(node);
      case 'repeat':
        return this.repeat(node);
      case 'capture':
        return this.capture(node);
      case 'look':
        return this.assertion(node);
      case 'atomic':
        return this.atomic(node);
      case 'scriptRun':
        return this.scriptRun(node);
      case 'conditional':
        return this.conditional(node);
      case 'recursion':
        return this.add(Op.Call, node, { group: node.groups[0] });
      case 'code':
        return this.add(Op.Code, node);
      case 'verb':
        return this.verb(node);
      case 'keep':
        return this.add(Op.Keep, node);
      case 'wordBoundary':
        return this.add(Op.Primitive, node, { set: characterSet(beginningOf(node.word).set) });
      default:
        return this.add(Op.Primitive, node);
    }
  }

  private capture(node: NodeOf<'capture'>): void {
    const { group } = node;
    this.add(Op.Open, node, { group });
    this.enclosure.openGroups.push(group);
    this.emit(node.body);
    this.enclosure.openGroups.pop();
    this.add(Op.Close, node, { group });
    this.lastClosed = group;
  }

  private alternation(node: NodeOf<'alternation'>): void {
    // A choice among plain texts is made in one step in perl, which leaves nothing to come back to.
    const catchesThen =
      this.hasThen && node.branches.some((branch) => spineOf(branch).some(({ kind }) => kind !== 'text'));
    const firsts = node.branches.map((branch) => (branch.kind === 'sequence' ? branch.items[0] : branch));
    const exits = node.branches.map((branch, index) => {
      if ([firsts[index - 1], firsts[index]].every((first) => first?.watch?.kind === 'text'))
        this.unwatched.add(firsts[index]);
      const choice = this.add(Op.Branch, node, {
        catchesThen,
        guard: this.isWatched ? undefined : optionalSet(requiredBeginning(branch)),
      });
      this.emit(branch);
      const exit = this.add(Op.Jump, node);
      this.pointHere(choice);
      return exit;
    });
    this.add(Op.Fail, node);
    for (const exit of exits) this.pointHere(exit);
  }

  private repeat(node: RepeatNode): unknown {
    const { body, min, lazy } = node;
    const counts = { min, max: Math.min(node.max, unbounded), lazy };
    const warnsAtEachTurn = this.isWatched && body.watch !== undefined && looksAtEachTurn(body.watch, lazy);
    if (isOneCharacter(body) && !warnsAtEachTurn) {
      const set = characterSet(beginningOf(body).set);
      this.watch(body, { set, max: counts.max });
      return this.add(lazy ? Op.LazyRun : Op.Run, node, { ...counts, set });
    }
    const [group, inner] = body.kind === 'capture' ? [body.group, body.body] : [0, body];
    const length = measure(inner);
    const isComplex = someNode(inner, (it) => it.kind === 'capture' || it.kind === 'code' || isAccept(it));
    if (isComplex || length.min === 0 || length.min !== length.max) return this.loop(node, counts);
    const start = this.add(Op.FixedStart, node, {
      ...counts,
      group,
      step: length.min,
      register: this.allocate(3),
    });
    const target = this.code.length - 1;
    this.emit(inner);
    this.add(Op.FixedNext, node, { target });
    this.lastClosed = group || this.lastClosed;
    return this.pointHere(start);
  }

  private loop(node: RepeatNode, counts: Partial<Instruction>): void {
    const register = this.allocate(4);
    const { failuresRepeat } = this;
    const cacheRow = failuresRepeat && node.max === Infinity ? this.cacheRows++ : -1;
    this.add(Op.LoopStart, node, { register, group: this.lastClosed });
    const target = this.code.length;
    const loop = this.add(Op.Loop, node, { ...counts, lastGroup: highestGroup(node), register, cacheRow });
    if (node.min > 1 || (node.max > 1 && node.max < Infinity)) this.failuresRepeat = false;
    this.emit(node.body);
    this.failuresRepeat = failuresRepeat;
    this.add(Op.Jump, node, { target });
    this.pointHere(loop);
  }

  private atomic(node: NodeOf<'atomic'>): void {
    const { body } = node;
    if (body.kind === 'repeat' && !body.lazy && isOneCharacter(body.body) && !this.hasVerbs) {
      this.repeat(body);
      this.code.at(-1)!.possessive = true;
      return;
    }
    const { register } = this.add(Op.Enter, node, { register: this.allocate(2), target: -1 });
    this.enclosed(body);
    this.add(Op.Cut, node, { register });
  }

  private scriptRun(node: NodeOf<'scriptRun'>): void {
    const register = this.allocate(2);
    this.add(Op.ScriptRun, node, { register });
    this.emit(node.body);
    this.add(Op.ScriptRun, node, { register, step: 1 });
  }

  /** Falls through if the assertion holds; otherwise goes to the target of the instruction returned. */
  private test(node: LookNode): Instruction {
    const enter = this.add(Op.Enter, node, { register: this.allocate(2) });
    const { register } = enter;
    const { failuresRepeat } = this;
    if (node.behind) {
      this.failuresRepeat = false;
      this.add(Op.StepBack, node, measureToEnd(node.body, this.root));
    }
    const outer = this.enclosure;
    this.enclosure = { openGroups: [], accepts: [] };
    this.emit(node.body);
    if (node.behind) this.add(Op.AtEntry, node, { register });
    this.pointHere(...this.enclosure.accepts);
    this.enclosure = outer;
    this.failuresRepeat = failuresRepeat;
    this.add(Op.Cut, node, { register });
    this.add(Op.Rewind, node, { register });
    if (!node.negated) return enter;
    const failure = this.add(Op.Jump, node);
    this.pointHere(enter);
    return failure;
  }

  private assertion(node: LookNode): void {
    const failure = this.test(node);
    const success = this.add(Op.Jump, node);
    this.pointHere(failure);
    this.add(Op.Fail, node);
    this.pointHere(success);
  }

  private conditional(node: NodeOf<'conditional'>): void {
    const { condition } = node;
    if (condition.kind === 'define') return;
    const failure =
      condition.kind === 'look'
        ? this.test(condition)
        : condition.kind === 'code'
          ? this.add(Op.Code, condition)
          : this.add(Op.Test, node);
    this.emit(node.yes);
    const exit = this.add(Op.Jump, node);
    this.pointHere(failure);
    this.emit(node.no);
    this.pointHere(exit);
  }

  private verb(node: NodeOf<'verb'>): void {
    this.add(Op.Verb, node);
    if (node.verb !== 'ACCEPT') return;
    for (const group of this.enclosure.openGroups.toReversed()) this.add(Op.Close, node, { group });
    this.enclosure.accepts.push(this.add(Op.Jump, node));
  }
}

export function assemble(tree: Node, groupCount: number, isWatched: boolean): Program {
  const assembler = new Assembler(tree, groupCount, isWatched);
  assembler.assemble();
  const { code, registerCount, cacheRows } = assembler;
  return {
    code,
    groupCount,
    registerCount,
    cacheRows,
    hasVerbs: code.some(({ op }) => op === Op.Verb),
    hasCode: code.some(({ op }) => op === Op.Code),
    beginning: optionalSet(requiredBeginning(tree)),
  };
}
