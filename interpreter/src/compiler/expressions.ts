// Expressions in scalar, boolean and void context. `lists.ts` has list context.
import { globValue } from '../runtime/glob.ts';
import { Hint } from '../runtime/hints.ts';
import { numified, numifyElement } from '../runtime/numified.ts';
import type { Call, Control, Expression, Node, Operation, PatternOperation } from '../syntax/ast.ts';
import { argumentCount, emitArgument, isArgumentElement, topicGlob } from './arguments.ts';
import { emitAssignToPlace, emitIncrement, emitOperateAssign, emitVoidAssign } from './assignment.ts';
import { emitConditional, emitLogical } from './branches.ts';
import { emitBuiltin, emitFileTest, emitPrint } from './builtin-calls.ts';
import { emitCall } from './calls.ts';
import { emitClosure } from './closures.ts';
import { constantTruth, emitBranches, emitCondition } from './conditions.ts';
import { emitAnonymousArray, emitAnonymousHash, emitGlobSlot, emitReference } from './constructors.ts';
import { Operand, quote, undefinedOperand } from './emitter.ts';
import { emitBlockValue, emitRequire } from './evaluation.ts';
import { emitField } from './fields.ts';
import { emitFlipFlop } from './flip-flop.ts';
import { noteFolded } from './folding.ts';
import { emitGoto, emitLeaveWhen, emitLoopControl, emitReturn } from './jumps.ts';
import { takeEvaluated } from './late-reads.ts';
import { emitListAssign } from './list-assignment.ts';
import { emitItemCount } from './list-functions.ts';
import { emitList } from './lists.ts';
import { emitBinary, emitComparisonChain, emitInterpolation, emitUnary } from './operators.ts';
import { emitPatternOperation } from './patterns.ts';
import { emitPlace } from './places.ts';
import { hasOwnEffects, isAggregate, isArgumentArray, isListTarget, isSingle, sigilOf } from './shapes.ts';
import type { Unit } from './unit.ts';
import { emitLexical, emitVariable } from './variables.ts';

/** A string is still read from the variable, which remembers having been used as a number. */
function emitKnownTopic(unit: Unit, topic: Operand): Operand {
  const scalar = `${unit.constant(topicGlob)}.slots.scalar`;
  const value = unit.hold(`typeof ${topic}==="number"?${topic}:${scalar}.get()`);
  value.variable = topicGlob;
  return value.named(
    () => quote('$_'),
    () => unit.call(numified, scalar),
  );
}

function emitScalarVariable(unit: Unit, node: Node<'lexical' | 'my' | 'global'>): Operand {
  const value = emitPlace(unit, node).get();
  value.variable = node.kind === 'global' ? node.glob : node.lexical;
  const [{ numify }, { original }] = [value, unit];
  if (original && value.variable === original.variable)
    value.numify = () => `${numify!()},${unit.call(numifyElement, ...original.element)}`;
  return value;
}

/** Without `strict refs`, the size of the array or hash behind an undefined value is undef. */
function emitLaxSize(unit: Unit, node: Node<'dereference'>): Operand {
  const reference = emitScalar(unit, node.reference);
  unit.evaluatedAhead.set(node.reference, () => reference);
  const size = emitVariable(unit, node, false) + (node.sigil === '@' ? '.length' : '.scalar()');
  return unit.hold(`${reference}===undefined?undefined:${size}`);
}

function emitVariableValue(
  unit: Unit,
  node: Node<'lexical' | 'my' | 'global' | 'dereference' | 'local'>,
): Operand {
  if (node.kind === 'dereference' && isAggregate(node) && !unit.hints.has(Hint.strictRefs))
    return emitLaxSize(unit, node);
  switch (sigilOf(node)) {
    case '@':
      return unit.hold(
        isArgumentArray(node) ? argumentCount(unit) : `${emitVariable(unit, node, false)}.length`,
        'number',
      );
    case '%':
      return unit.hold(`${emitVariable(unit, node, false)}.scalar()`);
    case '*':
      return unit.hold(unit.call(globValue, emitVariable(unit, node)), 'defined');
    case '&':
      return unit.hold(emitVariable(unit, node), 'defined');
    default:
      if (node.kind === 'dereference') return unit.hold(`${emitVariable(unit, node, false)}.get()`);
      if (node.kind === 'global' && node.glob === topicGlob && unit.topic)
        return emitKnownTopic(unit, unit.topic);
      if (node.kind === 'local')
        return isSingle(node) ? emitPlace(unit, node).get() : emitLastOfList(unit, node);
      return emitScalarVariable(unit, node);
  }
}

function emitLastOfList(unit: Unit, node: Expression): Operand {
  return unit.hold(`${emitList(unit, [node])}.at(-1)`);
}

export function emitScalar(unit: Unit, node: Expression): Operand {
  const evaluated = takeEvaluated(unit, node);
  if (evaluated !== undefined) return evaluated;
  switch (node.kind) {
    case 'constant':
      return unit.literal(node.value);
    case 'interpolation':
      return emitInterpolation(unit, node.parts);
    case 'list':
      node.items.slice(0, -1).forEach((item) => emitVoid(unit, item));
      return node.items.length === 0 ? undefinedOperand : emitScalar(unit, node.items[node.items.length - 1]);
    case 'lexical':
    case 'my':
    case 'global':
    case 'dereference':
    case 'local':
      return emitVariableValue(unit, node);
    case 'arrayElement':
      if (!isArgumentElement(node)) return emitPlace(unit, node).get();
      return emitArgument(unit, node.index.value).named(() => quote(`$_[${node.index.value}]`));
    case 'hashElement':
      return emitField(unit, node) ?? emitPlace(unit, node).get();
    case 'lastIndex':
      return emitPlace(unit, node).get();
    case 'arraySlice':
    case 'hashSlice':
    case 'listSlice':
      return emitLastOfList(unit, node);
    case 'globSlot':
      return emitGlobSlot(unit, node);
    case 'anonymousArray':
      return emitAnonymousArray(unit, node);
    case 'anonymousHash':
      return emitAnonymousHash(unit, node);
    case 'anonymousSub':
      return emitClosure(unit, node.definition);
    case 'reference':
      return isSingle(node) ? emitReference(unit, node.target) : emitLastOfList(unit, node);
    default:
      return noteEffects(unit, node, emitScalarOperation(unit, node));
  }
}

function noteEffects<Outcome>(unit: Unit, node: Expression, outcome: Outcome): Outcome {
  unit.hasEffects ||= hasOwnEffects(node);
  return outcome;
}

function emitScalarOperation(unit: Unit, node: Operation | Call | Control | PatternOperation): Operand {
  switch (node.kind) {
    case 'binary':
      return noteFolded(node, emitBinary(unit, node));
    case 'comparisonChain':
      return emitComparisonChain(unit, node);
    case 'logical':
      return emitLogical(unit, node);
    case 'unary':
      return noteFolded(node, emitUnary(unit, node));
    case 'increment':
      return emitIncrement(unit, node).value();
    case 'conditional':
      return emitConditional(unit, node);
    case 'range':
      return emitFlipFlop(unit, node);
    case 'assign':
      return isListTarget(node.target)
        ? unit.hold(emitListAssign(unit, node, 'scalar'), 'number')
        : emitAssignToPlace(unit, node).get();
    case 'operateAssign':
      return emitOperateAssign(unit, node).get();
    case 'call':
    case 'methodCall':
      return emitCall(unit, node, 'scalar');
    case 'builtin':
      return noteFolded(node, emitBuiltin(unit, node, 'scalar'));
    case 'fileTest':
      return emitFileTest(unit, node);
    case 'print':
      return emitPrint(unit, node);
    case 'sort':
      emitList(unit, node.arguments);
      return undefinedOperand;
    case 'map':
    case 'grep':
      return emitItemCount(unit, node);
    case 'do':
    case 'evalBlock':
    case 'evalString':
      return emitBlockValue(unit, node, 'scalar');
    case 'require':
      return emitRequire(unit, node);
    case 'return':
    case 'loopControl':
    case 'leaveWhen':
    case 'goto':
      emitVoid(unit, node);
      return undefinedOperand;
    case 'reference':
    case 'local':
      return emitScalar(unit, node);
    default:
      return emitPatternOperation(unit, node, 'scalar');
  }
}

export function emitVoid(unit: Unit, node: Expression): void {
  noteEffects(unit, node, emitVoidByKind(unit, node));
}

function emitVoidByKind(unit: Unit, node: Expression): void {
  switch (node.kind) {
    case 'list':
      return node.items.forEach((item) => emitVoid(unit, item));
    case 'my':
      return void emitLexical(unit, node);
    case 'lexical':
    case 'global':
      return;
    case 'local':
      return emitVoidLocal(unit, node.target);
    case 'logical': {
      const { operator, left } = node;
      if (operator !== '//' && constantTruth(left) === (operator === '||')) return;
      const test =
        operator === '//'
          ? `${emitScalar(unit, left)}===undefined`
          : `${operator === '&&' ? '' : '!'}(${emitCondition(unit, left)})`;
      return unit.braces(`if(${test})`, () => emitVoid(unit, node.right));
    }
    case 'conditional':
      return emitBranches(unit, node, (branch) => emitVoid(unit, branch));
    case 'assign':
      return emitVoidAssign(unit, node);
    case 'operateAssign':
      return void emitOperateAssign(unit, node);
    case 'increment':
      return void emitIncrement(unit, { ...node, prefix: true });
    case 'call':
    case 'methodCall':
      return void emitCall(unit, node, 'void');
    case 'builtin':
      return void emitBuiltin(unit, node, 'void');
    case 'do':
    case 'evalBlock':
    case 'evalString':
      return void emitBlockValue(unit, node, 'void');
    case 'return':
      return emitReturn(unit, node);
    case 'loopControl':
      return emitLoopControl(unit, node);
    case 'leaveWhen':
      return emitLeaveWhen(unit, node.verb);
    case 'goto':
      return emitGoto(unit, node);
    default:
      emitScalar(unit, node);
  }
}

function emitVoidLocal(unit: Unit, target: Expression): void {
  const node: Expression = { kind: 'local', target };
  if (target.kind === 'list') target.items.forEach((item) => emitVoidLocal(unit, item));
  else if (isAggregate(target)) emitVariable(unit, node);
  else if (isSingle(target)) emitPlace(unit, node);
  else emitList(unit, [node], 'lvalues');
}
