// Loops, and bare blocks, which are loops that run once.
import { keepAlive, keepAllAlive, release } from '../runtime/counted.ts';
import { toExistingArray } from '../runtime/dereference.ts';
import { die } from '../runtime/errors.ts';
import { catchJump } from '../runtime/jumps.ts';
import { refuel } from '../runtime/safe-points.ts';
import { ownedScalar, Scalar, type Slot, undefinedScalar, valueOf } from '../runtime/scalar.ts';
import type { JumpTarget } from '../runtime/site.ts';
import type { Block, Expression, StatementNode } from '../syntax/ast.ts';
import { forEachChild, type TreeNode } from '../syntax/walk.ts';
import { emitAliasAssign } from './aliasing.ts';
import { argumentSequence, topicGlob } from './arguments.ts';
import { emitCondition, truthOf } from './conditions.ts';
import { releasingTo, retainCode } from './counting.ts';
import { onlyReadsItems } from './effects.ts';
import { emitScalar, emitVoid } from './expressions.ts';
import { unlessBypassed } from './labels.ts';
import { borrowGlobal } from './list-functions.ts';
import { emitList, emitRange } from './lists.ts';
import { deliverOperand } from './results.ts';
import { aboveTemporaries, inScope, type Scope } from './scope.ts';
import { flatten, isArgumentArray, sigilOf, unwrap } from './shapes.ts';
import { emitStatements, emitStatementsInScope, startStatement } from './statements.ts';
import { type Destination, nowhere, type Unit } from './unit.ts';
import { boxedLexical, emitGlobOf, emitVariable, lexicalVariable } from './variables.ts';

/** A JS statement for every path that leads backwards. */
export const signalCheck = (unit: Unit): string => `if(--fuelRegister<0)${unit.call(refuel)};`;

/**
 * Emits one turn of a loop whose JS label is `loop`, as the target of `next`, `last` and `redo`. For a `continue`
 * block, `round` labels the JS loop round it and the body: there `next` runs the block again, and `redo` the body.
 */
function emitTurn(unit: Unit, labels: string[], loop: string, emitBody: () => void, round?: string): void {
  const target: JumpTarget = { kind: 'loop', labels, outer: unit.targets };
  const turn = unit.freshName('turn');
  let isRedone = round !== undefined;
  const jump = (verb: string): string => {
    if (verb === 'last') return `break ${loop};`;
    isRedone ||= verb === 'redo';
    if (verb === 'redo') return `{${signalCheck(unit)}continue ${round ?? turn};}`;
    return `${round ? 'continue' : 'break'} ${turn};`;
  };
  const addHead = unit.reserve();
  const callsBefore = unit.calls;
  unit.within({ targets: target, exits: [...unit.exits, { target, jump }] }, emitBody);
  if (unit.calls === callsBefore) {
    target.isUnreachable = true;
    addHead(`${turn}:${isRedone ? 'for(;;)' : ''}{`);
    return unit.line(`break ${turn};}`);
  }
  const verb = `${unit.call(catchJump, 'thrown', unit.constant(target))}.verb`;
  addHead(`${turn}:for(;;){try{`);
  const jumps = `if(verb==="last")${jump('last')}if(verb==="next")${jump('next')}${round ? jump('redo') : ''}`;
  unit.line(`break;}catch(thrown){const verb=${verb};${jumps}}}`);
}

/** Emits the body of a loop, and any `continue` block, which delivers its value to `destination`. */
function emitTurns(
  unit: Unit,
  { labels, continuation }: { labels: string[]; continuation?: Block },
  loop: string,
  emitBody: () => void,
  destination = nowhere,
): void {
  if (!continuation) return emitTurn(unit, labels, loop, emitBody);
  const round = unit.freshName('round');
  unit.braces(`${round}:for(;;)`, () => {
    unlessBypassed(unit, [continuation], () => emitTurn(unit, labels, loop, emitBody));
    emitTurn(unit, labels, loop, () => emitStatements(unit, continuation, destination), round);
    unit.line('break;');
  });
}

export function emitBareBlock(unit: Unit, statement: StatementNode<'block'>, destination: Destination): void {
  const { body, continuation } = statement;
  const loop = unit.freshName('block');
  const emitBody = (): void => emitStatements(unit, body, continuation ? nowhere : destination);
  unit.braces(`${loop}:`, () => emitTurns(unit, statement, loop, emitBody, destination));
}

function hasLoopControl(node: TreeNode): boolean {
  let isFound = node.kind === 'loopControl';
  forEachChild(node, (child) => (isFound ||= hasLoopControl(child)));
  return isFound;
}

export function emitWhile(unit: Unit, statement: StatementNode<'while'>, destination: Destination): void {
  const { form, initial, condition, step, body, continuation, site, laterSite } = statement;
  const testSite = condition && laterSite && unit.variable(site.id);
  const loop = unit.freshName('loop');
  if (laterSite) laterSite.targets = unit.targets;
  const emitTest = (): void => {
    if (condition === undefined) return;
    startStatement(unit, site, testSite);
    if (testSite) unit.line(`${testSite}=${site.id};`);
    if (destination.context === 'void')
      return unit.line(`if(!(${emitCondition(unit, condition)}))break ${loop};`);
    // The value of a loop that ends by its condition is that condition.
    const value = emitScalar(unit, condition);
    unit.braces(`if(!(${truthOf(unit, value)}))`, () => {
      deliverOperand(destination, value);
      unit.line(`break ${loop};`);
    });
  };
  const unlessEntered = (emit: () => void): void => unlessBypassed(unit, [body, continuation], emit);
  // `last` and `next` in a loop's own header mean that loop.
  const testsInTurn = form === 'block' && condition !== undefined && hasLoopControl(condition);
  const emitBody = (): void => {
    if (testsInTurn) unlessEntered(emitTest);
    emitStatements(unit, body, nowhere, true);
    if (testSite) unit.line(`${testSite}=${laterSite.id};`);
  };
  const emitRound = (): void => {
    if (form !== 'do' && !testsInTurn) unlessEntered(emitTest);
    if (form === 'modifier') emitStatementsInPlace(unit, body);
    else if (form === 'do') emitStatements(unit, body, nowhere, true);
    else emitTurns(unit, statement, loop, emitBody);
    if (step) {
      startStatement(unit, site);
      if (hasLoopControl(step)) emitTurn(unit, statement.labels, loop, () => emitVoid(unit, step), loop);
      else emitVoid(unit, step);
    }
    if (form === 'do') emitTest();
    unit.line(signalCheck(unit));
  };
  const emitLoop = (emit: () => void): void =>
    unit.within({ loopDepth: unit.loopDepth + 1 }, () => unit.braces(`${loop}:for(;;)`, emit));
  // What the condition of a statement modifier declares belongs to the enclosing block.
  if (form !== 'block') return emitLoop(emitRound);
  inScope(unit, () => {
    if (initial) unlessEntered(() => emitVoid(unit, initial));
    emitLoop(() => inScope(unit, emitRound, true));
  });
}

function emitStatementsInPlace(unit: Unit, body: Block): void {
  for (const statement of body.statements) {
    if (statement.kind === 'expression') emitVoid(unit, statement.expression);
    else emitStatementsInScope(unit, { statements: [statement] }, nowhere);
  }
}

/** What a `foreach` walks over. */
interface Sequence {
  readonly length: string;
  readonly item: (index: string) => string;
  /** No item is a container, so the variable need not be an alias. */
  isValues: boolean;
  /** An item may be a container, but one that is not need not become one. */
  readonly isCopied?: boolean;
  /** Where in an array the item is. */
  readonly element?: (index: string) => [array: string, index: string];
}

const valueFunctions = new Set(['keys', 'readline', 'readdir', 'unpack', 'glob']);

export function givesOnlyValues(node: Expression): boolean {
  if (node.kind === 'sort' || (node.kind === 'builtin' && node.name === 'reverse'))
    return flatten(node.arguments).every(givesOnlyValues);
  return (
    ['range', 'split', 'map', 'match'].includes(node.kind) ||
    (node.kind === 'builtin' && valueFunctions.has(node.name))
  );
}

/** Perl's list holds no counts, so an element that only the loop still holds is one that perl has freed. */
function survivingItem(slot: Slot): Slot {
  return slot instanceof Scalar && slot.count === 1 ? die('Use of freed value in iteration') : slot;
}

/** The array of `reverse @array`, unless it is a lexical. perl walks any other backwards, where it is. */
function arrayReversedBy(node: Expression): Expression | undefined {
  const [array, ...others] =
    node.kind === 'builtin' && node.name === 'reverse' ? flatten(node.arguments) : [];
  const isWalked = array?.kind === 'global' || array?.kind === 'dereference';
  return isWalked && array.sigil === '@' && others.length === 0 ? array : undefined;
}

function emitArraySequence(unit: Unit, node: Expression, isCopied: boolean, isBackwards: boolean): Sequence {
  const variable =
    isBackwards && node.kind === 'dereference'
      ? unit.call(toExistingArray, emitScalar(unit, node.reference))
      : emitVariable(unit, node);
  const array = unit.hold(unit.call(keepAlive, variable));
  const length = isBackwards ? unit.hold(`${array}.length`).code : `${array}.length`;
  const position = (index: string): string => (isBackwards ? `${length}-1-(${index})` : index);
  return {
    length,
    item: (index) => `${array}.${isCopied ? 'copiedArgument' : 'argument'}(${position(index)},true)`,
    isValues: false,
    isCopied,
    element: (index) => [array.code, position(index)],
  };
}

function emitSequence(unit: Unit, list: Expression, isCopied: boolean): Sequence {
  const node = unwrap(list);
  if (node.kind === 'range') {
    const range = emitRange(unit, node);
    return {
      length: unit.hold(`${range}.turns`).code,
      item: (index) => `${range}.at(${index})`,
      isValues: true,
    };
  }
  if (isCopied && isArgumentArray(node)) return { ...argumentSequence(unit), isValues: false, isCopied };
  if (sigilOf(node) === '@') return emitArraySequence(unit, node, isCopied, false);
  const reversed = arrayReversedBy(node);
  if (reversed) return emitArraySequence(unit, reversed, isCopied, true);
  const isValues = flatten([node]).every(givesOnlyValues);
  const items = emitList(unit, [node], isValues ? 'values' : 'lvalues');
  unit.run(keepAllAlive, items);
  return {
    length: `${items}.length`,
    item: (index) => (isValues ? `${items}[${index}]` : unit.call(survivingItem, `${items}[${index}]`)),
    isValues,
  };
}

/** Readies a loop variable for the whole loop. The result binds it to an item, inside each turn's scope. */
function prepareVariable(
  unit: Unit,
  scope: Scope,
  node: Expression,
  { isValues, isCopied }: Sequence,
): (item: string) => void {
  if (node.kind === 'reference') {
    if (node.target.kind === 'global') emitVoid(unit, { kind: 'local', target: node.target });
    return (item) => emitAliasAssign(unit, node.target, unit.hold(unit.call(valueOf, item)));
  }
  if (node.kind !== 'my' && node.kind !== 'lexical') return borrowGlobal(unit, scope, emitGlobOf(unit, node));
  if (node.kind === 'lexical' || node.lexical.storage === 'state') {
    const name = boxedLexical(lexicalVariable(unit, node.lexical));
    const saved = scope.variable(name);
    return (item) => {
      unit.line(`${name}=${unit.call(ownedScalar, item)};`);
      unit.scope.onExit(`${unit.call(release, name)};${name}=${saved};`);
    };
  }
  return (item) => {
    const { name, boxed } = unit.scope.declare(node.lexical, true);
    if (isCopied) boxed.wantsMiddle = true;
    else boxed.isGeneral ||= !isValues;
    const unboxed = `${name}=${item};${retainCode(unit, name)}`;
    unit.line(unit.either(boxed, unboxed, `${name}=${unit.call(ownedScalar, item)};`, unboxed));
  };
}

function originalOf(node: Expression, { isCopied, element }: Sequence, index: string): Unit['original'] {
  const variable = 'lexical' in node ? node.lexical : node.kind === 'global' ? node.glob : undefined;
  return isCopied && element && variable ? { variable, element: element(index) } : undefined;
}

export function emitForeach(unit: Unit, statement: StatementNode<'foreach'>): void {
  const { variables, list, body, continuation, labels } = statement;
  const [loop, index] = [unit.freshName('loop'), unit.freshName('i')];
  const [first] = variables;
  // `when` leaves a loop over `$_` as `next` does.
  const allLabels = first.kind === 'global' && first.glob === topicGlob ? [...labels, topicLabel] : labels;
  const isItem = (node: Expression): boolean =>
    'lexical' in node && 'lexical' in first && node.lexical === first.lexical;
  const isCopied =
    variables.length === 1 && first.kind !== 'reference' && !continuation && onlyReadsItems(body, isItem);
  const sequence = emitSequence(unit, list, isCopied);
  if (variables.length > 1) sequence.isValues = false;
  const { length, item } = sequence;
  inScope(unit, (scope) => {
    const binders = variables.map((variable) => prepareVariable(unit, scope, variable, sequence));
    const emitRound = (): void => {
      const items = binders.map((bind, offset) => {
        const later = `${index}+${offset}`;
        const held = unit.hold(
          offset === 0 ? item(index) : `${later}<${length}?${item(later)}:${unit.constant(undefinedScalar)}`,
        );
        bind(held.code);
        return held;
      });
      const topic = isCopied && sequence.isValues && allLabels !== labels ? items[0] : undefined;
      unit.within({ topic, original: originalOf(first, sequence, index) }, () =>
        emitTurns(unit, { labels: allLabels, continuation }, loop, () =>
          emitStatements(unit, body, nowhere, true),
        ),
      );
      unit.line(releasingTo(unit, unit.floor));
      unit.line(signalCheck(unit));
    };
    unit.within({ loopDepth: unit.loopDepth + 1 }, () =>
      aboveTemporaries(unit, () =>
        unit.braces(`${loop}:for(let ${index}=0;${index}<(${length});${index}+=${variables.length})`, () =>
          inScope(unit, emitRound, true),
        ),
      ),
    );
  });
}

/** No Perl label can be spelt so. */
export const topicLabel = '$_';
