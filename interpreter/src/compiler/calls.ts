// Calls of subs and methods.
import type { Code } from '../runtime/code.ts';
import { toCallable } from '../runtime/dereference.ts';
import { die } from '../runtime/errors.ts';
import type { Glob } from '../runtime/glob.ts';
import { callable, callableInGlob, MethodCache, resolveDynamicMethod } from '../runtime/methods.ts';
import { type Slot, valueOf } from '../runtime/scalar.ts';
import type { Result, Want } from '../runtime/value.ts';
import type { Expression, Node } from '../syntax/ast.ts';
import { topicGlob } from './arguments.ts';
import type { Operand } from './emitter.ts';
import { emitScalar } from './expressions.ts';
import { asArray, emitList } from './lists.ts';
import { type Context, wantCode } from './results.ts';
import { isSingle } from './shapes.ts';
import type { Unit } from './unit.ts';
import { emitVariable } from './variables.ts';

type CallNode = Node<'call' | 'methodCall'>;

function subInGlob(glob: Glob): Code {
  const { code } = glob.slots;
  return code !== undefined && code.template !== undefined ? code : callableInGlob(glob);
}

/** The sub that runs when the variable `&name` is called. */
export function emitCallee(unit: Unit, callee: Expression): string {
  if (callee.kind === 'global') return unit.hold(unit.call(subInGlob, unit.constant(callee.glob))).code;
  if (callee.kind === 'dereference')
    return unit.hold(unit.call(toCallable, emitScalar(unit, callee.reference))).code;
  return unit.hold(unit.call(callable, emitVariable(unit, callee))).code;
}

function emitMethod(unit: Unit, node: Node<'methodCall'>): { code: string; args: string } {
  const { invocant, method } = node;
  const first: Expression = isSingle(invocant)
    ? invocant
    : { kind: 'builtin', name: 'scalar', arguments: [invocant] };
  const args = emitList(unit, [first, ...node.arguments], 'arguments');
  const name = typeof method === 'string' ? undefined : emitScalar(unit, method);
  const object = unit.call(valueOf, `${args}[0]`);
  if (name !== undefined) {
    unit.line(`${unit.operation('method lookup', [name])};`);
    return { code: unit.hold(unit.call(resolveDynamicMethod, object, name, args)).code, args };
  }
  return {
    code: unit.hold(`${unit.constant(new MethodCache(method as string))}.resolve(${object},${args})`).code,
    args,
  };
}

/** Evaluates the arguments and then finds the sub, as perl does. `args` is undefined for `&name;`. */
function emitCallParts(unit: Unit, node: CallNode): { code: string; args: string | undefined } {
  unit.calls++;
  if (node.kind === 'methodCall') return emitMethod(unit, node);
  if (node.arguments === undefined) unit.realArguments.isGeneral = true;
  const args = node.arguments && emitList(unit, node.arguments, 'arguments');
  return { code: emitCallee(unit, node.callee), args };
}

/** `&name;` */
export function callSharingArguments(code: Code, want: Want): Result {
  if (code.template === undefined) return code.body(topicGlob.array.aliases(), want);
  return code.template.sharingBody().call(code, [], want);
}

/** In list context, the result may be a JS array or a lone value. */
export function emitCall(unit: Unit, node: CallNode, context: Context): Operand {
  const { code, args } = emitCallParts(unit, node);
  const want = wantCode(context);
  return unit.hold(
    args === undefined ? unit.call(callSharingArguments, code, want) : `${code}.body(${args},${want})`,
  );
}

function callAsLvalue(code: Code, args: Slot[], want: Want, isRequired: boolean): Slot | Slot[] {
  if (code.isLvalue && code.template) return code.template.lvalueBody().call(code, args, want);
  if (isRequired) die(`Can't modify non-lvalue subroutine call of &${code.fullName}`);
  return code.body(args, want);
}

/** A call whose result holds containers if the sub is an lvalue sub. In list context it is a JS array. */
export function emitLvalueCall(unit: Unit, node: CallNode, context: Context, isRequired: boolean): string {
  const { code, args = `${unit.constant(topicGlob)}.array.aliases()` } = emitCallParts(unit, node);
  const result = unit.call(callAsLvalue, code, args, wantCode(context), `${isRequired}`);
  return unit.hold(context === 'list' ? unit.call(asArray, result) : result).code;
}
