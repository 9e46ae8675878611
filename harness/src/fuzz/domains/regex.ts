// The regex domain: a pattern, text derived from it, and m, s, split or qr to bring them together.
import type { Domain } from '../domain.ts';
import { anyOf, anyWord, flag, form, integer, just, listOf, oneOf, sometimes, wordOf } from '../grammar.ts';
import { character } from './regex-characters.ts';
import { body } from './regex-pattern.ts';
import { joined, quote } from './values.ts';

/** Repeats within a repeat take time that is exponential in the subject's length. */
function longestSubject(source: string): number {
  const repeats = source.match(/(?<![\\(*+])[*+]|\{[ \d]*,/g)?.length ?? 0;
  if (!/\)[*+{]/.test(source)) return 24;
  return repeats >= 3 ? 7 : 12;
}

type Change = (characters: string[]) => string[];

const place = integer(0, 9);
const filler = joined(character, 1, 2);
const swapCase = (text: string) => (text === text.toLowerCase() ? text.toUpperCase() : text.toLowerCase());

/** Random text rarely matches, so the subject is the pattern's own sample, padded or nearly right. */
const change = oneOf<Change>('value/subject', {
  prefix: [3, form([filler], (text) => (characters) => [text, ...characters])],
  suffix: [3, form([filler], (text) => (characters) => [...characters, text])],
  twice: [3, form([anyOf(just(''), filler)], (text) => (characters) => [...characters, text, ...characters])],
  'final newline': [1.5, just((characters) => [...characters, '\n'])],
  'second line': just((characters) => ['x\n', ...characters]),
  'false start': just((characters) => [...characters.slice(0, -1), ...characters]),
  'other case': [1.5, just((characters) => characters.map(swapCase))],
  deletion: form([place], (at) => (characters) => characters.toSpliced(at % (characters.length || 1), 1)),
  insertion: form(
    [place, character],
    (at, text) => (characters) => characters.toSpliced(at % (characters.length + 1), 0, text),
  ),
  replacement: form(
    [place, character],
    (at, text) => (characters) => characters.toSpliced(at % (characters.length || 1), 1, text),
  ),
});

const flags = form(
  [listOf(wordOf('flag', 'i m s x i n xx p'), 0, 2), wordOf('charset', ['', 'u', 'a', 'aa', 'd', 'l'], 14)],
  (letters, charset) => [...new Set(letters)].join('').replace(/xxx/, 'xx') + charset,
);

const mistake = wordOf(
  'invalid',
  String.raw`( ) [a a** a{2}{3} (?<n (?z) \g9 \k<none> [b-a] [[:none:]] (?<=a*) \p{None} (*NONE) \y a{ [a-\d] \8 (?(9)a|b|c)`,
);

const pattern = form(
  [
    wordOf('anchor', ['', '^', '\\A', '\\G', '\\b'], 14),
    body,
    sometimes(0.015, 'pattern:invalid', just(''), mistake),
    wordOf('anchor', ['', '$', '\\z', '\\Z', '\\b'], 14),
  ],
  (start, inner, error, end) => {
    const { source, sample } = inner({ opened: 0, closed: [] });
    // `\G` is only defined where every match must start with it.
    const middle = start === '\\G' ? `(?:${source})` : source || '(?:)';
    return { source: start + middle + error + end, sample: sample(0) };
  },
);

/** A pattern as an operator gets it: statements that come first, then its text and flags. */
interface Operand {
  setup: string[];
  text: string;
  flags: string;
}

const singleQuote = (text: string) => `'${text.replace(/\\(?=[\\']|$)|'/g, '\\$&')}'`;
const hasCode = (source: string) => /\(\?\??\{/.test(source);

const delivery = oneOf<(source: string, flags: string) => Operand>('pattern', {
  literal: [6, just((text, letters) => ({ setup: [], text, flags: letters }))],
  string: [
    2,
    // Code in a string would be compiled as "(eval N)", and N depends on what ran before.
    just((source, letters) =>
      hasCode(source)
        ? { setup: [], text: source, flags: letters }
        : { setup: [`my $p = ${singleQuote(source)};`], text: '$p', flags: letters },
    ),
  ],
  qr: just((source, letters) => ({
    setup: [`show(my $p = qr/${source}/${letters});`],
    text: '$p',
    flags: '',
  })),
  'qr inside': just((source, letters) => ({
    setup: [`my $p = qr/${source}/${letters};`],
    text: source.startsWith('\\G') ? '$p()' : '(?:$p|\\x00)',
    flags: 'i',
  })),
  quoted: [
    0.2,
    just((_, letters) => ({ setup: ['my $p = substr("$s.", 0, 3);'], text: '\\Q$p\\E', flags: letters })),
  ],
});

const observed = oneOf('observe', {
  offsets: [5, just('@-, "to", @+')],
  captures: [3, just('$&, $1, $2, $3')],
  around: just("$`, $&, $'"),
  last: just('$+, $^N, $#+, $#-'),
  '@{^CAPTURE}': just('@{^CAPTURE}'),
  '%+': [1.5, just('map { $_, $+{$_} } sort keys %+')],
  '%-': just('map { $_, @{$-{$_}} } sort keys %-'),
  '${^MATCH}': [0.4, just('${^PREMATCH}, ${^MATCH}, ${^POSTMATCH}')],
});

type Operation = (text: string, flags: string) => string;

const replacement = oneOf('replacement', {
  text: [3, just('-')],
  empty: just(''),
  '$&': [2, just('<$&>')],
  $1: just('[$1]'),
  '$+{}': [0.4, just('[$+{n}]')],
  case: anyWord(String.raw`\U$& \u$& \L$&\Ex \Q$&`),
  wide: [0.5, just('\\x{263a}')],
});

const substitution = oneOf<Operation>('substitution', {
  plain: [
    4,
    form(
      [replacement, wordOf('substitution flag', ['', 'g'])],
      (by, more) => (text, letters) => `show($s =~ s/${text}/${by}/${letters}${more}, $s);`,
    ),
  ],
  r: form(
    [replacement, wordOf('substitution flag', ['', 'g'])],
    (by, more) => (text, letters) => `show($s =~ s/${text}/${by}/${letters}${more}r, $s);`,
  ),
  e: form(
    [anyWord('length($&) $-[0] uc($&) defined($1)'), wordOf('substitution flag', ['', 'g'])],
    (by, more) => (text, letters) => `show($s =~ s/${text}/${by}/${letters}${more}e, $s);`,
  ),
});

const limit = oneOf('split limit', {
  none: [3, just('')],
  negative: [2, just(', -1')],
  positive: [2, form([integer(1, 4)], (most) => `, ${most}`)],
  zero: just(', 0'),
});

const operation = oneOf<Operation>('operator', {
  match: [
    8,
    form(
      [observed],
      (values) => (text, letters) => `show($s =~ /${text}/${letters} ? (${values}) : "no match");`,
    ),
  ],
  'list match': [1.5, just((text, letters) => `show($s =~ /${text}/${letters});`)],
  'list /g': [2, just((text, letters) => `show($s =~ /${text}/${letters}g);`)],
  'scalar /g': [
    2,
    form(
      [observed, wordOf('keep position', ['', 'c'])],
      (values, keep) => (text, letters) =>
        `show($s =~ /${text}/${letters}g${keep} ? (${values}) : "no match"), show(pos $s) for 1 .. 3;`,
    ),
  ],
  substitute: [4, substitution],
  split: [2, form([limit], (most) => (text, letters) => `show(split(/${text}/${letters}, $s${most}));`)],
  'scalar split': [
    0.3,
    form([limit], (most) => (text, letters) => `show(scalar(split(/${text}/${letters}, $s${most})));`),
  ],
  'special split': [
    0.4,
    form(
      [wordOf('split on', ['" "', '//', '/^/', '/ /', '"a"']), limit],
      (on, most) => () => `show(split(${on}, $s${most}));`,
    ),
  ],
  '!~': [
    0.3,
    just(
      (text, letters) =>
        `show($s !~ m'${text.includes("'") || text.includes('$p') ? 'a' : text}'${letters});`,
    ),
  ],
  marks: [
    0.4,
    just(
      (text, letters) =>
        `local ($REGMARK, $REGERROR, $^R); show($s =~ /${text}/${letters} ? ($REGMARK, $^R) : "no match");`,
    ),
  ],
});

const startAt = sometimes(
  0.08,
  'subject:pos',
  just(''),
  form([integer(0, 4)], (at) => ` pos($s) = ${at};`),
);

export const regex: Domain = {
  name: 'regex',
  grammar: form(
    [pattern, flags, listOf(change, 0, 2), flag(0.2, 'subject:upgraded'), startAt, delivery, operation],
    ({ source, sample }, letters, changes, upgraded, position, deliver, operate) => {
      const changed = changes.reduce((characters, apply) => apply(characters), [...sample]);
      const subject = [...changed.join('')].slice(0, longestSubject(source)).join('');
      const operand = deliver(source, letters);
      return [
        `my $s = ${quote(subject, upgraded)};${position}`,
        ...operand.setup,
        operate(operand.text, operand.flags),
      ];
    },
  ),
  matchTest: 'defined $&',
};
