// Expressions of which only the truth matters. They become JS conditions, and leave no value behind.
import { hasKeys } from '../builtins/hashes.ts';
import { referenceType } from '../builtins/references.ts';
import { comparisonOperations, logicalNot } from '../runtime/comparison.ts';
import { toBoolean } from '../runtime/convert.ts';
import { optimizes } from '../runtime/state.ts';
import type { Value } from '../runtime/value.ts';
import type { Expression, LogicalOperator, Node } from '../syntax/ast.ts';
import type { Operand } from './emitter.ts';
import { emitScalar } from './expressions.ts';
import { jsComparisons } from './fast-paths.ts';
import { emitComparison } from './operators.ts';
import { unwrap } from './shapes.ts';
import type { Unit } from './unit.ts';
import { emitVariable } from './variables.ts';

/** JS for the truth of a value. */
export function truthOf(unit: Unit, value: Operand): string {
  // Unoptimised code makes a call to test a bare value, even a boolean, but none to compare with `true`.
  if (value.type === 'boolean') return `${value}===true`;
  if (value.type === 'number') return `${value}!==0`;
  const general = unit.call(toBoolean, value);
  return unit.isHot ? `(${value}!==undefined&&${general}===true)` : general;
}

/** JS that is true when a logical operator goes on to its right side. */
export function shortCircuitTest(unit: Unit, operator: LogicalOperator, left: Operand): string {
  if (operator === '//') return `${left}===undefined`;
  return operator === '&&' ? truthOf(unit, left) : `!(${truthOf(unit, left)})`;
}

const isWholeConstant = (node: Expression): node is Node<'constant'> =>
  node.kind === 'constant' && typeof node.value === 'number' && (node.value | 0) === node.value;

/** The truth of a test such as `DEBUG > 1`, if that is settled already. What it guards need not be emitted. */
export function constantTruth(written: Expression): boolean | undefined {
  const node = unwrap(written);
  if (!optimizes) return undefined;
  switch (node.kind) {
    case 'constant':
      return typeof node.value === 'object' ? undefined : toBoolean(node.value);
    case 'logical': {
      const left = node.operator === '//' ? undefined : constantTruth(node.left);
      return left === (node.operator === '&&') ? constantTruth(node.right) : left;
    }
    case 'binary':
      return isWholeConstant(node.left) && isWholeConstant(node.right) && /^[<>=!]=?$/.test(node.operator)
        ? (comparisonOperations[node.operator](node.left.value, node.right.value) as boolean)
        : undefined;
    default:
      return undefined;
  }
}

function emitBoth(unit: Unit, { operator, left, right }: Node<'logical'>): string {
  const truth = unit.variable(emitCondition(unit, left));
  unit.braces(`if(${truth}===${operator === '&&'})`, () => {
    unit.line(`${truth}=${emitCondition(unit, right)};`);
  });
  return `${truth}===true`;
}

/** `!` can be overloaded apart from `bool`. */
const isNegationTrue = (value: Value): boolean => toBoolean(logicalNot(value));

const isReferenceTrue = (value: Value): boolean => toBoolean(referenceType(value));

function emitNegation(unit: Unit, node: Expression): string {
  if (node.kind === 'logical' || (node.kind === 'builtin' && node.name === 'ref'))
    return `!(${emitCondition(unit, node)})`;
  const value = emitScalar(unit, node);
  if (value.isPrimitive) return `!(${truthOf(unit, value)})`;
  return `(${value}===undefined||${unit.call(isNegationTrue, value)}===true)`;
}

/** Evaluates `written`, and gives JS for its truth, which must be used at once. */
export function emitCondition(unit: Unit, written: Expression): string {
  const node = unwrap(written);
  if (node.kind === 'logical' && node.operator !== '//') return emitBoth(unit, node);
  if (node.kind === 'builtin' && node.name === 'keys')
    return unit.call(hasKeys, emitVariable(unit, node.arguments[0]));
  return (unit.isHot && emitQuickCondition(unit, node)) || truthOf(unit, emitScalar(unit, node));
}

function emitQuickCondition(unit: Unit, node: Expression): string | undefined {
  if (node.kind === 'binary' && jsComparisons[node.operator] !== undefined) return emitComparison(unit, node);
  if (node.kind === 'unary' && node.operator === '!') return emitNegation(unit, unwrap(node.operand));
  if (node.kind !== 'builtin' || node.name !== 'ref') return undefined;
  const value = emitScalar(unit, node.arguments[0]);
  return `(typeof ${value}==="object"&&${unit.call(isReferenceTrue, value)}===true)`;
}

/** V8 looks each name up through every block round it, so a longer chain of `?:` is not nested. */
const longestNestedChain = 16;

/** Emits `?:` with `take` for each outcome. */
export function emitBranches(
  unit: Unit,
  node: Node<'conditional'>,
  take: (branch: Expression) => void,
): void {
  const links = [node];
  for (let rest = node.whenFalse; rest.kind === 'conditional'; rest = rest.whenFalse) links.push(rest);
  if (links.length <= longestNestedChain) {
    unit.braces(`if(${emitCondition(unit, node.condition)})`, () => take(node.whenTrue));
    return unit.braces('else', () => take(node.whenFalse));
  }
  const done = unit.freshName('choice');
  unit.braces(`${done}:`, () => {
    for (const { condition, whenTrue } of links) {
      unit.braces(`if(${emitCondition(unit, condition)})`, () => {
        take(whenTrue);
        unit.line(`break ${done};`);
      });
    }
    take(links.at(-1)!.whenFalse);
  });
}
