// The arguments of a builtin's call, and the names that its warnings give to the undefined ones.
import type { PerlArray } from '../runtime/array.ts';
import { bufferedOrValue } from '../runtime/buffer.ts';
import { sharingOddValues } from '../runtime/numified.ts';
import { noteUndefined, takeUndefinedName, unsearchable } from '../runtime/operations.ts';
import { heldBy, Scalar, type Slot, valueOf, valuesOf } from '../runtime/scalar.ts';
import { Special } from '../runtime/special.ts';
import type { Value } from '../runtime/value.ts';
import type { Expression, Node } from '../syntax/ast.ts';
import { emitArgumentSlot, isArgumentElement } from './arguments.ts';
import { emitBuiltinContainer, emitLateSubstr, scalarsOf } from './builtin-calls.ts';
import { emitRespelling, namedAsItWas } from './element-aliases.ts';
import { anotherSuspect, type Js, Operand, quote } from './emitter.ts';
import { evaluateAhead } from './late-reads.ts';
import { appendAll, ListBuilder } from './list-builder.ts';
import { addRepetition, addToList, emitList } from './lists.ts';
import { aliasedTargets, contentOperand } from './patterns.ts';
import { emitPlace, emitSubscript } from './places.ts';
import { remembering } from './remembered-constants.ts';
import {
  flatten,
  holdsSubstr,
  isArgumentArray,
  isSingle,
  sigilOf,
  unwrap,
  yieldsContainer,
} from './shapes.ts';
import {
  emitOperand,
  emitSources,
  isShortEnough,
  nameByElimination,
  noteUndefinedScalars,
  noteUndefinedSlots,
  variablesIn,
} from './undefined-names.ts';
import type { Unit } from './unit.ts';
import { emitVariable, variableName } from './variables.ts';

/** Names each undefined value of a list that is the one array `name`, or else `fallback`. */
function noteUndefinedItems(
  values: Value[],
  from: number,
  to: number,
  source: [name: string, array?: PerlArray] | undefined,
  fallback: string,
): void {
  for (let index = from; index < to; index++) {
    if (values[index] !== undefined) continue;
    noteUndefined((source && nameOfItem(source[0], source[1], index - from)) || fallback);
  }
}

/** Empty for an element that perl cannot find. */
export function nameOfItem(name: string, array: PerlArray | undefined, index: number): string {
  const isFound =
    array === undefined ||
    array.magic !== undefined ||
    (array.isOccupied(index) && isShortEnough(array) && !unsearchable.has(array));
  return isFound ? `$${name}[${index}]` : '';
}

const takingNumbers = new Set(
  'abs int sqrt sin cos exp log chr rand sprintf printf pack substr index rindex splice vec'.split(' '),
);

/** For `join`, which warns of an undefined item before it reads the next, as reading a `substr` may warn too. */
const leavingMagicUnread = (slots: Slot[]): Slot[] =>
  slots.map((slot) => (slot instanceof Scalar && slot.value instanceof Special ? slot : valueOf(slot)));

/** The arguments of one call as they are emitted, and the JS that names the undefined ones. */
export class Arguments {
  readonly codes: string[] = [];
  private readonly unit: Unit;
  /** In the order in which they are converted. */
  operands: Operand[] = [];
  /** Each gives JS, once it is known whether there is only one suspect. */
  private readonly listNotes: (() => string)[] = [];
  /** If not, perl names only a variable that exists and holds the undefined scalar. */
  hasOneSuspect = false;

  /** The function takes `Slot`s, and marks those that it uses as numbers. */
  private readonly marksNumbers: boolean;

  private readonly takesLvalues: boolean;

  private readonly joinsItems: boolean;

  private readonly description: string;

  constructor(unit: Unit, functionName: string, description = functionName, givesList = false) {
    this.joinsItems = functionName === 'join' || (functionName === 'reverse' && !givesList);
    this.description = description;
    this.unit = unit;
    this.marksNumbers = functionName === 'pack';
    this.takesLvalues = functionName === 'sprintf';
  }

  addValue(node: Expression, isNumber = false, later: Expression[] = []): void {
    const given = namedAsItWas(this.unit, emitOperand(this.unit, node), later);
    const operand = isNumber ? remembering(this.unit, given) : given;
    this.operands.push(operand);
    this.codes.push(operand.code);
  }

  /** A variable is passed as its container if it has one. */
  addSlot(node: Expression, needsContainer: boolean, isDeferred = false): void {
    const { unit } = this;
    const variable = unwrap(node);
    if (needsContainer) {
      if (variable.kind === 'transliterate') aliasedTargets.add(variable.target);
      const isPart =
        isDeferred && variable.kind === 'builtin' && variable.name === 'substr' && yieldsContainer(variable);
      const container = isPart
        ? emitBuiltinContainer(unit, variable, true).code
        : emitPlace(unit, node).container(isDeferred);
      this.operands.push(contentOperand(unit, node, container));
      return void this.codes.push(container);
    }
    const isElement = variable.kind === 'arrayElement' || variable.kind === 'hashElement';
    if (isElement && unit.isHot && !unit.readsMayWarn && !unit.evaluatedAhead.has(node))
      return this.addElementSlot(variable);
    if (sigilOf(variable) !== '$' || variable.kind === 'local' || unit.readsMayWarn)
      return this.addValue(node);
    const lexical = variable.kind === 'lexical' ? emitPlace(unit, variable).variable : undefined;
    const slot = unit.hold(lexical?.name ?? emitVariable(unit, variable, false));
    const value = new Operand(
      lexical
        ? unit.either(lexical.boxed, slot.code, `${slot}.value`, unit.call(heldBy, slot))
        : `${slot}.value`,
    );
    const name = variableName(variable);
    this.operands.push(value.named(name === undefined ? undefined : () => quote(`$${name}`)));
    this.codes.push(slot.code);
  }

  /** An element is passed as its container only if that has a buffer. */
  private addElementSlot(node: Node<'arrayElement' | 'hashElement'>): void {
    const { unit } = this;
    const read = (slot: Js, name: Operand['name']): void => {
      this.operands.push(unit.hold(unit.call(bufferedOrValue, slot)).named(name));
      this.codes.push(this.operands.at(-1)!.code);
    };
    if (isArgumentElement(node))
      return read(emitArgumentSlot(unit, node.index.value), () => quote(`$_[${node.index.value}]`));
    const { aggregate, key, name } = emitSubscript(unit, node);
    read(`${aggregate}.slotAt(${key})`, name);
  }

  addValues(nodes: Expression[], namesUndefined: boolean): void {
    const { unit } = this;
    const items = flatten(nodes);
    const marksVariables = this.takesLvalues && !unit.isHot && items.every(isSingle);
    const needsOperands = namesUndefined && (unit.mayWarnOfUndefined || marksVariables);
    if (!needsOperands || (items.length > 30 && !this.hasRepetition(items)))
      return void this.codes.push(emitList(unit, items));
    evaluateAhead(unit, items, (item) => (this.tracedVariables(item).length > 0 ? 'traced' : 'values'));
    if (items.every(isSingle)) {
      const operands = items.map((item, index) =>
        namedAsItWas(unit, this.emitItem(item), items.slice(index + 1)),
      );
      this.operands.push(...operands);
      return void this.codes.push(`[${operands}]`);
    }
    const builder = new ListBuilder(unit, 'values');
    const spans = items.map((_, index) => this.addItem(builder, items, index));
    const list = builder.finish();
    this.codes.push(list);
    this.listNotes.push(...spans.map((note) => () => note(list)));
  }

  /** For a function that converts a copy if its list has just one item, so that no search can find that. */
  forgetLoneName(): void {
    const list = this.codes.at(-1);
    this.listNotes.push(() => `${list}.length===1&&${this.unit.call(takeUndefinedName)}`);
  }

  /** Call last, with all the arguments. */
  nameByFirstMention(nodes: Expression[]): void {
    const respelling = emitRespelling(this.unit, nodes);
    if (respelling !== undefined) this.listNotes.push(() => respelling);
  }

  addScalars(nodes: Expression[], namesUndefined: boolean): void {
    const { unit } = this;
    const scalars = unit.hold(unit.call(scalarsOf, emitList(unit, nodes, 'lvalues'))).code;
    this.codes.push(scalars);
    if (!namesUndefined || !unit.mayWarnOfUndefined) return;
    const sources = emitSources(unit, nodes.flatMap(variablesIn));
    this.listNotes.push(() => unit.call(noteUndefinedScalars, scalars, sources));
  }

  private emitItem(item: Expression): Operand {
    const { unit } = this;
    const part = this.takesLvalues ? emitLateSubstr(unit, item) : undefined;
    if (part) return unit.hold(`(${unit.operation('sprintf')},${part}.get())`);
    const format = this.takesLvalues ? this.operands[0].literal : undefined;
    const operand = emitOperand(unit, item);
    return typeof format === 'string' && !/[sv]/.test(format) ? remembering(unit, operand) : operand;
  }

  private hasRepetition(items: Expression[]): boolean {
    return this.marksNumbers && items.some((item) => item.kind === 'binary' && !isSingle(item));
  }

  /** Those in which a list's undefined items are to be looked for. */
  private tracedVariables(item: Expression): Expression[] {
    return sigilOf(item) === '@' || this.marksNumbers ? [] : variablesIn(item);
  }

  private addItem(builder: ListBuilder, items: Expression[], index: number): (list: string) => string {
    const { unit } = this;
    const item = items[index];
    if (isSingle(item)) {
      const operand = namedAsItWas(unit, emitOperand(unit, item), items.slice(index + 1));
      builder.add(operand);
      return () =>
        operand.type === 'any'
          ? `${operand}===undefined&&${unit.call(noteUndefined, operand.name?.(true) ?? '""')}`
          : '0';
    }
    const fallback = (): string => quote(this.hasOneSuspect ? nameByElimination(unit, item) : '');
    const variables = this.tracedVariables(item);
    if (variables.length > 0 || holdsSubstr([item])) {
      const slots = emitList(unit, [item], 'traced');
      if (holdsSubstr([item])) unit.line(`${unit.operation(this.description)};`);
      const sources = emitSources(unit, variables);
      const isReadInTurn = holdsSubstr([item]) && this.joinsItems;
      const values = unit.hold(unit.call(isReadInTurn ? leavingMagicUnread : valuesOf, slots));
      builder.addWith((list) => unit.call(appendAll, list, values));
      const mayBeUndefined = isReadInTurn ? 'true' : `${values}.includes(undefined)`;
      return () => `${mayBeUndefined}&&${unit.call(noteUndefinedSlots, slots, values, sources, fallback())}`;
    }
    const from = items.length === 1 ? 0 : unit.hold(`${builder.finish()}.length`);
    if (this.marksNumbers && item.kind === 'binary' && !unit.evaluatedAhead.has(item))
      addRepetition(builder, item, unit.call(sharingOddValues, emitList(unit, [item.left])));
    else addToList(builder, item);
    const to = unit.hold(`${builder.finish()}.length`);
    const name = sigilOf(item) === '@' ? variableName(item) : undefined;
    const array =
      name === undefined || isArgumentArray(item) || item.kind === 'my' ? '' : emitVariable(unit, item);
    const source = name === undefined ? 'undefined' : `[${quote(name)},${array}]`;
    return (list) => unit.call(noteUndefinedItems, list, from, to, source, fallback());
  }

  /** JS that starts the operation and then calls `run`. */
  call(run: (...args: never[]) => unknown, ...first: string[]): string {
    const { unit, description } = this;
    const suspects = this.hasOneSuspect ? this.operands : [...this.operands, anotherSuspect];
    const notes = this.listNotes.map((note) => note());
    const steps = [unit.operation(description, suspects, notes.length > 0), ...notes];
    const call = unit.call(run, ...first, ...this.codes);
    return `(${steps},${takingNumbers.has(description) ? unit.numifying(call, this.operands) : call})`;
  }
}
