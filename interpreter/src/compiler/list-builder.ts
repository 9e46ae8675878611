// Building the JS array of a list, from single values, whole arrays and the results of subs.
import type { PerlArray } from '../runtime/array.ts';
import { keepAlive } from '../runtime/counted.ts';
import type { PerlHash } from '../runtime/hash.ts';
import { Scalar, type Slot, valuesOf } from '../runtime/scalar.ts';
import type { Js } from './emitter.ts';
import type { Unit } from './unit.ts';

/**
 * `values` gives a `Value[]`. The others give a `Slot[]` that holds containers where the expression has
 * them: `lvalues` creates missing elements, and `arguments` leaves that until they are assigned to.
 * `targets` is `lvalues` for the left of an assignment, where an array or a hash stays whole.
 *
 * Three more are like `arguments`. `topics`, for `map` and `grep`, creates a missing element at once.
 * `existing` creates none, even in a slice. `traced` is `existing` for a reader, who needs the containers of
 * undefined elements only, to name them in warnings.
 */
export type ListMode = 'values' | 'arguments' | 'topics' | 'existing' | 'traced' | 'lvalues' | 'targets';

export const isModifying = (mode: ListMode): boolean => mode === 'lvalues' || mode === 'targets';

/** Whether the list is for code that only reads its items. */
export const isReading = (mode: ListMode): boolean => mode === 'values' || mode === 'traced';

/** The mode for the operands of `reverse`, `sort` or a list slice, which pass on what they are given. */
export const passedOn = (mode: ListMode): ListMode => (isReading(mode) ? mode : 'existing');

export function appendAll(list: Slot[], items: Slot[] | Slot): Slot[] {
  if (!Array.isArray(items)) list.push(items);
  else for (let index = 0; index < items.length; index++) list.push(items[index]);
  return list;
}

export const asArray = (result: Slot[] | Slot): Slot[] => (Array.isArray(result) ? result : [result]);

function spreadResults(items: (Slot | Slot[])[]): Slot[] {
  for (let index = 0; index < items.length; index++)
    if (Array.isArray(items[index])) return items.reduce(appendAll, []);
  return items as Slot[];
}

/** Stands in a list of targets for an array or a hash, which takes all the values that remain. */
export class WholeTarget extends Scalar {
  readonly aggregate: PerlArray | PerlHash;

  constructor(aggregate: PerlArray | PerlHash) {
    super(undefined);
    this.aggregate = keepAlive(aggregate);
  }
}

const mostPending = 100;

/** Builds a JS array, as one literal if it can. */
export class ListBuilder {
  readonly unit: Unit;
  readonly mode: ListMode;
  private list: string | undefined = undefined;
  private pending: Js[] = [];
  /** Those of `pending` that are the results of subs, and so may be JS arrays. */
  private results: Js[] = [];

  constructor(unit: Unit, mode: ListMode) {
    this.unit = unit;
    this.mode = mode;
  }

  get wantsAliases(): boolean {
    return this.mode !== 'values';
  }

  add(item: Js): void {
    if (this.pending.push(item) >= mostPending) this.finish();
  }

  /** `emit` gives JS that appends to the JS array that it is given, and evaluates to that array. */
  addWith(emit: (list: string) => string): void {
    if (this.list === undefined)
      this.list = this.unit.hold(emit(this.pending.length > 0 ? this.finish() : '[]')).code;
    else this.unit.line(`${emit(this.finish())};`);
  }

  /** Adds a JS array that nothing else uses. */
  addAll(items: string): void {
    if (this.list === undefined && this.pending.length === 0) this.list = this.unit.hold(items).code;
    else this.addWith((list) => this.unit.call(appendAll, list, items));
  }

  /** Adds what a sub returned in list context. */
  addResult(result: Js): void {
    this.results.push(result);
    this.add(result);
  }

  addSlots(slots: string): void {
    this.addAll(this.wantsAliases ? slots : this.unit.call(valuesOf, slots));
  }

  /** Emits what is added by `emit` under a JS `if` or `else`. Call `finish` before the test is evaluated. */
  branch(header: string, emit: () => void): void {
    this.unit.braces(header, () => {
      emit();
      this.finish();
    });
  }

  /** The JS array, with everything added so far. */
  finish(): string {
    const { unit, pending, results } = this;
    if (this.list === undefined) this.list = unit.hold(this.pendingArray()).code;
    else if (results.length > 0) unit.run(appendAll, this.list, this.pendingArray());
    else if (pending.length > 0) unit.line(`${this.list}.push(${pending});`);
    this.pending = [];
    this.results = [];
    return this.list;
  }

  private pendingArray(): string {
    const { unit, pending, results } = this;
    if (results.length === 0) return `[${pending}]`;
    return pending.length === 1 ? unit.call(asArray, results[0]) : unit.call(spreadResults, `[${pending}]`);
  }
}
