// `?:`, `&&`, `||` and `//` in scalar context. Their result is the very operand, which warnings can name.
import type { PerlArray } from '../runtime/array.ts';
import type { PerlHash } from '../runtime/hash.ts';
import { numifyElement } from '../runtime/numified.ts';
import type { Value } from '../runtime/value.ts';
import type { Expression, Lexical, Node } from '../syntax/ast.ts';
import { emitBranches, shortCircuitTest } from './conditions.ts';
import { Operand, type Origin } from './emitter.ts';
import { emitScalar, emitVoid } from './expressions.ts';
import { foldedValue, takenBranch } from './folding.ts';
import { originOf } from './operands.ts';
import { emitTraced } from './undefined-names.ts';
import type { Unit } from './unit.ts';

function numifyChosen(holder: PerlArray | PerlHash, key: Value): void {
  if (key !== undefined) numifyElement(holder, key as never);
}

const emitBranch = (unit: Unit, node: Expression): Operand =>
  unit.isHot ? emitScalar(unit, node) : emitTraced(unit, node);

/** The value of whichever branch runs. */
class Confluence {
  readonly code: string;
  private readonly unit: Unit;
  private readonly declare: (code: string) => void;
  private readonly branches: { value: Operand; append: (code: string) => void }[] = [];
  private origin: Origin | undefined = undefined;

  constructor(unit: Unit, initial?: Operand) {
    this.unit = unit;
    this.code = unit.variable(initial);
    this.declare = unit.reserve();
  }

  /** Call at the end of the branch that has computed `value`. */
  add(value: Operand): void {
    this.branches.push({ value, append: this.unit.reserve() });
  }

  take(node: Expression): void {
    const value = emitBranch(this.unit, node);
    this.unit.line(`${this.code}=${value};`);
    this.add(value);
  }

  get types(): Set<Operand['type']> {
    return new Set(this.branches.map(({ value }) => value.type));
  }

  /** `hasOneSuspect` is true if all operands but one are constants. */
  result(type: Operand['type'], hasOneSuspect: boolean): Operand {
    const named = this.branches.filter(({ value }) => value.name !== undefined);
    // What a branch has computed is out of reach after it, so it works out the name itself, if one is wanted.
    let text: string | undefined;
    const name = (mustExist: boolean): string => {
      if (text !== undefined) return text;
      text = this.unit.freshName('blamed');
      this.declare(`let ${text}="";`);
      for (const { value, append } of named)
        append(`if(${value}===undefined)${text}=${value.name!(mustExist || !hasOneSuspect)};`);
      return text;
    };
    return new Operand(this.code, type).with({
      name: named.length > 0 ? name : undefined,
      numify: this.numifier(),
      candidates: this.branches.flatMap(({ value }) => value.variable ?? value.candidates),
      isBranching: true,
      chosen: () => this.trackOrigin(),
    });
  }

  /** Only in code that runs once does each branch say what it has read. Elsewhere, just lexicals are marked. */
  private numifier(): Operand['numify'] {
    const { unit, branches } = this;
    const marks = branches.flatMap(({ value: { numify, variable, element, isBranching } }) => {
      if (numify && isBranching && !unit.isHot) return numify;
      if (!numify || element || !unit.variables.has(variable as Lexical)) return [];
      return unit.isHot
        ? numify
        : () => `${this.trackOrigin()[0]}===${unit.constant(variable)}&&(${numify()})`;
    });
    if (!unit.isHot && branches.some(({ value }) => value.element ?? value.chosen))
      marks.push(() => unit.call(numifyChosen, ...this.trackOrigin()));
    return marks.length > 0 ? () => marks.map((mark) => mark()).join() : undefined;
  }

  /** Makes each branch say what it has read, in JS variables that outlast any branch around this one. */
  private trackOrigin(): Origin {
    if (this.origin !== undefined) return this.origin;
    const { unit } = this;
    const [holder, key] = (this.origin = [unit.freshName('holder'), unit.freshName('key')]);
    this.declare(`var ${holder},${key};`);
    for (const { value, append } of this.branches) {
      const origin = originOf(unit, value);
      append(`${holder}=${origin[0]};${key}=${origin[1]};`);
    }
    return this.origin;
  }
}

/** A branch that cannot be taken may still declare something. */
const emitUnreached = (unit: Unit, node: Expression): void =>
  unit.braces('if(false)', () => emitVoid(unit, node));

export function emitLogical(unit: Unit, node: Node<'logical'>): Operand {
  const left = emitBranch(unit, node.left);
  const taken = takenBranch(node);
  if (taken === node.right) return emitBranch(unit, taken);
  if (taken === node.left) {
    emitUnreached(unit, node.right);
    return left;
  }
  const confluence = new Confluence(unit, left);
  // Only `&&` can give an undefined left operand.
  confluence.add(node.operator === '&&' ? left : left.with({ name: undefined }));
  unit.braces(`if(${shortCircuitTest(unit, node.operator, left)})`, () => confluence.take(node.right));
  return confluence.result('any', foldedValue(node.right) !== undefined);
}

export function emitConditional(unit: Unit, node: Node<'conditional'>): Operand {
  const confluence = new Confluence(unit);
  emitBranches(unit, node, (branch) => confluence.take(branch));
  const { types } = confluence;
  const result = confluence.result(types.size === 1 ? [...types][0] : 'any', takenBranch(node) !== undefined);
  const literal = foldedValue(node);
  return literal === undefined ? result : result.with({ literal, isSuspect: false });
}
