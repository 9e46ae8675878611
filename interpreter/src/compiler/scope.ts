// Scopes: declaring lexicals, and undoing things however a block is left.
import { PerlArray } from '../runtime/array.ts';
import type { Container } from '../runtime/code.ts';
import { release } from '../runtime/counted.ts';
import { PerlHash } from '../runtime/hash.ts';
import { localHeight, restoreLocals } from '../runtime/local.ts';
import { Scalar } from '../runtime/scalar.ts';
import { optimizes } from '../runtime/state.ts';
import type { Lexical } from '../syntax/ast.ts';
import { releaseCode } from './counting.ts';
import { Choice } from './emitter.ts';
import { Leftovers } from './leftovers.ts';
import type { LexicalVariable, Unit } from './unit.ts';

export function newContainer({ sigil }: Lexical): Container {
  return sigil === '@' ? new PerlArray() : sigil === '%' ? new PerlHash() : new Scalar(undefined);
}

/** The first time, the container that compile-time code captured; after that, new ones. */
export function adoptCell(lexical: Lexical): Container {
  const cell = lexical.cell ?? newContainer(lexical);
  lexical.cell = undefined;
  return cell;
}

/** Cells whose scope has ended. Something may keep one alive, but a string `eval` can no longer find it by name. */
export const abandonedCells = new WeakSet<Container>();

const noteAbandoned = (cell: Container | undefined): unknown => cell && abandonedCells.add(cell);

export class Scope {
  private readonly unit: Unit;
  private readonly parent: Scope | undefined;
  private readonly addToHead: (code: string) => void;
  /** JS statements, run last to first. */
  private readonly cleanups: string[] = [];
  private readonly declared = new Set<Lexical>();
  private readonly loopDepth: number;
  private endsInLocal = false;
  private savesMatch = false;
  /** A loop's body leaves the last match to the loop. */
  readonly isLoopBody: boolean;
  /** Adds code before the current statement. A `my` that is not reached, as in `my $x if 0`, exists anyway. */
  addBeforeStatement: (code: string) => void;
  /** With labels to jump to, even a whole statement may not be reached. */
  allocatesOnEntry = false;
  isEvalBody = false;

  constructor(unit: Unit, isLoopBody: boolean) {
    this.unit = unit;
    this.parent = unit.scope;
    this.loopDepth = unit.loopDepth;
    this.isLoopBody = isLoopBody;
    this.addToHead = this.addBeforeStatement = unit.reserve();
  }

  /** Gives the lexical a JS variable, which the scope releases. `isBound` says that the caller fills it. */
  declare(lexical: Lexical, isBound = false): LexicalVariable {
    const { unit } = this;
    if (lexical.storage === 'state' || this.declared.has(lexical))
      return unit.variables.get(lexical) ?? unit.importCaptured(lexical)!;
    this.declared.add(lexical);
    const boxed = new Choice(
      !optimizes ||
        lexical.captured ||
        lexical.isConditional ||
        lexical.sigil !== '$' ||
        lexical.cell !== undefined,
    );
    const variable = { name: unit.freshName('v'), boxed, loopDepth: unit.loopDepth };
    unit.variables.set(lexical, variable);
    this.addToHead(`let ${variable.name};`);
    if (lexical.isConditional) return this.declareConditional(lexical, variable);
    if (lexical.cell !== undefined && !isBound) this.onExit(`${unit.call(noteAbandoned, variable.name)};`);
    const ifCounted = releaseCode(unit, variable.name);
    this.onExit(unit.either(boxed, ifCounted, releaseCode(unit, variable.name, true), ifCounted));
    if (isBound) return variable;
    const add = this.allocatesOnEntry ? this.addToHead : this.addBeforeStatement;
    add(unit.either(boxed, '', `${variable.name}=${this.allocation(lexical)};`, ''));
    return variable;
  }

  private declareConditional(lexical: Lexical, variable: LexicalVariable): LexicalVariable {
    const { unit } = this;
    const { name } = variable;
    const [leftovers, isReached] = [unit.constant(new Leftovers()), this.variable('false')];
    const add = this.allocatesOnEntry ? this.addToHead : this.addBeforeStatement;
    add(`${name}=${leftovers}.take(this)??${this.allocation(lexical)};`);
    unit.line(`${isReached}=true;`);
    this.onExit(
      `if(${isReached})${unit.call(release, name)};else if(${name})${leftovers}.keep(this,${name});`,
    );
    return variable;
  }

  private allocation(lexical: Lexical): string {
    const { unit } = this;
    if (lexical.cell !== undefined) return unit.call(adoptCell, unit.constant(lexical));
    if (lexical.sigil === '@') return `new ${unit.constant(PerlArray)}([])`;
    return lexical.sigil === '%'
      ? `new ${unit.constant(PerlHash)}()`
      : `new ${unit.constant(Scalar)}(undefined)`;
  }

  onExit(code: string): void {
    this.cleanups.push(code);
    this.endsInLocal = false;
  }

  /** A JS variable that the scope's cleanups can see. */
  variable(initial = 'undefined'): string {
    const name = this.unit.freshName('s');
    this.addToHead(`let ${name}=${initial};`);
    return name;
  }

  /** Call before emitting anything that pushes onto the stack of `local`s. */
  expectLocal(): void {
    if (this.endsInLocal) return;
    // The `local`s of a `(?{ })` last until the match backtracks or ends.
    if (this.parent === undefined && this.unit.definition.kind === 'patternCode') return;
    const height = this.variable(this.unit.call(localHeight));
    // Lexicals and locals are undone in the reverse of their order.
    this.addBeforeStatement(`${height}=${this.unit.call(localHeight)};`);
    this.onExit(`${this.unit.call(restoreLocals, height)};`);
    this.endsInLocal = true;
  }

  /** Call before emitting a match, whose captures last only as long as the scope. */
  expectMatch(): void {
    if (this.isLoopBody) return this.parent!.expectMatch();
    if (this.savesMatch) return;
    this.savesMatch = true;
    this.cleanups.unshift(`matchRegister=${this.variable('matchRegister')};`);
  }

  /** Whether a `my` at this point runs at most once each time that the scope is entered. */
  get isPassedOnce(): boolean {
    return this.unit.loopDepth === this.loopDepth;
  }

  /** Its JS variables end with it, though a statement modifier's `my` stays visible in Perl. */
  close(): void {
    for (const lexical of this.declared) this.unit.variables.delete(lexical);
  }

  get cleanupCode(): string {
    return this.cleanups.toReversed().join('');
  }
}

export function inScope(unit: Unit, emitBody: (scope: Scope) => void, isLoopBody = false): void {
  const outer = unit.scope;
  unit.line('{');
  const scope = new Scope(unit, isLoopBody);
  const addTry = unit.reserve();
  unit.scope = scope;
  emitBody(scope);
  unit.scope = outer;
  scope.close();
  const cleanups = scope.cleanupCode;
  if (cleanups !== '') addTry('try{');
  unit.line(cleanups === '' ? '}' : `}finally{${cleanups}}}`);
}

/** For statements inside an expression, which must not release that expression's temporaries. */
export function aboveTemporaries(unit: Unit, emitBody: () => void): void {
  const { site } = unit;
  unit.within({ floor: unit.hold(`temporariesRegister`).code, site }, emitBody);
  unit.line(unit.enterSite(site));
}
