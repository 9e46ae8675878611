// Checks a sub's arguments against its prototype, and rewrites them as it says.
import type { Expression } from './ast.ts';
import { describeExpression } from './descriptions.ts';
import { acceptBareword } from './names.ts';
import { builtin, isAggregate, namedSubOr, sigilOf, topic, withoutParentheses } from './nodes.ts';
import type { Parser } from './parser.ts';

export interface Slots {
  /** One entry for each argument, such as `$` or `\[%@]`. A last `@` or `%` takes all the rest. */
  readonly kinds: readonly string[];
  readonly required: number;
  readonly limit: number;
}

const slotsByPrototype = new Map<string, Slots>();
const typeNames: Record<string, string> = {
  $: 'scalar',
  '@': 'array',
  '%': 'hash',
  '&': 'subroutine',
  '*': 'symbol',
};

export const isUnaryPrototype = (prototype: string): boolean =>
  /^;*(?:[$_*+]|\\[^[]|\\\[[^\]]*\])$/.test(prototype);

export function slotsOf(prototype: string): Slots {
  let slots = slotsByPrototype.get(prototype);
  if (!slots) {
    const tokens: string[] = prototype.match(/\\\[[^\]]*\]|\\?[^]/g) ?? [];
    const firstOptional = tokens.findIndex((token) => ';_@%'.includes(token));
    const kinds = tokens.filter((token) => token !== ';');
    const limit = kinds.includes('@') || kinds.includes('%') ? Infinity : kinds.length;
    slots = { kinds, required: firstOptional < 0 ? kinds.length : firstOptional, limit };
    slotsByPrototype.set(prototype, slots);
  }
  return slots;
}

export function checkArgumentCount(parser: Parser, name: string, slots: Slots, count: number): void {
  if (count < slots.required) parser.errorInCall(`Not enough arguments for ${name}`);
  else if (count > slots.limit) parser.errorInCall(`Too many arguments for ${name}`);
}

export function applyPrototype(
  parser: Parser,
  name: string,
  prototype: string,
  operands: Expression[],
): Expression[] {
  const slots = slotsOf(prototype);
  if (/_[^;@%]/.test(prototype)) parser.fail(`Malformed prototype for ${name}: ${prototype}`);
  const result = [...operands];
  for (const [index, kind] of slots.kinds.entries()) {
    if (kind === '@' || kind === '%') break;
    if (index >= operands.length) {
      // After a semicolon, `_` is only optional.
      if (kind !== '_' || /;.*_/.test(prototype)) break;
      result.push(topic());
      continue;
    }
    if (!/^(?:[$_*+&]|\\[$@%&*]|\\\[.+\])$/.test(kind))
      parser.fail(`Malformed prototype for ${name}: ${prototype}`);
    const adapted = adapt(parser, kind, operands[index]);
    if (adapted) result[index] = adapted;
    else parser.errorInCall(wrongType(index, name, expectation(kind, index), operands[index]));
  }
  checkArgumentCount(parser, name, slots, operands.length);
  return result;
}

export const wrongType = (index: number, name: string, expected: string, operand: Expression): string =>
  `Type of arg ${index + 1} to ${name} must be ${expected} (not ${describeExpression(operand)})`;

function expectation(kind: string, index: number): string {
  if (kind === '&') return index === 0 ? 'block or sub {}' : 'sub {}';
  return kind[1] === '[' ? `one of ${kind.slice(1)}` : typeNames[kind[1]];
}

const referenceTo = (target: Expression): Expression => ({ kind: 'reference', target });

/** The argument as the sub gets it, or undefined if it is of the wrong type. */
function adapt(parser: Parser, kind: string, operand: Expression): Expression | undefined {
  const inner = withoutParentheses(operand);
  if (kind === '&') return isCodeReference(inner) ? inner : undefined;
  if (kind[0] === '\\') {
    const target = namedSubOr(inner);
    const sigil = sigilOf(target) ?? (mayBeScalarLvalue(target) ? '$' : undefined);
    return sigil && kind.includes(sigil) ? referenceTo(target) : undefined;
  }
  if (kind === '*') acceptBareword(parser, inner);
  if ((kind === '+' && isAggregate(inner)) || (kind === '*' && sigilOf(inner) === '*'))
    return referenceTo(inner);
  return inner.kind === 'constant' || sigilOf(inner) === '$' || inner.kind.endsWith('Element')
    ? inner
    : builtin('scalar', operand);
}

function isCodeReference(operand: Expression): boolean {
  if (operand.kind === 'reference') return sigilOf(withoutParentheses(operand.target)) === '&';
  return operand.kind === 'anonymousSub' || (operand.kind === 'builtin' && operand.name === 'undef');
}

function mayBeScalarLvalue(operand: Expression): boolean {
  if (operand.kind === 'builtin') return ['substr', 'vec', 'pos', 'undef'].includes(operand.name);
  return /Element$|ssign$|^(?:local|increment|conditional|lastIndex|call|methodCall)$/.test(operand.kind);
}
