// Code that runs once and names nothing but constants: tables of data, and most `use` statements. Building
// these straight from the tree costs far less than having V8 compile code for them.
import { temporaryArray } from '../runtime/array.ts';
import type { Body } from '../runtime/code.ts';
import { temporary } from '../runtime/counted.ts';
import { enterSub, leaveSub } from '../runtime/frames.ts';
import { ShapeSite } from '../runtime/hash-sites.ts';
import { resolveMethod } from '../runtime/methods.ts';
import { Referent } from '../runtime/referent.ts';
import { readOnlyScalar } from '../runtime/scalar.ts';
import { optimizes, state } from '../runtime/state.ts';
import { Want, type Value } from '../runtime/value.ts';
import type { Expression, Statement, SubDefinition } from '../syntax/ast.ts';
import { anonymousHash } from './constructors.ts';
import { requireValue } from './loading.ts';

export function isConstantData(node: Expression): boolean {
  if (node.kind === 'list' || node.kind === 'anonymousArray' || node.kind === 'anonymousHash')
    return node.items.every(isConstantData);
  return node.kind === 'constant';
}

const shapes = new ShapeSite();

/** Appends the values of expressions of which `isConstantData` holds to `list`. */
export function buildData(nodes: readonly Expression[], list: Value[] = []): Value[] {
  for (const node of nodes) {
    if (node.kind === 'constant') list.push(node.value);
    else if (node.kind === 'list') buildData(node.items, list);
    else if (node.kind === 'anonymousArray') list.push(temporaryArray(buildData(node.items)));
    else if (node.kind === 'anonymousHash') list.push(anonymousHash(buildData(node.items), shapes));
  }
  return list;
}

/** What a `require` of a module or a class method call with constant arguments does, if `statement` is one. */
function constantStep(statement: Statement): (() => void) | undefined {
  const node =
    statement.kind === 'expression' && statement.labels.length === 0 ? statement.expression : undefined;
  if (node?.kind === 'require' && node.operand.kind === 'constant') {
    const { value } = node.operand;
    return () => void requireValue(value);
  }
  if (node?.kind !== 'methodCall' || node.invocant.kind !== 'constant') return undefined;
  const { invocant, method, arguments: nodes } = node;
  if (typeof method !== 'string' || !nodes.every(isConstantData)) return undefined;
  return () => {
    const args = buildData([invocant, ...nodes]).map((value) =>
      value instanceof Referent ? value : temporary(readOnlyScalar(value)),
    );
    resolveMethod(invocant.value, method, args).body(args, Want.Void);
  };
}

/** The body of a `BEGIN` block that needs no code. */
export function constantPhaseBody({ kind, body }: SubDefinition): Body | undefined {
  if (kind !== 'phase' || !optimizes) return undefined;
  const { statements } = body!;
  const steps = statements.map(constantStep);
  if (steps.includes(undefined)) return undefined;
  return function (args, want) {
    const frame = enterSub(this, args, want);
    try {
      statements.forEach(({ site }, index) => {
        state.site = site.id;
        steps[index]!();
      });
      return undefined;
    } finally {
      leaveSub(this, frame);
    }
  };
}
