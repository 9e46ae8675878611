// How DBI shows values in messages and keys.
import {
  describeReference,
  isNumber,
  looksLikeNumber,
  toDouble,
  toInteger,
  toPerlString,
  toText,
} from '../../runtime/convert.ts';
import { PerlHash } from '../../runtime/hash.ts';
import { Referent } from '../../runtime/referent.ts';
import { compareStrings, textOf } from '../../runtime/strings.ts';
import { globNamed } from '../../runtime/symbols.ts';
import { type Value } from '../../runtime/value.ts';

export function neat(value: Value, limit: Value = 0): string {
  if (value === undefined) return 'undef';
  if (value instanceof Referent) return textOf(describeReference(value));
  if (value === false) return "''";
  if (isNumber(value)) return toText(value);
  const longest = Math.max(
    toInteger(limit ?? 0) || toInteger(globNamed('DBI::neat_maxlen').scalar.get() ?? 0),
    6,
  );
  const string = toPerlString(value);
  const text =
    textOf(string).length > longest - 2 ? `${textOf(string).slice(0, longest - 5)}...` : textOf(string);
  return typeof string === 'string' ? `'${text.replace(/[^ -~\t\n\r\f\v]/g, '.')}'` : `"${text}"`;
}

/** Keys that are all numbers are sorted as numbers, unless `isNumeric` says otherwise. */
export function joinSorted(
  hash: PerlHash,
  pairing: string,
  separator: string,
  isNeat: boolean,
  isNumeric?: boolean,
): string {
  const keys = hash.keys().map(toPerlString);
  const byNumber = isNumeric ?? keys.every(looksLikeNumber);
  keys.sort((left, right) => (byNumber && toDouble(left) - toDouble(right)) || compareStrings(left, right));
  const show = (value: Value): string => (isNeat || value === undefined ? neat(value) : `'${toText(value)}'`);
  return keys.map((key) => textOf(key) + pairing + show(hash.get(key))).join(separator);
}
