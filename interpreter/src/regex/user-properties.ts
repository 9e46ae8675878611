// User-defined character properties: subs named In… or Is… that list code points (perlunicode).
import { callScalar } from '../runtime/code.ts';
import { toText } from '../runtime/convert.ts';
import { expectingErrors, PerlError } from '../runtime/errors.ts';
import { findGlob } from '../runtime/symbols.ts';
import * as sets from '../unicode/code-point-set.ts';
import { findProperty } from '../unicode/properties.ts';
import { PatternError } from './scanner.ts';

const known = new Map<string, sets.CodePointSet>();
/** Those of `known` whose subs gave no text. */
const blank = new Set<string>();
const expanding: string[] = [];

const operations: Record<string, (left: sets.CodePointSet, right: sets.CodePointSet) => sets.CodePointSet> = {
  '': sets.union,
  '+': sets.union,
  '-': sets.subtract,
  '&': sets.intersect,
  '!': (left, right) => sets.union(left, sets.invert(right)),
};

export const isUserPropertyName = (name: string): boolean => /^(?:\w*::)*I[ns]\w+$/.test(name);

const qualifiedName = (name: string, packageName: string): string =>
  name.includes('::') ? name : `${packageName}::${name}`;

const keyOf = (name: string, packageName: string, foldCase: boolean): string =>
  `${qualifiedName(name, packageName)} ${foldCase}`;

export const isUserPropertyDefined = (name: string, packageName: string): boolean =>
  findGlob(qualifiedName(name, packageName))?.slots.code?.isDefined === true;

function readRange(line: string, digits: string[]): sets.CodePointSet {
  if (digits.some((hex) => BigInt(`0x${hex}`) >= 1n << 63n))
    throw new PatternError(`Code point too large in "${line}"`);
  const [first, last] = digits.map((hex) => parseInt(hex, 16));
  if (last < first) throw new PatternError(`Illegal range in "${line}"`);
  return sets.fromRanges([[first, last]]);
}

function readDefinition(definition: string, packageName: string, foldCase: boolean): sets.CodePointSet {
  let set = sets.noCodePoints;
  for (const line of definition.split('\n')) {
    const [, operator, operand] = /^([-+&!]?)\s*([^#]*?)\s*(?:#.*)?$/s.exec(line)!;
    if (operand === '') continue;
    const range = /^([\da-f]+)(?:[ \t]+([\da-f]+))?$/i.exec(operand);
    const members = range
      ? readRange(line, [range[1], range[2] ?? range[1]])
      : requireProperty(operand, packageName, foldCase);
    set = operations[operator](set, members);
  }
  return set;
}

function findUserProperty(
  name: string,
  packageName: string,
  foldCase: boolean,
): sets.CodePointSet | undefined {
  const key = keyOf(name, packageName, foldCase);
  const code = findGlob(qualifiedName(name, packageName))?.slots.code;
  if (known.has(key) || !code?.isDefined) return known.get(key);
  if (expanding.includes(key)) {
    throw new PatternError(`Infinite recursion in user-defined property "${name}"`);
  }
  expanding.push(key);
  try {
    const definition = toText(expectingErrors(() => callScalar(code, [Number(foldCase)])) ?? '');
    if (definition === '') blank.add(key);
    known.set(key, readDefinition(definition, packageName, foldCase));
    return known.get(key);
  } catch (error) {
    if (!(error instanceof PatternError || error instanceof PerlError)) throw error;
    const cause = error instanceof PerlError ? `Failure of ${name}: ${toText(error.value)}` : error.message;
    throw new PatternError(`${cause} in expansion of ${name}`);
  } finally {
    expanding.pop();
  }
}

/** While a pattern is compiled, a sub that gives nothing may still be waiting for its data. Says whether this one did. */
export function forgetBlankProperty(name: string, packageName: string, foldCase: boolean): boolean {
  const key = keyOf(name, packageName, foldCase);
  return blank.delete(key) && known.delete(key);
}

/** The user's property of this name if there is one, or else Unicode's. */
export function lookupProperty(
  name: string,
  packageName: string,
  foldCase: boolean,
): sets.CodePointSet | undefined {
  const own = isUserPropertyName(name) ? findUserProperty(name, packageName, foldCase) : undefined;
  return own ?? findProperty(name.replace(/^utf8::/, ''), foldCase);
}

/** Errors name a property that `isDeferred` until its pattern runs with its package. */
export function requireProperty(
  name: string,
  packageName: string,
  foldCase: boolean,
  isDeferred = false,
): sets.CodePointSet {
  const isOwn = isUserPropertyName(name) && isUserPropertyDefined(name, packageName);
  const set = lookupProperty(
    isOwn && isDeferred ? qualifiedName(name, packageName) : name,
    packageName,
    foldCase,
  );
  if (set) return set;
  throw new PatternError(
    isUserPropertyName(name)
      ? `Unknown user-defined property name \\p{${qualifiedName(name, packageName)}}`
      : `Can't find Unicode property definition "${name}"`,
  );
}
