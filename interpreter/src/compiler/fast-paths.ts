// Where the operands turn out to be small numbers or byte strings, emitted code does an operator's work
// itself, so V8 learns the types of each use apart.
import { square } from '../runtime/arithmetic.ts';
import { plainTextOf } from '../runtime/numbers.ts';
import type { Value } from '../runtime/value.ts';
import { Operand, type StaticType } from './emitter.ts';
import type { Unit } from './unit.ts';

export const jsComparisons: Record<string, string | undefined> = {
  ...{ '<': '<', '>': '>', '<=': '<=', '>=': '>=', '==': '===', '!=': '!==' },
  ...{ lt: '<', gt: '>', le: '<=', ge: '>=', eq: '===', ne: '!==' },
};

/** Conditions under which `result` is the answer. */
interface FastPath {
  readonly guards: string[];
  readonly result: string;
}

export const hasType = (operand: Operand, type: StaticType): string[] =>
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
  const result = unit.scratch();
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
function asByteString(unit: Unit, operand: Operand): FastPath {
  if (operand.type === 'string') return { guards: [], result: operand.code };
  const text = unit.variable(`typeof ${operand}==="string"?${operand}:${unit.call(plainTextOf, operand)}`);
  return { guards: [`${text}!==undefined`], result: text };
}

export function concatenationPath(unit: Unit, operands: Operand[]): FastPath {
  const parts = operands.map((operand) => asByteString(unit, operand));
  return {
    guards: parts.flatMap((part) => part.guards),
    result: parts.map((part) => part.result).join('+'),
  };
}

export function fastPath(unit: Unit, operator: string, left: Operand, right: Operand): FastPath | undefined {
  if (operator === '.') return concatenationPath(unit, [left, right]);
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

export const guarded = ({ guards, result }: FastPath, general: string): string =>
  guards.length === 0 ? result : `${guards.join('&&')}?(${result}):${general}`;
