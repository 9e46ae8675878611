// `m//`, `s///`, `qr//`, `split` and `tr///`.
import {
  matchGlobalList,
  matchGlobalScalar,
  matchList,
  matchScalar,
  PatternSite,
  quoteRegex,
  split,
  substitute,
  substituteCopy,
} from '../builtins/patterns.ts';
import { Transliterator } from '../builtins/transliterate.ts';
import { toInteger } from '../runtime/convert.ts';
import type { Expression, Node, Pattern, PatternOperation } from '../syntax/ast.ts';
import { emitClosure } from './closures.ts';
import { type Operand } from './emitter.ts';
import { emitScalar } from './expressions.ts';
import { emitNestedFunction } from './functions.ts';
import { emitPlace } from './places.ts';
import { deliver } from './results.ts';
import type { Unit } from './unit.ts';

function emitRegex(unit: Unit, { parts, flags }: Pattern): Operand {
  const operands = parts.map((part) => {
    if (part.kind === 'text') return unit.literal(part.text);
    return part.kind === 'value' ? emitScalar(unit, part.expression) : emitClosure(unit, part.definition);
  });
  const site = unit.constant(new PatternSite(flags, unit.site));
  return unit.hold(`(${unit.operation('regexp compilation', operands)},${site}.compile([${operands}]))`);
}

/** Whether the pattern may hold `\G`, and so needs the target's `pos`. */
const mayUsePosition = ({ parts }: Pattern): boolean =>
  parts.some(
    (part) =>
      part.kind !== 'text' || (typeof part.text === 'string' ? part.text : part.text.text).includes('\\G'),
  );

function emitMatch(unit: Unit, { target, pattern }: Node<'match'>, isList: boolean): Operand {
  const type = isList ? 'any' : 'boolean';
  const place = emitPlace(unit, target);
  const regex = emitRegex(unit, pattern);
  if (pattern.flags.includes('g')) {
    const match = unit.call(
      isList ? matchGlobalList : matchGlobalScalar,
      regex,
      place.container(true),
      `${pattern.flags.includes('c')}`,
    );
    return unit.hold(`(${unit.operation('pattern match (m//)')},${match})`, type);
  }
  const subject = place.get();
  const holder =
    mayUsePosition(pattern) && (target.kind === 'lexical' || target.kind === 'global')
      ? [place.container(true)]
      : [];
  const match = unit.call(isList ? matchList : matchScalar, regex, subject, ...holder);
  return unit.hold(`(${unit.operation('pattern match (m//)', [subject])},${match})`, type);
}

function emitReplacement(unit: Unit, replacement: Expression): string {
  if (replacement.kind === 'constant' && typeof replacement.value === 'string')
    return unit.literal(replacement.value).code;
  return emitNestedFunction(unit, 'replace', (destination) => deliver(unit, replacement, destination));
}

function emitSubstitute(unit: Unit, { target, pattern, replacement }: Node<'substitute'>): Operand {
  const copies = pattern.flags.includes('r');
  const subject = copies ? emitScalar(unit, target) : emitPlace(unit, target).container();
  const regex = emitRegex(unit, pattern);
  const call = unit.call(
    copies ? substituteCopy : substitute,
    regex,
    subject,
    `${pattern.flags.includes('g')}`,
    emitReplacement(unit, replacement),
  );
  return unit.hold(`(${unit.operation('substitution (s///)')},${call})`);
}

/** Gives a JS array. `impliedLimit` is for assigning to a few scalars. */
export function emitSplit(unit: Unit, node: Node<'split'>, impliedLimit = 0): Operand {
  const [first] = node.pattern.parts;
  const isAwk =
    !node.literal &&
    first?.kind === 'value' &&
    first.expression.kind === 'constant' &&
    first.expression.value === ' ';
  const regex = isAwk ? 'undefined' : emitRegex(unit, node.pattern);
  const subject = emitScalar(unit, node.target);
  const limit = node.limit ? unit.call(toInteger, emitScalar(unit, node.limit)) : impliedLimit;
  return unit.hold(`(${unit.operation('split', [subject])},${unit.call(split, regex, subject, limit)})`);
}

function emitTransliterate(
  unit: Unit,
  { target, search, replacement, flags }: Node<'transliterate'>,
): Operand {
  const transliterator = new Transliterator(search, replacement, flags);
  const table = unit.constant(transliterator);
  if (transliterator.modifies) return unit.hold(`${table}.apply(${emitPlace(unit, target).container()})`);
  const subject = emitScalar(unit, target);
  return unit.hold(
    `(${unit.operation('transliteration (tr///)', [subject])},${table}.applyToValue(${subject}))`,
  );
}

/** In list context, which only `m//` and `split` have, the result is a JS array. */
export function emitPatternOperation(
  unit: Unit,
  node: PatternOperation,
  context: 'scalar' | 'list',
): Operand {
  if (node.kind === 'match' || node.kind === 'substitute') unit.scope.expectMatch();
  switch (node.kind) {
    case 'match':
      return emitMatch(unit, node, context === 'list');
    case 'substitute':
      return emitSubstitute(unit, node);
    case 'quoteRegex':
      return unit.hold(unit.call(quoteRegex, emitRegex(unit, node.pattern)), 'defined');
    case 'split':
      return context === 'list'
        ? emitSplit(unit, node)
        : unit.hold(`${emitSplit(unit, node)}.length`, 'number');
    case 'transliterate':
      return emitTransliterate(unit, node);
  }
}
