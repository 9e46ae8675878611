// `~~`, by the table in `perldoc perlop`.
import { PerlArray } from '../runtime/array.ts';
import { callScalar, Code } from '../runtime/code.ts';
import { comparisonOperations, integerComparisons } from '../runtime/comparison.ts';
import { isNumber, looksLikeNumber, toBoolean, toKey } from '../runtime/convert.ts';
import { die } from '../runtime/errors.ts';
import { PerlHash } from '../runtime/hash.ts';
import { Hint } from '../runtime/hints.ts';
import { applySmartMatch, notOverloaded } from '../runtime/overload.ts';
import { Referent } from '../runtime/referent.ts';
import { currentSite } from '../runtime/site.ts';
import type { Value } from '../runtime/value.ts';
import { PatternSite } from './patterns-site.ts';
import { matchScalar } from './patterns.ts';

const isRegex = (value: Value): boolean => value instanceof Referent && value.typeName === 'REGEXP';
const isObject = (value: Value): boolean =>
  value instanceof Referent && value.blessing !== undefined && !isRegex(value);
const matches = (regex: Value, subject: Value): boolean =>
  matchScalar(new PatternSite('', currentSite()).compile([regex]), subject);
const hasKey = (hash: PerlHash, key: Value): boolean => hash.exists(toKey(hash, key));

function matchHash(left: Value, hash: PerlHash): boolean {
  if (isObject(left)) return hasKey(hash, left);
  if (left instanceof PerlHash)
    return left.size === hash.size && left.keys().every((key) => hasKey(hash, key));
  if (left instanceof PerlArray) return left.values().some((key) => hasKey(hash, key));
  if (isRegex(left)) return hash.keys().some((key) => matches(left, key));
  return left !== undefined && hasKey(hash, left);
}

function matchArray(left: Value, array: PerlArray, seen: Set<Value>): boolean {
  const items = array.values();
  if (left instanceof PerlHash && !isObject(left)) return items.some((key) => hasKey(left, key));
  if (left instanceof PerlArray && !isObject(left)) {
    if (seen.has(array) || seen.has(left)) return left === array;
    const deeper = new Set([...seen, left, array]);
    return (
      left.length === items.length &&
      items.every((item, index) => toBoolean(smartMatch(left.get(index), item, deeper)))
    );
  }
  if (isRegex(left)) return items.some((item) => matches(left, item));
  return items.some((item) =>
    left === undefined ? item === undefined : toBoolean(smartMatch(left, item, seen)),
  );
}

/** The keys or elements that a sub or a pattern on the right is tried on. */
function membersOf(left: Value): Value[] | undefined {
  if (isObject(left)) return undefined;
  return left instanceof PerlHash ? left.keys() : left instanceof PerlArray ? left.values() : undefined;
}

export function smartMatch(left: Value, right: Value, seen = new Set<Value>()): Value {
  const byRight = applySmartMatch(left, right, true);
  if (byRight !== notOverloaded) return byRight;
  if (right === undefined) return left === undefined;
  if (isObject(right)) die('Smart matching a non-overloaded object breaks encapsulation');
  if (right instanceof Code)
    return (
      membersOf(left)?.every((item) => toBoolean(callScalar(right, [item]))) ?? callScalar(right, [left])
    );
  if (right instanceof PerlHash) return matchHash(left, right);
  if (right instanceof PerlArray) return matchArray(left, right, seen);
  if (isRegex(right)) return (membersOf(left) ?? [left]).some((item) => matches(right, item));
  const byLeft = applySmartMatch(left, right, false);
  if (byLeft !== notOverloaded) return byLeft;
  if (left === undefined) return false;
  const isNumeric = isNumber(right) || (isNumber(left) && looksLikeNumber(right));
  if (isNumeric && currentSite().hints.has(Hint.integer)) return integerComparisons['=='](left, right);
  return comparisonOperations[isNumeric ? '==' : 'eq'](left, right);
}
