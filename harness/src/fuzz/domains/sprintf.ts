// The sprintf domain: every flag, width, precision, size and conversion.
import type { Domain } from '../domain.ts';
import {
  anyOf,
  anyWord,
  form,
  type Grammar,
  integer,
  just,
  listOf,
  oneOf,
  sometimes,
  wordOf,
} from '../grammar.ts';
import { floatLike, integerLike, joined, quote, scalar, text, textLike } from './values.ts';

/** Part of a format, with the arguments that it takes. */
interface Piece {
  format: string;
  args: string[];
}

const piece = (format: string | number, ...args: (string | number)[]): Piece => ({
  format: String(format),
  args: args.map(String),
});
const concatenate = (...pieces: Piece[]): Piece =>
  piece(pieces.map(({ format }) => format).join(''), ...pieces.flatMap(({ args }) => args));
const plain = (format: Grammar<string | number>) => form([format], piece);

const flags = plain(anyOf(just(''), [2, joined(wordOf('flag', ['-', '+', ' ', '0', '#']), 1, 3)]));

const width = oneOf('width', {
  none: [4, just(piece(''))],
  number: [4, plain(integer(1, 12))],
  large: [0.6, plain(integer(13, 80))],
  '*': form([integer(0, 12)], (size) => piece('*', size)),
  'negative *': form([integer(-12, -1)], (size) => piece('*', size)),
});

const precision = oneOf('precision', {
  none: [5, just(piece(''))],
  number: [4, form([integer(1, 8)], (digits) => piece(`.${digits}`))],
  zero: [1.5, plain(anyWord('.0 . .00'))],
  large: form([integer(9, 60)], (digits) => piece(`.${digits}`)),
  '*': form([integer(0, 9)], (digits) => piece('.*', digits)),
  'negative *': [0.6, form([integer(-3, -1)], (digits) => piece('.*', digits))],
});

const integerConversion = wordOf('conversion', 'd u x X o b B i D U O');
const converting = (size: Grammar<string>, conversion: Grammar<string>, value: Grammar<string>) =>
  form([size, conversion, value], (prefix, letter, arg) => piece(prefix + letter, arg));

const conversion = oneOf('kind', {
  integer: [
    5,
    converting(
      wordOf('size', ['', 'l', 'h', 'hh', 'll', 'q', 'L', 'z', 't', 'j', 'V'], 20),
      integerConversion,
      integerLike,
    ),
  ],
  string: [2, converting(just(''), wordOf('conversion', 's'), textLike)],
  float: [
    5,
    converting(
      wordOf('float size', ['', 'l', 'L', 'V'], 20),
      wordOf('conversion', 'f e g E G F a A'),
      floatLike,
    ),
  ],
  character: converting(
    just(''),
    wordOf('conversion', 'c'),
    anyOf([5, anyWord('65 0 10 127 128 233 255 256 9786 1114111 65.9 "66"')], [0.5, integerLike]),
  ),
  mismatched: [0.7, converting(just(''), wordOf('conversion', 'd s g x'), scalar)],
});

const vectorFlag = oneOf('vector', {
  v: [3, just(piece('v'))],
  '*v': form([anyWord(String.raw`":" "" "--" "\x{263a}"`)], (joiner) => piece('*v', joiner)),
});
const version = anyOf(anyWord('"1.22.333" 1.22.333 v300.0 "1"'), textLike);
const percent = just(piece('%'));

const directive = oneOf('directive', {
  plain: [12, form([percent, flags, width, precision, conversion], concatenate)],
  vector: [
    1.5,
    form(
      [percent, flags, vectorFlag, width, precision, converting(just(''), integerConversion, version)],
      concatenate,
    ),
  ],
  text: plain(anyOf(anyWord('a | %% \\'), anyWord('\xe9 \u263a \0'))),
  // An index takes no argument of its own, and does not move the next one.
  index: form(
    [integer(1, 3), flags, anyOf<string | number>(just(''), integer(1, 9)), anyWord('s d x e')],
    (at, { format }, size, letter) => piece(`%${at}$${format}${size}${letter}`),
  ),
});

/** Self-contained, because a stray argument taken for a width would fill gigabytes. */
const indexedStar = form(
  [wordOf('indexed', '%2$*1$ %*1$ %2$.*1$ %2$*1$.*1$ %2$-*1$'), integer(-8, 8), conversion],
  (start, size, end) => concatenate(piece(start, size), end),
);

const mistake = plain(
  wordOf('invalid', [
    '%y',
    '%',
    '%-',
    '%5',
    '%.',
    '%l',
    '%hf',
    '%vs',
    '%0$s',
    '%5%',
    '%-%',
    '%1$',
    '%\0',
    '%\u263a',
    '%lll',
    '% ',
    '%n',
  ]),
);

const wellFormed = form([listOf(directive, 1, 3)], (pieces) => concatenate(...pieces));

const call = oneOf('format', {
  fitting: [24, wellFormed],
  'too few arguments': form([wellFormed], ({ format, args }) => piece(format, ...args.slice(0, -1))),
  'too many arguments': form([wellFormed, scalar], (whole, extra) => concatenate(whole, piece('', extra))),
  'indexed *': indexedStar,
  invalid: form([wellFormed, mistake], concatenate),
  'from a value': [0.3, form([text], (value) => piece('%s', value))],
});

/** `%.1c` can make perl cut a character in two, which it notices only in a string that is used again. */
const reportingMalformation = (list: string): string =>
  /\..*c/.test(list)
    ? `{ no warnings; utf8::valid(sprintf(${list})) or warn "Malformed UTF-8 character" }`
    : '';

const route = oneOf<(list: string, format: string, args: string) => string>('through', {
  sprintf: [8, just((list) => `show(sprintf(${list}));`)],
  array: [2, just((_, format, args) => `my @values = (${args}); show(sprintf(${format}, @values));`)],
  variable: just((_, format, args) => `my $format = ${format}; show(sprintf($format, ${args}));`),
  printf: just(
    (list) =>
      `open(my $out, ">:utf8", \\my $printed); printf {$out} ${list}; close $out; show($printed); ${reportingMalformation(list)}`,
  ),
});

export const sprintf: Domain = {
  name: 'sprintf',
  grammar: form(
    [call, sometimes(0.05, 'format:upgraded', just(false), just<boolean>(true)), route],
    ({ format, args }, upgraded, write) => {
      const literal = quote(format, upgraded);
      return [write([literal, ...args].join(', '), literal, args.join(', '))];
    },
  ),
};
