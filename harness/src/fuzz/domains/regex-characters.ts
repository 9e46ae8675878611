// The parts of a pattern that match one character, each with a character that it matches.
import { anyOf, flag, form, type Grammar, integer, just, listOf, oneOf, valueOf } from '../grammar.ts';
import { characterIn, characterOf, codeOf } from './values.ts';

/** `sample` gives text that `source` should match; `turn` varies it from one repetition to the next. */
export interface Fragment {
  source: string;
  sample(turn: number): string;
}

const spaces = ' \n\t\r\f\v\x85\xa0\u1680\u2003\u2028\u2029\u3000';
const oddCases = 'kKsS\xe9\xc9\xdf\xb5\xff\u017f\u212a\u1e9e\u03a3\u03c3\u03c2\u0130\u0131\u01c5\ufb00\u0416';
const others = '\0\x08\x1b\x7f\xaa\xb2\xd7\u0660\u0301\u200d\u4e00\u3042\u05d0\u20ac\u{1f600}';
const alphabet = [...`abcABfFgzZ0179_-.,!$+<^~]\\${spaces}${oddCases}${others}`];

export const character = oneOf('value/character', {
  letter: [14, characterOf('abc')],
  capital: [2, characterOf('ABC')],
  digit: [1.5, characterOf('109')],
  newline: [1.5, just('\n')],
  space: [1.5, anyOf(just(' '), characterOf(spaces))],
  ASCII: [1.5, anyOf(characterOf('_-.,'), characterIn(0x21, 0x7e))],
  'odd case': [1.5, characterOf(oddCases)],
  other: characterOf(others),
});

const hexOf = (text: string) => codeOf(text).toString(16).padStart(2, '0');

export function literal(text: string): string {
  if (/\w/.test(text)) return text;
  if (text === '\n') return '\\n';
  return /[ -~]/.test(text) ? `\\${text}` : `\\x{${hexOf(text)}}`;
}

export const fixed = (source: string, text = ''): Fragment => ({ source, sample: () => text });

/** A set of characters. `test` only steers the sample; what really matches is the oracle's to say. */
interface CharacterSet {
  source: string;
  test(character: string): boolean;
}

/** Classes by their Perl spelling, each with a JavaScript class that comes close. */
function sets(topic: string, table: Record<string, string>): Grammar<CharacterSet> {
  const entries = Object.entries(table).map(([source, near]) => {
    const pattern = new RegExp(near, 'u');
    return [source, just({ source, test: (text: string) => pattern.test(text) })] as const;
  });
  return oneOf(topic, Object.fromEntries(entries));
}

const horizontal = '\\t\\p{Zs}';
const vertical = '\\n-\\r\\x85\\u2028\\u2029';
const word = '\\p{L}\\p{M}\\p{Nd}_';

const shorthand = sets('class', {
  '\\w': `[${word}]`,
  '\\d': '\\p{Nd}',
  '\\s': '\\p{White_Space}',
  '\\W': '\\W',
  '\\D': '\\D',
  '\\S': '\\S',
  '\\h': `[${horizontal}]`,
  '\\H': `[^${horizontal}]`,
  '\\v': `[${vertical}]`,
  '\\V': `[^${vertical}]`,
});

const posix = sets('posix', {
  alpha: '\\p{L}',
  digit: '\\p{Nd}',
  alnum: '[\\p{L}\\p{Nd}]',
  upper: '\\p{Lu}',
  lower: '\\p{Ll}',
  space: '\\p{White_Space}',
  blank: `[${horizontal}]`,
  punct: '[\\p{P}$+<^~]',
  print: '\\P{C}',
  graph: '[^\\p{C}\\p{Z}]',
  cntrl: '\\p{Cc}',
  xdigit: '[0-9a-fA-F]',
  word: `[${word}]`,
  ascii: '[\\0-\\x7f]',
});

const sameInJavaScript =
  'L Lu Ll Lt Lo M Mn N Nd No P S Sc Sm Z Zs Cc Cf Alphabetic Uppercase Lowercase White_Space ASCII Any Cased ID_Start Emoji Script=Greek sc=Latn scx=Hira gc=Lu';

const propertyName = sets('property', {
  ...Object.fromEntries(sameInJavaScript.split(' ').map((name) => [name, `\\p{${name}}`])),
  Latin: '\\p{sc=Latin}',
  Han: '\\p{sc=Han}',
  IsCyrillic: '\\p{sc=Cyrillic}',
  'L&': '\\p{LC}',
  'lowercase letter': '\\p{Ll}',
  IsAlpha: '\\p{L}',
  Word: `[${word}]`,
  XPosixPunct: '\\p{P}',
  PosixAlpha: '[a-zA-Z]',
  PosixUpper: '[A-Z]',
  InGreek: '\\p{sc=Greek}',
  'Block: Basic Latin': '[\\0-\\x7f]',
  'Nv=1': '1',
  'Age=1.1': '[a-z]',
  'Bidi_Class=R': '\\u05d0',
  'Upper=No': '\\P{Lu}',
});

const negate = (source: string, set: CharacterSet): CharacterSet => ({
  source,
  test: (text) => !set.test(text),
});

const property = oneOf<CharacterSet>('property form', {
  '\\p{}': [4, form([propertyName], (set) => ({ ...set, source: `\\p{${set.source}}` }))],
  '\\P{}': [2, form([propertyName], (set) => negate(`\\P{${set.source}}`, set))],
  '\\p{^}': form([propertyName], (set) => negate(`\\p{^${set.source}}`, set)),
  '\\pL': form([sets('property', { L: '\\p{L}', N: '\\p{N}', P: '\\p{P}' })], (set) => ({
    ...set,
    source: `\\p${set.source}`,
  })),
});

const between = (one: string, other: string): CharacterSet => {
  const [first, last] = [one, other].sort((a, b) => codeOf(a) - codeOf(b));
  return {
    source: `${literal(first)}-${literal(last)}`,
    test: (text) => codeOf(text) >= codeOf(first) && codeOf(text) <= codeOf(last),
  };
};

const member = oneOf<CharacterSet>('member', {
  character: [4, form([character], (one) => ({ source: literal(one), test: (text) => text === one }))],
  range: [
    3,
    anyOf(
      valueOf(['az', 'AZ', '09', 'ac'].map(([first, last]) => between(first, last))),
      form([character, character], between),
    ),
  ],
  shorthand: [2, shorthand],
  posix: [3, form([posix], (set) => ({ ...set, source: `[:${set.source}:]` }))],
  'negated posix': form([posix], (set) => negate(`[:^${set.source}:]`, set)),
  property,
  '\\b': [0.3, just({ source: '\\b', test: (text) => text === '\b' })],
  blank: [0.3, just({ source: 'a b', test: (text) => 'a b'.includes(text) })],
});

const edge = oneOf<readonly [string, string]>('class edge', {
  none: [12, just(['', ''])],
  '[]': just([']', '']),
  '[-': just(['-', '']),
  '-]': just(['', '-']),
  '^]': just(['', '^']),
});

const bracketed = form(
  [listOf(member, 1, 3), edge, flag(0.3, 'class:negated')],
  (members, [first, last], isNegated): CharacterSet => ({
    source: `[${isNegated ? '^' : ''}${first}${members.map(({ source }) => source).join('')}${last}]`,
    test: (text) => (text === first + last || members.some((each) => each.test(text))) !== isNegated,
  }),
);

const setOperators: Record<string, (left: boolean, right: boolean) => boolean> = {
  '+': (left, right) => left || right,
  '&': (left, right) => left && right,
  '-': (left, right) => left && !right,
  '^': (left, right) => left !== right,
};

const extended = form(
  [member, valueOf(Object.keys(setOperators)), member],
  (left, operator, right): CharacterSet => ({
    source: `(?[ [${left.source}] ${operator} [${right.source}] ])`,
    test: (text) => setOperators[operator](left.test(text), right.test(text)),
  }),
);

const anySet = oneOf<CharacterSet>('set', {
  '.': [2, just({ source: '.', test: () => true })],
  shorthand: [4, shorthand],
  bracketed: [5, bracketed],
  property: [1.5, property],
  '\\N': [0.4, just({ source: '(?:\\N)', test: () => true })],
  '(?[ ])': [0.3, extended],
});

const knownMembers = new WeakMap<CharacterSet, string[]>();

function membersOf(set: CharacterSet): string[] {
  if (!knownMembers.has(set)) knownMembers.set(set, alphabet.filter(set.test));
  return knownMembers.get(set)!;
}

/** Mostly a member of the set; sometimes any character, which probes the set's other side. */
export const characterClass = form(
  [anySet, integer(0, 2 * alphabet.length), flag(0.15, 'value/sample:outsider')],
  (set, pick, isOutsider): Fragment => ({
    source: set.source,
    sample(turn) {
      const members = isOutsider ? alphabet : membersOf(set);
      // Half of the picks stay among the first few members, which are the plain ones.
      return members[((pick > alphabet.length ? pick % 3 : pick) + turn) % members.length] ?? 'a';
    },
  }),
);

const spelt = (spell: (text: string) => string, from = character) =>
  form([from], (text) => fixed(spell(text), text));
const oneOfFixed = (table: Record<string, string>) =>
  valueOf(Object.entries(table).map(([source, text]) => fixed(source, text)));

export const escaped = oneOf<Fragment>('escape', {
  '\\xHH': spelt((text) => `\\x${hexOf(text)}`, characterOf('aA\n\xe9\xff')),
  '\\x{}': spelt((text) => `\\x{${hexOf(text)}}`),
  '\\N{U+}': spelt((text) => `\\N{U+${hexOf(text)}}`),
  '\\o{}': spelt((text) => `\\o{${codeOf(text).toString(8)}}`),
  octal: oneOfFixed({ '\\141': 'a', '\\012': '\n', '\\000': '\0', '\\377': '\xff' }),
  control: oneOfFixed({
    '\\t': '\t',
    '\\r': '\r',
    '\\f': '\f',
    '\\e': '\x1b',
    '\\a': '\x07',
    '\\cA': '\x01',
    '\\cj': '\n',
  }),
  '\\R': [
    2,
    form([valueOf(['\n', '\r\n', '\r', '\v', '\f', '\x85', '\u2028', '\u2029'])], (text) =>
      fixed('\\R', text),
    ),
  ],
  '\\X': [
    1.5,
    form(
      [
        valueOf([
          'a',
          'e\u0301',
          '\r\n',
          '\u1100\u1161\u11a8',
          '\u{1f1e6}\u{1f1e7}',
          '\u{1f468}\u200d\u{1f469}',
        ]),
      ],
      (text) => fixed('\\X', text),
    ),
  ],
  'multi-character fold': oneOfFixed({
    '(?i:ss)': '\xdf',
    '(?i:\\xdf)': 'SS',
    '(?i:\\x{fb00})': 'ff',
    '(?i:k)': '\u212a',
    '(?i:[\\xdf])': 'ss',
  }),
});
