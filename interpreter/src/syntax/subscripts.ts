// What can follow a term: subscripts, `->`, calls and postfix dereferences.
import { toPerlString, toText } from '../runtime/convert.ts';
import { compiling, Hint } from '../runtime/hints.ts';
import type { Expression, Sigil } from './ast.ts';
import { parseParenthesizedArguments } from './calls.ts';
import { hasFeature } from './environment.ts';
import { parseExpression } from './expressions.ts';
import { acceptBareword } from './names.ts';
import {
  barewordText,
  builtin,
  constant,
  dereference,
  mainVariable,
  methodCall,
  sigilOf,
  subCall,
} from './nodes.ts';
import type { Parser } from './parser.ts';
import { parseVariableWithoutSubscript } from './variables.ts';

const wholeDereference = /(\$#|[$@%&*])\*/y;
const sliceSigil = /[@%](?=\s*[[{])|\*(?=\s*\{)/y;
const blanksAndBrace = /[ \t]*\}/y;

export function parsePostfixes(parser: Parser, term: Expression): Expression {
  let isSubscripted =
    term.kind === 'arrayElement' ||
    term.kind === 'hashElement' ||
    term.kind === 'listSlice' ||
    term.kind === 'globSlot';
  for (let length = 0; ; parser.checkDepth(++length)) {
    const next = parser.peek();
    if (next === '-' && parser.at(1) === '>') {
      isSubscripted = /[[{(]/.test(parser.text.charAt(parser.tokenStart(parser.position + 2)));
      term = parseArrow(parser, term);
      isSubscripted ||= term.kind === 'globSlot';
    } else if (isSubscripted && (next === '[' || next === '{' || next === '('))
      term = parseImplicitArrow(parser, term);
    else return term;
  }
}

/** A subscript or argument list applied to a reference. */
export function parseImplicitArrow(parser: Parser, reference: Expression): Expression {
  if (parser.at() === '(') return subCall(dereference('&', reference), parseParenthesizedArguments(parser));
  return parseSubscript(parser, '$', dereference(parser.at() === '[' ? '@' : '%', reference));
}

export function parseArrow(parser: Parser, term: Expression): Expression {
  parser.position += 2;
  acceptBareword(parser, term);
  const next = parser.peek();
  if (next === '[' || next === '{' || next === '(') {
    if (sigilOf(term) === '@' && next === '[') parser.fail("Can't use an array as a reference");
    if (sigilOf(term) === '%' && next === '{') parser.fail("Can't use a hash as a reference");
    if (next !== '(') refuseBarewordReference(parser, term, next === '[' ? 'an ARRAY' : 'a HASH');
    return parseImplicitArrow(parser, term);
  }
  const name = parser.readName();
  return name === undefined ? parseAfterArrowSigil(parser, term) : parseMethodCall(parser, term, name);
}

function refuseBarewordReference(parser: Parser, term: Expression, type: string): void {
  const name = barewordText(term);
  if (name !== undefined && compiling.hints.has(Hint.strictRefs))
    parser.fail(`Can't use bareword ("${name}") as ${type} ref while "strict refs" in use`);
}

function parseAfterArrowSigil(parser: Parser, term: Expression): Expression {
  const whole = parser.match(wholeDereference)?.[1];
  if (whole === '$#') return { kind: 'lastIndex', array: dereference('@', term) };
  if (whole === '&') return subCall(dereference('&', term), undefined, true);
  if (whole) return dereference(whole as Sigil, term);
  const sigil = parser.match(sliceSigil)?.[0] as Sigil | undefined;
  if (sigil) {
    const bracket = parser.peek();
    return parseSubscript(
      parser,
      sigil,
      dereference(sigil === '*' ? '*' : bracket === '[' ? '@' : '%', term),
    );
  }
  return parser.at() === '$'
    ? parseMethodCall(parser, term, parseVariableWithoutSubscript(parser))
    : parser.syntaxError();
}

function parseMethodCall(parser: Parser, invocant: Expression, method: string | Expression): Expression {
  return methodCall(invocant, method, parser.peek() === '(' ? parseParenthesizedArguments(parser) : []);
}

/** Reads `[…]` or `{…}`. The sigil that was written picks element or slice. */
export function parseSubscript(parser: Parser, sigil: Sigil, container: Expression): Expression {
  const pairs = sigil === '%';
  if (parser.at() === '[') {
    const index = parseBracketed(parser);
    if (sigil === '$') return { kind: 'arrayElement', array: container, index };
    return { kind: 'arraySlice', array: container, indexes: index, pairs };
  }
  const key = parseKey(parser);
  if (sigil === '*') return { kind: 'globSlot', glob: container, slot: key };
  checkFields(parser, container, key);
  if (sigil === '$') return { kind: 'hashElement', hash: container, key: joinedKey(parser, key) };
  return { kind: 'hashSlice', hash: container, keys: key, pairs };
}

export function parseBracketed(parser: Parser): Expression {
  parser.position++;
  parser.openBrackets++;
  const index = parseExpression(parser);
  parser.expectClosing(']');
  return index;
}

function parseKey(parser: Parser): Expression {
  // perl forgets the statement's line at a brace, and takes that of the next term.
  if (!parser.input.outer) parser.statementLocation = undefined;
  parser.position++;
  parser.openBrackets++;
  const start = parser.peek() === '-' ? parser.position + 1 : parser.position;
  if (parser.startsWord(start)) {
    const end = parser.wordEnd(start);
    if (parser.looksAt(blanksAndBrace, end)) {
      const word = parser.takeName(end);
      parser.expectClosing('}');
      return constant(parser.stringOf(word));
    }
  }
  const key = parseExpression(parser);
  parser.accept(';');
  parser.expectClosing('}');
  return key;
}

function joinedKey(parser: Parser, key: Expression): Expression {
  if (key.kind !== 'list' || key.items.length < 2) return key;
  if (!hasFeature('multidimensional')) parser.errorAtBracket('Multidimensional hash lookup is disabled');
  return builtin('join', mainVariable('$', ';'), ...key.items);
}

/** With `my Class $object`, constant keys must be among the class's `%FIELDS`. */
function checkFields(parser: Parser, hash: Expression, keys: Expression): void {
  if (hash.kind !== 'dereference' || hash.reference.kind !== 'lexical') return;
  const { name, type } = hash.reference.lexical;
  const fields = type?.globs.get('FIELDS')?.slots.hash;
  if (fields === undefined) return;
  if (keys.kind === 'list') return keys.items.forEach((key) => checkFields(parser, hash, key));
  if (keys.kind === 'constant' && !fields.exists(toPerlString(keys.value)))
    parser.fail(`No such class field "${toText(keys.value)}" in variable ${name} of type ${type!.name}`);
}
