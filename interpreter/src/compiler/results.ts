// Delivering the value of an expression to a destination whose context may be known only at run time.
import { Want } from '../runtime/value.ts';
import type { Expression } from '../syntax/ast.ts';
import { describeExpression } from '../syntax/descriptions.ts';
import { isAggregate, sigilOf } from '../syntax/nodes.ts';
import { isArgumentElement } from './arguments.ts';
import { emitAssignToPlace } from './assignment.ts';
import { emitCall, emitLvalueCall } from './calls.ts';
import { emitBranches, shortCircuitTest } from './conditions.ts';
import type { Operand } from './emitter.ts';
import { emitBlockValue } from './evaluation.ts';
import { emitScalar, emitVoid } from './expressions.ts';
import { emitList } from './lists.ts';
import { emitPlace } from './places.ts';
import { flatten, isComputation, isSingle, unwrap } from './shapes.ts';
import type { Destination, Unit } from './unit.ts';

export type Context = Destination['context'];

/** JS for the `Want` of a context. */
export function wantCode(context: Context): string {
  return context === 'caller'
    ? 'want'
    : `${{ void: Want.Void, scalar: Want.Scalar, list: Want.List }[context]}`;
}

/** JS for no value: an empty list or undef. */
export function nothing(context: Context): string {
  return context === 'caller' ? `want===${Want.List}?[]:undefined` : context === 'list' ? '[]' : 'undefined';
}

export function deliverNothing(destination: Destination): void {
  if (destination.context !== 'void') destination.store(nothing(destination.context), true);
}

export function deliverOperand(destination: Destination, operand: Operand): void {
  destination.store(operand.code, operand.isPrimitive);
}

const isAssigned = (unit: Unit, { aliases }: Destination): boolean =>
  aliases === true && unit.variant === 'assigned';

const leavesByItself = new Set<Expression['kind']>(['return', 'goto', 'loopControl', 'leaveWhen']);

export function deliver(unit: Unit, node: Expression, destination: Destination): void {
  const { context, aliases } = destination;
  node = unwrap(node);
  if (context === 'void' || leavesByItself.has(node.kind)) return emitVoid(unit, node);
  switch (node.kind) {
    case 'conditional':
      return emitBranches(unit, node, (branch) => deliver(unit, branch, destination));
    case 'assign': {
      // Reading an argument back can be seen, if it is tied or an lvalue, so a void call must not.
      if (context !== 'caller' || aliases || !isArgumentElement(node.target)) break;
      const place = emitAssignToPlace(unit, node);
      unit.hasEffects = true;
      return unit.braces(`if(want!==${Want.Void})`, () => deliverOperand(destination, place.get()));
    }
    case 'logical': {
      if (aliases && isSingle(node)) break;
      const left = emitScalar(unit, node.left);
      unit.braces(`if(${shortCircuitTest(unit, node.operator, left)})`, () =>
        deliver(unit, node.right, destination),
      );
      return unit.braces('else', () => deliverOperand(destination, left));
    }
    case 'call':
    case 'methodCall':
      if (aliases)
        return destination.store(emitLvalueCall(unit, node, context, isAssigned(unit, destination)), false);
      return deliverOperand(destination, emitCall(unit, node, context));
    case 'do':
    case 'evalBlock':
    case 'evalString':
      return deliverOperand(destination, emitBlockValue(unit, node, context, aliases));
  }
  deliverByContext(unit, node, destination);
}

/** For what an lvalue sub returns to an assignment. */
function refuseUnassignable(unit: Unit, node: Expression): void {
  const isKeys = node.kind === 'builtin' && node.name === 'keys';
  if (isKeys || ('pairs' in node && node.pairs)) {
    const subject =
      describeExpression(node) + (isKeys && sigilOf(node.arguments[0]) === '@' ? ' on array' : '');
    unit.braces(`if(want===${Want.List})`, () => unit.fail(`Can't modify ${subject} in list assignment`));
    if (!isKeys)
      unit.fail(`Can't modify ${subject} in ${node.kind === 'hashSlice' ? 'scalar' : 'list'} assignment`);
  } else if (isAggregate(node)) {
    const refusal = `Can't return ${sigilOf(node) === '@' ? 'array' : 'hash'} to lvalue scalar context`;
    unit.braces(`if(want!==${Want.List})`, () => unit.fail(refusal));
  } else if (node.kind === 'constant' && node.isFolded) {
    unit.fail("Can't return a readonly value from lvalue subroutine");
  } else if (isSingle(node) && (node.kind === 'binary' || (node.kind === 'builtin' && isComputation(node)))) {
    emitVoid(unit, node);
    unit.fail("Can't return a temporary from lvalue subroutine");
  }
}

function deliverByContext(unit: Unit, node: Expression, destination: Destination): void {
  if (isAssigned(unit, destination)) refuseUnassignable(unit, node);
  const { context, aliases } = destination;
  const asScalar = (): void => {
    if (aliases)
      destination.store(
        unwrap(node).kind === 'list' && flatten([node]).length === 0
          ? 'undefined'
          : emitPlace(unit, node).container(true),
        false,
      );
    else deliverOperand(destination, emitScalar(unit, node));
  };
  const asList = (): void =>
    destination.store(
      emitList(unit, [node], isAssigned(unit, destination) ? 'targets' : aliases ? 'arguments' : 'values'),
      false,
    );
  if (context === 'scalar' || isSingle(node)) return asScalar();
  if (context === 'list') return asList();
  unit.braces(`if(want===${Want.List})`, asList);
  unit.braces('else', asScalar);
}
