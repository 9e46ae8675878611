// `m//`, `s///`, `qr//`, `split` and `tr///`.
import { clearPosition } from '../builtins/patterns-position.ts';
import { split } from '../builtins/patterns-split.ts';
import { substitute, substituteCopy } from '../builtins/patterns-substitute.ts';
import {
  matchGlobalList,
  matchGlobalScalar,
  matchList,
  matchScalar,
  quoteRegex,
  spentMatches,
} from '../builtins/patterns.ts';
import { Transliterator } from '../builtins/transliterate.ts';
import { ElementProxy } from '../runtime/array.ts';
import { toInteger } from '../runtime/convert.ts';
import { noteReader } from '../runtime/operations.ts';
import { Positioned, Scalar, type Slot } from '../runtime/scalar.ts';
import { CharacterString, textOf } from '../runtime/strings.ts';
import type { Expression, Node, PatternOperation } from '../syntax/ast.ts';
import { topicGlob } from './arguments.ts';
import { emitLateSubstr } from './builtin-calls.ts';
import { type Js, Operand, quote } from './emitter.ts';
import { emitScalar } from './expressions.ts';
import { remainderOf } from './folding.ts';
import { emitNestedFunction } from './functions.ts';
import { allowingReturn } from './jumps.ts';
import { emitInterpolation } from './operators.ts';
import { emitRegex } from './pattern-parts.ts';
import { emitPlace, type Place } from './places.ts';
import { deliver, deliverOperand } from './results.ts';
import { identityOf, isPlainLexical, isScalarStorage, unwrap } from './shapes.ts';
import { emitOperand, nameOfTarget } from './undefined-names.ts';
import type { Destination, Unit } from './unit.ts';
import { variableName } from './variables.ts';

const scalarIfAny = (slot: Slot): Scalar | undefined => (slot instanceof Scalar ? slot : undefined);

/** JS for the variable that a match without /g is bound to, where `\G` or a code block might need it. */
function emitHolder(
  unit: Unit,
  { target, pattern }: Node<'match' | 'substitute' | 'split'>,
  place: Place,
): string {
  const { parts } = pattern;
  if (parts.some((part) => part.kind === 'code')) return place.container(true);
  const mayUsePosition = parts.some((part) => part.kind !== 'text' || textOf(part.text).includes('\\G'));
  if (!mayUsePosition || !isScalarStorage(unwrap(target))) return 'undefined';
  // A lexical that needs no container has no `pos`.
  return place.variable
    ? unit.either(
        place.variable.boxed,
        'undefined',
        place.variable.name,
        unit.call(scalarIfAny, place.variable.name),
      )
    : place.container(true);
}

const plainValue = ({ value }: Scalar): unknown => (value instanceof Positioned ? value.value : value);

/** The same, where the scalar may stand for an element that does not exist yet. */
function deferredValue(scalar: Scalar): unknown {
  const held = scalar.value;
  return held instanceof ElementProxy && held.existing ? held.get() : plainValue(scalar);
}

/** What `container` holds, under the name of `target`, for warnings. */
export function contentOperand(
  unit: Unit,
  target: Expression,
  container: string,
  read = plainValue,
): Operand {
  const name = nameOfTarget(unit, target);
  return new Operand(unit.call(read, container)).named(name === '' ? undefined : () => quote(name));
}

/** JS that starts an operation which reads `container` itself. */
export function operationOn(unit: Unit, description: string, target: Expression, container: string): string {
  return unit.operation(description, [contentOperand(unit, target, container, deferredValue)]);
}

function emitSearch(unit: Unit, node: Node<'match'>, isList: boolean): Operand {
  const { target, pattern } = node;
  const description = 'pattern match (m//)';
  const type = isList ? 'any' : 'boolean';
  const place = emitPlace(unit, target);
  const regex = emitRegex(unit, pattern);
  if (pattern.flags.includes('g')) {
    const container = place.container(true);
    const match = unit.call(
      isList ? matchGlobalList : matchGlobalScalar,
      regex,
      container,
      `${pattern.flags.includes('c')}`,
    );
    return unit.hold(`(${operationOn(unit, description, target, container)},${match})`, type);
  }
  const subject = place.get();
  const match = unit.call(isList ? matchList : matchScalar, regex, subject, emitHolder(unit, node, place));
  return unit.hold(`(${unit.operation(description, [subject.with({ isSuspect: false })])},${match})`, type);
}

function emitMatch(unit: Unit, node: Node<'match'>, isList: boolean): Operand {
  if (!node.pattern.flags.includes('?')) return emitSearch(unit, node, isList);
  const spent = unit.constant(spentMatches(unit.site.stash));
  const key = unit.constant(node);
  const result = unit.variable(isList ? '[]' : 'false');
  unit.braces(`if(!${spent}.has(${key}))`, () => {
    unit.line(
      `${result}=${emitSearch(unit, node, isList)};if(${result}${isList ? '.length' : ''})${spent}.add(${key});`,
    );
  });
  if (node.pattern.flags.includes('g') && !node.pattern.flags.includes('c')) {
    unit.braces('else', () => unit.run(clearPosition, emitPlace(unit, node.target).container(true)));
  }
  return new Operand(result, isList ? 'any' : 'boolean');
}

/** The code of `/e`, without its block if it is one expression. */
function soleExpressionOf(replacement: Expression): Expression {
  const statements = replacement.kind === 'do' ? replacement.body.statements : [];
  return statements.length === 1 && statements[0].kind === 'expression'
    ? statements[0].expression
    : replacement;
}

/** Under a fixed pattern, perl reads a lone variable in the `s///` itself, as if it were a constant. */
function describeReplacing({ pattern, replacement }: Node<'substitute'>): string {
  const parts = replacement.kind === 'interpolation' ? replacement.parts : [soleExpressionOf(replacement)];
  const name = parts.length === 1 ? variableName(unwrap(parts[0])) : undefined;
  const isFixed =
    pattern.parts.every((part) => part.kind === 'text') &&
    pattern.parts.some((part) => part.kind === 'text' && part.text.length > 0);
  return isFixed && name !== undefined && !"&`'".includes(name)
    ? 'substitution (s///)'
    : 'substitution iterator';
}

function emitReplacement(unit: Unit, node: Node<'substitute'>, returning: Destination): string {
  const { replacement } = node;
  const description = describeReplacing(node);
  if (
    replacement.kind === 'constant' &&
    (typeof replacement.value === 'string' || replacement.value instanceof CharacterString)
  )
    return unit.literal(replacement.value).code;
  return emitNestedFunction(unit, 'replace', (destination) => {
    if (replacement.kind === 'interpolation') {
      return unit.within({ returning }, () => {
        const text = emitInterpolation(unit, replacement.parts, description);
        // The next match names this in its warnings.
        unit.line(`${unit.operation(description)};`);
        deliverOperand(destination, text);
      });
    }
    const store: Destination['store'] = (result, isPrimitive) => {
      const value = unit.hold(result, isPrimitive ? 'defined' : 'any');
      const name = variableName(unwrap(soleExpressionOf(replacement)));
      value.named(name === undefined ? undefined : () => quote(`$${name}`));
      unit.line(`${unit.operation(description, [value])};`);
      destination.store(value.code, isPrimitive);
    };
    const targets = { kind: 'substitution', labels: [], outer: unit.targets } as const;
    unit.within({ returning, targets }, () => deliver(unit, replacement, { ...destination, store }));
  });
}

function emitSubstitute(unit: Unit, node: Node<'substitute'>, returning: Destination): Operand {
  const { target, pattern } = node;
  const description = 'substitution (s///)';
  const global = `${pattern.flags.includes('g')}`;
  const place = emitPlace(unit, target);
  const regex = emitRegex(unit, pattern);
  if (pattern.flags.includes('r')) {
    const subject = place.get();
    const call = unit.call(
      substituteCopy,
      regex,
      subject,
      global,
      emitReplacement(unit, node, returning),
      emitHolder(unit, node, place),
    );
    return unit.hold(`(${unit.operation(description, [subject])},${call})`);
  }
  const container = place.container();
  const call = unit.call(substitute, regex, container, global, emitReplacement(unit, node, returning));
  return unit.hold(`(${operationOn(unit, description, target, container)},${call})`);
}

function emitSeparator(unit: Unit, { pattern, literal }: Node<'split'>): Js {
  const [first] = pattern.parts;
  if (literal) return emitRegex(unit, pattern);
  const isSpace =
    first.kind === 'value' && first.expression.kind === 'constant' && first.expression.value === ' ';
  return isSpace ? 'undefined' : emitRegex(unit, pattern, 'separator');
}

/** Gives a JS array. `impliedLimit` is for assigning to a few scalars. */
export function emitSplit(unit: Unit, node: Node<'split'>, impliedLimit = 0): Operand {
  const regex = emitSeparator(unit, node);
  const mayUsePosition = node.literal && isScalarStorage(unwrap(node.target));
  const place = mayUsePosition ? emitPlace(unit, node.target) : undefined;
  const subject = place?.get() ?? emitOperand(unit, node.target);
  const holder = place ? emitHolder(unit, node, place) : 'undefined';
  const limit = node.limit && emitScalar(unit, node.limit);
  const start = unit.operation('split', limit ? [limit, subject] : [subject]);
  const count = limit && limit.literal !== 0 ? unit.call(toInteger, limit) : impliedLimit;
  return unit.hold(`(${start},${unit.call(split, regex, subject, count, holder)})`);
}

/** The targets of each `tr` that stands where aliases are wanted, which perl then takes as lvalues. */
export const aliasedTargets = new WeakSet<Expression>();

function emitTransliterate(
  unit: Unit,
  { target, search, replacement, flags }: Node<'transliterate'>,
): Operand {
  const transliterator = new Transliterator(search, replacement, flags);
  const table = unit.constant(transliterator);
  const description = 'transliteration (tr///)';
  // Perl can name only a target that is part of the operator.
  const isNamed = (): boolean =>
    isPlainLexical(remainderOf(target)) || identityOf(remainderOf(target)) === topicGlob;
  if (transliterator.modifies) {
    const container = emitPlace(unit, target).container();
    const start = isNamed()
      ? operationOn(unit, description, remainderOf(target), container)
      : unit.operation(description);
    return unit.hold(`(${start},${table}.apply(${container}))`);
  }
  const part = aliasedTargets.has(target) ? emitLateSubstr(unit, target) : undefined;
  const subject = part
    ? unit.hold(`(${unit.operation(description)},${unit.call(noteReader, '""')},${part}.get())`)
    : emitScalar(unit, target);
  return unit.hold(
    `(${unit.operation(description, isNamed() ? [subject] : [])},${table}.applyToValue(${subject}))`,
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
      return allowingReturn(unit, (returning) => emitSubstitute(unit, node, returning));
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
