// `?:`, `&&`, `||` and `//` in scalar context. Their result is the very operand, which warnings can name.
import type { Expression, Node } from '../syntax/ast.ts';
import { emitBranches, shortCircuitTest } from './conditions.ts';
import { Operand } from './emitter.ts';
import { emitScalar, emitVoid } from './expressions.ts';
import { foldedValue, takenBranch } from './folding.ts';
import { variableOf } from './operands.ts';
import { isPlainLexical, unwrap } from './shapes.ts';
import type { Unit } from './unit.ts';

/** The value of whichever branch runs. */
class Confluence {
  readonly code: string;
  private readonly unit: Unit;
  private readonly declare: (code: string) => void;
  private readonly branches: { node: Expression; value: Operand; append: (code: string) => void }[] = [];

  constructor(unit: Unit, initial?: Operand) {
    this.unit = unit;
    this.code = unit.variable(initial);
    this.declare = unit.reserve();
  }

  /** Call at the end of the branch that has computed `value`. */
  add(node: Expression, value: Operand): void {
    this.branches.push({ node, value, append: this.unit.reserve() });
  }

  take(node: Expression): void {
    const value = emitScalar(this.unit, node);
    this.unit.line(`${this.code}=${value};`);
    this.add(node, value);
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
    let chosen: string | undefined;
    const lexicals = this.branches.filter(({ node, value }) => value.numify && isPlainLexical(unwrap(node)));
    const numify = (): string => lexicals.map(({ value }) => value.numify!()).join();
    return new Operand(this.code, type).with({
      name: named.length > 0 ? name : undefined,
      numify: lexicals.length > 0 ? numify : undefined,
      candidates: this.branches.flatMap(({ value }) =>
        value.element ? [] : (value.variable ?? value.candidates),
      ),
      chosen: () => (chosen ??= this.trackVariable()),
    });
  }

  /** Makes each branch say which variable it has read, in the JS variable that this returns. */
  private trackVariable(): string {
    const { unit } = this;
    const chosen = unit.freshName('chosen');
    this.declare(`let ${chosen};`);
    for (const { value, append } of this.branches) append(`${chosen}=${variableOf(unit, value)};`);
    return chosen;
  }
}

/** A branch that cannot be taken may still declare something. */
const emitUnreached = (unit: Unit, node: Expression): void =>
  unit.braces('if(false)', () => emitVoid(unit, node));

export function emitLogical(unit: Unit, node: Node<'logical'>): Operand {
  const left = emitScalar(unit, node.left);
  const taken = takenBranch(node);
  if (taken === node.right) return emitScalar(unit, taken);
  if (taken === node.left) {
    emitUnreached(unit, node.right);
    return left;
  }
  const confluence = new Confluence(unit, left);
  // Only `&&` can give an undefined left operand.
  confluence.add(node.left, node.operator === '&&' ? left : left.with({ name: undefined }));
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
