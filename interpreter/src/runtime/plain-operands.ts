// Numbers that were read as text, as the fields of a `split` are, miss the fast paths of emitted code. These
// forms of the operators treat a plain decimal as those paths treat its number, and leave the rest to `general`.
import type { BinaryOperation } from './arithmetic.ts';
import { parsePlainDecimal, smallLimit } from './numbers.ts';
import { noteNumified } from './numified.ts';
import { state } from './state.ts';
import { Dual, type Value } from './value.ts';

/** NaN unless it is small and is no negative zero, so that it cannot matter whether perl holds an integer. */
function plain(value: Value): number {
  const number = typeof value === 'number' ? value : typeof value === 'string' ? parsed(value) : kept(value);
  return Math.abs(number) < smallLimit && (number !== 0 || 1 / number > 0) ? number : NaN;
}

function parsed(text: string): number {
  const number = parsePlainDecimal(text);
  if (!Number.isNaN(number)) noteNumified(text, number);
  return number;
}

const kept = (value: Value): number =>
  typeof value === 'object' && value.constructor === Dual && typeof value.number === 'number'
    ? value.number
    : NaN;

const isSmall = (number: number): boolean => Math.abs(number) < smallLimit;

// Each is written out, as V8 optimises one function for all the closures that are made from it.
const forms: Record<string, ((general: BinaryOperation) => BinaryOperation) | undefined> = {
  '+': (general) => (left, right, assigning) => {
    const sum = plain(left) + plain(right);
    return isSmall(sum) ? sum : general(left, right, assigning);
  },
  '-': (general) => (left, right, assigning) => {
    const difference = plain(left) - plain(right);
    return isSmall(difference) ? difference : general(left, right, assigning);
  },
  '*': (general) => (left, right, assigning) => {
    const product = plain(left) * plain(right);
    return isSmall(product) && (product !== 0 || 1 / product > 0) ? product : general(left, right, assigning);
  },
  '/': (general) => (left, right, assigning) => {
    const quotient = plain(left) / plain(right);
    return isSmall(quotient) && quotient !== 0 ? quotient : general(left, right, assigning);
  },
  '<': (general) => (left, right) => {
    const excess = plain(left) - plain(right);
    return Number.isNaN(excess) ? general(left, right) : excess < 0;
  },
  '>': (general) => (left, right) => {
    const excess = plain(left) - plain(right);
    return Number.isNaN(excess) ? general(left, right) : excess > 0;
  },
  '<=': (general) => (left, right) => {
    const excess = plain(left) - plain(right);
    return Number.isNaN(excess) ? general(left, right) : excess <= 0;
  },
  '>=': (general) => (left, right) => {
    const excess = plain(left) - plain(right);
    return Number.isNaN(excess) ? general(left, right) : excess >= 0;
  },
  '==': (general) => (left, right) => {
    const excess = plain(left) - plain(right);
    return Number.isNaN(excess) ? general(left, right) : excess === 0;
  },
  '!=': (general) => (left, right) => {
    const excess = plain(left) - plain(right);
    return Number.isNaN(excess) ? general(left, right) : excess !== 0;
  },
  '<=>': (general) => (left, right) => {
    const excess = plain(left) - plain(right);
    return Number.isNaN(excess) ? general(left, right) : Math.sign(excess);
  },
};

const made = new WeakMap<BinaryOperation, BinaryOperation>();

export function withPlainOperands(operator: string, general: BinaryOperation): BinaryOperation {
  const form = forms[operator];
  if (form === undefined) return general;
  const afresh: BinaryOperation = (left, right, assigning) => {
    // Beside an overloaded object, the text is not used as a number after all.
    state.hasNumified = false;
    return general(left, right, assigning);
  };
  if (!made.has(general)) made.set(general, form(afresh));
  return made.get(general)!;
}
