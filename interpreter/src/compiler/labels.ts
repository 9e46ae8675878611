// Labels that `goto` can reach. The statements of a block that has some are the cases of a `switch` in a loop.
import { die } from '../runtime/errors.ts';
import { catchJump } from '../runtime/jumps.ts';
import { type JumpTarget } from '../runtime/site.ts';
import { warnByDefault } from '../runtime/warnings.ts';
import type { Block, Statement } from '../syntax/ast.ts';
import { type StatementNode } from '../syntax/ast.ts';
import { gotoLabels } from '../syntax/keyword-terms.ts';
import { quote } from './emitter.ts';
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
    default:
      return [];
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

/** The JS variable `sought` holds the label while a `goto` makes its way inward, and is otherwise empty. */
export function emitLabelled(unit: Unit, statements: Statement[], emitAt: (index: number) => void): void {
  const direct = statements.flatMap(({ labels }) => labels);
  const inner = statements.map((statement) =>
    innerLabels(statement).filter((label) => !direct.includes(label)),
  );
  const target: JumpTarget = { kind: 'goto', labels: [...direct, ...inner.flat()], outer: unit.targets };
  const loop = unit.freshName('goto');
  const warning = (label: string): string =>
    `if(!${unit.constant(direct)}.includes(${label}))${unit.call(warnOfEntering)};`;
  const jump = (_verb: string, label = ''): string =>
    `${direct.includes(label) ? '' : warning(quote(label))}sought=${quote(label)};continue ${loop};`;
  const cases = (labels: string[]): string => labels.map((label) => `case ${quote(label)}:`).join('');
  unit.scope.allocatesOnEntry = true;
  unit.line(`${loop}:for(;;){try{switch(sought){default:`);
  unit.within(
    { targets: target, exits: [...unit.exits, { target, jump }], loopDepth: unit.loopDepth + 1 },
    () => {
      statements.forEach(({ labels }, index) => {
        if (labels.length > 0) unit.line(`${cases(labels)}sought="";`);
        unit.line(cases(inner[index]));
        emitAt(index);
      });
    },
  );
  const caught = unit.call(catchJump, 'thrown', unit.constant(target));
  unit.line(`}break;}catch(thrown){sought=${caught}.label;${warning('sought')}}}`);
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
