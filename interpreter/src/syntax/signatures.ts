// Sub signatures.
import type { Expression, Lexical, Parameter, Signature } from './ast.ts';
import { parseAbove, Precedence, startsTerm } from './expressions.ts';
import type { Parser } from './parser.ts';
import { declareLexical } from './scopes.ts';

/** What perl passes over after an error. */
const restOfParameter = /[^$@%)]*/y;

export function parseSignature(parser: Parser): Signature {
  const parameters: Parameter[] = [];
  let slurpy: Signature['slurpy'];
  parser.position++;
  while (parser.peek() !== ')') {
    const sigil = parser.at();
    if (sigil !== '$' && sigil !== '@' && sigil !== '%') {
      if (sigil === ',' || sigil === '') parser.syntaxError();
      const start = parser.previousEnd - 1;
      parser.position++;
      parser.errorSince("A signature parameter must start with '$', '@' or '%'", start);
      parser.match(restOfParameter);
      parser.syntaxErrorSince(start);
    }
    const parameter = parseParameter(parser, sigil);
    const problem = orderProblem(
      sigil,
      parameter,
      parameters.find((earlier) => earlier.optional),
      slurpy !== undefined,
    );
    if (problem) parser.errorNear(problem);
    if (sigil === '$') parameters.push(parameter);
    else slurpy = { sigil, lexical: parameter.lexical };
    if (parser.peek() !== ',') break;
    while (parser.accept(','));
  }
  parser.expect(')');
  return { parameters, slurpy };
}

function orderProblem(
  sigil: string,
  parameter: Parameter,
  previous: Parameter | undefined,
  hasSlurpy: boolean,
): string | undefined {
  if (hasSlurpy)
    return sigil === '$' ? 'Slurpy parameter not last' : 'Multiple slurpy parameters not allowed';
  if (sigil !== '$')
    return parameter.optional ? 'A slurpy parameter may not have a default value' : undefined;
  if (parameter.optional && parameter.lexical && !parameter.fallback)
    return 'Optional parameter lacks default expression';
  return !parameter.optional && previous?.optional
    ? 'Mandatory parameter follows optional parameter'
    : undefined;
}

function parseParameter(parser: Parser, sigil: string): Parameter {
  const site = parser.site();
  // Errors quote from the parenthesis or comma before.
  const start = parser.previousEnd - 1;
  parser.position++;
  if (parser.at() === '#') {
    parser.errorSince("'#' not allowed immediately following a sigil in a subroutine signature", start);
  } else if (/[$:@%&*\\;{}]/.test(parser.at())) {
    parser.errorSince('Illegal character following sigil in a subroutine signature', start);
    parser.syntaxError();
  }
  const name = parser.readWord();
  if (name === '_') parser.errorSince(`Can't use global ${sigil}_ in subroutine signature`, start);
  const lexical: Lexical | undefined =
    name === undefined ? undefined : declareLexical(parser, sigil + name, 'my');
  const optional = parser.peek() === '=' && !/[=~>]/.test(parser.at(1)) && parser.accept('=');
  if (!optional && !',)'.includes(parser.at())) {
    parser.match(restOfParameter);
    parser.errorSince('Illegal operator following parameter in a subroutine signature', start);
    parser.syntaxErrorSince(start);
  }
  const fallback: Expression | undefined =
    optional && startsTerm(parser) ? parseAbove(parser, Precedence.assignment) : undefined;
  parser.scope.introducePending();
  return { lexical, optional, fallback, site };
}
