// `return`, `next`, `last`, `redo`, `goto`, `break` and `continue`.
import { Code } from '../runtime/code.ts';
import { toText } from '../runtime/convert.ts';
import { protectResult } from '../runtime/frames.ts';
import { goToLabel, leaveLoop, leaveTopic } from '../runtime/jumps.ts';
import type { JumpTarget } from '../runtime/site.ts';
import type { Result, Value } from '../runtime/value.ts';
import { warnIf } from '../runtime/warnings.ts';
import type { Node } from '../syntax/ast.ts';
import { Operand, quote } from './emitter.ts';
import { emitScalar } from './expressions.ts';
import { topicLabel } from './loops.ts';
import { deliver, nothing } from './results.ts';
import { checkGotoTarget, TailCall } from './tail-calls.ts';
import type { Destination, Exit, Unit } from './unit.ts';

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
    if (exit) {
      for (const { target } of unit.exits.slice(unit.exits.indexOf(exit)))
        if (target.kind === 'eval') unit.run(warnIf, '"exiting"', quote(`Exiting eval via ${verb}`));
      return unit.line(exit.jump(verb));
    }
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
  unit.line(`tail=new ${unit.constant(TailCall)}(${code},${unit.variant === 'sharing'});break body;`);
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

/** A `return` on its way out of a nested JS function. */
class Returning {
  readonly destination: Destination;
  readonly result: Result;

  constructor(destination: Destination, result: Result) {
    this.destination = destination;
    this.result = result;
  }
}

function returnedTo(thrown: unknown, destination: Destination): Result {
  if (thrown instanceof Returning && thrown.destination === destination) return thrown.result;
  throw thrown;
}

/** For an operation such as `s///e`, whose nested function may return from the sub. `emit` is told where to. */
export function allowingReturn(unit: Unit, emit: (returning: Destination) => Operand): Operand {
  const outer = unit.returning;
  let isUsed = false;
  const returning: Destination = {
    ...outer,
    store(result) {
      isUsed = true;
      const kept = unit.call(protectResult, result, `temporariesRegister`);
      unit.line(`throw new ${unit.constant(Returning)}(${unit.constant(returning)},${kept});`);
    },
  };
  const addHead = unit.reserve();
  const value = emit(returning);
  if (!isUsed) return value;
  const name = unit.scratch();
  addHead('try{');
  unit.line(`${name}=${value};}catch(thrown){`);
  outer.store(unit.hold(unit.call(returnedTo, 'thrown', unit.constant(returning))).code, false);
  unit.line('}');
  return new Operand(name);
}
