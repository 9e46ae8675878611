// `return`, `next`, `last`, `redo`, `goto`, `break` and `continue`.
import { Code } from '../runtime/code.ts';
import { toText } from '../runtime/convert.ts';
import { goToLabel, leaveLoop, leaveTopic } from '../runtime/jumps.ts';
import type { JumpTarget } from '../runtime/site.ts';
import type { Value } from '../runtime/value.ts';
import type { Node } from '../syntax/ast.ts';
import { quote } from './emitter.ts';
import { emitScalar } from './expressions.ts';
import { topicLabel } from './loops.ts';
import { deliver, nothing } from './results.ts';
import { checkGotoTarget, TailCall } from './tail-calls.ts';
import type { Exit, Unit } from './unit.ts';

export function emitReturn(unit: Unit, { value }: Node<'return'>): void {
  const { returning } = unit;
  if (value !== undefined) deliver(unit, value, returning);
  if (value === undefined || returning.context === 'void') returning.store(nothing(returning.context), true);
}

function findExit(unit: Unit, accepts: (target: JumpTarget) => boolean): Exit | undefined {
  return unit.exits.findLast(({ target }) => accepts(target));
}

export function emitLoopControl(unit: Unit, { verb, label }: Node<'loopControl'>): void {
  if (typeof label !== 'object') {
    const exit = findExit(
      unit,
      ({ kind, labels }) => kind === 'loop' && (label === undefined || labels.includes(label)),
    );
    if (exit) return unit.line(exit.jump(verb));
  }
  unit.calls++;
  const name = typeof label === 'object' ? unit.call(toText, emitScalar(unit, label)) : label && quote(label);
  unit.run(leaveLoop, quote(verb), name ?? 'undefined');
}

/** `keyword` is `when` or `default` for the `break` that ends such a block. */
export function emitLeaveWhen(unit: Unit, verb: 'break' | 'continue', keyword?: string): void {
  const kind = verb === 'break' ? 'topic' : 'when';
  const exit = findExit(
    unit,
    (target) => target.kind === kind || (verb === 'break' && target.labels.includes(topicLabel)),
  );
  if (exit?.target.kind === 'loop' && !keyword) return unit.fail('Can\'t "break" in a loop topicalizer');
  if (exit) return unit.line(exit.jump('next'));
  const place = keyword ? 'a topicalizer' : verb === 'break' ? 'a given block' : 'a when block';
  unit.calls++;
  unit.run(leaveTopic, quote(verb), quote(`Can't "${keyword ?? verb}" outside ${place}`));
}

const isCode = (value: Value): boolean => value instanceof Code;

function emitTailCall(unit: Unit, code: string): void {
  const place = unit.definition.kind === 'eval' ? 'from an eval-string' : 'outside a subroutine';
  const refusal = unit.confinement ?? (unit.isSub ? undefined : `Can't goto subroutine ${place}`);
  if (refusal !== undefined) {
    unit.run(checkGotoTarget, code);
    return unit.fail(refusal);
  }
  unit.realArguments.isGeneral = true;
  unit.line(`tail=new ${unit.constant(TailCall)}(${code});break body;`);
}

export function emitGoto(unit: Unit, { target }: Node<'goto'>): void {
  if (typeof target === 'string') {
    const exit = findExit(unit, ({ kind, labels }) => kind === 'goto' && labels.includes(target));
    return exit ? unit.line(exit.jump('goto', target)) : unit.run(goToLabel, quote(target));
  }
  const value = emitScalar(unit, target);
  unit.braces(`if(${unit.call(isCode, value)})`, () => emitTailCall(unit, value.code));
  unit.run(goToLabel, unit.call(toText, value));
}
