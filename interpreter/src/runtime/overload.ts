// Operator overloading, by the rules of `perldoc overload`.
import type { Code } from './code.ts';
import { toBoolean, toDouble, toText } from './convert.ts';
import { bless } from './destructors.ts';
import { die } from './errors.ts';
import { Hint } from './hints.ts';
import { findMethodGlob, linearization } from './inheritance.ts';
import { callApart } from './jumps.ts';
import { autoloadMethod, callable } from './methods.ts';
import { orderTests } from './order.ts';
import { Referent } from './referent.ts';
import { referenceTo, ScalarReference, type Slot, temporaryScalar } from './scalar.ts';
import { currentSite } from './site.ts';
import type { Stash } from './stash.ts';
import { state } from './state.ts';
import { findStash } from './symbols.ts';
import { type Value, Want } from './value.ts';

/** The overloaded operators of one class. */
export class OverloadTable {
  /** `fallback`: false forbids deriving operators, and true allows falling back on conversions. */
  readonly fallback: boolean | undefined;
  private readonly stash: Stash;
  private readonly methods = new Map<string, Code | null>();

  constructor(stash: Stash) {
    this.stash = stash;
    const fallback = findMethodGlob(stash, '()')?.scalar.get();
    this.fallback = fallback === undefined ? undefined : toBoolean(fallback);
  }

  method(operator: string): Code | undefined {
    if (isSuspended(operator)) return undefined;
    let method = this.methods.get(operator);
    if (method === undefined) this.methods.set(operator, (method = this.lookUp(operator) ?? null));
    return method ?? undefined;
  }

  /** As after a bare `use overload`, which changes nothing about the class's objects. */
  get isEmpty(): boolean {
    if (this.fallback !== undefined || findMethodGlob(this.stash, '(""')) return false;
    const isOperator = (name: string): boolean => name[0] === '(' && name !== '((' && name !== '()';
    const hasOperators = (className: string): boolean =>
      [...(findStash(className)?.globs.keys() ?? [])].some(isOperator);
    return ![...linearization(this.stash), 'UNIVERSAL'].some(hasOperators);
  }

  private lookUp(operator: string): Code | undefined {
    const glob = findMethodGlob(this.stash, `(${operator}`);
    const code = glob?.slots.code;
    if (!code || code.stash?.name !== 'overload' || !/^_?nil$/.test(code.name)) return code;
    // A method given by name is kept in the glob's scalar.
    const name = toText(glob.scalar.get());
    return (
      findMethodGlob(this.stash, name)?.slots.code ??
      autoloadMethod(this.stash, name) ??
      die(`Can't resolve method "${name}" overloading "${operator}" in package "${this.stash.name}"`)
    );
  }
}

/** The operators in the order of their bits in the mask of `no overloading`. */
// prettier-ignore
export const overloadableOperators = [
  '()', '${}', '@{}', '%{}', '*{}', '&{}', '++', '--', 'bool', '0+', '""', '!', '=', 'abs', 'neg', '<>', 'int',
  '<', '<=', '>', '>=', '==', '!=', 'lt', 'le', 'gt', 'ge', 'eq', 'ne', 'nomethod', '+', '+=', '-', '-=', '*', '*=',
  '/', '/=', '%', '%=', '**', '**=', '<<', '<<=', '>>', '>>=', '&', '&=', '&.', '&.=', '|', '|=', '|.', '|.=', '^',
  '^=', '^.', '^.=', '<=>', 'cmp', '~', '~.', 'atan2', 'cos', 'sin', 'exp', 'log', 'sqrt', 'x', 'x=', '.', '.=',
  '~~', '-X', 'qr',
];

export function isSuspended(operator: string): boolean {
  const { hints } = currentSite();
  if (!hints.has(Hint.noOverloading)) return false;
  const mask = hints.hash.get('overloading');
  const bit = overloadableOperators.indexOf(operator);
  return mask === undefined || (toText(mask).charCodeAt(bit >> 3) & (1 << (bit & 7))) !== 0;
}

export function overloadsOf(value: Value): OverloadTable | undefined {
  if (!(value instanceof Referent) || value.blessing === undefined) return undefined;
  const stash = value.blessing;
  const { cache } = stash;
  if (cache.overloads === undefined) {
    const table =
      findMethodGlob(stash, '((') || findMethodGlob(stash, '()') ? new OverloadTable(stash) : null;
    cache.overloads = table?.isEmpty ? null : table;
  }
  return cache.overloads ?? undefined;
}

export function callOverload(method: Code, args: Slot[]): Value {
  const { operation } = state;
  const result = callApart(callable(method), args, Want.Scalar) as Value;
  state.operation = operation;
  return result;
}

const conversionOrder = {
  '""': ['""', '0+', 'bool'],
  '0+': ['0+', '""', 'bool'],
  bool: ['bool', '0+', '""'],
};

/** The result of the conversion operator, or the reference itself if there is none. */
export function convertOverloaded(reference: Referent, operator: keyof typeof conversionOrder): Value {
  const table = overloadsOf(reference);
  if (table === undefined || isSuspended(operator)) return reference;
  for (const candidate of table.fallback === false ? [operator] : conversionOrder[operator]) {
    const method = table.method(candidate);
    if (method) return callOverload(method, [reference, undefined, false]);
  }
  const catchAll = table.method('nomethod');
  if (catchAll) return callOverload(catchAll, [reference, undefined, false, operator]);
  return table.fallback === false ? dieOfNoMethod(operator, [reference]) : reference;
}

/** Stands for "the operands do not overload this; go on with the builtin operation". */
export const notOverloaded = null;

/** For operators that have no substitute: `@{}`, `<>`, `-X`, `qr`. */
export function applyIfOverloaded(operator: string, operand: Value, other?: Value): Value | null {
  const table = overloadsOf(operand);
  const method = table?.method(operator);
  if (method) return callOverload(method, [operand, other, false]);
  const isRequired = table?.fallback === false && !operator.endsWith('{}') && !isSuspended(operator);
  return isRequired ? applyLastResort(table, operator, [operand, other, false], [operand]) : notOverloaded;
}

/** What is left when a class has no method for an operator: `nomethod`, the builtin operation, or an error. */
export function applyLastResort(
  table: OverloadTable,
  operator: string,
  args: Slot[],
  operands: Value[],
): Value | null {
  const catchAll = table.method('nomethod');
  if (catchAll) return callOverload(catchAll, [...args, operator]);
  return table.fallback === true ? notOverloaded : dieOfNoMethod(operator, operands);
}

/** `~~`, as far as the operand on one side has a say. */
export function applySmartMatch(left: Value, right: Value, isRightAsked: boolean): Value | null {
  const args = isRightAsked ? [right, left, true] : [left, right, false];
  const table = isSuspended('~~') ? undefined : overloadsOf(args[0]);
  const method = table?.method('~~');
  if (method) return callOverload(method, args);
  return table ? applyLastResort(table, '~~', args, [left, right]) : notOverloaded;
}

function dieOfNoMethod(operator: string, operands: Value[]): never {
  const [first, second] = operands.map((operand) =>
    overloadsOf(operand)
      ? `in overloaded package ${(operand as Referent).blessing!.name}`
      : 'has no overloaded magic',
  );
  const detail =
    second === undefined ? ` argument ${first}` : `\n\tleft argument ${first},\n\tright argument ${second}`;
  die(`Operation "${operator}": no method found,${detail}`);
}

const comparisonTests: Record<string, [string, (order: number) => boolean] | undefined> = {};
for (const [numeric, textual, test] of orderTests) {
  comparisonTests[numeric] = ['<=>', test];
  comparisonTests[textual] = ['cmp', test];
}

/** These go on to use conversions even without a `fallback` key, and before `nomethod`. */
const isOnStrings = (operator: string): boolean => operator === '.' || operator === 'x';

/** `assigning` is for `+=` and the like, which prefer their own method. */
export function applyBinary(operator: string, left: Value, right: Value, assigning = false): Value | null {
  const leftTable = overloadsOf(left);
  const rightTable = overloadsOf(right);
  if ((!leftTable && !rightTable) || isSuspended(operator)) return notOverloaded;
  const name = assigning ? `${operator}=` : operator;
  const unswapped = assigning ? undefined : false;
  const extra =
    (operator === '&' || operator === '|' || operator === '^') && currentSite().hints.hasFeature('bitwise')
      ? [undefined, true]
      : [];
  const mayDerive = leftTable?.fallback !== false;
  const own = leftTable?.method(name) ?? (mayDerive ? leftTable?.method(operator) : undefined);
  if (own)
    return callOverload(
      own,
      extra.length > 0 ? [left, right, unswapped, ...extra] : [left, right, unswapped],
    );
  const swapped = rightTable?.method(operator);
  if (swapped) return callOverload(swapped, [right, left, true, ...extra]);
  const derived = deriveComparison(operator, left, right);
  if (derived !== notOverloaded) return derived;
  if (isOnStrings(operator) && [leftTable, rightTable].some((table) => table && table.fallback !== false))
    return notOverloaded;
  const leftCatchAll = leftTable?.method('nomethod');
  if (leftCatchAll) return callOverload(leftCatchAll, [left, right, unswapped, name, ...extra.slice(1)]);
  const rightCatchAll = rightTable?.method('nomethod');
  if (rightCatchAll) return callOverload(rightCatchAll, [right, left, true, name, ...extra.slice(1)]);
  const allows = (table: OverloadTable | undefined): boolean => !table || table.fallback === true;
  if (allows(leftTable) && allows(rightTable)) return notOverloaded;
  return dieOfNoMethod(name, [left, right]);
}

function deriveComparison(operator: string, left: Value, right: Value): Value | null {
  const [base, test] = comparisonTests[operator] ?? [];
  if (base === undefined || test === undefined) return notOverloaded;
  for (const [self, other, swapped] of [
    [left, right, false],
    [right, left, true],
  ] as const) {
    const table = overloadsOf(self);
    const method = table?.fallback === false ? undefined : table?.method(base);
    if (method) return test(toDouble(callOverload(method, [self, other, swapped]) ?? 0));
  }
  return notOverloaded;
}

function deriveUnary(operator: string, operand: Value, table: OverloadTable): Value | null {
  const subtract = table.method('-');
  if (operator === 'neg' && subtract) return callOverload(subtract, [operand, 0, true]);
  if (operator === 'abs' && (table.method('<') || table.method('<=>')) && (subtract || table.method('neg'))) {
    return toBoolean(applyBinary('<', operand, 0) ?? undefined) ? applyUnary('neg', operand) : operand;
  }
  return notOverloaded;
}

export function applyUnary(operator: string, operand: Value): Value | null {
  const table = overloadsOf(operand);
  if (table === undefined || isSuspended(operator)) return notOverloaded;
  const method = table.method(operator);
  if (method) return callOverload(method, [operand, undefined, false]);
  if (table.fallback !== false) {
    const derived = deriveUnary(operator, operand, table);
    if (derived !== notOverloaded || operator === 'int') return derived;
    const converts = (): boolean => conversionOrder.bool.some((conversion) => table.method(conversion));
    if (operator === '!' && (!table.method('nomethod') || converts())) return notOverloaded;
  }
  return applyLastResort(table, operator, [operand, undefined, false], [operand]);
}

/** Whether `mutator` comes to a method that may change its object, and not to `+` or the like. */
function mutates(table: OverloadTable, mutator: string): boolean {
  if (table.method(mutator)) return true;
  const base = mutator.slice(0, -1);
  const isDerived =
    table.fallback !== false && mutator.endsWith('=') && (isOnStrings(base) || table.method(base));
  return !isDerived && table.method('nomethod') !== undefined;
}

/** What a mutator such as `++` or `+=` works on: a copy, if the object is shared and has `=`. */
export function copyForMutation(operand: Referent, mutator: string): Value {
  const table = overloadsOf(operand);
  if (operand.count <= 1 || !table || !mutates(table, mutator)) return operand;
  const copy = table.method('=');
  if (copy) {
    const result = callOverload(copy, [operand, undefined, false]);
    return result instanceof Referent ? result : die('Copy method did not return a reference');
  }
  const catchAll = table.method('nomethod');
  if (catchAll) return callOverload(catchAll, [operand, undefined, false, '=']);
  if (table.fallback !== false && operand instanceof ScalarReference && operand.typeName === 'SCALAR') {
    return bless(referenceTo(temporaryScalar(operand.target.get())), operand.blessing!);
  }
  return table.fallback === true ? operand : dieOfNoMethod('=', [operand]);
}
