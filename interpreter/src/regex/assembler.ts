// Turns a specialized tree into instructions. Repeats take the same three forms as in perl, because
// each form treats captures in its own way.
import { beginningOf, isOneCharacter, requiredBeginning } from './analysis.ts';
import { isNeverMatched } from './class-members.ts';
import { foldsAcrossBytes } from './folding.ts';
import { guardRepeats } from './guards.ts';
import { characterSet, Instruction, Op, type Program, registersPerGroup, unbounded } from './instructions.ts';
import { isAccept, measure, measureToEnd } from './measure.ts';
import {
  childrenOf,
  findGroup,
  hasKind,
  isEmptyNode,
  type LookNode,
  type Node,
  type NodeOf,
  type RepeatNode,
  someNode,
} from './tree.ts';
import { splitWord } from './tries.ts';

/**
 * How closely a program must follow perl's steps. Verbs can tell which steps were tried, and so can the warnings
 * of /l, which only a `watched` program gives.
 */
export type Fidelity = 'results' | 'steps' | 'watched';

const highestGroup = (node: Node): number =>
  childrenOf(node).reduce(
    (high, child) => Math.max(high, highestGroup(child)),
    node.kind === 'capture' ? node.group : 0,
  );

/** Whether the node can close or unset a group without taking a character. */
const setsGroupInPlace = (node: Node): boolean =>
  (node.kind === 'capture' || (node.kind === 'repeat' && node.body.kind === 'capture')) &&
  measure(node).min === 0;

/** A run takes one character a turn, even half of a fold: "\N{U+73}" =~ /^(\xdf)+$/i matches. */
function turnOf({ body, form }: RepeatNode): Node {
  const turn = body.kind === 'capture' ? body.body : body;
  if (form !== 'run' || turn.kind !== 'folded') return turn;
  return { kind: 'set', set: beginningOf(turn).set, watch: turn.watch, caseless: turn.caseless };
}

class Assembler {
  readonly code: Instruction[] = [];
  registerCount: number;
  /** Only an unbounded general loop uses its row, but each loop makes perl's cache start later. */
  cacheRows = 0;
  /** The repeats after which a group that closes in vain may stay set. */
  private readonly exposed = new Set<Instruction>();
  private readonly hasThen: boolean;
  private readonly hasAccept: boolean;
  /** The nodes whose warnings are given by a trie or a run that they are in. */
  private readonly unwatched = new Set<Node>();
  /** The jumps to the end of what (*ACCEPT) ends: a routine, an assertion, an atomic group or a fixed turn. */
  private accepts: Instruction[] = [];
  /** Those that (*ACCEPT) closes, which are the ones inside the nearest general loop. */
  private openGroups: number[] = [];
  /** Failing here does not unset the groups that closed on the way. */
  private groupsLinger = false;
  /** Whether a loop that fails at a position must always fail there. */
  private failuresRepeat = true;

  constructor(
    private readonly root: Node,
    groupCount: number,
    private readonly fidelity: Fidelity,
    private readonly isForCharacters: boolean,
  ) {
    const hasVerbs = fidelity !== 'results' && hasKind(root, 'verb');
    this.hasThen = hasVerbs && someNode(root, (node) => node.kind === 'verb' && node.verb === 'THEN');
    this.hasAccept = hasVerbs && someNode(root, isAccept);
    this.registerCount = (groupCount + 1) * registersPerGroup;
  }

  /** The pattern, then a copy of each group that a recursion enters. */
  assemble(): void {
    const entries = new Map([[0, 0]]);
    this.routine(this.root);
    const { cacheRows } = this;
    for (const call of this.code) {
      if (call.op !== Op.Call) continue;
      if (!entries.has(call.group)) {
        entries.set(call.group, this.code.length);
        this.routine(this.asCalled(findGroup(this.root, call.group)));
      }
      call.target = entries.get(call.group)!;
    }
    // The copies' loops use no cache, and perl counts each loop once.
    this.cacheRows = cacheRows;
    const showsSteps = this.fidelity !== 'results' || this.code.some(({ op }) => op === Op.Code);
    guardRepeats(this.code, (repeat) => showsSteps || this.exposed.has(repeat));
  }

  /** perl calls the group of `(a)*` or `(ab)*` as one turn of that repeat, which warns and keeps `\K` as it does. */
  private asCalled(group: Node): Node {
    let called = group;
    someNode(this.root, (node) => {
      if (node.kind === 'repeat' && node.form !== 'general' && node.body === group)
        called = { ...node, min: 1, max: 1, lazy: false };
      return called !== group;
    });
    return this.fidelity === 'results' ? group : called;
  }

  private routine(node: Node): void {
    this.unwatched.clear();
    this.enclosed(node);
    this.add(Op.End, node);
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

  /** `last` is passed over by an (*ACCEPT) in the node. */
  private enclosed(node: Node, last?: () => void): void {
    const outer = this.accepts;
    this.accepts = [];
    this.emit(node);
    last?.();
    this.pointHere(...this.accepts);
    this.accepts = outer;
  }

  private isWatched(node: Node): boolean {
    return this.fidelity === 'watched' && node.watch !== undefined && !this.unwatched.has(node);
  }

  private emit(node: Node): unknown {
    if (this.isWatched(node)) this.add(Op.Watch, node);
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
        return this.repeat(this.asRun(node));
      case 'capture':
        return this.capture(node);
      case 'look':
        return isNeverMatched(node) ? this.add(Op.Fail, node) : this.assertion(node);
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
      case 'backreference':
        return this.add(Op.Reference, node);
      case 'wordBoundary':
        return this.add(Op.Primitive, node, { set: characterSet(beginningOf(node.word).set) });
      default:
        return this.add(Op.Primitive, node);
    }
  }

  private capture(node: NodeOf<'capture'>): void {
    const { group } = node;
    this.add(Op.Open, node, { group });
    this.openGroups.push(group);
    this.emit(node.body);
    this.openGroups.pop();
    this.add(Op.Close, node, { group });
  }

  private alternation(node: NodeOf<'alternation'>): void {
    const isWord = (branch: Node): boolean =>
      node.isTrie ? isEmptyNode(splitWord(branch).tail) : branch.kind === 'text';
    const keepsGroups = node.branches.every(isWord);
    const exits = node.branches.map((branch) => {
      const choice = node.isTrie ? this.word(splitWord(branch).word) : this.branch(branch);
      choice.keepsGroups = keepsGroups;
      this.emit(branch);
      const exit = this.add(Op.Jump, node);
      this.pointHere(choice);
      return exit;
    });
    this.add(Op.Fail, node);
    for (const exit of exits) this.pointHere(exit);
  }

  private word(word: Node): Instruction {
    this.unwatched.add(word);
    return this.add(Op.Word, word);
  }

  private branch(branch: Node): Instruction {
    const leavesNoTrace =
      this.fidelity === 'results' && !(this.groupsLinger && someNode(branch, setsGroupInPlace));
    const beginning = leavesNoTrace ? requiredBeginning(branch) : undefined;
    return this.add(Op.Branch, branch, {
      catchesThen: this.hasThen,
      guard: beginning && characterSet(beginning),
    });
  }

  private addRepeat(op: Op, node: RepeatNode): Instruction {
    const repeat = this.add(op, node);
    repeat.min = node.min;
    repeat.max = Math.min(node.max, unbounded);
    repeat.lazy = node.lazy;
    if (this.groupsLinger) this.exposed.add(repeat);
    return repeat;
  }

  /** Gives the warnings for all the turns at once, where perl takes them in one step. */
  private watchRun(character: Node, { max }: RepeatNode): void {
    if (!this.isWatched(character)) return;
    this.add(Op.Watch, character, {
      set: characterSet(beginningOf(character).set),
      max: Math.min(max, unbounded),
    });
    this.unwatched.add(character);
  }

  private run(node: RepeatNode): void {
    const { body, lazy } = node;
    if (!lazy) this.watchRun(body, node);
    const op = !lazy ? Op.Run : this.fidelity === 'results' ? Op.LazyRun : Op.WatchedRun;
    const isSilenced = body.watch !== undefined && this.fidelity !== 'watched';
    const run = this.addRepeat(op, isSilenced ? { ...node, body: { ...body, watch: undefined } } : node);
    run.set = characterSet(beginningOf(body).set);
    run.isInCharacters = this.isForCharacters;
  }

  /** In a character string, perl tries a letter before it looks at the count: "\N{U+62}" =~ /^b{0}$/. */
  private asRun(node: RepeatNode): RepeatNode {
    if (node.max > 0 || node.lazy || node.form !== 'run' || !this.isForCharacters) return node;
    const { kind, caseless } = node.body.kind === 'capture' ? node.body.body : node.body;
    const isLetter = caseless ? !foldsAcrossBytes(caseless.text) : kind === 'text';
    return isLetter ? { ...node, max: 1 } : node;
  }

  private repeat(node: RepeatNode): void {
    const { body, form } = node;
    if ((form === 'run' || this.fidelity === 'results') && isOneCharacter(body)) return this.run(node);
    const turn = turnOf(node);
    const isAltered = (inner: Node): boolean => inner.kind === 'repeat' && this.asRun(inner) !== inner;
    const length = form === 'general' || someNode(turn, isAltered) ? undefined : measure(turn, this.root);
    if (length === undefined || length.min === 0 || length.min !== length.max) this.loop(node);
    else this.fixedLoop(node, turn, length.min);
  }

  private fixedLoop(node: RepeatNode, turn: Node, step: number): void {
    const isRun = node.form === 'run' && isOneCharacter(turn);
    if (isRun && (!node.lazy || turn.watch === 'caseless')) this.watchRun(turn, node);
    const target = this.code.length;
    const start = this.addRepeat(Op.FixedStart, node);
    const group = node.body.kind === 'capture' ? node.body.group : 0;
    Object.assign(start, { group, step, isRun, register: this.allocate(3) });
    if (this.fidelity !== 'results') this.cacheRows++;
    this.enclosed(turn);
    this.add(Op.FixedNext, node, { target });
    this.pointHere(start);
    if (this.hasAccept && !isRun) this.accepts.push(this.add(Op.EndIfAccepted, node));
  }

  private loop(node: RepeatNode): void {
    const register = this.allocate(4);
    const { failuresRepeat, groupsLinger, openGroups } = this;
    this.add(Op.LoopStart, node, { register, group: node.floor });
    const target = this.code.length;
    const loop = this.addRepeat(Op.Loop, node);
    loop.register = register;
    loop.lastGroup = highestGroup(node);
    const row = node.form === 'run' ? -1 : this.cacheRows++;
    if (failuresRepeat && node.max === Infinity) loop.cacheRow = row;
    if (node.min > 1 || (node.max > 1 && node.max < Infinity)) this.failuresRepeat = false;
    this.groupsLinger ||= loop.lastGroup > 0 && node.max > 1;
    this.openGroups = [];
    this.emit(node.body);
    Object.assign(this, { failuresRepeat, groupsLinger, openGroups });
    this.add(Op.Jump, node, { target });
    this.pointHere(loop);
    // To perl, a repeat of `\R` is a run.
    if (node.form === 'run') this.addRepeat(Op.Expect, node);
  }

  private atomic(node: NodeOf<'atomic'>): void {
    const { body } = node;
    if (body.kind === 'repeat' && !body.lazy && isOneCharacter(body.body) && this.fidelity === 'results') {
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
  private test(node: LookNode, isCondition = false): Instruction {
    const enter = this.add(Op.Enter, node, { register: this.allocate(2), isCondition });
    const { register } = enter;
    const { failuresRepeat, groupsLinger } = this;
    if (node.behind) {
      this.failuresRepeat = false;
      this.add(Op.StepBack, node, measureToEnd(node.body, this.root));
    }
    this.groupsLinger = true;
    this.enclosed(node.body, () => node.behind && this.add(Op.AtEntry, node, { register }));
    Object.assign(this, { failuresRepeat, groupsLinger });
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
        ? this.test(condition, true)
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
    for (const group of this.openGroups.toReversed()) this.add(Op.CloseEarly, node, { group });
    this.accepts.push(this.add(Op.EndIfAccepted, node));
  }
}

export function assemble(
  tree: Node,
  groupCount: number,
  fidelity: Fidelity,
  isForCharacters: boolean,
): Program {
  const assembler = new Assembler(tree, groupCount, fidelity, isForCharacters);
  assembler.assemble();
  const { code, registerCount, cacheRows } = assembler;
  const beginning = requiredBeginning(tree);
  return {
    code,
    groupCount,
    registerCount,
    cacheRows,
    hasVerbs: code.some(({ op }) => op === Op.Verb),
    hasCode: code.some(({ op }) => op === Op.Code),
    beginning: beginning && characterSet(beginning),
  };
}
