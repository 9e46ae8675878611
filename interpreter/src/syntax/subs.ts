// Sub definitions: named, anonymous and lexical subs, phase blocks, and code inside patterns.
import { Glob } from '../runtime/glob.ts';
import { compiling } from '../runtime/hints.ts';
import { textOf } from '../runtime/strings.ts';
import { findGlob, splitName } from '../runtime/symbols.ts';
import type { Expression, Lexical, StatementBody, SubDefinition } from './ast.ts';
import { parseAttributes, qualifiedNameProblem } from './declarations.ts';
import { readQuoted } from './delimiters.ts';
import { hasFeature, newDefinition } from './environment.ts';
import { whileWaiting } from './lexical-import.ts';
import { knownGlob, useGlob } from './names.ts';
import type { Parser } from './parser.ts';
import { bind, declareLexical, findBinding, inDefinition, isLexical, useLexical } from './scopes.ts';
import { adviseOnArgumentArray } from './signature-advice.ts';
import { parseSignature } from './signatures.ts';
import { withSourceFilters } from './source-filters.ts';
import { parseBracedStatements } from './statements.ts';

const phaseNames = new Set(['BEGIN', 'UNITCHECK', 'CHECK', 'INIT', 'END']);

export const startDefinition = (parser: Parser, kind: SubDefinition['kind'], name: string): SubDefinition =>
  newDefinition(kind, name, parser.definition, parser.site());

/** Reads what follows the name: prototype, attributes, signature and, if there is one, the body. */
function parseSubTail(parser: Parser, definition: SubDefinition, shownName: string): void {
  const hasSignatures = hasFeature('signatures');
  if (parser.peek() === '(' && !hasSignatures) {
    setPrototype(
      parser,
      definition,
      parser.decode(readQuoted(parser, 'Prototype not terminated').body),
      shownName,
    );
  }
  takeAttributes(parser, definition, parseAttributes(parser));
  if (parser.peek() !== '{' && !(hasSignatures && parser.at() === '(')) return;
  inDefinition(parser, definition, () => {
    if (parser.at() === '(') definition.signature = parseSignature(parser);
    if (parser.peek() === ':') parser.fail('Subroutine attributes must come before the signature');
    const start = parser.position;
    definition.body = parseBracedStatements(parser);
    if (definition.signature)
      adviseOnArgumentArray(parser, definition.body, parser.text.slice(start, parser.position));
  });
  parser.statementLocation = undefined;
}

/** The names of the lvalue subs so far. Most programs have none, and their calls need not allow for one. */
export const lvalueSubNames = new Set<string>();

function takeAttributes(parser: Parser, definition: SubDefinition, attributes: string[]): void {
  const isPrototype = (attribute: string): boolean => attribute.startsWith('prototype(');
  definition.attributes = attributes.filter((attribute) => !isPrototype(attribute));
  if (attributes.includes('lvalue')) lvalueSubNames.add(definition.name);
  const [first, ...later] = attributes.filter(isPrototype);
  if (first === undefined) return;
  for (const attribute of later)
    parser.warn('misc', `Attribute ${attribute} discards earlier prototype attribute in same sub`);
  const last = later.at(-1) ?? first;
  const earlier = definition.prototype;
  const name =
    definition.kind === 'lexical' ? definition.name : `${compiling.stash.name}::${definition.name}`;
  setPrototype(parser, definition, last.slice('prototype('.length, -1), name);
  if (earlier !== undefined)
    parser.warn('prototype', `Prototype '${textOf(earlier)}' overridden by attribute '${last}' in ${name}`);
}

const showPrototype = (prototype: string): string =>
  prototype.replace(/[\\\0\x80-\u{10ffff}]/gu, (character) =>
    character === '\\'
      ? '\\\\'
      : character === '\0'
        ? '\\0'
        : `\\x{${character.codePointAt(0)!.toString(16)}}`,
  );

function setPrototype(parser: Parser, definition: SubDefinition, prototype: string, name: string): void {
  definition.prototype = parser.stringOf(prototype);
  const compact = prototype.replace(/\s/g, '');
  const complain = (problem: string): void =>
    parser.warn('illegalproto', `${problem} for ${name} : ${showPrototype(prototype)}`);
  const greedy = /([@%])./.exec(compact.replace(/\\\[[^\]]*\]?|\\./g, '$'));
  if (greedy) complain(`Prototype after '${greedy[1]}'`);
  if (/\[[^\]]*$/.test(compact)) complain("Missing ']' in prototype");
  if (/[^$@%*;[\]&\\_+]/.test(compact)) complain('Illegal character in prototype');
  if (/_[^;@%]/.test(compact)) complain("Illegal character after '_' in prototype");
}

export function parseAnonymousSub(parser: Parser): Expression {
  const definition = startDefinition(parser, 'anonymous', '__ANON__');
  const earlierChecks = parser.lateChecks.length;
  parseSubTail(parser, definition, '?');
  parser.makeLateChecks(earlierChecks);
  if (!definition.body) parser.fail('Illegal declaration of anonymous subroutine');
  if (definition.attributes.includes('const')) parser.warnExperimental('const_attr', ':const');
  if (definition.attributes.length > 0)
    parser.callHost(() => parser.host.applyAttributes(definition, definition.attributes));
  return { kind: 'anonymousSub', definition };
}

export function parsePatternCode(parser: Parser): SubDefinition {
  const location = parser.statementLocation;
  const definition = startDefinition(parser, 'patternCode', '__ANON__');
  definition.body = inDefinition(parser, definition, () => parseBracedStatements(parser));
  parser.statementLocation = location;
  return definition;
}

function parseNamedTail(parser: Parser, definition: SubDefinition, shownName: string): void {
  parseSubTail(parser, definition, shownName);
  if (definition.attributes.includes('const')) parser.error(':const is not permitted on named subroutines');
  if (!definition.body && parser.peek() === '(') parser.syntaxError();
  if (!definition.body && !';}'.includes(parser.peek()))
    parser.fail(`Illegal declaration of subroutine ${shownName}`);
}

/** `sub NAME …`, from after the name. Only a lexical sub leaves anything to run. */
export function parseNamedSub(
  parser: Parser,
  name: string,
  binding = findBinding(parser, `&${name}`),
): StatementBody | undefined {
  if (binding && isLexical(binding)) {
    useLexical(parser, binding);
    return parseLexicalSubTail(parser, binding);
  }
  const bareName = splitName(name)[1];
  if (phaseNames.has(bareName)) {
    const phase = startDefinition(parser, 'phase', bareName);
    const earlierChecks = parser.lateChecks.length;
    parseNamedTail(parser, phase, bareName);
    if (phase.body) addPhaseBlock(parser, phase, earlierChecks);
    return undefined;
  }
  // After an error, a sub leaves no trace in its package.
  const isNew = findGlob(name, compiling.stash) === undefined;
  const glob = binding ?? (parser.errors.length > 0 ? new Glob(compiling.stash, bareName) : knownGlob(name));
  const definition = startDefinition(parser, 'named', bareName);
  const earlierChecks = parser.lateChecks.length;
  parseNamedTail(parser, definition, glob.fullName);
  parser.callHost(() => parser.host.defineSub(glob, definition));
  glob.isBareConstant = isNew && glob.slots.code?.constant !== undefined;
  parser.makeLateChecks(earlierChecks);
  return undefined;
}

export function addPhaseBlock(parser: Parser, definition: SubDefinition, earlierChecks: number): void {
  if (definition.name === 'BEGIN' && parser.errors.length > 0)
    parser.stopWith(`BEGIN not safe after errors--compilation aborted${parser.sentenceEnd()}`);
  parser.makeLateChecks(earlierChecks);
  // The block's name stays in the package, which `use base` takes as a sign that the package exists.
  compiling.stash.glob(definition.name);
  const run = (): void => whileWaiting(parser, () => parser.host.addPhaseBlock(definition));
  parser.callHost(() => withSourceFilters(parser, run));
}

/** `my sub`, `state sub` or `our sub`, from after `sub`. */
export function parseDeclaredSub(parser: Parser, declarator: string): StatementBody | undefined {
  const start = parser.text.lastIndexOf(declarator, parser.position);
  const name = parser.readName() ?? parser.fail(`Missing name in "${declarator} sub"`);
  if (name.includes('::')) parser.errorSince(qualifiedNameProblem(declarator, `&${name}`), start);
  if (declarator !== 'our')
    return parseLexicalSubTail(parser, declareLexical(parser, `&${name}`, declarator as Lexical['storage']));
  const glob = useGlob(name);
  bind(parser, `&${name}`, glob, declarator);
  return parseNamedSub(parser, name, glob);
}

function parseLexicalSubTail(parser: Parser, lexical: Lexical): StatementBody {
  const definition = startDefinition(parser, 'lexical', lexical.name.slice(1));
  parseNamedTail(parser, definition, definition.name);
  if (definition.body && lexical.definition?.body)
    parser.warnAt('redefine', `Subroutine ${definition.name} redefined`, definition.site);
  if (definition.body || !lexical.definition?.body) lexical.definition = definition;
  parser.callHost(() => parser.host.defineLexicalSub(lexical, definition));
  return { kind: 'lexicalSub', lexical, definition };
}
