// A variable inside a string or pattern, which takes only the subscripts that touch it.
import type { Expression } from './ast.ts';
import { hasFeature } from './environment.ts';
import { seesSubscript } from './guesses.ts';
import { constant } from './nodes.ts';
import type { Parser } from './parser.ts';
import { parseArrow, parseImplicitArrow } from './subscripts.ts';
import { parseVariable } from './variables.ts';

const postfixScalar = /->\$#?\*/y;
const postfixList = /->@[*[{]/y;
const blankToEnd = /\$\s*$/y;

export function parseInterpolatedVariable(
  parser: Parser,
  inPattern: boolean,
): { expression: Expression; isList: boolean } {
  if (parser.looksAt(blankToEnd)) {
    parser.queue(`Final $ should be \\$ or $name${parser.where()}, within string\n`);
    parser.position++;
    return { expression: constant(''), isList: false };
  }
  const isList = parser.at() === '@';
  const quote = { inPattern, isClosed: false };
  let expression = parseVariable(parser, quote);
  if (isList || quote.isClosed || expression.kind === 'lastIndex') return { expression, isList };
  for (let length = 0; seesSubscript(parser, inPattern && !expression.kind.endsWith('Element'));) {
    parser.checkDepth(++length);
    expression =
      parser.at() === '-' ? parseArrow(parser, expression) : parseImplicitArrow(parser, expression);
  }
  const endsInList = parser.looksAt(postfixList);
  if ((endsInList || parser.looksAt(postfixScalar)) && hasFeature('postderef_qq')) {
    return { expression: parseArrow(parser, expression), isList: endsInList };
  }
  return { expression, isList };
}
