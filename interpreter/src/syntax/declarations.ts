// `my`, `our`, `state` and `local`, and attribute lists.
import { toText } from '../runtime/convert.ts';
import { compiling } from '../runtime/hints.ts';
import { Stash } from '../runtime/stash.ts';
import { findStash, isGlobalName } from '../runtime/symbols.ts';
import type { Expression, Lexical, Sigil } from './ast.ts';
import { readQuoted } from './delimiters.ts';
import { describeExpression } from './descriptions.ts';
import { findSub, hasFeature } from './environment.ts';
import { tokenStartBefore } from './error-context.ts';
import { continueAbove, parseAbove, Precedence, startsTerm } from './expressions.ts';
import { checkLocalizable } from './lvalues.ts';
import { useGlob } from './names.ts';
import { builtin, list } from './nodes.ts';
import type { Parser } from './parser.ts';
import { bind, declareLexical } from './scopes.ts';
import { adviseOnBareList } from './spelling-advice.ts';
import { parseVariable, readBracedName, readVariableName } from './variables.ts';

export function parseLocal(parser: Parser, keyword: string): Expression {
  const target = parseAbove(parser, Precedence.shift);
  if (
    target.kind === 'reference' ||
    (target.kind === 'list' && target.items.some((item) => item.kind === 'reference'))
  )
    checkDeclaredReference(parser);
  checkLocalizable(parser, target);
  if (target.kind === 'global') adviseOnBareList(parser, keyword);
  return target.kind === 'reference'
    ? { kind: 'reference', target: { kind: 'local', target: target.target } }
    : { kind: 'local', target };
}

export function parseDeclaration(parser: Parser, declarator: string): Expression {
  const declared = parseDeclarationWithoutAttributes(parser, declarator);
  if (declared.kind !== 'list') adviseOnBareList(parser, declarator);
  const attributes = parseAttributes(parser);
  if (attributes.length > 0) attachAttributes(parser, declared, attributes);
  return declared;
}

function classNamed(name: string): Stash | undefined {
  if (name === '__PACKAGE__') return compiling.stash;
  const constant = findSub(name)?.constant;
  return findStash(constant ? toText(constant[0]) : name.replace(/::$/, ''));
}

export function parseDeclarationWithoutAttributes(parser: Parser, declarator: string): Expression {
  parser.peek();
  const start = parser.position;
  const className = parser.readName();
  const type = className === undefined ? undefined : classNamed(className);
  if (className !== undefined && !type)
    parser.errorSince(
      `No such class ${className}`,
      tokenStartBefore(parser, parser.text.lastIndexOf(declarator, start)),
    );
  const declared = parseDeclared(parser, declarator);
  if (type)
    for (const item of declared.kind === 'list' ? declared.items : [declared])
      if (item.kind === 'my') item.lexical.type = type;
  return declared;
}

function parseDeclared(parser: Parser, declarator: string): Expression {
  if (parser.accept('(')) return parseDeclaredList(parser, declarator);
  if (!parser.accept('\\')) return parseDeclaredVariable(parser, declarator);
  checkDeclaredReference(parser);
  return { kind: 'reference', target: parseDeclared(parser, declarator) };
}

function checkDeclaredReference(parser: Parser): void {
  if (!hasFeature('declared_refs')) parser.fail('The experimental declared_refs feature is not enabled');
  parser.warnExperimental('declared_refs', 'Declaring references');
}

const dereferenceStart = /.(?:\$[\w\x80-\xff${]|\{\s*[$"'\\])/y;

function refuseToDeclare(parser: Parser, declarator: string, expression: Expression): Expression {
  parser.errorNear(`Can't declare ${describeExpression(expression)} in "${declarator}"`);
  return expression;
}

const declaratorWord = /(?:my|our|state)\b/y;

function parseDeclaredList(parser: Parser, declarator: string): Expression {
  const items: Expression[] = [];
  parser.descend();
  while (startsTerm(parser)) {
    const before = parser.previousEnd - 1;
    const inner = parser.match(declaratorWord)?.[0];
    if (inner) parser.errorSince(`Can't redeclare "${inner}" in "${declarator}"`, before);
    const item = parser.acceptWord('undef') ? builtin('undef') : parseDeclared(parser, declarator);
    const whole = continueAbove(parser, item, Precedence.assignment);
    items.push(whole === item ? item : refuseToDeclare(parser, declarator, whole));
    if (parser.peek() !== ',') break;
    while (parser.accept(','));
  }
  parser.ascend();
  parser.expect(')');
  return list(items, true);
}

function parseDeclaredVariable(parser: Parser, declarator: string): Expression {
  const sigil = parser.peek() as Sigil;
  if (sigil !== '$' && sigil !== '@' && sigil !== '%') parser.syntaxError();
  if (parser.looksAt(dereferenceStart)) return refuseToDeclare(parser, declarator, parseVariable(parser));
  const start =
    parser.spaceEnd === parser.position
      ? Math.max(0, parser.text.lastIndexOf(declarator, parser.position))
      : parser.position;
  parser.position++;
  const isBraced = parser.peek() === '{';
  const name = (isBraced ? readBracedName(parser) : undefined) ?? readVariableName(parser);
  if (isBraced) parser.expect('}');
  checkDeclaredName(parser, declarator, sigil, name, start);
  if (declarator !== 'our')
    return {
      kind: 'my',
      lexical: declareLexical(parser, sigil + name, declarator as Lexical['storage']),
      attributes: [],
    };
  const glob = useGlob(name);
  if (sigil === '@') void glob.array;
  else if (sigil === '%') void glob.hash;
  bind(parser, sigil + name, glob, declarator);
  return { kind: 'global', sigil, glob, isDeclaration: true };
}

/** `name` has its sigil. */
export function qualifiedNameProblem(declarator: string, name: string): string {
  const subject = `${name[0] === '&' ? 'subroutine' : 'variable'} ${name}`;
  return declarator === 'our'
    ? `No package name allowed for ${subject} in "our"`
    : `"${declarator}" ${subject} can't be in a package`;
}

function checkDeclaredName(
  parser: Parser,
  declarator: string,
  sigil: string,
  name: string,
  start: number,
): void {
  if (name.includes('::')) {
    parser.errorSince(qualifiedNameProblem(declarator, sigil + name), start);
  } else if (declarator !== 'our' && isGlobalName(name) && !/^[A-Z]/.test(name)) {
    const shown = name < ' ' ? `^${String.fromCharCode(name.charCodeAt(0) ^ 64)}${name.slice(1)}` : name;
    parser.errorSince(`Can't use global ${sigil}${shown} in "${declarator}"`, start);
  }
}

function attachAttributes(parser: Parser, declared: Expression, attributes: string[]): void {
  if (declared.kind === 'my') declared.attributes = attributes;
  else if (declared.kind === 'global')
    parser.callHost(() => parser.host.applyAttributes(declared, attributes));
  else if (declared.kind === 'reference') attachAttributes(parser, declared.target, attributes);
  else if (declared.kind === 'list')
    for (const item of declared.items) attachAttributes(parser, item, attributes);
}

const modifierWord = /(?:if|unless|while|until|for|foreach|and|or)\b/y;

/** Reads `: name name(argument) : name`. A colon with no name after it belongs to `?:`, unless a block follows. */
export function parseAttributes(parser: Parser): string[] {
  const attributes: string[] = [];
  if (parser.peek() !== ':' || parser.at(1) === ':') return attributes;
  if (parser.at(1) === '=') parser.fail('Use of := for an empty attribute list is not allowed');
  const start = parser.position++;
  for (;;) {
    parser.peek();
    const name = parser.looksAt(modifierWord) ? undefined : parser.readWord();
    if (name === undefined) break;
    const argument =
      parser.at() === '('
        ? readQuoted(parser, 'Unterminated attribute parameter in attribute list')
        : undefined;
    attributes.push(argument ? `${name}(${parser.decode(argument.body)})` : name);
    if (!parser.sees('::')) parser.accept(':');
  }
  if (';={}()'.includes(parser.at()) || parser.startsWord()) return attributes;
  if (attributes.length > 0) {
    parser.errorNear(`Invalid separator character '${parser.at()}' in attribute list`);
    parser.syntaxError();
  }
  parser.backUpTo(start);
  return attributes;
}
