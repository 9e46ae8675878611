// Calls of subs and methods.
import { ArgumentUse, Code } from '../runtime/code.ts';
import { toCallable } from '../runtime/dereference.ts';
import { die } from '../runtime/errors.ts';
import type { Glob } from '../runtime/glob.ts';
import { callable, callableInGlob, MethodCache, resolveDynamicMethod } from '../runtime/methods.ts';
import { heldBy, type Slot, valueOf } from '../runtime/scalar.ts';
import { narrowestString } from '../runtime/strings.ts';
import { type Result, Want } from '../runtime/value.ts';
import type { Expression, Node } from '../syntax/ast.ts';
import { lvalueSubNames } from '../syntax/subs.ts';
import { forEachChild, type TreeNode } from '../syntax/walk.ts';
import { topicGlob } from './arguments.ts';
import { emitBodyCall } from './dying.ts';
import type { Operand } from './emitter.ts';
import { emitScalar } from './expressions.ts';
import { asArray, ListBuilder } from './list-builder.ts';
import { emitList, emitSingleSlot } from './lists.ts';
import { addArguments } from './passing.ts';
import { type Context, wantCode } from './results.ts';
import { flatten, isInert, isPlainLexical, isRemoval, isSingle, unwrap } from './shapes.ts';
import type { Unit } from './unit.ts';
import { emitVariable, lexicalVariable } from './variables.ts';

type CallNode = Node<'call' | 'methodCall'>;

function subInGlob(glob: Glob): Code {
  const { code } = glob.slots;
  return code !== undefined && code.template !== undefined ? code : callableInGlob(glob);
}

/** The sub that runs when the variable `&name` is called. */
function emitCallee(unit: Unit, callee: Expression): string {
  if (callee.kind === 'global') return unit.hold(unit.call(subInGlob, unit.constant(callee.glob))).code;
  if (callee.kind === 'dereference')
    return unit.hold(unit.call(toCallable, emitScalar(unit, callee.reference))).code;
  return unit.hold(unit.call(callable, emitVariable(unit, callee))).code;
}

interface CallParts {
  readonly code: string;
  /** Undefined for `&name;`. */
  readonly args: string | undefined;
}

function emitArgumentList(unit: Unit, items: Expression[], use: string, first?: string): string {
  const builder = new ListBuilder(unit, 'arguments');
  if (first !== undefined) builder.add(first);
  addArguments(builder, items, use);
  return builder.finish();
}

function emitDynamicMethod(unit: Unit, items: Expression[], method: Expression): CallParts {
  const args = emitList(unit, items, 'arguments');
  const name = emitScalar(unit, method);
  unit.line(`${unit.operation('method lookup', [name])};`);
  return {
    code: unit.hold(unit.call(resolveDynamicMethod, unit.call(valueOf, `${args}[0]`), name, args)).code,
    args,
  };
}

function emitMethod(
  unit: Unit,
  { invocant, method, arguments: nodes, isIndirect }: Node<'methodCall'>,
): CallParts {
  const first: Expression = isSingle(invocant)
    ? unwrap(invocant)
    : { kind: 'builtin', name: 'scalar', arguments: [invocant] };
  const rest = flatten(nodes);
  if (isIndirect && !isSingle(invocant))
    return emitDynamicMethod(unit, [invocant, ...rest], {
      kind: 'constant',
      value: narrowestString(method as string),
    });
  if (typeof method !== 'string') return emitDynamicMethod(unit, [first, ...rest], method);
  const cache = unit.constant(new MethodCache(method));
  const isLate = isPlainLexical(first) || first.kind === 'constant';
  const early = isLate
    ? undefined
    : unit.hold(emitSingleSlot(unit, first, isRemoval(first) ? 'values' : 'arguments')).code;
  const slot =
    early ?? (isPlainLexical(first) ? lexicalVariable(unit, first.lexical).name : emitScalar(unit, first));
  const known = unit.hold(`${cache}.peek(${slot})`);
  const use = unit.hold(`${known}?.argumentUse`).code;
  const args = emitArgumentList(unit, isLate ? [first, ...rest] : rest, use, early);
  return {
    code: unit.hold(`${rest.every(isInert) ? `${known}??` : ''}${cache}.resolve(${args})`).code,
    args,
  };
}

function argumentUseOf(slot: Slot): ArgumentUse {
  const held = heldBy(slot);
  return held instanceof Code && held.blessing === undefined ? held.argumentUse : ArgumentUse.Aliases;
}

/** JS for what the callee will do with its arguments, as far as that can be seen without running any code. */
function foreseenUse(unit: Unit, callee: Expression): string {
  if (callee.kind === 'global') return `${unit.constant(callee.glob)}.slots.code?.argumentUse`;
  const holder = callee.kind === 'dereference' ? unwrap(callee.reference) : callee;
  if (holder.kind !== 'lexical') return `${ArgumentUse.Aliases}`;
  return unit.call(argumentUseOf, lexicalVariable(unit, holder.lexical).name);
}

/** Whether running a block, or the code that an expression gives, may involve the `@_` that is lent to it. */
function mayUseArguments(block: Expression): boolean {
  if (block.kind !== 'anonymousSub') return true;
  let isFound = false;
  const visit = (node: TreeNode): void => {
    if (node.kind === 'global') isFound ||= node.glob === topicGlob && node.sigil !== '$';
    else if (node.kind === 'anonymousSub') forEachChild(node.definition.body!, visit);
    else if (node.kind === 'evalString' || (node.kind === 'call' && !node.arguments)) isFound = true;
    else forEachChild(node, visit);
  };
  visit(block);
  return isFound;
}

function emitSubCall(unit: Unit, { callee, arguments: nodes }: Node<'call'>): CallParts {
  if (
    callee.kind === 'global' &&
    callee.glob.slots.code?.lendsArguments &&
    nodes?.length &&
    mayUseArguments(unwrap(nodes[0]))
  )
    unit.realArguments.isGeneral = true;
  if (nodes === undefined) {
    unit.realArguments.isGeneral = true;
    return { code: emitCallee(unit, callee), args: undefined };
  }
  const args = emitArgumentList(unit, flatten(nodes), unit.hold(foreseenUse(unit, callee)).code);
  return { code: emitCallee(unit, callee), args };
}

/** Evaluates the arguments and then finds the sub, as perl does. */
function emitCallParts(unit: Unit, node: CallNode): CallParts {
  const parts = node.kind === 'methodCall' ? emitMethod(unit, node) : emitSubCall(unit, node);
  unit.calls++;
  if (node.origin) {
    node.origin.targets = unit.site.targets;
    unit.line(unit.enterSite(node.origin));
  }
  return parts;
}

/** `&name;` */
function callSharingArguments(code: Code, want: Want): Result {
  if (code.template === undefined) return code.body(topicGlob.array.aliases(), want);
  return code.template.sharingBody().call(code, [], want);
}

/** In list context, the result may be a JS array or a lone value. */
export function emitCall(unit: Unit, node: CallNode, context: Context): Operand {
  const { code, args } = emitCallParts(unit, node);
  const want = wantCode(context);
  if (args === undefined) return unit.hold(unit.call(callSharingArguments, code, want));
  return emitBodyCall(unit, code, args, want);
}

function callAsLvalue(code: Code, args: Slot[], want: Want, isRequired: boolean): Slot | Slot[] {
  if (!code.isLvalue)
    return isRequired
      ? die(`Can't modify non-lvalue subroutine call of &${code.fullName}`)
      : code.body(args, want);
  if (isRequired && code.target) return code.target(args);
  return (code.template?.lvalueBody(isRequired) ?? code.body).call(code, args, want);
}

export function mayCallLvalueSub(node: Expression): node is CallNode {
  if (node.kind === 'methodCall') return typeof node.method === 'string' && lvalueSubNames.has(node.method);
  if (node.kind !== 'call') return false;
  if (node.known) return node.known.isLvalue;
  return node.arguments !== undefined && node.callee.kind === 'dereference' && lvalueSubNames.has('__ANON__');
}

/** A call whose result holds containers if the sub is an lvalue sub. In list context it is a JS array. */
export function emitLvalueCall(unit: Unit, node: CallNode, context: Context, isRequired: boolean): string {
  const { code, args = `${unit.constant(topicGlob)}.array.aliases()` } = emitCallParts(unit, node);
  const result = unit.call(callAsLvalue, code, args, wantCode(context), `${isRequired}`);
  return unit.hold(context === 'list' ? unit.call(asArray, result) : result).code;
}
