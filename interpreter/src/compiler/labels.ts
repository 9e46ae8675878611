// Labels that `goto` can reach. The statements of a block that has some are the cases of a `switch` in a loop.
import { die } from '../runtime/errors.ts';
import { catchJump } from '../runtime/jumps.ts';
import type { JumpTarget } from '../runtime/site.ts';
import { warnByDefault } from '../runtime/warnings.ts';
import type { Block, Expression, Statement, StatementNode } from '../syntax/ast.ts';
import { gotoLabels } from '../syntax/keyword-terms.ts';
import { builtin, constant } from '../syntax/nodes.ts';
import { quote } from './emitter.ts';
import { signalCheck } from './loops.ts';
import { Unit } from './unit.ts';

function innerBlocks(statement: Statement): Block[] {
  switch (statement.kind) {
    case 'block':
    case 'while':
      return statement.continuation ? [statement.body, statement.continuation] : [statement.body];
    case 'defer':
    case 'foreach':
    case 'given':
      return [statement.body];
    case 'if':
      return [
        ...statement.branches.map(({ body }) => body),
        ...(statement.otherwise ? [statement.otherwise] : []),
      ];
    case 'expression':
      return leadingBlocks(statement.expression);
    default:
      return [];
  }
}

/** The blocks that a `goto` can enter: one that an expression evaluates before all else, and likewise in its branches. */
function leadingBlocks(expression: Expression): Block[] {
  const blocks: Block[] = [];
  for (let node: Expression | undefined = expression; node; node = firstOperand(node)) {
    if (node.kind === 'do' || node.kind === 'evalBlock') blocks.push(node.body);
    else if (node.kind === 'logical') blocks.push(...leadingBlocks(node.right));
    else if (node.kind === 'conditional')
      blocks.push(...leadingBlocks(node.whenTrue), ...leadingBlocks(node.whenFalse));
  }
  return blocks;
}

/** What decides on `branch`: `test`, or `outcome` while a `goto` is on its way there. */
function steered(test: Expression, branch: Expression, outcome: boolean | undefined): Expression {
  const labels = leadingBlocks(branch).flatMap(namedLabels);
  if (labels.length === 0) return test;
  return {
    kind: 'conditional',
    condition: builtin('isSought', ...labels.map(constant)),
    whenTrue: constant(outcome),
    whenFalse: test,
  };
}

function steerBranches(expression: Expression): void {
  for (let node: Expression | undefined = expression; node; node = firstOperand(node)) {
    if (node.kind === 'logical') {
      node.left = steered(node.left, node.right, node.operator === '//' ? undefined : node.operator === '&&');
      steerBranches(node.right);
    } else if (node.kind === 'conditional') {
      node.condition = steered(steered(node.condition, node.whenTrue, true), node.whenFalse, false);
      [node.whenTrue, node.whenFalse].forEach(steerBranches);
    }
  }
}

function firstOperand(node: Expression): Expression | undefined {
  switch (node.kind) {
    case 'assign':
    case 'evalString':
      return node.source;
    case 'binary':
    case 'logical':
      return node.left;
    case 'builtin':
      return node.arguments[0];
    case 'list':
      return node.items[0];
    case 'conditional':
      return node.condition;
    case 'dereference':
      return node.reference;
    case 'lastIndex':
      return node.array;
    case 'unary':
      return node.operand;
    case 'increment':
    case 'reference':
      return node.target;
    default:
      return undefined;
  }
}

/** The labels anywhere in a block that some `goto` names. */
function namedLabels({ statements }: Block): string[] {
  return statements.flatMap((statement) => [
    ...statement.labels.filter((label) => gotoLabels.has(label)),
    ...innerLabels(statement),
  ]);
}

const innerLabels = (statement: Statement): string[] =>
  gotoLabels.size === 0 ? [] : innerBlocks(statement).flatMap(namedLabels);

export const hasLabels = (statements: Statement[]): boolean =>
  statements.some((statement) => statement.labels.length > 0 || innerLabels(statement).length > 0);

/** JS that is true while a `goto` is on its way to a label in `block`; undefined if none can be. */
export function isEnteredByGoto(unit: Unit, block: Block): string | undefined {
  const labels = gotoLabels.size === 0 ? [] : namedLabels(block);
  return labels.length === 0 ? undefined : `${unit.constant(labels)}.includes(sought)`;
}

/** Emits code that a `goto` passes over on its way into one of `blocks`. */
export function unlessBypassed(unit: Unit, blocks: (Block | undefined)[], emit: () => void): void {
  const tests = blocks.flatMap((block) => (block && isEnteredByGoto(unit, block)) ?? []);
  if (tests.length === 0) emit();
  else unit.braces(`if(!(${tests.join('||')}))`, emit);
}

function warnOfEntering(): void {
  warnByDefault('deprecated', 'Use of "goto" to jump into a construct is deprecated');
}

/** Perl does not warn of a jump from one branch of an `if` straight to a statement of another. */
const isInOtherBranch = (statement: Statement, label: string): boolean =>
  statement.kind === 'if' &&
  innerBlocks(statement).some(({ statements }) => statements.some(({ labels }) => labels.includes(label)));

/** The index of the statement for each label: the first that has it, in the first layer that does. */
function placesOfLabels(layers: string[][][]): Map<string, number> {
  const places = new Map<string, number>();
  for (const layer of layers) {
    for (const [index, labels] of layer.entries())
      for (const label of labels) if (!places.has(label)) places.set(label, index);
  }
  return places;
}

/** The JS variable `sought` holds the label while a `goto` makes its way inward, and is otherwise empty. */
export function emitLabelled(unit: Unit, statements: Statement[], emitAt: (index: number) => void): void {
  const direct = statements.flatMap(({ labels }) => labels);
  const inner = statements.map(innerLabels);
  const places = placesOfLabels([statements.map(({ labels }) => labels), inner]);
  const target: JumpTarget = { kind: 'goto', labels: [...places.keys()], outer: unit.targets };
  const placeOfSought = `${unit.constant(places)}.get(sought)`;
  const [loop, place] = [unit.freshName('goto'), unit.variable(`sought===""?0:${placeOfSought}`)];
  const warning = unit.call(warnOfEntering);
  unit.scope.allocatesOnEntry = true;
  unit.line(`${loop}:for(;;){`);
  unit.line(signalCheck(unit));
  unit.line(`try{switch(${place}){`);
  statements.forEach((statement, index) => {
    const { labels } = statement;
    if (statement.kind === 'expression' && inner[index].length > 0) steerBranches(statement.expression);
    // Perl looks in the running statement first.
    const jump = (_verb: string, label = ''): string => {
      const isOwn = inner[index].includes(label) && !labels.includes(label);
      const isWarned = isOwn ? !isInOtherBranch(statement, label) : !direct.includes(label);
      const notice = isWarned ? `${warning};` : '';
      return `${notice}sought=${quote(label)};${place}=${isOwn ? index : places.get(label)};continue ${loop};`;
    };
    unit.line(`case ${index}:${labels.map((label) => `if(sought===${quote(label)})sought="";`).join('')}`);
    unit.within(
      { targets: target, exits: [...unit.exits, { target, jump }], loopDepth: unit.loopDepth + 1 },
      () => emitAt(index),
    );
  });
  unit.line(`}break;}catch(thrown){sought=${unit.call(catchJump, 'thrown', unit.constant(target))}.label;`);
  unit.line(`${place}=${placeOfSought};if(!${unit.constant(direct)}.includes(sought))${warning};}}`);
}

const closedConstructs = {
  foreach: 'the middle of a foreach loop',
  given: 'a "given" block',
  defer: 'a "defer" block',
};

export function refuseEntry(unit: Unit, { kind, body }: StatementNode<'foreach' | 'given' | 'defer'>): void {
  const isEntered = isEnteredByGoto(unit, body);
  if (isEntered)
    unit.line(
      `if(${isEntered}){sought="";${unit.call(die, quote(`Can't "goto" into ${closedConstructs[kind]}`))};}`,
    );
}
