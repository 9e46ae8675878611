// A repeat does not go on to what follows it unless the next character suits that. perl looks ahead like this
// only for text, and programs can tell where the steps that are spared would have left a trace.
import { intersect } from '../unicode/code-point-set.ts';
import { isText, requiredBeginning } from './analysis.ts';
import { characterSet, type Instruction, Op } from './instructions.ts';
import type { Node } from './tree.ts';

const isRun = (op: Op): boolean => op === Op.Run || op === Op.LazyRun || op === Op.WatchedRun;

/** Whether what comes first after the instruction must also come first before it. */
function isPassedOver({ op, node, min, group, isCondition }: Instruction): boolean {
  switch (op) {
    case Op.Open:
    case Op.Close:
    case Op.Keep:
    case Op.Watch:
      return true;
    case Op.Code:
      return node.kind === 'code' && node.role === 'statement';
    case Op.LoopStart:
      return node.kind === 'repeat' && node.min > 0;
    case Op.FixedStart:
      return min > 0 && group === 0;
    case Op.Enter:
      return (
        node.kind === 'atomic' || (node.kind === 'look' && !node.behind && !node.negated && !isCondition)
      );
    default:
      return false;
  }
}

const isLookbehind = ({ op, node, isCondition }: Instruction): boolean =>
  op === Op.Enter && node.kind === 'look' && node.behind && !node.negated && !isCondition;

/** The node that must match first from `index` on, if that is plain to see. */
function nextNode(code: readonly Instruction[], index: number): Node | undefined {
  for (;;) {
    const instruction = code[index];
    const { op, node } = instruction;
    if (op === Op.Jump) index = instruction.target;
    else if (isLookbehind(instruction)) index = instruction.target + 1;
    else if (isPassedOver(instruction)) index += op === Op.LoopStart ? 2 : 1;
    else if (node.kind === 'repeat') return isRun(op) && node.min > 0 ? node.body : undefined;
    else
      return op === Op.Text || op === Op.Set || (op === Op.Primitive && node.kind === 'folded')
        ? node
        : undefined;
  }
}

/** `isExposed` says where the guard must be just what perl's is. */
export function guardRepeats(
  code: readonly Instruction[],
  isExposed: (repeat: Instruction) => boolean,
): void {
  code.forEach((repeat, index) => {
    const { op } = repeat;
    if ((!isRun(op) && op !== Op.FixedStart && op !== Op.Expect) || repeat.possessive) return;
    const after =
      op === Op.FixedStart ? repeat.target + Number(code[repeat.target].op === Op.EndIfAccepted) : index + 1;
    const next = nextNode(code, after);
    const members = next && (isText(next) || !isExposed(repeat)) ? requiredBeginning(next) : undefined;
    if (members === undefined) return;
    repeat.guard = characterSet(members);
    repeat.possessive = op === Op.Run && intersect(members, repeat.set!.members).length === 0;
  });
}
