// Terms that start with a keyword: the choice among them, and those that transfer control.
import { compiling } from '../runtime/hints.ts';
import { narrowestString } from '../runtime/strings.ts';
import { moduleFile, stashNamed } from '../runtime/symbols.ts';
import type { Expression } from './ast.ts';
import { parseBuiltin } from './builtins.ts';
import {
  findOverride,
  parseCallArguments,
  parseListArguments,
  parseParenthesizedArguments,
  parseUnaryArguments,
} from './calls.ts';
import { parseDeclaration, parseLocal } from './declarations.ts';
import { parseAbove, Precedence, startsTerm } from './expressions.ts';
import { corePrototype } from './keywords.ts';
import { parseMapOrGrep, parsePrint, parseSort, parseSplit, parseSystem } from './list-operators.ts';
import { acceptBareword, isEnabledKeyword } from './names.ts';
import {
  builtin,
  constant,
  constantText,
  list,
  namedSubOr,
  not,
  subCall,
  topic,
  withoutParentheses,
} from './nodes.ts';
import { parseVersionString } from './numerals.ts';
import type { Parser } from './parser.ts';
import {
  parseCommand,
  parseDoubleQuoted,
  parseMatch,
  parseQuoteRegex,
  parseSingleQuoted,
  parseSubstitution,
  parseWordList,
} from './quotes.ts';
import { exposeScope } from './scopes.ts';
import { parseBlock } from './statements.ts';
import { parseAnonymousSub } from './subs.ts';
import { parseOptionalSlice } from './terms.ts';
import { parseTransliteration } from './transliteration.ts';
import { parseName } from './words.ts';

/** `isCore` is for `CORE::name`, which no sub overrides. */
type TermParser = (parser: Parser, keyword: string, start: number, isCore: boolean) => Expression;

export const quoteOperators = new Set(['q', 'qq', 'qw', 'qx', 'qr', 'm', 's', 'tr', 'y']);

const asPrint: TermParser = (parser, keyword) => parsePrint(parser, keyword as 'print');
const asMapOrGrep: TermParser = (parser, keyword) => parseMapOrGrep(parser, keyword as 'map');
const asName: TermParser = (parser, keyword, start) => parseName(parser, keyword, start);

const termParsers = new Map<string, TermParser>(
  Object.entries({
    q: parseSingleQuoted,
    qq: parseDoubleQuoted,
    qw: (parser) => parseOptionalSlice(parser, parseWordList(parser)),
    qx: parseCommand,
    qr: parseQuoteRegex,
    m: parseMatch,
    s: parseSubstitution,
    tr: parseTransliteration,
    y: parseTransliteration,
    my: parseDeclaration,
    our: parseDeclaration,
    state: parseDeclaration,
    local: parseLocal,
    sub: parseSubTerm,
    print: asPrint,
    printf: asPrint,
    say: asPrint,
    system: parseSystem,
    exec: parseSystem,
    map: asMapOrGrep,
    grep: asMapOrGrep,
    sort: parseSort,
    split: parseSplit,
    not: parseNot,
    do: parseDo,
    eval: parseEval,
    evalbytes: parseEval,
    require: parseRequire,
    glob: parseGlob,
    return: parseReturn,
    next: parseLoopControl,
    last: parseLoopControl,
    redo: parseLoopControl,
    goto: parseGoto,
    break: parseLeaveWhen,
    continue: parseLeaveWhen,
    __FILE__: (parser) => withoutArguments(parser, constant(parser.locate().file)),
    __LINE__: (parser) => withoutArguments(parser, constant(parser.locate().line)),
    __PACKAGE__: (parser) => withoutArguments(parser, constant(narrowestString(compiling.stash.name))),
    chomp: parseBuiltin,
    chop: parseBuiltin,
    defined: parseBuiltin,
    delete: parseBuiltin,
    exists: parseBuiltin,
    select: parseBuiltin,
    use: refuseInExpression,
    no: refuseInExpression,
    x: asName,
    AUTOLOAD: asName,
    DESTROY: asName,
    BEGIN: asName,
    UNITCHECK: asName,
    CHECK: asName,
    INIT: asName,
    END: asName,
  } satisfies Record<string, TermParser>),
);

export function parseKeywordTerm(
  parser: Parser,
  keyword: string,
  start: number,
  isCore: boolean,
): Expression {
  const parse = termParsers.get(keyword);
  if (parse) return parse(parser, keyword, start, isCore);
  if (keyword === 'dump' && !isCore) parser.fail('dump() must be written as CORE::dump() as of Perl 5.30');
  if (corePrototype(keyword) !== undefined) return parseBuiltin(parser, keyword);
  return refuseKeyword(parser, start);
}

function refuseInExpression(parser: Parser, keyword: string, start: number): never {
  parser.queue(`"${keyword}" not allowed in expression${parser.where()}, at end of line\n`);
  refuseKeyword(parser, start);
}

function parseSubTerm(parser: Parser, _keyword: string, start: number): Expression {
  if (!parser.startsWord(parser.tokenStart(parser.position))) return parseAnonymousSub(parser);
  refuseKeyword(parser, start);
}

function refuseKeyword(parser: Parser, start: number): never {
  parser.backUpTo(start);
  parser.syntaxError();
}

function withoutArguments(parser: Parser, term: Expression): Expression {
  if (parser.accept('(')) parser.expect(')');
  return term;
}

const singleOrList = (items: Expression[]): Expression =>
  items.length === 1 ? items[0] : list(items, false);

function parseNot(parser: Parser): Expression {
  return not(singleOrList(parseCallArguments(parser)));
}

function parseReturn(parser: Parser): Expression {
  const items = parseListArguments(parser);
  return { kind: 'return', value: items.length === 0 ? undefined : singleOrList(items) };
}

// `do name(…)` once called a sub.
const oldSubCall = /\w+\s*\(/y;

function parseDo(parser: Parser, _keyword: string, start: number, isCore: boolean): Expression {
  if (parser.peek() === '{') return { kind: 'do', body: parseBlock(parser) };
  if (
    parser.looksAt(oldSubCall) &&
    !parser.sees('CORE(') &&
    !isEnabledKeyword(parser.text.slice(parser.position, parser.wordEnd(parser.position)))
  ) {
    parser.match(oldSubCall);
    parser.errorSince('syntax error', start);
    parser.abort();
  }
  const file =
    parser.at() === '('
      ? singleOrList(parseParenthesizedArguments(parser))
      : parseAbove(parser, Precedence.shift);
  const override = isCore ? undefined : findOverride('do');
  return override ? subCall(override, [file]) : builtin('doFile', file);
}

function parseOperandOrTopic(parser: Parser): Expression {
  const operands = parseUnaryArguments(parser);
  return operands.length === 0 ? topic() : singleOrList(operands);
}

function parseEval(parser: Parser, keyword: string): Expression {
  if (keyword === 'eval' && parser.peek() === '{') return { kind: 'evalBlock', body: parseBlock(parser) };
  return {
    kind: 'evalString',
    source: parseOperandOrTopic(parser),
    bytes: keyword === 'evalbytes',
    ...exposeScope(parser),
  };
}

function parseGlob(parser: Parser, keyword: string, _start: number, isCore: boolean): Expression {
  const override = isCore ? undefined : findOverride('glob');
  if (!override) return parseBuiltin(parser, keyword);
  const operands = parseCallArguments(parser);
  return subCall(override, operands.length > 0 ? operands : [topic()]);
}

export function modulePath(parser: Parser, name: string): Expression {
  if (name.startsWith('::')) parser.fail(`Bareword in require must not start with a double-colon: "${name}"`);
  return constant(parser.stringOf(moduleFile(name)));
}

export function requireOf(operand: Expression, bareword: boolean, isCore = false): Expression {
  const override = isCore ? undefined : findOverride('require');
  return override ? subCall(override, [operand]) : { kind: 'require', operand, bareword };
}

const versionStart = /v\d+(?!\w|::)/y;
const afterExpressionWord = /\(|->|=>|\./y;

function parseRequire(parser: Parser, _keyword: string, _start: number, isCore: boolean): Expression {
  if (parser.peek() === '<' && parser.at(1) !== '<')
    parser.errorNear('<> at require-statement should be quotes');
  const start = parser.position;
  const hasParentheses = parser.accept('(');
  parser.peek();
  const isQuote = quoteOperators.has(parser.text.slice(parser.position, parser.wordEnd(parser.position)));
  const name = isQuote || parser.looksAt(versionStart) ? undefined : parser.readName();
  const isModule =
    name !== undefined &&
    (hasParentheses ? !isEnabledKeyword(name) && parser.accept(')') : isModuleName(parser, name));
  if (isModule) {
    // From here on, `new Name` is a method call.
    if (!name.startsWith('::')) stashNamed(name.replace(/::$/, ''));
    return requireOf(modulePath(parser, name.replace(/::$/, '')), true, isCore);
  }
  parser.position = start;
  return requireOf(
    (parser.looksAt(versionStart) && parseVersionString(parser)) || parseOperandOrTopic(parser),
    false,
    isCore,
  );
}

function isModuleName(parser: Parser, name: string): boolean {
  if (parser.looksAt(afterExpressionWord, parser.tokenStart(parser.position))) return false;
  return name === 'x' || !isEnabledKeyword(name.replace(/^CORE::/, ''));
}

function parseLabel(parser: Parser): string | Expression | undefined {
  if (!startsTerm(parser)) return undefined;
  const start = parser.position;
  const word = parser.readName();
  if (
    word !== undefined &&
    (word === 'x' || !isEnabledKeyword(word.replace(/^CORE::/, ''))) &&
    parser.peek() !== '(' &&
    !parser.sees('->')
  )
    return word;
  parser.position = start;
  // Parentheses do not end the operand: `goto ('A', 'B')[$choice]`.
  const label = withoutParentheses(parseAbove(parser, Precedence.assignment));
  acceptBareword(parser, label);
  return constantText(label) || label;
}

function parseLoopControl(parser: Parser, verb: string): Expression {
  const label = parseLabel(parser);
  const isEmpty = typeof label === 'object' && label.kind === 'list' && label.items.length === 0;
  return { kind: 'loopControl', verb: verb as 'next', label: isEmpty ? undefined : label };
}

/** Every label that a `goto` has named. Only these can be reached inside a construct that is not running. */
export const gotoLabels = new Set<string>();

function parseGoto(parser: Parser): Expression {
  const target = parseLabel(parser) ?? constant('');
  if (typeof target === 'string') gotoLabels.add(target);
  return { kind: 'goto', target: typeof target === 'string' ? target : namedSubOr(target) };
}

function parseLeaveWhen(parser: Parser, verb: string): Expression {
  return withoutArguments(parser, { kind: 'leaveWhen', verb: verb as 'break' });
}
