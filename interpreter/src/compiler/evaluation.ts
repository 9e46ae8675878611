// `do`, `eval`, `try` and `require`.
import { enterEval, leaveFrame, protectResult } from '../runtime/frames.ts';
import type { Block, Node, StatementNode } from '../syntax/ast.ts';
import { catchError, caughtValue, clearError, finishEval, localizeError } from './catching.ts';
import { emitCatching } from './dying.ts';
import { Operand } from './emitter.ts';
import { emitScalar } from './expressions.ts';
import { requireValue } from './loading.ts';
import { nothing, wantCode, type Context } from './results.ts';
import { aboveTemporaries, inScope } from './scope.ts';
import { emitDeferred, emitStatements, emitStatementsInScope } from './statements.ts';
import { evaluateString, type EvalScope } from './string-eval.ts';
import type { Destination, Exit, Unit } from './unit.ts';
import { boxedLexical, lexicalVariable } from './variables.ts';

/** A destination that puts the value in `result`, safe from the scopes that are then left. */
function storingIn(unit: Unit, result: string, context: Context, after = '', aliases = false): Destination {
  const { floor } = unit;
  const store = (value: string, isPrimitive: boolean): void =>
    unit.line(`${result}=${isPrimitive ? value : unit.call(protectResult, value, floor)};${after}`);
  return { context, aliases, store };
}

const blockEvaluation = { text: undefined, isRequire: false, catches: true };

/** No jump ends here, but `last` and its kin warn as they pass. */
const evalBoundary: Exit = { target: { kind: 'eval', labels: [], outer: undefined }, jump: () => '' };

function emitEvalBlock(unit: Unit, body: Block, result: string, context: Context): void {
  const frame = unit.hold(unit.call(enterEval, unit.constant(blockEvaluation), wantCode(context)));
  const done = unit.freshName('eval');
  const returning = storingIn(unit, result, context, `break ${done};`);
  unit.line('try{');
  const caught = emitCatching(unit, () => {
    unit.line(`${unit.call(clearError)};${done}:`);
    unit.within(
      {
        returning,
        exits: [...unit.exits, evalBoundary],
        confinement: "Can't goto subroutine from an eval-block",
      },
      () =>
        inScope(unit, (scope) => {
          scope.isEvalBody = true;
          emitStatementsInScope(unit, body, returning);
        }),
    );
    unit.run(finishEval, wantCode(context), unit.floor);
  });
  unit.line(
    `if(${caught}!==undefined){${unit.call(catchError, caught, unit.floor)};${result}=${nothing(context)};}`,
  );
  unit.line(`}finally{${unit.call(leaveFrame, frame)};}`);
}

/** JS for the containers of the lexicals that code compiled at run time can see, in the order of `scope`. */
export function emitVisibleContainers(unit: Unit, { visible }: EvalScope): string {
  unit.realArguments.isGeneral = true;
  unit.calls++;
  const lexicals = [...visible.values()].filter((entry) => 'sigil' in entry);
  return `[${lexicals.map((lexical) => boxedLexical(lexicalVariable(unit, lexical)))}]`;
}

/** In list context, the result may be a JS array or a lone value. */
export function emitBlockValue(
  unit: Unit,
  node: Node<'do' | 'evalBlock' | 'evalString'>,
  context: Context,
  aliases = false,
): Operand {
  if (node.kind === 'evalString') {
    const source = emitScalar(unit, node.source);
    unit.line(`${unit.operation('eval "string"', [source])};`);
    const containers = emitVisibleContainers(unit, node);
    return unit.hold(unit.call(evaluateString, source, unit.constant(node), containers, wantCode(context)));
  }
  const result = unit.variable(nothing(context));
  aboveTemporaries(unit, () => {
    if (node.kind === 'evalBlock') emitEvalBlock(unit, node.body, result, context);
    else emitStatements(unit, node.body, storingIn(unit, result, context, '', aliases));
  });
  return new Operand(result);
}

export function emitTry(
  unit: Unit,
  { body, error, handler, cleanup }: StatementNode<'try'>,
  destination: Destination,
): void {
  inScope(unit, () => {
    if (cleanup) emitDeferred(unit, cleanup, 'finally');
    unit.scope.expectLocal();
    unit.run(localizeError);
    const caught = emitCatching(unit, () => emitStatements(unit, body, destination));
    unit.braces(`if(${caught}!==undefined)`, () => {
      const value = unit.hold(unit.call(caughtValue, caught));
      inScope(unit, (scope) => {
        unit.line(`${boxedLexical(scope.declare(error))}.replace(${value});${unit.call(clearError)};`);
        emitStatementsInScope(unit, handler, destination);
      });
    });
  });
}

export function emitRequire(unit: Unit, { operand }: Node<'require'>): Operand {
  unit.calls++;
  return unit.hold(unit.call(requireValue, emitScalar(unit, operand)));
}
