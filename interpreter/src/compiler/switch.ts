// `given` and `when`.
import { catchJump } from '../runtime/jumps.ts';
import type { JumpTarget } from '../runtime/site.ts';
import type { StatementNode } from '../syntax/ast.ts';
import { topicGlob } from './arguments.ts';
import { emitCondition } from './conditions.ts';
import { emitReference } from './constructors.ts';
import { emitLeaveWhen } from './jumps.ts';
import { borrowGlobal } from './list-functions.ts';
import { emitPlace } from './places.ts';
import { deliverNothing } from './results.ts';
import { inScope } from './scope.ts';
import { isAggregate, unwrap } from './shapes.ts';
import { emitStatements } from './statements.ts';
import type { Destination, Unit } from './unit.ts';

/** Emits a block that `break` (for a topic) or `continue` (for a `when`) leaves. */
function emitLeavable(unit: Unit, kind: 'topic' | 'when', emitBody: () => void): void {
  const target: JumpTarget = { kind, labels: [], outer: unit.targets };
  const label = unit.freshName(kind);
  unit.line(`${label}:try{`);
  unit.within(
    { targets: target, exits: [...unit.exits, { target, jump: () => `break ${label};` }] },
    emitBody,
  );
  unit.line(`}catch(thrown){${unit.call(catchJump, 'thrown', unit.constant(target))};}`);
}

export function emitGiven(
  unit: Unit,
  { topic, body }: StatementNode<'given'>,
  destination: Destination,
): void {
  inScope(unit, (scope) => {
    const slot = isAggregate(unwrap(topic))
      ? emitReference(unit, topic).code
      : emitPlace(unit, topic).container(true);
    borrowGlobal(unit, scope, unit.constant(topicGlob))(slot);
    unit.within({ topicResult: destination }, () =>
      emitLeavable(unit, 'topic', () => emitStatements(unit, body, destination)),
    );
  });
}

export function emitWhen(
  unit: Unit,
  { condition, body }: StatementNode<'when'>,
  destination: Destination,
): void {
  const test = condition === undefined ? 'true' : emitCondition(unit, condition);
  unit.braces(`if(${test})`, () =>
    emitLeavable(unit, 'when', () => {
      emitStatements(unit, body, unit.topicResult);
      emitLeaveWhen(unit, 'break', condition === undefined ? 'default' : 'when');
    }),
  );
  deliverNothing(destination);
}
