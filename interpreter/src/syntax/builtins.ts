// Builtin functions whose syntax a prototype describes, and file tests.
import { mainStash } from '../runtime/symbols.ts';
import { adviseOnBuiltin, adviseOnScalar } from './advice.ts';
import type { Expression } from './ast.ts';
import { globCall, parseCallArguments, parseListArguments, parseUnaryArguments } from './calls.ts';
import { describeBuiltin, describeExpression } from './descriptions.ts';
import { findSub } from './environment.ts';
import { parseAbove, Precedence, startsTerm } from './expressions.ts';
import { corePrototype } from './keywords.ts';
import { checkModifiable } from './lvalues.ts';
import { acceptBareword, asHandle, asOnlyHandle, handleNamed } from './names.ts';
import {
  builtin,
  isAggregate,
  list,
  mainVariable,
  namedSubOr,
  sigilOf,
  spreadSoleList,
  topic,
  withoutParentheses,
} from './nodes.ts';
import type { Parser } from './parser.ts';
import { checkArgumentCount, isUnaryPrototype, slotsOf, wrongType } from './prototypes.ts';
import { adviseOnAmbiguousOperand, adviseOnOpen, adviseOnSignedOperand } from './spelling-advice.ts';
import { isLexicalSub } from './words.ts';

const fileTest = /-[rwxoRWXOezsfdlpSbctugkTBAMC](?![\w\x80-\xff])(?![ \t]*=>)/y;
const statBuffer = /_(?![\w:'(])/y;
const statBufferOperand = /_(?![\w:'(])|\(\s*_\s*\)/y;
const emptyParentheses = /\(\s*\)/y;

const defaultsToTopic = new Set(['chomp', 'chop', 'defined', 'lstat', 'pos', 'stat', 'unlink']);
/** After these, `//` and `~~` are infix operators, and start no operand. */
const mayPrecedeDefinedOr = new Set([
  'getc',
  'pop',
  'pos',
  'readline',
  'readlink',
  'readpipe',
  'shift',
  'umask',
  'undef',
]);
const takesHandleOrName = new Set(['chdir', 'truncate', 'select']);

/** For builtins that report no prototype, but parse as if they had one. */
const looseSyntax: Record<string, string | undefined> = {
  chomp: ';$',
  chop: ';$',
  defined: ';$',
  delete: '$',
  exists: '$',
  select: ';$$$$',
  dump: ';$',
};

export function parseBuiltin(parser: Parser, name: string): Expression {
  const prototype = looseSyntax[name] ?? corePrototype(name)!;
  const hasParentheses = parser.peek() === '(';
  if (name === 'open') adviseOnOpen(parser);
  if (refusesIndirectObject(parser, name, prototype)) return builtin(name);
  let operands = parseOperands(parser, name, prototype);
  if (operands.length === 0) {
    if (name === 'eof' && hasParentheses) return builtin('eofArgv');
    operands = defaultOperands(parser, name);
  }
  if (name === 'chomp' || name === 'chop') {
    for (const operand of operands) checkModifiable(parser, operand, name, 'list');
    return builtin(name, ...operands);
  }
  if (operands.length > 1 && name === 'scalar') operands = [list(operands, true)];
  if (name === 'select' && operands.length > 1) {
    checkArgumentCount(parser, 'select system call', slotsOf('$$$$'), operands.length);
    return builtin('selectDescriptors', ...operands);
  }
  const slots = slotsOf(prototype);
  if (slots.limit > 1 || name === 'readpipe') operands = spreadSoleList(operands);
  adviseOnBuiltin(parser, name, operands);
  if (name === 'scalar' && operands.length > 0) adviseOnScalar(parser, operands[0]);
  checkArgumentCount(parser, describeBuiltin(name), slots, operands.length);
  if (operands.length > slots.limit) return builtin(name);
  if (slots.kinds[operands.length] === '_') operands.push(topic());
  for (let index = 0; index < operands.length && index < slots.kinds.length; index++) {
    operands[index] = adaptOperand(parser, name, index, slots.kinds[index], operands[index]);
  }
  return specialize(name, operands);
}

function specialize(name: string, operands: Expression[]): Expression {
  if (name === 'glob') return globCall(operands[0]);
  const target = name === 'open' && operands.length === 3 ? operands[2] : undefined;
  if (target?.kind === 'builtin' && target.name === 'undef')
    return builtin('openAnonymous', operands[0], operands[1]);
  return { kind: 'builtin', name, arguments: operands };
}

/** A scalar or a handle with a term after it. Any list operator can be written so, though few accept it. */
const indirectObject = /(\(?)\s*(?:\$\w+\s+(?=[$@"'\d(])|([A-Z]\w*)\s+(?=["'\d]))/y;

export function refusesIndirectObject(parser: Parser, name: string, prototype = '@'): boolean {
  if (!parser.looksAt(indirectObject) || prototype === '' || isUnaryPrototype(prototype)) return false;
  const start = parser.position;
  const [, parenthesis, word] = parser.match(indirectObject)!;
  if (word && (findSub(word) || isLexicalSub(parser, word))) {
    parser.position = start;
    return false;
  }
  parseListArguments(parser);
  if (parenthesis) parser.expect(')');
  parser.errorInCall(`Missing comma after first argument to ${describeBuiltin(name)} function`);
  return true;
}

function parseOperands(parser: Parser, name: string, prototype: string): Expression[] {
  if (name.endsWith('stat') && parser.match(statBufferOperand)) return [handleNamed(parser, '_')];
  if (prototype === '') {
    if (parser.accept('(')) parser.expect(')');
    return [];
  }
  if (mayPrecedeDefinedOr.has(name) && (parser.sees('//') || parser.sees('~~'))) return [];
  if (!isUnaryPrototype(prototype)) return parseCallArguments(parser);
  adviseOnAmbiguousOperand(parser, name);
  return parseUnaryArguments(parser);
}

function defaultOperands(parser: Parser, name: string): Expression[] {
  if (name === 'shift' || name === 'pop')
    return [
      {
        kind: 'global',
        sigil: '@',
        glob: mainStash.glob(isInsideSub(parser) ? '_' : 'ARGV'),
        isImplicit: true,
      },
    ];
  if (name === 'readline') return [mainVariable('*', 'ARGV')];
  return defaultsToTopic.has(name) ? [topic()] : [];
}

function isInsideSub({ definition }: Parser): boolean {
  while (definition.kind === 'patternCode' && definition.parent) definition = definition.parent;
  return definition.kind !== 'file' && definition.kind !== 'eval' && definition.kind !== 'phase';
}

function adaptOperand(
  parser: Parser,
  name: string,
  index: number,
  kind: string,
  operand: Expression,
): Expression {
  const inner = withoutParentheses(operand);
  if (kind === '*' && !name.endsWith('stat')) return asOnlyHandle(parser, inner);
  if (kind === '*' || (index === 0 && takesHandleOrName.has(name))) return asHandle(parser, inner);
  if (kind === '\\@' || kind === '\\%' || kind === '\\[%@]') return checkAggregate(parser, name, kind, inner);
  if (kind === '\\$') checkModifiable(parser, inner, name, 'scalar');
  switch (name) {
    case 'tie':
    case 'open':
      if (index === 0 && inner.kind === 'constant') checkModifiable(parser, inner, name, 'any');
      if (index === (name === 'tie' ? 1 : 2)) acceptBareword(parser, inner);
      break;
    case 'defined':
      return checkDefined(parser, namedSubOr(inner));
    case 'exists':
      return checkExists(parser, namedSubOr(inner));
    case 'delete':
      return checkDelete(parser, inner);
    case 'pos':
      checkModifiable(parser, inner, describeBuiltin(name), 'scalar');
      break;
    case 'undef':
      checkModifiable(parser, namedSubOr(inner), 'undef operator', 'any');
  }
  return kind[0] === '\\' ? namedSubOr(inner) : operand;
}

function checkAggregate(parser: Parser, name: string, kind: string, operand: Expression): Expression {
  if (isAggregate(operand) && kind.includes(sigilOf(operand)!)) return operand;
  if (operand.kind !== 'constant' && !isAggregate(operand) && sigilOf(operand) !== '*' && kind !== '\\%') {
    const message = `Experimental ${name} on scalar is now forbidden`;
    if (kind === '\\@') {
      parser.errorInCall(message);
      return operand;
    }
    parser.error(message);
  }
  parser.errorInCall(
    wrongType(0, name, kind === '\\@' ? 'array' : kind === '\\%' ? 'hash' : 'hash or array', operand),
  );
  return operand;
}

function checkDefined(parser: Parser, operand: Expression): Expression {
  if (!isAggregate(operand)) return operand;
  const variable = sigilOf(operand) === '@' ? '@array' : '%hash';
  parser.fail(`Can't use 'defined(${variable})' (Maybe you should just omit the defined()?)`);
}

function checkExists(parser: Parser, operand: Expression): Expression {
  if (operand.kind === 'arrayElement' || operand.kind === 'hashElement' || sigilOf(operand) === '&')
    return operand;
  parser.fail(
    `exists argument is not a ${operand.kind === 'call' ? 'subroutine name' : 'HASH or ARRAY element or a subroutine'}`,
  );
}

function checkDelete(parser: Parser, operand: Expression): Expression {
  const target = operand.kind === 'local' ? withoutParentheses(operand.target) : operand;
  if (!/^(?:array|hash)(?:Element|Slice)$/.test(target.kind))
    parser.fail('delete argument is not a HASH or ARRAY element or slice');
  if (operand.kind !== 'local') return operand;
  if ('pairs' in target && target.pairs)
    parser.fail(
      `delete argument is ${describeExpression(target)}, use ${target.kind === 'hashSlice' ? 'hash' : 'array'} slice`,
    );
  return { kind: 'local', target };
}

export const seesFileTest = (parser: Parser): boolean => parser.looksAt(fileTest);

export function parseFileTest(parser: Parser): Expression {
  const letter = parser.at(1);
  parser.position += 2;
  parser.peek();
  adviseOnSignedOperand(parser, `-${letter}`);
  if (parser.match(statBuffer)) return { kind: 'fileTest', letter, operand: handleNamed(parser, '_') };
  // Parentheses do not end the operand: `-s($file) . '.txt'` tests the longer name.
  const written =
    !parser.match(emptyParentheses) && startsTerm(parser) && !parser.sees('//')
      ? withoutParentheses(parseAbove(parser, Precedence.shift))
      : undefined;
  const operand = written ? asHandle(parser, written) : letter === 't' ? mainVariable('*', 'STDIN') : topic();
  return { kind: 'fileTest', letter, operand };
}
