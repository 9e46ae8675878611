// Blocks and statements. `loops.ts` has the loops.
import { formatLine } from '../builtins/formline.ts';
import { onScopeExit } from '../runtime/local.ts';
import type { Site } from '../runtime/site.ts';
import type { Block, Statement, StatementNode } from '../syntax/ast.ts';
import { scalarsOf } from './builtin-calls.ts';
import { constantTruth, emitCondition, truthOf } from './conditions.ts';
import { releasingTo } from './counting.ts';
import { emitCatching, emitRethrow } from './dying.ts';
import { emitTry } from './evaluation.ts';
import { emitScalar } from './expressions.ts';
import { emitNestedFunction } from './functions.ts';
import { emitLabelled, hasLabels, isEnteredByGoto, refuseEntry } from './labels.ts';
import { emitLexicalSubs } from './lexical-subs.ts';
import { emitList } from './lists.ts';
import { emitBareBlock, emitForeach, emitWhile } from './loops.ts';
import { deliver, deliverNothing, deliverOperand } from './results.ts';
import { inScope } from './scope.ts';
import { emitGiven, emitWhen } from './switch.ts';
import { type Destination, nowhere, type Unit } from './unit.ts';

/** Makes `site` the running statement, and releases the last one's temporaries. `id` is JS for a stand-in's id. */
export function startStatement(unit: Unit, site: Site, id?: string): void {
  moveTo(unit, site, id);
  if (unit.releasesTemporaries) unit.line(releasingTo(unit, unit.floor));
  unit.releasesTemporaries = true;
}

function moveTo(unit: Unit, site: Site, id?: string): void {
  unit.site = site;
  site.targets = unit.targets;
  unit.line(id ? `siteRegister=${id};` : unit.enterSite(site));
}

/** Whether nothing runs before the first statement, and no jump can lead back to it. */
export const startsPlainly = ({ statements }: Block): boolean =>
  statements.length > 0 && !hasLabels(statements) && !statements.some(({ kind }) => kind === 'lexicalSub');

/** A block in a scope of its own. */
export function emitStatements(unit: Unit, block: Block, destination: Destination, isLoopBody = false): void {
  inScope(unit, () => emitStatementsInScope(unit, block, destination), isLoopBody);
}

export function emitStatementsInScope(unit: Unit, { statements }: Block, destination: Destination): void {
  const last = statements.findLastIndex(({ kind }) => kind !== 'lexicalSub');
  emitLexicalSubs(unit, statements);
  const emitAt = (index: number): void =>
    emitStatement(unit, statements[index], index === last ? destination : nowhere);
  if (hasLabels(statements)) emitLabelled(unit, statements, emitAt);
  else statements.forEach((_, index) => emitAt(index));
  if (last < 0) deliverNothing(destination);
}

function emitStatement(unit: Unit, statement: Statement, destination: Destination): void {
  unit.braces('', () => {
    if (statement.kind === 'foreach' || statement.kind === 'given' || statement.kind === 'defer')
      refuseEntry(unit, statement);
    startStatement(unit, statement.site);
    unit.scope.addBeforeStatement = unit.reserve();
    const emitBody = (): void => emitStatementBody(unit, statement, destination);
    if (!unit.scope.isEvalBody || !compoundKinds.has(statement.kind)) return emitBody();
    const caught = emitCatching(unit, emitBody);
    unit.braces(`if(${caught}!==undefined)`, () => {
      unit.line(unit.enterSite(statement.site));
      emitRethrow(unit, caught);
    });
  });
}

/** After a `die` in one of these, the lexicals of an `eval` go as if it were the running statement. */
const compoundKinds = new Set<Statement['kind']>(['block', 'if', 'while', 'foreach']);

function emitStatementBody(unit: Unit, statement: Statement, destination: Destination): void {
  switch (statement.kind) {
    case 'expression':
      return deliver(unit, statement.expression, destination);
    case 'empty':
      return deliverNothing(destination);
    case 'block':
      return emitBareBlock(unit, statement, destination);
    case 'if':
      return emitIf(unit, statement, destination);
    case 'while':
      return emitWhile(unit, statement, destination);
    case 'foreach':
      emitForeach(unit, statement);
      // A loop that runs to its end leaves the false that ended it.
      return destination.context === 'void' ? undefined : destination.store('false', true);
    case 'try':
      return emitTry(unit, statement, destination);
    case 'defer':
      emitDeferred(unit, statement.body, 'defer');
      return deliverNothing(destination);
    case 'given':
      return emitGiven(unit, statement, destination);
    case 'when':
      return emitWhen(unit, statement, destination);
    case 'lexicalSub':
      return;
    case 'formatLine':
      emitFormatLine(unit, statement);
      return deliverNothing(destination);
  }
}

/** A condition that a `goto` on its way inward does not evaluate: it is then true if the label is in `body`. */
function emitBypassed(unit: Unit, body: Block, emitTest: () => string): string {
  const truth = unit.variable(isEnteredByGoto(unit, body) ?? 'false');
  unit.braces('if(sought==="")', () => unit.line(`${truth}=${emitTest()};`));
  return truth;
}

/** The temporaries of the conditions last until the whole `if` ends. */
function emitBranch(unit: Unit, body: Block, destination: Destination): void {
  unit.within({ floor: unit.variable('temporariesRegister') }, () => {
    unit.releasesTemporaries = !startsPlainly(body);
    emitStatements(unit, body, destination);
  });
}

function emitIf(unit: Unit, statement: StatementNode<'if'>, destination: Destination): void {
  const { branches, otherwise } = statement;
  // A labelled block keeps a long chain of `elsif`s flat.
  const done = unit.freshName('if');
  const isEntered =
    branches.some(({ body }) => isEnteredByGoto(unit, body)) ||
    (otherwise && isEnteredByGoto(unit, otherwise));
  unit.braces(`${done}:`, () => {
    branches.forEach(({ condition, negated, body, site }, index) =>
      unit.braces('', () => {
        if (index > 0) moveTo(unit, site);
        if (destination.context === 'void' && !isEntered && constantTruth(condition) === negated) return;
        const isValue = destination.context !== 'void' && !otherwise && index === branches.length - 1;
        const value = isValue && !isEntered ? emitScalar(unit, condition) : undefined;
        const emitTest = (): string =>
          `${negated ? '!' : ''}(${value ? truthOf(unit, value) : emitCondition(unit, condition)})`;
        unit.braces(`if(${isEntered ? emitBypassed(unit, body, emitTest) : emitTest()})`, () => {
          emitBranch(unit, body, destination);
          unit.line(`break ${done};`);
        });
        if (value) deliverOperand(destination, value);
      }),
    );
    if (otherwise) emitBranch(unit, otherwise, destination);
  });
}

/** Runs `body` when the current scope ends. */
export function emitDeferred(unit: Unit, body: Block, keyword: 'defer' | 'finally'): void {
  unit.scope.expectLocal();
  const targets = { kind: 'barrier', labels: [], outer: unit.targets, keyword } as const;
  const refusal = (verb: string): string => `Can't "${verb}" out of a "${keyword}" block`;
  const returning: Destination = { context: 'void', store: () => unit.fail(refusal('return')) };
  const emitBody = (): void =>
    unit.within({ returning, confinement: refusal('goto') }, () => {
      const leaving = unit.hold('siteRegister');
      emitStatements(unit, body, nowhere);
      unit.line(`siteRegister=${leaving};`);
    });
  unit.run(
    onScopeExit,
    unit.within({ targets }, () => emitNestedFunction(unit, 'defer', emitBody)),
  );
}

function emitFormatLine(unit: Unit, statement: StatementNode<'formatLine'>): void {
  const evaluate = emitNestedFunction(unit, 'format', () => {
    unit.line(`return ${unit.call(scalarsOf, emitList(unit, statement.arguments, 'arguments'))};`);
  });
  unit.run(formatLine, unit.literal(statement.picture), evaluate);
}
