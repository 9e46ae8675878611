// Unary and binary operators.
import { atan2 } from '../builtins/numbers.ts';
import { smartMatch } from '../builtins/smartmatch.ts';
import {
  add,
  type BinaryOperation,
  divide,
  integerArithmetic,
  isNeverInteger,
  modulo,
  multiply,
  negate,
  power,
  subtract,
} from '../runtime/arithmetic.ts';
import { bitwiseOperations, complement, neutralBits } from '../runtime/bitwise.ts';
import { comparisonOperations, integerComparisons, isInstanceOf, logicalNot } from '../runtime/comparison.ts';
import { concat, concatAll, mutationOperand, repeat } from '../runtime/concatenation.ts';
import { toBoolean, toPerlString } from '../runtime/convert.ts';
import { alreadyNumified } from '../runtime/numified.ts';
import { withPlainOperands } from '../runtime/plain-operands.ts';
import type { Value } from '../runtime/value.ts';
import { mindsFloats, withFloats } from '../runtime/whole-floats.ts';
import type { BinaryOperator, Expression, Node } from '../syntax/ast.ts';
import { describeOperator } from '../syntax/descriptions.ts';
import { emitCondition, truthOf } from './conditions.ts';
import { emitReference } from './constructors.ts';
import { namedBeside, namedByFirstMention } from './element-aliases.ts';
import { anotherSuspect, type Js, Operand, quote } from './emitter.ts';
import { emitScalar } from './expressions.ts';
import { concatenationPath, fastPath, guarded, hasType, jsComparisons } from './fast-paths.ts';
import { afterComparison, afterOperator, afterUnary, floatnessOfBoth } from './floatness.ts';
import { fold, foldedValue, noteFolded, remainderOf } from './folding.ts';
import { emitModularProduct } from './modular-products.ts';
import {
  emitEarlyOperands,
  emitInTurn,
  emitOperands,
  namedAsFirst,
  comparedWithTopic,
  sameness,
} from './operands.ts';
import type { Place } from './places.ts';
import { remembering } from './remembered-constants.ts';
import { isAggregate, isPlainLexical, isPlainVariable, unwrap } from './shapes.ts';
import { asCopy, emitOperand, nameThroughOperators } from './undefined-names.ts';
import type { Unit } from './unit.ts';
import { lexicalVariable } from './variables.ts';

const operations: Record<string, BinaryOperation> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': divide,
  '%': modulo,
  '**': power,
  '.': concat,
  x: repeat,
  atan2,
  isa: isInstanceOf,
  '~~': (left, right) => smartMatch(left, right),
  ...bitwiseOperations,
  ...comparisonOperations,
};

const integerOperations: Partial<typeof operations> = { ...integerArithmetic, ...integerComparisons };

// These convert their left operand first; the numeric operators start with the right.
const leftToRight = new Set([
  '.',
  '&',
  '|',
  '^',
  '&.',
  '|.',
  '^.',
  'lt',
  'gt',
  'le',
  'ge',
  'eq',
  'ne',
  'cmp',
]);
function describe(unit: Unit, operator: string): string {
  const description = operator === 'atan2' ? operator : describeOperator(operator);
  if (/^[&|^]$/.test(operator) && unit.hints.hasFeature('bitwise')) return `numeric ${description}`;
  const isIntegerOperation = unit.usesInteger && operator in integerOperations;
  return isIntegerOperation ? `integer ${description.replace('numeric ', '')}` : description;
}

// `$x += 1` and `$x .= "a"` take an undefined `$x` without a warning.
const undefinedStarts: Record<string, string | undefined> = {
  '+': '0',
  '-': '0',
  '.': '""',
  '|.': '""',
  '^.': '""',
};

/** perl negates what it takes from an undefined variable, so a zero that is no integer comes out as -0. */
const missingMinuend = (right: Value): number => (isNeverInteger(right) ? -0 : 0);

function assignedOperand(unit: Unit, operator: string, left: Operand, right: Js): string {
  const operand = unit.call(mutationOperand, left, quote(`${operator}=`));
  if (operator === '-' && !unit.usesInteger) return `${operand}??${unit.call(missingMinuend, right)}`;
  const start = /^[|^]$/.test(operator) ? unit.call(neutralBits, right) : undefinedStarts[operator];
  return start === undefined ? operand : `${operand}??${start}`;
}

type Operator = BinaryOperator | 'atan2';

interface Application {
  /** For `+=` and the like. */
  readonly assigning?: boolean;
  /** Perl has merged the operation with another, whose operands are then suspects too. */
  readonly isMerged?: boolean;
}

const isNumeric = (operator: Operator): boolean => /^(?:[-+*/%<>=!]+|atan2)$/.test(operator);
const isBitwise = (operator: Operator): boolean => /^[&|^]$/.test(operator);

function operationFor(
  unit: Unit,
  operator: Operator,
  left: Operand,
  right: Operand,
  isTold = false,
): BinaryOperation {
  if (unit.usesInteger) return integerOperations[operator] ?? operations[operator];
  if (!(left.isFloat || right.isFloat || isTold)) return operations[operator];
  return withFloats(operator, operations[operator], [left.isFloat, right.isFloat]);
}

function foldOperator(unit: Unit, operator: Operator, left: Operand, right: Operand): Operand | undefined {
  if (left.literal === undefined || operator === '~~' || operator === 'isa') return undefined;
  // A long repetition is left for when it is needed.
  if (operator === 'x' && !(Number(right.literal) < 1000)) return undefined;
  return fold(unit, [left, right], (first, second) =>
    operationFor(unit, operator, left, right)(first, second),
  );
}

/** The operands as perl looks among them for a name. Since `<=>` can give undef itself, it is never sure of those. */
function suspectsOf(
  unit: Unit,
  operator: Operator,
  left: Operand,
  right: Operand,
  { assigning, isMerged }: Application,
): Operand[] {
  const isQuiet = assigning && /^([-+.|^]|[|^]\.)$/.test(operator);
  const first = isQuiet ? left.with({ type: 'defined', isSuspect: operator !== '.' }) : left;
  const operands = leftToRight.has(operator) ? [first, right] : [right, first];
  return isMerged || (operator === '<=>' && !unit.usesInteger) ? [...operands, anotherSuspect] : operands;
}

/** JS for an operator's result, whatever its operands are. */
function generalForm(
  unit: Unit,
  operator: Operator,
  left: Operand,
  right: Operand,
  application: Application,
): string {
  const { assigning } = application;
  const isSame = sameness(unit, left, right);
  // A string bit operator makes an empty string of its undefined target before it reads its right operand.
  const second = assigning && isBitwise(operator) && isSame ? `${right}??(${isSame}?"":undefined)` : right;
  let first: Js = assigning ? assignedOperand(unit, operator, left, second) : left;
  const isReused = isNumeric(operator) && (left.wasNumified ? 'true' : isSame);
  if (isReused) first = `${isReused}?${unit.call(alreadyNumified, first)}:${first}`;
  const floatness = mindsFloats(operator) ? floatnessOfBoth(unit, [left, right]) : undefined;
  const operation = operationFor(unit, operator, left, right, floatness !== undefined);
  const call = unit.perform(
    describe(unit, operator),
    suspectsOf(unit, operator, left, namedAsFirst(left, right, isSame), application),
    unit.isHot && !unit.usesInteger ? withPlainOperands(operator, operation) : operation,
    first,
    second,
    ...(floatness ? [`${assigning}`, ...floatness] : assigning ? ['true'] : []),
  );
  if (!isNumeric(operator) && !isBitwise(operator) && operator !== 'x') return call;
  return unit.numifying(call, operator === 'x' || assigning ? [right] : [left, right]);
}

/** JS for the result, in the fast form where that is worth it. `convert` is applied to the general form. */
function eitherForm(
  unit: Unit,
  operator: Operator,
  [left, right]: [Operand, Operand],
  application: Application,
  convert = (general: string): string => general,
): string {
  if (operator === 'x') right = remembering(unit, right);
  if (isNumeric(operator)) {
    [left, right] = [remembering(unit, left), remembering(unit, right)];
    if (unit.mayRunOften && jsComparisons[operator]) right = comparedWithTopic(unit, left, right);
  }
  const general = convert(generalForm(unit, operator, left, right, application));
  const fast = unit.isHot && operator !== 'atan2' ? fastPath(unit, operator, left, right) : undefined;
  return fast ? guarded(fast, general) : general;
}

export function applyOperator(
  unit: Unit,
  operator: Operator,
  left: Operand,
  right: Operand,
  application: Application = {},
): Operand {
  if (operator === 'xor') {
    const folded = fold(unit, [left, right], (first, second) => toBoolean(first) !== toBoolean(second));
    return folded ?? unit.hold(`(${truthOf(unit, left)})!==(${truthOf(unit, right)})`, 'boolean');
  }
  const isCertainBoolean = left.isPrimitive && right.isPrimitive && jsComparisons[operator] !== undefined;
  const hold = (code: string): Operand =>
    operator === '/' || operator === '%'
      ? unit.holdDeadly(code, [left, right])
      : unit.hold(code, isCertainBoolean ? 'boolean' : 'any');
  const result =
    foldOperator(unit, operator, left, right) ?? hold(eitherForm(unit, operator, [left, right], application));
  const startsAtZero = application.assigning === true && undefinedStarts[operator] === '0';
  return afterOperator(unit, operator, [left, right], result, startsAtZero);
}

/** JS for the truth of `<`, `eq` or one of their kin, in code that can run often. */
export function emitComparison(unit: Unit, node: Node<'binary'>): string {
  const { operator, left, right } = node;
  const operands = emitOperands(unit, left, right, describe(unit, operator));
  const folded = foldOperator(unit, operator, ...operands);
  if (folded) return truthOf(unit, noteFolded(node, folded));
  return `(${eitherForm(unit, operator, operands, {}, (general) => unit.call(toBoolean, general))})`;
}

/** Fetching a tied variable on the right can change a plain one on the left, which perl reads last. */
function emitJoinedVariables(
  unit: Unit,
  leftNode: Node<'lexical'>,
  rightNode: Expression,
): [Operand, Operand] {
  const [early, right] = [emitScalar(unit, leftNode), emitScalar(unit, rightNode)];
  const { name, boxed } = lexicalVariable(unit, leftNode.lexical);
  const late = unit.either(
    boxed,
    early.code,
    `typeof ${name}.value==="object"?${early}:${name}.value`,
    early.code,
  );
  return [unit.hold(late).named(early.name), right];
}

function emitSmartOperand(unit: Unit, node: Expression): Operand {
  node = unwrap(node);
  if (isAggregate(node)) return emitReference(unit, node);
  if (node.kind === 'arraySlice' || node.kind === 'hashSlice')
    return emitScalar(unit, { kind: 'anonymousArray', items: [node] });
  if (node.kind !== 'match' || node.target.kind !== 'global' || node.target.glob.name !== '_')
    return emitScalar(unit, node);
  return emitScalar(unit, { kind: 'quoteRegex', pattern: node.pattern });
}

/** `areAllRead` is false if operands are still to be read, which the target's subscript then must not change. */
type TargetFinder = (areAllRead: boolean) => Place | undefined;

/** For each concatenation that is assigned, by its node or its parts: what emits the finding of the target. */
const assignedConcatenations = new WeakMap<Expression | Expression[], TargetFinder>();

/** For those that are appended: the target, whose name is the first that warnings try. */
const appendedConcatenations = new WeakMap<Expression | Expression[], Expression[]>();

function keyOfConcatenation(source: Expression): Expression | Expression[] {
  const node = remainderOf(source);
  return node.kind === 'interpolation' ? node.parts : node;
}

/**
 * Perl makes one operation of `.` and an assignment of its result to anything but a lexical. It finds the target
 * before it joins anything, and `findTarget` is called at that point.
 */
export function mergeConcatenation(source: Expression, findTarget: TargetFinder): void {
  assignedConcatenations.set(keyOfConcatenation(source), findTarget);
}

/** The same for `.=`. */
export function mergeAppend(target: Expression, source: Expression): void {
  mergeConcatenation(source, () => undefined);
  appendedConcatenations.set(keyOfConcatenation(source), [target]);
}

const isConcatenation = (node: Expression): node is Node<'binary'> =>
  node.kind === 'binary' && node.operator === '.';

/** Perl makes one operation of a chain of `.`, which starts once all its operands are there. */
function emitConcatenation(unit: Unit, node: Node<'binary'>): Operand {
  const nodes: Expression[] = [];
  let first: Expression = node;
  for (; isConcatenation(first); first = unwrap(first.left)) nodes.push(first.right);
  nodes.push(first);
  const early = emitEarlyOperands(unit, nodes.reverse());
  const suspects = nodes.filter((part, index) => early[index]?.isSuspect ?? unwrap(part).kind !== 'constant');
  const application = { isMerged: assignedConcatenations.has(node) || suspects.length > 1 };
  const operandAt = (index: number): Operand => early[index] ?? emitOperand(unit, nodes[index]);
  const pair: [Operand, Operand] =
    isPlainLexical(first) && isPlainVariable(nodes[1])
      ? emitJoinedVariables(unit, first, nodes[1])
      : [operandAt(0), operandAt(1)];
  const target = assignedConcatenations.get(node)?.(nodes.length === 2);
  const searched = appendedConcatenations.get(node)?.concat(nodes) ?? nodes;
  const named = (...operands: Operand[]): Operand[] =>
    namedBeside(unit, target, namedByFirstMention(unit, searched, operands));
  let text = applyOperator(unit, '.', ...(named(...pair) as typeof pair), application);
  for (let index = 2; index < nodes.length; index++)
    text = applyOperator(unit, '.', text.with({ isSuspect: false }), named(operandAt(index))[0], application);
  return text;
}

export function emitBinary(unit: Unit, node: Node<'binary'>): Operand {
  const { operator, left, right } = node;
  const fused = emitModularProduct(unit, node);
  if (fused !== undefined) return fused;
  if (operator === '.') return emitConcatenation(unit, node);
  if (operator !== '~~') {
    const [first, second] = emitOperands(unit, left, right, describe(unit, operator));
    return applyOperator(unit, operator, operator === 'x' ? asCopy(unit, first, left) : first, second);
  }
  unit.scope.expectMatch();
  return applyOperator(unit, operator, emitSmartOperand(unit, left), emitSmartOperand(unit, right));
}

export function emitComparisonChain(unit: Unit, { operators, operands }: Node<'comparisonChain'>): Operand {
  const result = unit.variable();
  const compareFrom = (index: number, left: Operand, right: Operand): void => {
    // An operand that is kept for the next comparison is a suspect in this one, and is out of sight in that.
    const second = index + 1 < operators.length ? right.with({ isSuspect: true }) : right;
    const first =
      index === 0
        ? left
        : left.with({
            isSuspect: false,
            name: right.name ?? nameThroughOperators(unit, operands[index + 1]),
            wasNumified: /^[<>=!]/.test(operators[index - 1]),
          });
    const outcome = applyOperator(unit, operators[index], first, second);
    unit.line(`${result}=${outcome};`);
    if (index + 1 < operators.length)
      unit.braces(`if(${truthOf(unit, outcome)})`, () => {
        const kept = isNumeric(operators[index]) ? afterComparison(unit, left, right) : right;
        compareFrom(index + 1, kept, emitOperand(unit, operands[index + 2]));
      });
  };
  compareFrom(0, ...emitOperands(unit, operands[0], operands[1], describe(unit, operators[0])));
  return new Operand(result);
}

/** `ofOne` is what warnings call the operation if there is only one part. */
export function emitInterpolation(unit: Unit, nodes: Expression[], ofOne = 'string'): Operand {
  if (nodes.length === 0) return unit.literal('');
  const operands =
    nodes.length === 2
      ? emitOperands(unit, nodes[0], nodes[1], describeOperator('.'))
      : emitInTurn(unit, nodes);
  const searched = appendedConcatenations.get(nodes)?.concat(nodes) ?? nodes;
  const named = namedByFirstMention(unit, searched, operands);
  const target = named.length > 1 ? assignedConcatenations.get(nodes)?.(true) : undefined;
  const parts = namedBeside(unit, target, named);
  const general =
    parts.length === 1
      ? unit.perform(ofOne, parts, toPerlString, parts[0])
      : parts.length === 2
        ? unit.perform(describeOperator('.'), parts, concat, ...parts)
        : `(${unit.operation(describeOperator('.'), parts)},${unit.call(concatAll, `[${parts}]`)})`;
  return unit.hold(unit.isHot ? guarded(concatenationPath(unit, parts), general) : general, 'defined');
}

function emitNot(unit: Unit, node: Expression): Operand {
  const inner = unwrap(node);
  if (inner.kind === 'logical' || (inner.kind === 'builtin' && inner.name === 'keys')) {
    const condition = emitCondition(unit, node);
    const constant = foldedValue(node);
    const folded = constant === undefined ? undefined : fold(unit, [unit.literal(constant)], logicalNot);
    return folded ?? unit.hold(`!(${condition})`, 'boolean');
  }
  const operand = emitScalar(unit, node);
  const folded = fold(unit, [operand], logicalNot);
  if (folded) return folded;
  if (operand.isPrimitive) return unit.hold(`!(${truthOf(unit, operand)})`, 'boolean');
  return unit.hold(`typeof ${operand}==="boolean"?!${operand}:${unit.call(logicalNot, operand)}`);
}

function emitComplement(unit: Unit, operator: '~' | '~.', operand: Operand): Operand {
  const folded = fold(unit, [operand], (value) => complement(value, operator));
  if (folded) return folded;
  const start = unit.operation(`${operator === '~' ? '' : 'string '}1's complement (~)`, [operand]);
  return unit.hold(
    `(${start},${unit.numifying(unit.call(complement, operand, quote(operator)), [operand])})`,
  );
}

function emitNegation(unit: Unit, given: Operand): Operand {
  // Only a float has a negative zero.
  const zero = given.isFloat ? `-${given}` : '0';
  const folded = fold(unit, [given], (value) =>
    given.isFloat && value === 0 ? -value : negate(value, unit.usesInteger),
  );
  if (folded) return folded;
  const operand = remembering(unit, given);
  const start = unit.operation(`${unit.usesInteger ? 'integer ' : ''}negation (-)`, [operand]);
  const general = `(${start},${unit.numifying(unit.call(negate, operand, `${unit.usesInteger}`), [operand])})`;
  return unit.hold(
    unit.usesInteger
      ? general
      : guarded(
          { guards: hasType(operand, 'number'), result: `${operand}===0?${zero}:-${operand}` },
          general,
        ),
  );
}

export function emitUnary(unit: Unit, { operator, operand: node }: Node<'unary'>): Operand {
  if (operator === '!') return emitNot(unit, node);
  const operand = emitOperand(unit, node);
  return operator === '-'
    ? afterUnary(unit, operator, operand, emitNegation(unit, operand))
    : emitComplement(unit, operator, operand);
}
