// Resolves names to lexicals and globs, and enforces `use strict`.
import { retain } from '../runtime/counted.ts';
import { Glob, Imported } from '../runtime/glob.ts';
import { compiling, Hint } from '../runtime/hints.ts';
import { findGlob, globNamed, isGlobalName } from '../runtime/symbols.ts';
import { isEnabled } from '../runtime/warnings.ts';
import type { Expression, Sigil } from './ast.ts';
import { hasFeature } from './environment.ts';
import type { Location } from './input.ts';
import { featureOfKeyword, isKeyword } from './keywords.ts';
import { barewordText, constantText } from './nodes.ts';
import type { Parser } from './parser.ts';
import { findBinding, isLexical, useLexical } from './scopes.ts';

const standardHandles = new Set(['STDIN', 'STDOUT', 'STDERR', 'ARGV', 'ARGVOUT', 'DATA', '_']);

/** Globs that the main program has made, and that no code has named again. */
const mentionedOnce = new Map<Glob, Location>();

export function isEnabledKeyword(word: string): boolean {
  const feature = featureOfKeyword(word);
  return feature ? hasFeature(feature) : isKeyword(word);
}

/** For a name that has just been read, and may have stopped at a package separator. */
export function refuseBadName(parser: Parser, name: string): void {
  if (parser.at() === "'") parser.fail(`Bad name after ${name}'`);
  if (name.endsWith('::') && parser.at() === '$') parser.fail(`Bad name after ${name}`);
}

/** The glob of a name that is defined, and so is no possible typo. */
export function knownGlob(name: string): Glob {
  const glob = globNamed(name, compiling.stash);
  mentionedOnce.delete(glob);
  return glob;
}

/** The glob of a name in the code, which keeps it even if it leaves its stash. */
export const useGlob = (name: string): Glob => retain(knownGlob(name));

function mentionGlob(parser: Parser, name: string): Glob {
  const isSuspect =
    parser.source.kind === 'main' && !findGlob(name, compiling.stash) && isEnabled('once', compiling.hints);
  const glob = useGlob(name);
  if (
    isSuspect &&
    !isGlobalName(glob.name) &&
    glob.fullName !== 'DB::args' &&
    !/^[ab]$|^_|::$|^(?:ISA|VERSION|EXPORT\w*|AUTOLOAD|DATA)$/.test(glob.name)
  ) {
    mentionedOnce.set(glob, parser.locate());
  }
  return glob;
}

export function warnOfSingleMentions(parser: Parser): void {
  for (const [glob, location] of mentionedOnce) {
    if (glob.imported || glob.slots.code || glob.count > 2) continue;
    parser.warnAlways(`Name "${glob.fullName}" used only once: possible typo`, location);
  }
  mentionedOnce.clear();
}

export function resolveVariable(parser: Parser, sigil: Sigil, name: string, inString = false): Expression {
  const binding = sigil === '*' ? undefined : findBinding(parser, sigil + name);
  if (binding && isLexical(binding)) {
    useLexical(parser, binding);
    return { kind: 'lexical', lexical: binding };
  }
  if (binding) {
    mentionedOnce.delete(binding);
    return { kind: 'global', sigil, glob: binding };
  }
  if (sigil === '&') return { kind: 'global', sigil, glob: useGlob(name) };
  const isAllowed = sigil === '*' || checkPackageVariable(parser, sigil, name, inString);
  const glob = isAllowed ? mentionGlob(parser, name) : new Glob(compiling.stash, name);
  // Naming an array or hash makes it, as `*name{ARRAY}` shows.
  if (sigil === '@') void glob.array;
  else if (sigil === '%') void glob.hash;
  return { kind: 'global', sigil, glob };
}

/** False if `strict` refuses it. */
function checkPackageVariable(
  parser: Parser,
  sigil: '$' | '@' | '%',
  name: string,
  inString: boolean,
): boolean {
  if (sigil === '$' && (name === '*' || name === '#'))
    parser.fail(`$${name} is no longer supported as of Perl 5.30`);
  if (isGlobalName(name) || (name >= '\x80' && !parser.isUtf8)) return true;
  const glob = findGlob(name, compiling.stash);
  if (inString && sigil === '@' && !glob?.slots.array && name !== 'DB::args')
    parser.warn('ambiguous', `Possible unintended interpolation of @${name} in string`);
  if (!compiling.hints.has(Hint.strictVars) || name.includes('::')) return true;
  if ((sigil === '$' && (name === 'a' || name === 'b')) || (glob && glob.imported & Imported[sigil]))
    return true;
  const variable = sigil + name;
  if (glob) {
    parser.warnByDefault('misc', `Variable "${variable}" is not imported`);
    if (glob.slots.code) parser.warnByDefault('misc', `\t(Did you mean &${name} instead?)\n`);
  }
  parser.error(
    `Global symbol "${variable}" requires explicit package name (did you forget to declare "my ${variable}"?)`,
  );
  return false;
}

export function handleNamed(parser: Parser, name: string): Expression {
  if (!hasFeature('bareword_filehandles') && !standardHandles.has(name.replace(/^(?:main)?::/, ''))) {
    parser.error(`Bareword filehandle "${name}" not allowed under 'no feature "bareword_filehandles"'`);
  }
  const glob = name === 'DATA' ? useGlob(name) : mentionGlob(parser, name);
  void glob.handle;
  return { kind: 'global', sigil: '*', glob };
}

/** Where a handle is expected, a bareword names one. */
export function asHandle(parser: Parser, expression: Expression): Expression {
  const name = barewordText(expression);
  if (name === undefined) return expression;
  acceptBareword(parser, expression);
  return handleNamed(parser, name);
}

/** Where only a handle can stand, a literal string names one too, even under `strict refs`. */
export function asOnlyHandle(parser: Parser, expression: Expression): Expression {
  const name = barewordText(expression) === undefined ? constantText(expression) : undefined;
  return name ? { kind: 'global', sigil: '*', glob: useGlob(name) } : asHandle(parser, expression);
}

export function bareword(parser: Parser, name: string): Expression {
  const node: Expression = { kind: 'constant', value: parser.stringOf(name), bareword: true };
  if (compiling.hints.has(Hint.strictSubs)) {
    parser.barewords.add(node);
    parser.checkLater((site) => refuseBareword(parser, node, site));
  }
  return node;
}

export function acceptBareword(parser: Parser, expression: Expression): void {
  if (expression.kind === 'constant') parser.barewords.delete(expression);
}

/** Reports `expression` if it is a bareword that `strict subs` forbids and that nothing took as a name. */
export function refuseBareword(parser: Parser, expression: Expression, location?: Location): void {
  if (!parser.barewords.delete(expression)) return;
  const message = `Bareword "${barewordText(expression)}" not allowed while "strict subs" in use`;
  parser.errors.push(message + parser.sentenceEnd(location));
}
