// Infix operators, by precedence climbing.
import {
  adviseOnArrayBase,
  adviseOnBinding,
  adviseOnBitwise,
  adviseOnCondition,
  adviseOnControlFlow,
  adviseOnGuard,
  adviseOnScalar,
} from './advice.ts';
import type { BinaryOperator, Expression, LogicalOperator } from './ast.ts';
import { pardonDeadCode } from './dead-code.ts';
import { describeOperator } from './descriptions.ts';
import { seesEndMarker } from './end-marker.ts';
import { hasFeature } from './environment.ts';
import { binary } from './folding.ts';
import { infixWords } from './keywords.ts';
import { checkAssignment, checkModifiable, checkPatternTarget, isListTarget } from './lvalues.ts';
import { acceptBareword, isEnabledKeyword, refuseBareword } from './names.ts';
import { list, not, withoutParentheses } from './nodes.ts';
import type { Parser } from './parser.ts';
import { patternFromExpression } from './quotes.ts';
import { isDigit } from './scanner.ts';
import { adviseOnAmpersand, adviseOnNegatedBinding, adviseOnReversedOperator } from './spelling-advice.ts';
import { parseOperand } from './terms.ts';

/** From loosest to tightest, as in perlop. */
export const Precedence = {
  or: 1,
  and: 2,
  comma: 3,
  assignment: 4,
  conditional: 5,
  range: 6,
  logicalOr: 7,
  logicalAnd: 8,
  bitwiseOr: 9,
  bitwiseAnd: 10,
  equality: 11,
  relational: 12,
  shift: 13,
  additive: 14,
  multiplicative: 15,
  binding: 16,
  power: 17,
} as const;

const operatorsByPrecedence: Record<keyof typeof Precedence, string> = {
  or: 'or xor',
  and: 'and',
  comma: ', =>',
  assignment: '= += -= *= /= %= **= .= x= &= |= ^= &.= |.= ^.= <<= >>= &&= ||= //=',
  conditional: '?',
  range: '.. ...',
  logicalOr: '|| //',
  logicalAnd: '&&',
  bitwiseOr: '| ^ |. ^.',
  bitwiseAnd: '& &.',
  equality: '== != eq ne <=> cmp ~~',
  relational: '< > <= >= lt gt le ge isa',
  shift: '<< >>',
  additive: '+ - .',
  multiplicative: '* / % x',
  binding: '=~ !~',
  power: '**',
};

const precedences = new Map<string, number>();
for (const [level, operators] of Object.entries(operatorsByPrecedence)) {
  for (const operator of operators.split(' '))
    precedences.set(operator, Precedence[level as keyof typeof Precedence]);
}

const infix =
  /=[=~>]?|<=>|\.\.\.?|(?:\*\*|\|\||&&|\/\/|<<|>>|[&|^]\.|[-+*/.%&|^<>])=?|![=~]|~~|\?|x(?:=(?![=~>])|(?![A-Za-z_]))|(?:CORE::)?(?:or|and|xor|eq|ne|cmp|[lg][te]|isa)\b/y;
const unchainable = new Set(['<=>', 'cmp', '~~', 'isa']);

/** The infix operator that is next, as written, or ''. */
function peekOperator(parser: Parser): string {
  const next = parser.peek();
  if (next === ',') return next;
  if (next === ';' || next === ')' || next === '}' || !parser.looksAt(infix)) return '';
  const operator = parser.text.slice(parser.position, infix.lastIndex);
  if (operator[1] === '.' && next !== '.' && !hasFeature('bitwise')) return next;
  return operator === 'isa' && !hasFeature('isa') ? '' : operator;
}

/** Whether the next token can begin an expression, where one is optional. */
export function startsTerm(parser: Parser): boolean {
  const next = parser.peek();
  if (next === '$') return true;
  if (parser.startsWord()) {
    if (next === '_' && seesEndMarker(parser)) return false;
    const end = parser.wordEnd(parser.position);
    const word = parser.text.slice(parser.position, end);
    return (
      !infixWords.has(word) ||
      !isEnabledKeyword(word) ||
      parser.text.startsWith('::', end) ||
      parser.seesFatComma(end)
    );
  }
  const second = parser.at(1);
  switch (next) {
    case '.':
      return isDigit(second.charCodeAt(0));
    case ':':
      return second === ':';
    case '&':
      return second !== '&';
    case '!':
      return second !== '=' && second !== '~';
    case '-':
      return second !== '>';
    default:
      return !';)}],=?|^>'.includes(next);
  }
}

export const parseExpression = (parser: Parser): Expression => parseAbove(parser, Precedence.or);

export const parseOptionalExpression = (parser: Parser): Expression | undefined =>
  startsTerm(parser) ? parseExpression(parser) : undefined;

/** An expression whose operators all bind at least as tightly as `minimum`. */
export function parseAbove(parser: Parser, minimum: number): Expression {
  parser.descend();
  const expression = continueAbove(parser, parseOperand(parser), minimum);
  parser.ascend();
  return expression;
}

export function continueAbove(parser: Parser, left: Expression, minimum: number): Expression {
  for (let length = 0; ; parser.checkDepth(++length)) {
    const written = peekOperator(parser);
    if (written === '') return left;
    const operator = written[0] === 'C' ? written.slice('CORE::'.length) : written;
    const precedence = precedences.get(operator)!;
    if (precedence < minimum) return left;
    if (precedence === Precedence.comma) {
      left = parseCommaList(parser, left);
      // After a trailing comma, an operator applies to the whole call: `substr $s, 0, 1, = 'x'`.
      if (minimum === Precedence.comma) return left;
    } else {
      parser.position += written.length;
      left = parseInfix(parser, left, operator, precedence);
    }
  }
}

function parseCommaList(parser: Parser, first: Expression): Expression {
  const items = [first];
  for (;;) {
    if (parser.accept('=>')) acceptBareword(parser, items[items.length - 1]);
    else if (!parser.accept(',')) return list(items, false);
    if (startsTerm(parser)) items.push(parseAbove(parser, Precedence.assignment));
  }
}

function parseInfix(parser: Parser, left: Expression, operator: string, precedence: number): Expression {
  switch (precedence) {
    case Precedence.assignment:
      return parseAssignment(parser, left, operator);
    case Precedence.conditional:
      return parseConditional(parser, left);
    case Precedence.equality:
    case Precedence.relational:
      return parseComparison(parser, left, operator as BinaryOperator, precedence);
  }
  if (operator === '&') adviseOnAmpersand(parser);
  const right = parseAbove(parser, precedence === Precedence.power ? precedence : precedence + 1);
  if (operator === 'xor' || operator === '//') adviseOnControlFlow(parser, left);
  if (precedence === Precedence.bitwiseOr || precedence === Precedence.bitwiseAnd)
    adviseOnBitwise(parser, operator, [left, right]);
  switch (operator) {
    case 'or':
    case '||':
      return logical(parser, '||', left, right);
    case 'and':
    case '&&':
      return logical(parser, '&&', left, right);
    case '//':
      return { kind: 'logical', operator, left, right };
    case '..':
    case '...':
      if (precedences.get(peekOperator(parser)) === precedence) parser.syntaxError();
      return { kind: 'range', left, right, threeDots: operator === '...' };
    case '=~':
    case '!~':
      return bindPattern(parser, left, right, operator === '!~');
  }
  adviseOnScalar(parser, left);
  adviseOnScalar(parser, right);
  if (left.kind === 'constant' && right.kind === 'constant' && parser.barewords.size > 0)
    for (const operand of [left, right]) refuseBareword(parser, operand);
  return binary(operator as BinaryOperator, left, right);
}

function isBareDeclaration(expression: Expression): boolean {
  if (expression.kind === 'list')
    return expression.items.length > 0 && isBareDeclaration(expression.items[0]);
  return expression.kind === 'my' && expression.lexical.storage === 'my';
}

export function logical(
  parser: Parser,
  operator: LogicalOperator,
  left: Expression,
  right: Expression,
): Expression {
  adviseOnGuard(parser, left);
  if (
    operator === '&&' &&
    left.kind === 'constant' &&
    !left.isInlined &&
    !left.isFolded &&
    !left.value &&
    isBareDeclaration(right)
  ) {
    parser.fail('This use of my() in false conditional is no longer allowed');
  }
  pardonDeadCode(parser, left, operator === '&&', right);
  return { kind: 'logical', operator, left, right };
}

function parseAssignment(parser: Parser, target: Expression, written: string): Expression {
  if (written === '=') adviseOnReversedOperator(parser);
  const source = parseAbove(parser, Precedence.assignment);
  if (written === '=') {
    // Its branches, not any parentheses, decide whether `?:` takes a list.
    const inner = withoutParentheses(target);
    if (inner.kind === 'conditional') target = inner;
    checkAssignment(parser, target);
    if (!isListTarget(target)) adviseOnScalar(parser, source);
    return { kind: 'assign', target, source };
  }
  const operator = written.slice(0, -1) as BinaryOperator | LogicalOperator;
  const kind = /^[&|^]$/.test(operator) && hasFeature('bitwise') ? 'numeric ' : '';
  checkModifiable(parser, target, kind + describeOperator(written), operator === 'x' ? 'repeat' : 'scalar');
  return {
    kind: 'operateAssign',
    operator,
    target,
    source: operator === '.' ? appendedLine(source) : source,
  };
}

function parseConditional(parser: Parser, condition: Expression): Expression {
  const whenTrue = parseAbove(parser, Precedence.assignment);
  parser.expect(':');
  const whenFalse = parseAbove(parser, Precedence.conditional);
  adviseOnCondition(parser, condition);
  pardonDeadCode(parser, condition, true, whenTrue);
  pardonDeadCode(parser, condition, false, whenFalse);
  return { kind: 'conditional', condition, whenTrue, whenFalse };
}

function parseComparison(
  parser: Parser,
  left: Expression,
  operator: BinaryOperator,
  precedence: number,
): Expression {
  if (operator === '!=') adviseOnNegatedBinding(parser);
  if (operator === '~~') parser.warnExperimental('smartmatch', 'Smartmatch');
  const operators = [operator];
  const operands = [left, parseAbove(parser, precedence + 1)];
  for (let next = peekOperator(parser); precedences.get(next) === precedence; next = peekOperator(parser)) {
    if (unchainable.has(operator) || unchainable.has(next)) parser.syntaxError();
    parser.position += next.length;
    operators.push(next as BinaryOperator);
    operands.push(parseAbove(parser, precedence + 1));
  }
  adviseOnArrayBase(parser, operator, operands);
  if (operator === 'isa') acceptBareword(parser, operands[1]);
  if (operators.length > 1) return { kind: 'comparisonChain', operators, operands };
  return { kind: 'binary', operator, left, right: operands[1] };
}

function bindPattern(parser: Parser, target: Expression, right: Expression, isNegated: boolean): Expression {
  let operation = right;
  if (parser.unboundPatterns.delete(right) && 'target' in right) right.target = target;
  else operation = { kind: 'match', target, pattern: patternFromExpression(parser, right) };
  adviseOnBinding(parser, target, operation);
  checkPatternTarget(parser, operation, isNegated);
  return isNegated ? not(operation) : operation;
}

/** `$text .= <FH>` reads straight onto the end of the variable, so the end of the file is no undef to warn of. */
function appendedLine(source: Expression): Expression {
  const readsBareword =
    source.kind === 'builtin' &&
    source.name === 'readline' &&
    source.arguments[0].kind === 'global' &&
    source.arguments[0].sigil === '*';
  return readsBareword ? { ...source, name: 'appendedLine' } : source;
}
