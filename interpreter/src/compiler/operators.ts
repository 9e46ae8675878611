// Unary and binary operators. Where both operands turn out to be small numbers or byte strings, the
// emitted code does the work itself, so V8 learns the types of each use apart.
import { smartMatch } from '../builtins/smartmatch.ts';
import {
  add,
  type BinaryOperation,
  divide,
  integerArithmetic,
  modulo,
  multiply,
  negate,
  power,
  square,
  subtract,
} from '../runtime/arithmetic.ts';
import {
  bitwiseOperations,
  complement,
  isStringUsedAsNumber,
  neutralBits,
  withNumber,
} from '../runtime/bitwise.ts';
import { comparisonOperations, integerComparisons, isInstanceOf, logicalNot } from '../runtime/comparison.ts';
import { concat, mutationOperand, repeat } from '../runtime/concatenation.ts';
import { toPerlString } from '../runtime/convert.ts';
import { alreadyNumified } from '../runtime/numified.ts';
import type { Value } from '../runtime/value.ts';
import type { BinaryOperator, Expression, Node } from '../syntax/ast.ts';
import { describeOperator } from '../syntax/descriptions.ts';
import { emitReference } from './constructors.ts';
import { Operand, quote, type StaticType } from './emitter.ts';
import { emitCondition, emitScalar, truthOf } from './expressions.ts';
import { emitModularProduct } from './modular-products.ts';
import { emitPlace } from './places.ts';
import { isAggregate, isInert, isPlainLexical, isPlainVariable, unwrap } from './shapes.ts';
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
const jsComparisons: Record<string, string | undefined> = {
  ...{ '<': '<', '>': '>', '<=': '<=', '>=': '>=', '==': '===', '!=': '!==' },
  ...{ lt: '<', gt: '>', le: '<=', ge: '>=', eq: '===', ne: '!==' },
};

/** Conditions under which `result` is the answer. */
interface FastPath {
  readonly guards: string[];
  readonly result: string;
}

const hasType = (operand: Operand, type: StaticType): string[] =>
  operand.type === type ? [] : [`typeof ${operand}==="${type}"`];

/** Guards that the operand is a number that `|0` or `>>>0` leaves as it is. */
function fits(operand: Operand, cast: '|0' | '>>>0'): string[] {
  const { literal } = operand;
  if (typeof literal === 'number' && (cast === '|0' ? literal | 0 : literal >>> 0) === literal) return [];
  return [...hasType(operand, 'number'), `(${operand}${cast})===${operand}`];
}

const isModulus = (value: Value): boolean =>
  typeof value === 'number' && Number.isInteger(value) && value > 0 && value < 1e15;

function arithmeticPath(unit: Unit, operator: string, left: Operand, right: Operand): FastPath {
  const numbers = [...hasType(left, 'number'), ...hasType(right, 'number')];
  if (operator === '/') return { guards: [...numbers, `${right}!==0`], result: `${left}/${right}` };
  if (operator === '%') {
    const isWhole = [`${left}>=0`, `${left}<1e15`, `Math.floor(${left})===${left}`];
    return {
      guards: [
        ...hasType(left, 'number'),
        ...isWhole,
        ...(isModulus(right.literal) ? [] : [...fits(right, '>>>0'), `${right}>0`]),
      ],
      // On doubles, `%` calls the C library. Below 1e15 the quotient is exact enough.
      result: `${left}<2147483648?${left}%${right}:${left}-Math.floor(${left}/${right})*${right}`,
    };
  }
  const result = unit.variable();
  const guards = [...numbers, `(${result}=${left}${operator}${right})<1e15`, `${result}>-1e15`];
  // JS gives -0 for `0 * -1`, where perl gives the integer 0.
  if (operator === '*') guards.push(`(${result}!==0||1/${result}>0)`);
  return { guards, result };
}

function integerPath(operator: string, left: Operand, right: Operand): FastPath | undefined {
  const guards = [...fits(left, '|0'), ...fits(right, '|0')];
  if (operator === '/') return { guards: [...guards, `${right}>0`], result: `${left}/${right}|0` };
  if (operator === '%') return { guards: [...guards, `${right}>0`], result: `${left}%${right}|0` };
  if (operator === '*')
    return { guards: [...guards, `Math.abs(${left}*${right})<1e15`], result: `${left}*${right}+0` };
  const js = /^[-+&|^]$/.test(operator) ? operator : jsComparisons[operator];
  return js === undefined ? undefined : { guards, result: `${left}${js}${right}` };
}

function shiftPath(operator: string, left: Operand, right: Operand): FastPath {
  const guards = [...fits(left, '>>>0'), ...fits(right, '>>>0'), `${right}<31`];
  if (operator === '>>') return { guards, result: `${left}>>>${right}` };
  return { guards: [...guards, `${left}*(1<<${right})<1e15`], result: `${left}*(1<<${right})` };
}

/** JS for the operand as a byte string, and the guards under which that holds. */
function asByteString(operand: Operand): FastPath {
  if (operand.type === 'string') return { guards: [], result: operand.code };
  return {
    guards: [`(typeof ${operand}==="string"||${fits(operand, '|0').join('&&') || true})`],
    result: operand.code,
  };
}

function concatenationPath(operands: Operand[]): FastPath {
  const parts = operands.map(asByteString);
  return {
    guards: parts.flatMap((part) => part.guards),
    result: `""+${parts.map((part) => part.result).join('+')}`,
  };
}

function fastPath(unit: Unit, operator: string, left: Operand, right: Operand): FastPath | undefined {
  if (operator === '.') return concatenationPath([left, right]);
  const type = /^[a-z]/.test(operator) ? 'string' : 'number';
  if (type === 'number' && unit.usesInteger) return integerPath(operator, left, right);
  const guards = [...hasType(left, type), ...hasType(right, type)];
  const comparison = jsComparisons[operator];
  if (comparison !== undefined) return { guards, result: `${left}${comparison}${right}` };
  if (operator === '<=>' || operator === 'cmp') {
    return { guards, result: `${left}===${right}?0:${left}<${right}?-1:${left}>${right}?1:undefined` };
  }
  if (/^[-+*/%]$/.test(operator)) return arithmeticPath(unit, operator, left, right);
  if (operator === '<<' || operator === '>>') return shiftPath(operator, left, right);
  if (operator === '**' && right.literal === 2)
    return { guards: [...hasType(left, 'number'), `Math.abs(${left})<3e7`], result: unit.call(square, left) };
  if (!/^[&|^]$/.test(operator)) return undefined;
  // JS keeps the low 32 bits of any exact number, which are all that a 32-bit mask lets through.
  if (operator === '&' && fits(right, '>>>0').length === 0)
    return {
      guards: [...hasType(left, 'number'), `Math.abs(${left})<1e15`],
      result: `(${left}&${right})>>>0`,
    };
  return {
    guards: [...fits(left, '>>>0'), ...fits(right, '>>>0')],
    result: `(${left}${operator}${right})>>>0`,
  };
}

const guarded = ({ guards, result }: FastPath, general: string): string =>
  guards.length === 0 ? result : `${guards.join('&&')}?(${result}):${general}`;

function describe(unit: Unit, operator: string): string {
  const description = describeOperator(operator);
  if (/^[&|^]$/.test(operator) && unit.hints.hasFeature('bitwise')) return `numeric ${description}`;
  const isIntegerOperation = unit.usesInteger && operator in integerOperations && operator !== '**';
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

function assignedOperand(unit: Unit, operator: string, left: Operand, right: Operand): string {
  const operand = unit.call(mutationOperand, left, quote(`${operator}=`));
  const start = /^[|^]$/.test(operator) ? unit.call(neutralBits, right) : undefinedStarts[operator];
  return start === undefined ? operand : `${operand}??${start}`;
}

/** Whether both were read from one named variable. */
const isRepeated = (left: Operand, right: Operand): boolean =>
  left.variable !== undefined && left.variable === right.variable;

/** `assigning` is for `+=` and the like. */
export function applyOperator(
  unit: Unit,
  operator: BinaryOperator,
  left: Operand,
  right: Operand,
  assigning = false,
): Operand {
  if (operator === 'xor') return unit.hold(`(${truthOf(unit, left)})!==(${truthOf(unit, right)})`, 'boolean');
  const operate = (unit.usesInteger ? integerOperations[operator] : undefined) ?? operations[operator];
  const isNumeric = /^(?:[-+*/%<>=!]+|[&|^])$/.test(operator);
  const isQuiet = assigning && /^([-+.|^]|[|^]\.)$/.test(operator);
  const operands = [isQuiet ? Object.assign(new Operand(left.code, 'defined'), { isQuiet }) : left, right];
  const start = unit.operation(
    describe(unit, operator),
    leftToRight.has(operator) ? operands : operands.reverse(),
  );
  const call = assigning
    ? unit.call(operate, assignedOperand(unit, operator, left, right), right, 'true')
    : unit.call(
        operate,
        isRepeated(left, right) && isNumeric ? unit.call(alreadyNumified, left) : left,
        right,
      );
  const general = `(${start},${isNumeric || operator === 'x' ? unit.numifying(call, isNumeric && !assigning ? [left, right] : [right]) : call})`;
  const fast = unit.isHot ? fastPath(unit, operator, left, right) : undefined;
  const isCertainBoolean = left.isPrimitive && right.isPrimitive && jsComparisons[operator] !== undefined;
  return unit.hold(fast ? guarded(fast, general) : general, isCertainBoolean ? 'boolean' : 'any');
}

/** A variable on the left is read after the right side has run, as in perl: `$x + ($x = 5)` is 10. */
function emitOperands(unit: Unit, leftNode: Expression, rightNode: Expression): [Operand, Operand] {
  if (!isPlainVariable(leftNode) || isInert(rightNode))
    return [emitScalar(unit, leftNode), emitScalar(unit, rightNode)];
  const right = emitScalar(unit, rightNode);
  return [emitScalar(unit, leftNode), right];
}

/** Fetching a tied variable on the right can change a plain one on the left, which perl reads last. */
function emitVariableConcatenation(unit: Unit, leftNode: Node<'lexical'>, rightNode: Expression): Operand {
  const [early, right] = [emitScalar(unit, leftNode), emitScalar(unit, rightNode)];
  const { name, boxed } = lexicalVariable(unit, leftNode.lexical);
  const late = unit.either(
    boxed,
    early.code,
    `typeof ${name}.value==="object"?${early}:${name}.value`,
    early.code,
  );
  return applyOperator(unit, '.', unit.hold(late).named(early.name), right);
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

/** A variable whose string a bit operator has used as a number is a number to the next bit operator. */
function emitBitOperation(unit: Unit, { operator, left, right }: Node<'binary'>): Operand {
  const operands = emitOperands(unit, left, right);
  const result = applyOperator(unit, operator, ...operands);
  [left, right].forEach((node, side) => {
    if (node.kind !== 'lexical' || operands[side].type !== 'any') return;
    const place = emitPlace(unit, node);
    const { name, boxed } = place.variable!;
    const isUsed = unit.call(
      isStringUsedAsNumber,
      unit.either(boxed, name, `${name}.value`),
      operands[1 - side],
    );
    unit.braces(`if(typeof ${operands[side]}!=="number"&&${isUsed})`, () =>
      place.set(unit.hold(unit.call(withNumber, place.get()), 'defined')),
    );
  });
  return result;
}

export function emitBinary(unit: Unit, node: Node<'binary'>): Operand {
  const { operator, left, right } = node;
  const fused = emitModularProduct(unit, node);
  if (fused !== undefined) return fused;
  if (/^[&|^]$/.test(operator)) return emitBitOperation(unit, node);
  if (operator === '.' && isPlainLexical(left) && isPlainVariable(right))
    return emitVariableConcatenation(unit, left, right);
  if (operator !== '~~') return applyOperator(unit, operator, ...emitOperands(unit, left, right));
  unit.scope.expectMatch();
  return applyOperator(unit, operator, emitSmartOperand(unit, left), emitSmartOperand(unit, right));
}

export function emitComparisonChain(unit: Unit, { operators, operands }: Node<'comparisonChain'>): Operand {
  const result = unit.variable();
  const compareFrom = (index: number, left: Operand): void => {
    const right = emitScalar(unit, operands[index + 1]);
    const outcome = applyOperator(unit, operators[index], left, right);
    unit.line(`${result}=${outcome};`);
    if (index + 1 < operators.length)
      unit.braces(`if(${truthOf(unit, outcome)})`, () => compareFrom(index + 1, right));
  };
  compareFrom(0, emitScalar(unit, operands[0]));
  return new Operand(result);
}

function concatAll(values: Value[]): Value {
  return values.reduce((text, value, index) => concat(text, value, index > 1));
}

export function emitInterpolation(unit: Unit, nodes: Expression[]): Operand {
  if (nodes.length === 0) return unit.literal('');
  const parts = [
    ...(nodes.length > 1 ? emitOperands(unit, nodes[0], nodes[1]) : [emitScalar(unit, nodes[0])]),
  ];
  for (const node of nodes.slice(2)) parts.push(emitScalar(unit, node));
  const start = unit.operation(parts.length === 1 ? 'string' : describeOperator('.'), parts);
  const general = `(${start},${parts.length === 1 ? unit.call(toPerlString, parts[0]) : unit.call(concatAll, `[${parts}]`)})`;
  return unit.hold(unit.isHot ? guarded(concatenationPath(parts), general) : general, 'defined');
}

export function emitUnary(unit: Unit, { operator, operand: node }: Node<'unary'>): Operand {
  if (operator === '!' && unwrap(node).kind === 'logical')
    return unit.hold(`!(${emitCondition(unit, node)})`, 'boolean');
  const operand = emitScalar(unit, node);
  if (operator === '!') {
    if (operand.isPrimitive) return unit.hold(`!(${truthOf(unit, operand)})`, 'boolean');
    return unit.hold(`typeof ${operand}==="boolean"?!${operand}:${unit.call(logicalNot, operand)}`);
  }
  if (operator !== '-') {
    const description = operator === '~' ? "1's complement (~)" : "string 1's complement (~)";
    return unit.hold(
      `(${unit.operation(description, [operand])},${unit.call(complement, operand, quote(operator))})`,
    );
  }
  const start = unit.operation(`${unit.usesInteger ? 'integer ' : ''}negation (-)`, [operand]);
  const general = `(${start},${unit.call(negate, operand, `${unit.usesInteger}`)})`;
  return unit.hold(
    unit.usesInteger
      ? general
      : guarded({ guards: hasType(operand, 'number'), result: `${operand}===0?0:-${operand}` }, general),
  );
}
