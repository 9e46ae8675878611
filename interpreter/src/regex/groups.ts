// Reads everything that starts with a parenthesis ("Extended Patterns" in perlre).
import { readExtendedClass } from './extended-classes.ts';
import { isUnfolded } from './folding.ts';
import { longestLookbehind, measureToEnd } from './measure.ts';
import { readModifiers } from './modifiers.ts';
import { readAlternation, readSequence } from './parser.ts';
import { backreference, readName, readNamedGroups, readRecursion, recursion } from './references.ts';
import type { Scanner } from './scanner.ts';
import {
  type CodeNode,
  type Condition,
  emptyNode,
  hasCaptures,
  hasKind,
  type LookNode,
  mapChildren,
  type Node,
  verbs,
} from './tree.ts';

/** Each `(*name:…)` as its traditional spelling after `(?`. */
const spelledOut = new Map([
  ['pla', '='],
  ['positive_lookahead', '='],
  ['nla', '!'],
  ['negative_lookahead', '!'],
  ['plb', '<='],
  ['positive_lookbehind', '<='],
  ['nlb', '<!'],
  ['negative_lookbehind', '<!'],
  ['atomic', '>'],
  ['sr', 'sr'],
  ['script_run', 'sr'],
  ['asr', 'asr'],
  ['atomic_script_run', 'asr'],
]);

function readBody(scanner: Scanner, start: number, resetsGroups = false): Node {
  const { modifiers } = scanner;
  scanner.openParenthesis();
  const body = readAlternation(scanner, resetsGroups);
  if (!scanner.eat(')')) scanner.fail('Unmatched (', start + 1);
  scanner.depth--;
  scanner.modifiers = modifiers;
  return body;
}

function readCapture(scanner: Scanner, start: number, name?: string): Node {
  const group = ++scanner.lastGroup;
  scanner.groupCount = Math.max(scanner.groupCount, group);
  if (name !== undefined) scanner.names.set(name, [...new Set(scanner.names.get(name)).add(group)]);
  return { kind: 'capture', group, body: readBody(scanner, start) };
}

/** perl counts a character whose fold it cannot write out as one. */
function isSeenToVary({ patternRules }: Scanner, body: Node, root: Node): boolean {
  const asCounted = (node: Node): Node =>
    node.kind === 'literal' && isUnfolded(node, patternRules)
      ? { kind: 'text', text: node.text }
      : mapChildren(node, asCounted);
  const { min, max } = measureToEnd(asCounted(body), root);
  return min !== max;
}

function checkLookbehind(scanner: Scanner, { body, negated }: LookNode, root: Node): void {
  const { min, max } = measureToEnd(body, root);
  if (max > longestLookbehind)
    scanner.failWhole(`Lookbehind longer than ${longestLookbehind} not implemented`);
  if (min === max || !hasCaptures(body) || !isSeenToVary(scanner, body, root)) return;
  const message = `Variable length ${negated ? 'negative' : 'positive'} lookbehind with capturing is experimental`;
  if (!scanner.hasWarnedAtEnd) scanner.warn(message, scanner.source.length, 'experimental::vlb', true);
}

function readLook(scanner: Scanner, start: number, symbol: string): LookNode {
  scanner.skipIgnored();
  if (scanner.atEnd) scanner.fail(`Sequence (?${symbol}... not terminated`);
  scanner.lookDepth++;
  const body = readBody(scanner, start);
  scanner.lookDepth--;
  const look: LookNode = { kind: 'look', behind: symbol[0] === '<', negated: symbol.endsWith('!'), body };
  scanner.showsSteps ||= look.negated && hasCaptures(body);
  if (look.behind) scanner.finalChecks.push((root) => checkLookbehind(scanner, look, root));
  return look;
}

function readCode(scanner: Scanner, start: number, role: CodeNode['role']): CodeNode {
  scanner.offset = scanner.options.findCodeEnd(start);
  return { kind: 'code', block: scanner.blockCount++, role, modifiers: scanner.modifiers };
}

function readAtomic(scanner: Scanner, start: number): Node {
  // perl takes `(*atomic:…)`, though not `(?>…)`, for an assertion, in which \K is forbidden.
  const isAssertion = scanner.source[start + 1] === '*';
  scanner.lookDepth += Number(isAssertion);
  const body = readBody(scanner, start);
  scanner.lookDepth -= Number(isAssertion);
  scanner.showsSteps ||= hasKind(body, 'keep');
  return { kind: 'atomic', body, isAssertion };
}

function readSpelledOut(scanner: Scanner, start: number, symbol: string): Node {
  if (symbol === '>') return readAtomic(scanner, start);
  return symbol.endsWith('sr')
    ? readScriptRun(scanner, start, symbol === 'asr')
    : readLook(scanner, start, symbol);
}

function readScriptRun(scanner: Scanner, start: number, isAtomic: boolean): Node {
  const { isUtf8, isInScriptRun } = scanner;
  scanner.requireUnicode();
  scanner.isInScriptRun = true;
  const body = readBody(scanner, start);
  // At its first wide character perl reads the pattern again, and from then on takes itself to be in this run.
  scanner.isInScriptRun = isInScriptRun || isUtf8 !== scanner.isUtf8;
  // It repeats `(*asr:b)+` as if it were empty, unless it is in a run already.
  const hidesWidth = isAtomic && !scanner.isInScriptRun;
  return { kind: 'scriptRun', body: isAtomic ? { kind: 'atomic', body } : body, hidesWidth };
}

/** The scanner is past `(*`. */
function readVerb(scanner: Scanner, start: number): Node {
  const [, word, colon] = scanner.take(/([^:)]*)(:?)/y)!;
  // In a pattern that it holds as UTF-8, perl overlooks the capitals.
  const isVerb = /[A-Z]/.test(word) && !scanner.hasWideLiteral;
  const end = scanner.source.indexOf(')', scanner.offset);
  if (end < 0) {
    const what = isVerb
      ? `verb pattern${colon && ' argument'}`
      : `'(*...' ${colon ? 'argument' : 'construct'}`;
    scanner.fail(`Unterminated ${what}`, scanner.source.length);
  }
  const symbol = spelledOut.get(word);
  if (symbol)
    return colon
      ? readSpelledOut(scanner, start, symbol)
      : scanner.fail(`'(*${word}' requires a terminating ':'`);
  const name = colon ? scanner.source.slice(scanner.offset, end) : undefined;
  const fullWord = word === 'F' ? 'FAIL' : word === '' && colon ? 'MARK' : word;
  const verb = verbs.find((each) => each === fullWord);
  if (verb === undefined) {
    scanner.fail(
      `Unknown ${isVerb || word === '' ? 'verb pattern' : "'(*...)' construct"} '${word}'`,
      end + 1,
    );
  }
  if (verb === 'MARK' && name === undefined) scanner.fail(`Verb pattern '${word}' has a mandatory argument`);
  scanner.offset = end + 1;
  scanner.showsSteps = true;
  return { kind: 'verb', verb, name };
}

function readSimpleCondition(scanner: Scanner): Condition {
  if (scanner.eat('DEFINE')) return { kind: 'define' };
  if (scanner.eat('<')) return { kind: 'matched', groups: readNamedGroups(scanner, '(?(<', '>') };
  if (scanner.eat("'")) return { kind: 'matched', groups: readNamedGroups(scanner, "(?('", "'") };
  if (scanner.eat('R&')) return { kind: 'recursing', groups: readNamedGroups(scanner, '(?(R&', '') };
  const recursing = scanner.take(/R(0|[1-9]\d*)?/y);
  if (recursing) return { kind: 'recursing', groups: recursing[1] ? [Number(recursing[1])] : [] };
  const [digits] = scanner.take(/[1-9]\d*/y) ?? scanner.failAfterNext('Unknown switch condition (?(...))');
  return { kind: 'matched', groups: [Number(digits)] };
}

function readCondition(scanner: Scanner): Condition {
  const start = scanner.offset - 1;
  if (scanner.look(/\?\{/y)) return readCode(scanner, start, 'condition');
  const look = scanner.take(/\?(<?[=!])|\*([pn]l[ab]|(?:posi|nega)tive_look(?:ahead|behind)):/y);
  if (look) return readLook(scanner, start, look[1] ?? spelledOut.get(look[2]));
  const condition = readSimpleCondition(scanner);
  if (!scanner.eat(')')) scanner.failAfterNext('Switch condition not recognized');
  return condition;
}

function readConditional(scanner: Scanner): Node {
  const condition = readCondition(scanner);
  const yes = readSequence(scanner);
  const hasElse = scanner.eat('|');
  if (hasElse && condition.kind === 'define') scanner.fail('(?(DEFINE)...) does not allow branches');
  const no = hasElse ? readSequence(scanner) : emptyNode;
  if (scanner.eat('|')) scanner.fail('Switch (?(condition)... contains too many branches');
  if (!scanner.eat(')')) scanner.fail('Switch (?(condition)... not terminated');
  return { kind: 'conditional', condition, yes, no };
}

function readModifierGroup(scanner: Scanner, start: number): Node | undefined {
  const outer = scanner.modifiers;
  if (scanner.strict && scanner.peek() === ')')
    scanner.warn('Empty (?) without any modifiers', scanner.offset + 1);
  readModifiers(scanner, start);
  if (scanner.next() === ')') return undefined;
  const body = readBody(scanner, start);
  scanner.modifiers = outer;
  return body;
}

/** The scanner is past `(?`. */
function readExtended(scanner: Scanner, start: number): Node | undefined {
  if (scanner.atEnd) scanner.fail('Sequence (? incomplete');
  if (scanner.eat(':')) return readBody(scanner, start);
  if (scanner.look(/[R+\d]|-[1-9]/y)) return readRecursion(scanner);
  const symbol = scanner.take(/<?[=!]|P[<=>]|\?\{|[<'>|&([{$@]/y)?.[0];
  switch (symbol) {
    case undefined:
      if (scanner.take(/[P?][^]?/y)) scanner.fail(`Sequence ${scanner.since(start)}...) not recognized`);
      return readModifierGroup(scanner, start);
    case '|':
      scanner.isReadTwice = true;
      return readBody(scanner, start, true);
    case '<':
    case 'P<':
    case "'":
      return readCapture(
        scanner,
        start,
        readName(scanner, `(?${symbol.replace('P', scanner.atEnd ? 'P' : '')}`, symbol === "'" ? "'" : '>'),
      );
    case 'P=':
      return backreference(scanner, readNamedGroups(scanner, '?P=', ')'));
    case '&':
    case 'P>':
      return recursion(scanner, readNamedGroups(scanner, `(?${symbol}`, ')'));
    case '(':
      return readConditional(scanner);
    case '[':
      return { kind: 'set', set: readExtendedClass(scanner), watch: scanner.watchIfLocale('extendedClass') };
    case '{':
    case '?{':
      return readCode(scanner, start, symbol === '{' ? 'statement' : 'pattern');
    case '$':
    case '@':
      return scanner.fail(`Sequence (?${symbol}...) not implemented`);
    default:
      return readSpelledOut(scanner, start, symbol);
  }
}

/** Reads from the opening parenthesis. Undefined for `(?i)`, which only changes the modifiers. */
export function readGroup(scanner: Scanner): Node | undefined {
  const start = scanner.offset++;
  if (scanner.eat('?')) return readExtended(scanner, start);
  if (scanner.eat('*')) return readVerb(scanner, start);
  scanner.skipIgnored();
  if (scanner.eat('?')) scanner.fail("In '(?...)', the '(' and '?' must be adjacent");
  if (scanner.eat('*')) {
    scanner.fail(
      `In '(*${/[A-Z]/.test(scanner.peek()) ? 'VERB' : ''}...)', the '(' and '*' must be adjacent`,
    );
  }
  return scanner.modifiers.noCapture ? readBody(scanner, start) : readCapture(scanner, start);
}
