// Which operation is running and which of its operands are undefined, for messages such as
// "Use of uninitialized value $x in addition (+)".
//
// Emitted code stores an even id in `operationRegister`, then names each undefined operand in the order
// that perl converts them. The first name sets the low bit, so starting an operation forgets old names.
import { type Slot, undefinedScalar } from './scalar.ts';
import { state } from './state.ts';
import { isEnabled, warnIf } from './warnings.ts';

const descriptions: string[] = [''];
const ids = new Map<string, number>();
let undefinedNames: string[] = [];

/** Arrays that have had an iterator or an assignment to `$#a`, in which perl no longer looks for a name. */
export const unsearchable = new WeakSet<object>();

export function operationId(description: string): number {
  let id = ids.get(description);
  if (id === undefined) ids.set(description, (id = (descriptions.push(description) - 1) * 2));
  return id;
}

/** As perl words it: `addition (+)`, `join or string`. */
export const currentOperation = (): string => descriptions[operationRegister >> 1];

export function startOperation(description: string): void {
  operationRegister = operationId(description);
}

/** Queues the name of an undefined operand; it is empty for one that is no variable. */
export function noteUndefined(name: string): void {
  if ((operationRegister & 1) === 0) undefinedNames = [];
  operationRegister |= 1;
  undefinedNames.push(name);
}

export function renameUndefined(rename: (name: string) => string): void {
  if (operationRegister & 1) undefinedNames = undefinedNames.map(rename);
}

export type Step = (first: never, second: never, third: never) => unknown;

/** An argument that may be undefined: the first (0) or the second (1). */
interface Suspect {
  readonly place: number;
  readonly name: string;
}

/** Makes `run` start an operation and name its undefined operands, as emitted code otherwise does. */
export function asOperation(description: string, suspects: Suspect[], run: Step): Step {
  const id = operationId(description);
  const namesFirst = suspects.some(({ place }) => place === 0);
  const namesSecond = suspects.some(({ place }) => place === 1);
  return (first, second, third) => {
    operationRegister = id;
    if ((namesFirst && first === undefined) || (namesSecond && second === undefined))
      noteSuspects(suspects, [first, second]);
    return run(first, second, third);
  };
}

function noteSuspects(suspects: Suspect[], args: unknown[]): void {
  for (const { place, name } of suspects) if (args[place] === undefined) noteUndefined(name);
}

/** Passes over the name of an undefined operand that is accepted without a warning. */
export function takeUndefinedName(): string | undefined {
  return operationRegister & 1 ? undefinedNames.shift() : undefined;
}

export function warnUninitialized(knownName?: string): void {
  if (!isEnabled('uninitialized')) return;
  const name = knownName ?? takeUndefinedName();
  const rest = undefinedNames;
  const operation = currentOperation();
  warnIf(
    'uninitialized',
    `Use of uninitialized value${name ? ` ${name}` : ''}${operation && ` in ${operation}`}`,
  );
  undefinedNames = rest;
}

/** For an undefined operand that perl converts twice: makes the next warning's name serve for two. */
export function repeatUndefinedName(): void {
  if (operationRegister & 1 && undefinedNames.length > 0) undefinedNames.unshift(undefinedNames[0]);
}

/** Gives the first of the two warnings. */
export function warnBeforeConverting(): void {
  repeatUndefinedName();
  warnUninitialized();
}

const reader = { operation: -1, name: '' };

/** What the operation that has just started calls the scalar that it is about to read, which may be a `substr`. */
export function noteReader(name: string): void {
  reader.operation = operationRegister;
  reader.name = name;
}

/** For `substr` or `vec` as an lvalue, whose string is read only when some later operation needs it. */
export function warnOfUndefinedTarget(name: string, target: Slot): void {
  if (reader.operation === operationRegister) name = reader.name;
  reader.operation = -1;
  warnUninitialized(currentOperation() === 'list assignment' ? nameAmongArguments(target) : name);
}

function nameAmongArguments(scalar: Slot): string {
  const index = scalar === undefinedScalar ? -1 : (state.frame?.args?.lastIndexOf(scalar) ?? -1);
  return index < 0 ? 'within @_' : `$_[${index}]`;
}
