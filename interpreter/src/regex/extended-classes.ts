// Reads (?[ … ]), the set expressions of perlrecharclass.
import * as sets from '../unicode/code-point-set.ts';
import { classNode, ClassReader } from './bracketed-classes.ts';
import { resolveClass } from './class-members.ts';
import { isOneWideLetter } from './folding.ts';
import { readModifiers } from './modifiers.ts';
import type { Scanner } from './scanner.ts';

type Operation = (left: sets.CodePointSet, right: sets.CodePointSet) => sets.CodePointSet;

const looseOperations: Record<string, Operation | undefined> = {
  '+': sets.union,
  '|': sets.union,
  '-': sets.subtract,
  '^': sets.symmetricDifference,
};

const embeddedPattern = /\(\?(\^|[-a-z]+:)/y;
const incomplete = "Incomplete expression within '(?[ ])'";

function peekToken(scanner: Scanner): string {
  scanner.skipIgnored();
  return scanner.peek() || scanner.fail('Syntax error in (?[...])');
}

function readClass(scanner: Scanner): sets.CodePointSet {
  const reader = new ClassReader(scanner, true);
  const start = scanner.offset;
  if (scanner.look(/\\|\[:\^?[a-z\d_]{3,}:\]/y)) {
    const member = reader.readMember(false);
    reader.add(member, member, start);
  } else if (!reader.readBrackets()) scanner.fail('Syntax error in (?[...])');
  // perl passes over a stray `)` that follows a bracket at once.
  if (scanner.depth === scanner.setDepth && scanner.source[scanner.offset - 1] === ']') scanner.eat(')');
  if (reader.parts.sequences.length > 0) {
    if (reader.parts.properties.every((set) => set.length === 0 && typeof set !== 'function')) {
      scanner.fail('Unicode string properties are not implemented in (?[...])');
    }
    scanner.warn(
      'Using just the single character results returned by \\p{} in (?[...])',
      scanner.offset,
      'regexp',
      true,
    );
  }
  const target = { ceiling: Infinity, unicodeRules: true, unicodeLocale: true };
  return resolveClass(classNode(scanner, reader.parts, reader.negated), target);
}

/** An interpolated `qr/(?[ … ])/`, which keeps its own modifiers. */
function readEmbedded(scanner: Scanner): sets.CodePointSet {
  const outer = scanner.modifiers;
  const start = scanner.offset;
  scanner.offset += 2;
  readModifiers(scanner, start);
  scanner.offset++;
  const isNested = scanner.look(embeddedPattern);
  if (!isNested && !scanner.eat('(?[')) scanner.fail('Expecting interpolated extended charclass');
  const set = isNested ? readEmbedded(scanner) : readExtendedClass(scanner);
  scanner.skipIgnored();
  if (!scanner.eat(')')) scanner.fail('Expecting interpolated extended charclass');
  scanner.modifiers = outer;
  return set;
}

function readOperand(scanner: Scanner): sets.CodePointSet {
  let inverts = false;
  while (peekToken(scanner) === '!' && scanner.next()) inverts = !inverts;
  const set = readPrimary(scanner);
  return inverts ? sets.invert(set) : set;
}

function readPrimary(scanner: Scanner): sets.CodePointSet {
  const token = scanner.peek();
  if (token === '\\' || token === '[') return readClass(scanner);
  if (token === ']') scanner.fail(incomplete);
  if (scanner.look(embeddedPattern)) return readEmbedded(scanner);
  scanner.next();
  if (token === ')') scanner.fail("Unexpected ')'");
  if (token === '&' || looseOperations[token]) {
    scanner.fail(`Unexpected binary operator '${token}' with no preceding operand`);
  }
  if (token !== '(') scanner.fail('Unexpected character');
  if (peekToken(scanner) === ')') scanner.failAfterNext(incomplete);
  scanner.openParenthesis();
  const set = readExpression(scanner);
  if (!scanner.eat(')')) scanner.fail('Unmatched (');
  scanner.depth--;
  return set;
}

function readIntersection(scanner: Scanner): sets.CodePointSet {
  let set = readOperand(scanner);
  while (peekToken(scanner) === '&' && scanner.next()) set = sets.intersect(set, readOperand(scanner));
  return set;
}

function readExpression(scanner: Scanner): sets.CodePointSet {
  let set = readIntersection(scanner);
  while (looseOperations[peekToken(scanner)])
    set = looseOperations[scanner.next()]!(set, readIntersection(scanner));
  const token = scanner.peek();
  if (token === ']' || token === ')') return set;
  if (token === '(') scanner.failAfterNext("Unexpected '(' with no preceding operator");
  readOperand(scanner);
  return scanner.fail('Operand with no preceding operator', scanner.offset - (token === '[' ? 1 : 0));
}

/** The scanner is past `(?[`. */
export function readExtendedClass(scanner: Scanner): sets.CodePointSet {
  const { modifiers, strict, isInSet, setDepth } = scanner;
  scanner.modifiers = { ...modifiers, extended: 2 };
  scanner.strict = true;
  scanner.setDepth = scanner.depth;
  scanner.requireUnicode();
  const set = readExpression(scanner);
  if (scanner.next() === ')') scanner.fail("Unexpected ')'");
  if (!scanner.eat(')')) scanner.fail("Unexpected ']' with no following ')' in (?[...");
  scanner.modifiers = modifiers;
  scanner.strict = strict;
  scanner.setDepth = setDepth;
  if (!isInSet && modifiers.charset !== 'l' && isOneWideLetter(set)) scanner.noteWideLiteral();
  return set;
}
