// The pattern of an operator: constant, interpolated, or with blocks of code.
import { LiteralBlock } from '../builtins/patterns-pieces.ts';
import { type BlockCompiler, PatternSite } from '../builtins/patterns-site.ts';
import { regexOf } from '../regex/regex-object.ts';
import type { CodeBlock, Regex } from '../regex/regex.ts';
import { callScalar, Code, type Container } from '../runtime/code.ts';
import { exchange, release } from '../runtime/counted.ts';
import { Hint } from '../runtime/hints.ts';
import { currentSite, type Site } from '../runtime/site.ts';
import { state } from '../runtime/state.ts';
import { makeString, type PerlString, textOf } from '../runtime/strings.ts';
import type { Value } from '../runtime/value.ts';
import type { Expression, Pattern, PatternPart } from '../syntax/ast.ts';
import { emitClosure } from './closures.ts';
import { Operand } from './emitter.ts';
import { emitVisibleContainers } from './evaluation.ts';
import { emitScalar } from './expressions.ts';
import { emitList } from './lists.ts';
import { compileString, type EvalScope } from './string-eval.ts';
import type { Unit } from './unit.ts';

const constantRegexes = new WeakMap<Pattern, Regex>();
/** For constant patterns with code, whose site has already given their warnings. */
const checkedSites = new WeakMap<Pattern, PatternSite>();

/** Compiles a pattern that interpolates nothing as soon as it is parsed, so that its errors come then. */
export function checkPattern(pattern: Pattern, site: Site): void {
  const pieces: (PerlString | LiteralBlock)[] = [];
  for (const part of pattern.parts) {
    if (part.kind === 'value') return;
    pieces.push(
      part.kind === 'text' ? part.text : new LiteralBlock(part.text, new Code(undefined, '__ANON__')),
    );
  }
  state.site = site.id;
  const patternSite = new PatternSite(pattern.flags, site);
  const regex = patternSite.check(pieces);
  if (regex.blocks.length === 0) constantRegexes.set(pattern, regex);
  else checkedSites.set(pattern, patternSite);
}

const codeTokens = /\\.|"(?:[^"\\]|\\.)*"|(?<![\w$])'(?:[^'\\]|\\.)*'|(?<=\s)#.*\n|[{}]/g;

/** How long the `(?{…})` at the start of `text` is. */
function blockLength(text: string): number {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(codeTokens)) {
    if (token === '{') depth++;
    else if (token === '}' && --depth <= 0 && text[index + 1] === ')') return index + 2;
  }
  return text.length;
}

/** Code that arrives in a string is compiled as a `qr//` of its own, in the operator's scope. */
function blockCompiler(scope: EvalScope, containers: Container[]): BlockCompiler {
  const blocksOf = (source: string, like: PerlString): readonly CodeBlock[] => {
    const { site } = state;
    const { hints } = currentSite();
    // The text has been through any `overload::constant` already.
    const plainHints = hints.withBits(hints.bits & ~Hint.newRegex);
    const code = compileString(makeString(source, typeof like !== 'string'), scope, containers, plainHints);
    const { blocks } = regexOf(callScalar(code, []))!;
    state.site = site;
    return blocks;
  };
  return {
    all: (source, flags) => blocksOf(`qr'${textOf(source)}'${flags}`, source),
    one(rest) {
      const text = textOf(rest).slice(0, blockLength(textOf(rest)));
      const delimiter = [..."'/!~|,;\x01\x02\x03"].find((candidate) => !text.includes(candidate));
      return new LiteralBlock(text, blocksOf(`qr${delimiter}${text}${delimiter}`, rest)[0].code);
    },
  };
}

/** The elements of an interpolated array stay apart, since each may be a pattern with code. */
function interleave(separator: Value, elements: Value[]): Value[] {
  return elements.flatMap((element, index) => (index === 0 ? [element] : [separator, element]));
}

function joinedList(node: Expression): Expression[] | undefined {
  if (node.kind !== 'builtin' || node.name !== 'join') return undefined;
  const [separator] = node.arguments;
  return separator.kind === 'global' && separator.glob.name === '"' ? node.arguments : undefined;
}

function emitPart(unit: Unit, part: PatternPart): Operand {
  if (part.kind === 'text') return unit.literal(part.text);
  if (part.kind === 'code') {
    const closure = emitClosure(unit, part.definition);
    // An empty `m//` may run the block again, for as long as the scope's last match stands.
    const kept = unit.scope.variable();
    unit.scope.onExit(`${unit.call(release, kept)};`);
    unit.line(`${kept}=${unit.call(exchange, kept, closure)};`);
    // A block shares the `@_` of the sub round it.
    unit.realArguments.isGeneral = true;
    return unit.hold(`new ${unit.constant(LiteralBlock)}(${unit.literal(part.text)},${closure})`, 'defined');
  }
  const [separator, ...lists] = joinedList(part.expression) ?? [];
  if (!separator) return emitScalar(unit, part.expression);
  return new Operand(
    `...${unit.hold(unit.call(interleave, emitScalar(unit, separator), emitList(unit, lists)))}`,
    'defined',
  );
}

/** As a `separator`, the string " " gives undefined. */
export function emitRegex(unit: Unit, pattern: Pattern, role: 'pattern' | 'separator' = 'pattern'): Operand {
  const { parts, flags, evalScope } = pattern;
  const constant = role === 'pattern' && constantRegexes.get(pattern);
  if (constant) return new Operand(unit.constant(constant), 'defined');
  const site = unit.constant(checkedSites.get(pattern) ?? new PatternSite(flags, unit.site));
  const emitCompilation = (): string => {
    const operands = parts.map((part) => emitPart(unit, part));
    const compiler = evalScope
      ? unit.call(blockCompiler, unit.constant(evalScope), emitVisibleContainers(unit, evalScope))
      : '';
    const method = role === 'pattern' ? 'compile' : 'compileSeparator';
    return `(${unit.operation('regexp compilation', operands)},${site}.${method}([${operands}],${compiler}))`;
  };
  if (!flags.includes('o') || role === 'separator') return unit.hold(emitCompilation(), 'defined');
  const regex = unit.variable(`${site}.settled`);
  unit.braces(`if(${regex}===undefined)`, () => unit.line(`${regex}=${emitCompilation()};`));
  return new Operand(regex, 'defined');
}
