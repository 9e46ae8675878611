// The quote-like operators: strings, word lists, commands, patterns, substitutions and `<…>`.
import { compiling, Hint } from '../runtime/hints.ts';
import type { Expression, Pattern } from './ast.ts';
import { findOverride, overridableCall } from './calls.ts';
import { type Quoted, readHeredoc, readQuoted, startsHeredoc, unescapeDelimiters } from './delimiters.ts';
import { refuseConflictMarker } from './error-context.ts';
import { interpolate, interpolatePattern, stringLiteral } from './interpolation.ts';
import { handleNamed, resolveVariable } from './names.ts';
import { builtin, list, mainVariable, topic } from './nodes.ts';
import type { Parser } from './parser.ts';
import { exposeScope, inScope } from './scopes.ts';
import { parseStatementsToEnd } from './statements.ts';

const letters = /[A-Za-z]*/y;
const angleBrackets = /<((?:[^>\\\n]|\\.)*)>/y;
const handleInBrackets = /^\$?(?:[\w\x80-\xff]|::|')+$/;

export function parseSingleQuoted(parser: Parser): Expression {
  return stringLiteral(parser, unescapeDelimiters(readQuoted(parser), true));
}

export function parseDoubleQuoted(parser: Parser): Expression {
  const quoted = readQuoted(parser);
  return interpolate(parser, unescapeDelimiters(quoted), quoted.start);
}

function interpolateUnlessSingle(parser: Parser, quoted: Quoted, mode: 'string' | 'replacement'): Expression {
  if (quoted.open === "'") return stringLiteral(parser, unescapeDelimiters(quoted, true));
  return interpolate(parser, unescapeDelimiters(quoted), quoted.start, mode);
}

export function parseCommand(parser: Parser): Expression {
  const command = interpolateUnlessSingle(parser, readQuoted(parser), 'string');
  const isOneValue =
    command.kind === 'interpolation' && command.parts.length === 1 && !findOverride('readpipe');
  return overridableCall('readpipe', isOneValue ? command.parts[0] : command);
}

export function parseWordList(parser: Parser): Expression {
  const body = unescapeDelimiters(readQuoted(parser), true);
  if (body.includes(',')) parser.warn('qw', 'Possible attempt to separate words with commas');
  if (body.includes('#')) parser.warn('qw', 'Possible attempt to put comments in qw() list');
  const words = body.match(/[^ \t\n\r\f\v]+/g) ?? [];
  return list(
    words.map((word) => stringLiteral(parser, word)),
    true,
  );
}

/** A term that starts with `<`: a here-document, a read from a handle or a file glob. */
export function parseAngleBrackets(parser: Parser): Expression {
  if (parser.accept('<<>>')) return builtin('safeReadline', mainVariable('*', 'ARGV'));
  if (startsHeredoc(parser)) return parseHeredoc(parser);
  refuseConflictMarker(parser);
  if (parser.at(1) === '<') parser.fail('Use of bare << to mean <<"" is forbidden');
  const start = parser.locate();
  const inside = parser.match(angleBrackets)?.[1] ?? parser.fail('Unterminated <> operator');
  if (inside !== '' && !handleInBrackets.test(inside))
    return overridableCall('glob', interpolate(parser, inside, start));
  const name = parser.decode(inside).replaceAll("'", '::') || 'ARGV';
  const handle = name[0] === '$' ? resolveVariable(parser, '$', name.slice(1)) : handleNamed(parser, name);
  return overridableCall('readline', handle);
}

function parseHeredoc(parser: Parser): Expression {
  const { body, open, start } = readHeredoc(parser);
  const text = open === "'" ? stringLiteral(parser, body) : interpolate(parser, body, start);
  return open === '`' ? overridableCall('readpipe', text) : text;
}

/** `start` is where the first delimiter stands. */
function readFlags(parser: Parser, allowed: string, start: number): string {
  const complain = (problem: string): void => parser.errorBefore(problem, start);
  const flags = parser.match(letters)![0];
  parser.lastQuote.end = parser.position;
  let characterSet = '';
  for (const flag of flags) {
    if (!allowed.includes(flag)) complain(`Unknown regexp modifier "/${flag}"`);
    if (!'adlu'.includes(flag)) continue;
    if (characterSet !== '' && characterSet + flag !== 'aa')
      complain(characterSetConflict(characterSet, flag));
    characterSet += flag;
  }
  return flags;
}

function characterSetConflict(earlier: string, flag: string): string {
  if (earlier[0] !== flag) return `Regexp modifiers "/${earlier[0]}" and "/${flag}" are mutually exclusive`;
  return `Regexp modifier "/${flag}" may ${flag === 'a' ? 'appear a maximum of twice' : 'not appear twice'}`;
}

function buildPattern(parser: Parser, quoted: Quoted, flags: string): Pattern {
  const body = quoted.open === quoted.close ? unescapeDelimiters(quoted) : quoted.body;
  const mode = quoted.open === "'" ? 'literalPattern' : 'pattern';
  const pattern = { parts: interpolatePattern(parser, body, quoted.start, mode, flags.includes('x')), flags };
  parser.callHost(() => parser.host.checkPattern(pattern, parser.site()));
  return withEvalScope(parser, pattern);
}

function withEvalScope(parser: Parser, pattern: Pattern): Pattern {
  if (compiling.hints.has(Hint.regexEval) && pattern.parts.some((part) => part.kind !== 'text'))
    pattern.evalScope = exposeScope(parser);
  return pattern;
}

/** The pattern that any expression stands for after `=~` or `split`. */
export function patternFromExpression(parser: Parser, expression: Expression): Pattern {
  return withEvalScope(parser, { parts: [{ kind: 'value', expression }], flags: '' });
}

export function parseMatch(parser: Parser): Expression {
  const start = parser.position;
  const quoted = readQuoted(parser, 'Search pattern not terminated');
  const flags = readFlags(parser, 'msixnpodualgc', start);
  if (flags.includes('c') && !flags.includes('g'))
    parser.warn('regexp', 'Use of /c modifier is meaningless without /g');
  return parser.unbound({
    kind: 'match',
    target: topic(),
    pattern: buildPattern(parser, quoted, quoted.open === '?' ? `${flags}?` : flags),
  });
}

export function parseQuoteRegex(parser: Parser): Expression {
  const start = parser.position;
  const quoted = readQuoted(parser, 'Search pattern not terminated');
  return {
    kind: 'quoteRegex',
    pattern: buildPattern(parser, quoted, readFlags(parser, 'msixnpodual', start)),
  };
}

/** The two halves of `s` or `tr`. */
export function readQuotedPair(parser: Parser, operation: string): [Quoted, Quoted] {
  const first = readQuoted(parser, `${operation} pattern not terminated`);
  if (first.open === first.close) parser.position -= first.close.length;
  return [first, readQuoted(parser, `${operation} replacement not terminated`)];
}

export function parseSubstitution(parser: Parser): Expression {
  const start = parser.position;
  const [search, replace] = readQuotedPair(parser, 'Substitution');
  const flags = readFlags(parser, 'msixnpodualgcer', start);
  if (flags.includes('c')) parser.warn('regexp', 'Use of /c modifier is meaningless in s///');
  const pattern = buildPattern(parser, search, flags);
  const evaluations = flags.split('e').length - 1;
  const replacement =
    evaluations > 0
      ? parseReplacementCode(parser, replace, evaluations)
      : interpolateUnlessSingle(parser, replace, 'replacement');
  return parser.unbound({ kind: 'substitute', target: topic(), pattern, replacement });
}

function parseReplacementCode(parser: Parser, quoted: Quoted, evaluations: number): Expression {
  const location = parser.statementLocation;
  const body = parser.within(unescapeDelimiters(quoted), quoted.start, () =>
    inScope(parser, () => parseStatementsToEnd(parser)),
  );
  parser.statementLocation = location;
  let code: Expression = { kind: 'do', body };
  while (--evaluations > 0) code = { kind: 'evalString', source: code, bytes: false, ...exposeScope(parser) };
  return code;
}
