// Blocks and statements. `loops.ts` has the loops.
import { formatLine } from '../builtins/formats.ts';
import type { Code } from '../runtime/code.ts';
import { releaseTemporaries } from '../runtime/counted.ts';
import { catchJump } from '../runtime/jumps.ts';
import { onScopeExit } from '../runtime/local.ts';
import type { Scalar } from '../runtime/scalar.ts';
import type { JumpTarget, Site } from '../runtime/site.ts';
import type { Block, Statement, StatementNode } from '../syntax/ast.ts';
import { scalarsOf } from './builtin-calls.ts';
import { emitClosure } from './closures.ts';
import { quote } from './emitter.ts';
import { emitTry } from './evaluation.ts';
import { emitCondition, emitScalar, truthOf } from './expressions.ts';
import { emitNestedFunction } from './functions.ts';
import { emitList } from './lists.ts';
import { emitBareBlock, emitForeach, emitWhile } from './loops.ts';
import { deliver, deliverNothing, deliverOperand } from './results.ts';
import { inScope } from './scope.ts';
import { emitGiven, emitWhen } from './switch.ts';
import { type Destination, nowhere, type Unit } from './unit.ts';
import { boxedLexical } from './variables.ts';

/** Makes `site` the running statement, and releases the last one's temporaries. */
export function startStatement(unit: Unit, site: Site): void {
  const { state, floor } = unit;
  unit.site = site;
  site.targets = unit.targets;
  unit.line(
    `${state}.site=${site.id};if(${state}.temporaries>${floor})${unit.call(releaseTemporaries, floor)};`,
  );
}

/** A block in a scope of its own. */
export function emitStatements(unit: Unit, block: Block, destination: Destination, isLoopBody = false): void {
  inScope(unit, () => emitStatementsInScope(unit, block, destination), isLoopBody);
}

export function emitStatementsInScope(unit: Unit, { statements }: Block, destination: Destination): void {
  const last = statements.findLastIndex(({ kind }) => kind !== 'empty' && kind !== 'lexicalSub');
  // A lexical sub is visible to everything after it, even if a jump skips its definition.
  for (const statement of statements)
    if (statement.kind === 'lexicalSub') unit.scope.declare(statement.lexical);
  const emitAt = (index: number): void =>
    emitStatement(unit, statements[index], index === last ? destination : nowhere);
  if (statements.some(({ labels }) => labels.length > 0)) emitLabelled(unit, statements, emitAt);
  else statements.forEach((_, index) => emitAt(index));
  if (last < 0) deliverNothing(destination);
}

/** Statements that `goto` can reach are the cases of a `switch` in a loop. */
function emitLabelled(unit: Unit, statements: Statement[], emitAt: (index: number) => void): void {
  const target: JumpTarget = {
    kind: 'goto',
    labels: statements.flatMap(({ labels }) => labels),
    outer: unit.targets,
  };
  const [next, loop] = [unit.variable('""'), unit.freshName('goto')];
  const exit = { target, jump: (_verb: string, label = '') => `${next}=${quote(label)};continue ${loop};` };
  unit.scope.allocatesOnEntry = true;
  unit.line(`${loop}:for(;;){try{switch(${next}){case "":`);
  unit.within({ targets: target, exits: [...unit.exits, exit], loopDepth: unit.loopDepth + 1 }, () => {
    statements.forEach(({ labels }, index) => {
      unit.line(labels.map((label) => `case ${quote(label)}:`).join(''));
      emitAt(index);
    });
  });
  unit.line(
    `}break;}catch(thrown){${next}=${unit.call(catchJump, 'thrown', unit.constant(target))}.label;}}`,
  );
}

function emitStatement(unit: Unit, statement: Statement, destination: Destination): void {
  unit.line('{');
  startStatement(unit, statement.site);
  unit.scope.addBeforeStatement = unit.reserve();
  emitStatementBody(unit, statement, destination);
  unit.line('}');
}

function emitStatementBody(unit: Unit, statement: Statement, destination: Destination): void {
  switch (statement.kind) {
    case 'expression':
      return deliver(unit, statement.expression, destination);
    case 'empty':
      return;
    case 'block':
      return emitBareBlock(unit, statement, destination);
    case 'if':
      return emitIf(unit, statement, destination);
    case 'while':
      return emitWhile(unit, statement, destination);
    case 'foreach':
      emitForeach(unit, statement);
      return deliverNothing(destination);
    case 'try':
      return emitTry(unit, statement, destination);
    case 'defer':
      emitDeferred(unit, statement.body);
      return deliverNothing(destination);
    case 'given':
      return emitGiven(unit, statement, destination);
    case 'when':
      return emitWhen(unit, statement, destination);
    case 'lexicalSub':
      return emitLexicalSub(unit, statement);
    case 'formatLine':
      emitFormatLine(unit, statement);
      return deliverNothing(destination);
  }
}

function emitIf(unit: Unit, { branches, otherwise }: StatementNode<'if'>, destination: Destination): void {
  // A labelled block keeps a long chain of `elsif`s flat.
  const done = unit.freshName('if');
  unit.braces(`${done}:`, () => {
    branches.forEach(({ condition, negated, body, site }, index) => {
      // Perl reports errors in an `elsif` condition at the line of the `if`.
      if (index > 0) unit.site = site;
      const isValue = destination.context !== 'void' && !otherwise && index === branches.length - 1;
      const value = isValue ? emitScalar(unit, condition) : undefined;
      const truth = value ? truthOf(unit, value) : emitCondition(unit, condition);
      unit.braces(`if(${negated ? '!' : ''}(${truth}))`, () => {
        emitStatements(unit, body, destination);
        unit.line(`break ${done};`);
      });
      if (value) deliverOperand(destination, value);
    });
    if (otherwise) emitStatements(unit, otherwise, destination);
  });
}

/** Runs `body` when the current scope ends. */
export function emitDeferred(unit: Unit, body: Block): void {
  unit.scope.expectLocal();
  const targets = { kind: 'barrier', labels: [], outer: unit.targets } as const;
  const run = unit.within({ targets }, () =>
    emitNestedFunction(unit, 'defer', () => emitStatements(unit, body, nowhere)),
  );
  unit.run(onScopeExit, run);
}

function emitLexicalSub(unit: Unit, { lexical, definition }: StatementNode<'lexicalSub'>): void {
  const holder = boxedLexical(unit.scope.declare(lexical));
  unit.run(defineLexicalSub, holder, emitClosure(unit, definition), `${lexical.storage === 'state'}`);
}

function defineLexicalSub(holder: Scalar, code: Code, isState: boolean): void {
  const current = holder.get() as Code | undefined;
  if (current === undefined || (code.isDefined && !(isState && current.isDefined))) holder.set(code);
}

function emitFormatLine(unit: Unit, statement: StatementNode<'formatLine'>): void {
  const evaluate = emitNestedFunction(unit, 'format', () => {
    unit.line(`return ${unit.call(scalarsOf, emitList(unit, statement.arguments, 'arguments'))};`);
  });
  unit.run(formatLine, unit.literal(statement.picture), evaluate);
}
