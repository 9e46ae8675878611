// Compiling a whole sub, file or `eval` to a JS function.
import { ArgumentUse, type Body } from '../runtime/code.ts';
import { die } from '../runtime/errors.ts';
import { enterSub, leaveSub, protectResult } from '../runtime/frames.ts';
import { ReadOnly, Scalar, type Slot, undefinedScalar } from '../runtime/scalar.ts';
import { Want } from '../runtime/value.ts';
import type { Lexical, SubDefinition } from '../syntax/ast.ts';
import { bindArguments, unbindArguments } from './arguments.ts';
import { constantPhaseBody } from './constant-data.ts';
import { releasingTo } from './counting.ts';
import { emitSubBody } from './dying.ts';
import { asArray } from './list-builder.ts';
import { signalCheck } from './loops.ts';
import { deliverNothing } from './results.ts';
import { inScope, Scope } from './scope.ts';
import { emitSignature } from './signatures.ts';
import { emitStatementsInScope, startsPlainly, startStatement } from './statements.ts';
import { type Destination, Unit, type Variant } from './unit.ts';

/** What an lvalue sub returns, if it can be assigned to. */
function assignable(result: Slot | Slot[], want: Want): Slot | Slot[] {
  if (want !== Want.List && (result === undefined || result === undefinedScalar))
    die("Can't return undef from lvalue subroutine");
  for (const slot of asArray(result)) {
    if (slot !== undefinedScalar && slot instanceof Scalar && slot.value instanceof ReadOnly)
      die("Can't return a readonly value from lvalue subroutine");
  }
  return result;
}

function returningFrom(unit: Unit, context: Destination['context'], aliases = false): Destination {
  const { floor } = unit;
  return {
    context,
    aliases,
    store(result, isPrimitive) {
      if (isPrimitive && !aliases) return unit.line(`${releasingTo(unit, floor)}return ${result};`);
      const checked = aliases && unit.variant === 'assigned' ? unit.call(assignable, result, 'want') : result;
      unit.line(`return ${unit.call(protectResult, checked, floor)};`);
    },
  };
}

function emitOutermostScope(unit: Unit, scope: Scope): void {
  const { definition, realArguments } = unit;
  if (unit.isSub) scope.onExit(`${unit.call(leaveSub, 'this', 'frame')};`);
  if (unit.ownsArguments)
    scope.onExit(unit.either(realArguments, '', `${unit.call(unbindArguments, 'outerArguments')};`));
  if (unit.variant === 'assigned') startStatement(unit, definition.site);
  if (definition.signature) emitSignature(unit, definition.signature);
  else unit.releasesTemporaries = !startsPlainly(definition.body!);
  const addTry = unit.reserve();
  scope.isEvalBody = definition.kind === 'eval';
  emitStatementsInScope(unit, definition.body!, unit.returning);
  deliverNothing(unit.returning);
  // Unless it dies, the lexicals of a file or a string `eval` go once its caller's statement is current again.
  if ((definition.kind === 'file' || definition.kind === 'eval') && scope.cleanupCode !== '') {
    const hasDied = scope.variable('false');
    addTry('try{');
    unit.line(`}catch(thrown){${hasDied}=true;throw thrown}`);
    scope.onExit(`if(!${hasDied})siteRegister=${unit.state}.frame?.site??siteRegister;`);
  }
}

export interface CompiledBody {
  readonly body: Body;
  readonly argumentUse: ArgumentUse;
}

/** `captured` lists the lexicals whose containers are the closure's `captures`, in order. */
export function compileBody(
  definition: SubDefinition,
  captured: readonly Lexical[],
  variant: Variant,
): CompiledBody {
  const direct = constantPhaseBody(definition);
  if (direct !== undefined) return { body: direct, argumentUse: ArgumentUse.Aliases };
  const unit = new Unit(definition, variant, captured);
  const { realArguments } = unit;

  unit.line(`const floor=temporariesRegister;let shifted=0,sought="",tail;`);
  // This is the form in which `first` and its kin run a block, from a loop of their own.
  if (variant === 'sharing') unit.line(signalCheck(unit));
  if (unit.isSub)
    unit.line(
      `const frame=${unit.call(enterSub, 'this', unit.ownsArguments ? 'args' : 'undefined', 'want')};`,
    );
  if (unit.ownsArguments)
    unit.line(unit.either(realArguments, '', `const outerArguments=${unit.call(bindArguments, 'args')};`));
  unit.returning = returningFrom(unit, 'caller', variant === 'lvalue' || variant === 'assigned');
  const parameters = emitSubBody(unit, () => inScope(unit, (scope) => emitOutermostScope(unit, scope)));
  unit.line(unit.either(realArguments, '', 'return tail.run(want,args);'));
  const needsAliases = realArguments.isGeneral || definition.attributes.includes('lvalue');
  const argumentUse = needsAliases ? ArgumentUse.Aliases : unit.argumentUse;
  return { body: unit.finish(parameters, definition.name) as Body, argumentUse };
}

/**
 * Emits a JS closure for a block that the runtime calls back: a comparator, a replacement, a `defer`.
 * `emitBody` is given the destination of its scalar result.
 */
export function emitNestedFunction(
  unit: Unit,
  purpose: string,
  emitBody: (destination: Destination) => void,
): string {
  const [name, floor] = [unit.freshName(purpose), unit.freshName('floor')];
  const confinement = "Can't goto subroutine outside a subroutine";
  unit.nestedFunction(name, () => {
    unit.line(`const ${floor}=temporariesRegister;`);
    unit.within({ floor, exits: [], catcher: undefined, site: unit.site, confinement }, () => {
      const returning = returningFrom(unit, 'scalar');
      unit.within({ returning }, () => inScope(unit, () => emitBody(returning)));
    });
  });
  return name;
}
