// The POSIX classes, which also define \d, \s, \w, \h and \v. Latin-1 is spelt out here so that matching
// bytes reads no table.
import { type CodePointSet, fromRanges, upTo } from './code-point-set.ts';
import { propertySet } from './tables.ts';

// Pairs of characters, each an inclusive range.
const latin1Letters = 'AZaz\xaa\xaa\xb5\xb5\xba\xba\xc0\xd6\xd8\xf6\xf8\xff';
const latin1Ranges = {
  alpha: latin1Letters,
  alnum: `09${latin1Letters}`,
  ascii: '\x00\x7f',
  blank: '\t\t  \xa0\xa0',
  cased: latin1Letters,
  cntrl: '\x00\x1f\x7f\x9f',
  digit: '09',
  graph: '!~\xa1\xff',
  lower: 'az\xaa\xaa\xb5\xb5\xba\xba\xdf\xf6\xf8\xff',
  print: ' ~\xa0\xff',
  punct: '!/:@[`{~\xa1\xa1\xa7\xa7\xab\xab\xb6\xb7\xbb\xbb\xbf\xbf',
  space: '\t\r  \x85\x85\xa0\xa0',
  upper: 'AZ\xc0\xd6\xd8\xde',
  vertical: '\n\r\x85\x85',
  word: `09__${latin1Letters}`,
  xdigit: '09AFaf',
};

export type PosixClass = keyof typeof latin1Ranges;

export const posixClasses = Object.keys(latin1Ranges) as PosixClass[];

const known = new Map<string, CodePointSet>();

function latin1Set(name: PosixClass): CodePointSet {
  const pairs = latin1Ranges[name].match(/../gs)!;
  return fromRanges(pairs.map((pair) => [pair.charCodeAt(0), pair.charCodeAt(1)]));
}

/** The members of a class, under Unicode rules, that are at most `ceiling`. */
export function posixSet(name: PosixClass, ceiling = Infinity): CodePointSet {
  const key = name + ceiling;
  let set = known.get(key);
  if (!set)
    known.set(key, (set = upTo(ceiling < 256 ? latin1Set(name) : propertySet('posix', name), ceiling)));
  return set;
}
