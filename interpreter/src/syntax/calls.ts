// Calls of named subs, whose prototypes decide how much of what follows is their arguments.
import type { Code } from '../runtime/code.ts';
import { retain } from '../runtime/counted.ts';
import { type Glob, Imported } from '../runtime/glob.ts';
import { compiling } from '../runtime/hints.ts';
import { textOf } from '../runtime/strings.ts';
import { mainStash, splitName, stashOfHash } from '../runtime/symbols.ts';
import { isEnabled } from '../runtime/warnings.ts';
import type { Expression } from './ast.ts';
import { parseAbove, Precedence, startsTerm } from './expressions.ts';
import { parseKeywordTerm } from './keyword-terms.ts';
import { isKeyword, isOverridable } from './keywords.ts';
import { builtin, constant, itemsOf, list, subCall } from './nodes.ts';
import type { Parser } from './parser.ts';
import { applyPrototype, isUnaryPrototype } from './prototypes.ts';
import { adviseOnSignedOperand } from './spelling-advice.ts';
import { parseAnonymousSub } from './subs.ts';
import { parseEnclosed } from './terms.ts';

export const parseParenthesizedArguments = (parser: Parser): Expression[] => parseEnclosed(parser, ')');

/** The arguments of a list operator that has no parentheses. */
export function parseListArguments(parser: Parser): Expression[] {
  return startsTerm(parser) ? itemsOf(parseAbove(parser, Precedence.comma)) : [];
}

export function parseCallArguments(parser: Parser): Expression[] {
  return parser.peek() === '(' ? parseParenthesizedArguments(parser) : parseListArguments(parser);
}

/** The arguments of a named unary operator, which can be several only in parentheses. */
export function parseUnaryArguments(parser: Parser): Expression[] {
  if (parser.peek() === '(') return parseParenthesizedArguments(parser);
  return startsTerm(parser) ? [parseAbove(parser, Precedence.shift)] : [];
}

/** The sub that replaces a builtin here: an imported one, or one in `CORE::GLOBAL`. */
export function findOverride(name: string): Expression | undefined {
  if (!isOverridable(name)) return undefined;
  let glob = compiling.stash.globs.get(name);
  if (
    !glob?.slots.code ||
    !(glob.imported & Imported['&'] || (name === 'lock' && glob.slots.code.isDefined))
  ) {
    const core = stashOfHash(mainStash.globs.get('CORE::')?.slots.hash);
    glob = stashOfHash(core?.globs.get('GLOBAL::')?.slots.hash)?.globs.get(name);
  }
  if (!glob?.slots.code || !(glob.imported & Imported['&'] || name === 'lock')) return undefined;
  return { kind: 'global', sigil: '&', glob: retain(glob) };
}

let globCount = 0;

/** Each `glob` in the source is numbered, because each is an iterator of its own in scalar context. */
export const globCall = (pattern: Expression): Expression => builtin('glob', pattern, constant(globCount++));

/** A builtin that has a syntax of its own, such as `<…>`, or the sub that replaces it. */
export function overridableCall(name: string, operand: Expression): Expression {
  const override = findOverride(name);
  return override
    ? subCall(override, [operand])
    : name === 'glob'
      ? globCall(operand)
      : builtin(name, operand);
}

function describeCallee(callee: Expression): { name: string; prototype: string | undefined; code?: Code } {
  if (callee.kind === 'global') {
    const { code } = callee.glob.slots;
    const name = code && code.name !== '__ANON__' ? code.fullName : callee.glob.fullName;
    return { name, code, prototype: code?.prototype === undefined ? undefined : textOf(code.prototype) };
  }
  const lexical = callee.kind === 'lexical' ? callee.lexical : undefined;
  const prototype = lexical?.definition?.prototype;
  return {
    name: lexical?.name.slice(1) ?? '',
    prototype: prototype === undefined ? undefined : textOf(prototype),
  };
}

export function parseSubCall(parser: Parser, callee: Expression): Expression {
  const { name, code, prototype: written } = describeCallee(callee);
  // An alias of a sub in `CORE::` is the builtin itself.
  if (code?.stash?.name === 'CORE' && isKeyword(code.name))
    return parseKeywordTerm(parser, code.name, parser.position, true);
  const prototype = written?.replace(/\s/g, '');
  if (prototype?.[0] === ';' && isUnaryPrototype(prototype))
    adviseOnSignedOperand(parser, splitName(name)[1]);
  let operands = parseArgumentsFor(parser, prototype);
  if (code?.stash?.name === 'builtin')
    parser.warnExperimental('builtin', `Built-in function '${code.fullName}'`);
  if (code?.constant && operands.length === 0) return inlineConstant(code);
  if (prototype !== undefined) operands = applyPrototype(parser, name, prototype, operands);
  if (!code && callee.kind === 'global') warnIfCalledEarly(parser, callee.glob);
  if (code?.direct) callee = { kind: 'global', sigil: '&', glob: code.direct };
  return { kind: 'call', callee, arguments: operands, ampersand: false, known: code };
}

function warnIfCalledEarly(parser: Parser, glob: Glob): void {
  if (!isEnabled('prototype', compiling.hints)) return;
  parser.checkLater((site) => {
    if (glob.slots.code?.prototype !== undefined)
      parser.warnAt('prototype', `${glob.fullName}() called too early to check prototype`, site);
  });
}

function inlineConstant(code: Code): Expression {
  const values = code.constant!.map((value): Expression => ({
    kind: 'constant',
    value: retain(value),
    isInlined: true,
    // Unlike `use constant`, `sub () { 1 }` gives a copy.
    isFolded: code.template !== undefined,
  }));
  if (values.length === 1) return values[0];
  // A constant list is an array: in scalar context it gives its length, which only a call does.
  return values.length === 0
    ? list([], true)
    : subCall({ kind: 'dereference', sigil: '&', reference: constant(retain(code)) }, []);
}

function parseArgumentsFor(parser: Parser, prototype: string | undefined): Expression[] {
  if (prototype === undefined || parser.peek() === '(') return parseCallArguments(parser);
  if (prototype === '') return [];
  if (isUnaryPrototype(prototype)) return parseUnaryArguments(parser);
  if (parser.at() === '{' && /^;*&/.test(prototype))
    return [parseAnonymousSub(parser), ...parseListArguments(parser)];
  return parseListArguments(parser);
}
