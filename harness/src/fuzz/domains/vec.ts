// The vec domain: reads and writes at every width, mixed with bit operators, substr and pack.
import type { Domain } from '../domain.ts';
import {
  anyOf,
  anyWord,
  form,
  integer,
  just,
  listOf,
  oneOf,
  perl,
  sometimes,
  valueOf,
  wordOf,
} from '../grammar.ts';
import { byte, bytes, integerLike, joined, position, quote, wideCharacter } from './values.ts';

const width = sometimes(
  0.01,
  'width:illegal',
  wordOf('width', '8 1 2 4 16 32 64'),
  anyWord('0 3 7 12 24 128 -1 -8 8.5 "16" undef'),
);

const nearOffset = oneOf<string | number>('offset', {
  zero: [2, just(0)],
  small: [5, integer(1, 4)],
  middling: [3, integer(5, 17)],
  'past the end': integer(18, 70),
  'not whole': [0.4, anyWord('1.9 0.5 -0.5 "2" "1x" undef')],
});

const negativeOffset = anyOf<string | number>(integer(-9, -1), anyWord('-2147483648 -9223372036854775808'));
const farOffset = valueOf([
  127, 128, 255, 256, 257, 1000, 1023, 1024, 4095, 4096, 32767, 32768, 65535, 65536, 100001,
]);
const hugeOffset = anyWord(
  '2147483647 2147483648 4294967296 4294967297 2305843009213693952 9223372036854775807 18446744073709551615 1e30',
);

const readOffset = oneOf('reading', {
  near: [10, nearOffset],
  negative: negativeOffset,
  far: [0.7, farOffset],
  huge: [0.7, hugeOffset],
});
const writeOffset = sometimes(0.015, 'writing:negative', nearOffset, negativeOffset);

const contents = oneOf('string', {
  pattern: [
    3,
    anyWord(
      String.raw`"\x12\x34\x56\x78\x9a\xbc\xde\xf0\xff" "abc" "\xff\xff\xff\xff\xff\xff\xff\xff" "\x80\x01\x7f\xfe\xa5"`,
    ),
  ],
  empty: just('""'),
  bytes: [4, bytes],
  long: form([joined(byte, 10, 20)], quote),
  upgraded: form([joined(byte, 1, 6)], (characters) => quote(characters, true)),
  number: [0.5, anyWord('12345 0 -1.5')],
  undef: [0.5, just('undef')],
  wide: [0.1, form([wideCharacter], quote)],
});

const target = perl`vec($v, ${writeOffset}, ${width})`;
const bitOperator = wordOf('operator', '| & ^');

const write = oneOf('write', {
  '=': [8, perl`${target} = ${integerLike};`],
  result: perl`show(${target} = ${integerLike});`,
  'read back': [2, form([target, integerLike], (place, value) => `${place} = ${value}; show(${place});`)],
  'op=': [
    2,
    perl`${target} ${wordOf('assignment', '+= -= *= |= &= ^= <<= >>= ||= .=')} ${anyOf<string | number>(integer(0, 9), integerLike)};`,
  ],
  step: perl`show(${target}${wordOf('step', '++ --')});`,
  copy: perl`${target} = vec($v, ${readOffset}, ${width});`,
  swap: [0.5, form([target, target], (one, other) => `(${one}, ${other}) = (${other}, ${one});`)],
  reference: perl`{ my $element = \ ${target}; $$element = ${integerLike}; show($$element) }`,
  alias: perl`for my $element (${target}) { show($element); $element = ${integerLike} }`,
  argument: [0.5, perl`sub { $_[0] = ${integerLike} }->(${target});`],
  // perl does not clear the bytes that it frees in downgrading the substring, so they show as the string grows.
  'in substr': [
    0.5,
    perl`utf8::downgrade($v, 1); vec(substr($v, 0, ${integer(0, 4)}), ${writeOffset}, ${width}) = ${integerLike};`,
  ],
  'in element': [
    0.5,
    form(
      [writeOffset, width, integerLike],
      (at, bits, value) => `{ my %h; vec($h{key}, ${at}, ${bits}) = ${value}; show($h{key}) }`,
    ),
  ],
  far: [
    0.7,
    form(
      [farOffset, width, integerLike],
      (at, bits, value) =>
        `{ my $far = $v; vec($far, ${at}, ${bits}) = ${value}; show(length $far, substr($far, -9), vec($far, ${at}, ${bits})) }`,
    ),
  ],
  overflow: [0.05, just('vec($v, 18446744073709551615, 64) = 1;')],
});

const neighbour = oneOf('with', {
  'bit operator': [2, perl`show($v ${bitOperator} ${contents});`],
  'bit assignment': [2, perl`$v ${bitOperator}= ${contents};`],
  'string bit operator': perl`{ use feature "bitwise"; show($v ${bitOperator}. ${contents}, ~.$v) }`,
  complement: just('$v = ~$v;'),
  substr: perl`show(substr($v, ${position('substr')}, ${integer(0, 4)}));`,
  'substr assignment': perl`substr($v, 0, ${integer(0, 4)}) = ${bytes};`,
  'four-argument substr': perl`show(substr($v, 0, ${integer(0, 4)}, ${bytes}));`,
  append: perl`$v .= ${bytes};`,
  chop: just('chop $v;'),
  unpack: [2, perl`show(unpack("${wordOf('unpack', 'b* B* H* h* C* %32b*')}", $v));`],
  // Perl reads past the end when it unpacks wide numbers from a character string.
  'unpack words': perl`utf8::is_utf8($v) or show(unpack("${wordOf('unpack', 'n* N* Q>*')}", $v));`,
  pack: perl`$v = pack("${wordOf('pack', 'b* B*')}", "${joined(anyWord('1 0'), 0, 20)}");`,
  upgrade: just('utf8::upgrade($v);'),
  'kept copy': perl`{ my $copy = $v; ${target} = 1; show($copy) }`,
  length: just('show(length $v);'),
});

// As a sub's argument, vec is an lvalue that is read later; `0 +` makes it a plain read.
const step = oneOf('vec', {
  read: [4, perl`show(0 + vec($v, ${readOffset}, ${width}));`],
  write: [5, write],
  other: [3, neighbour],
  'read as an argument': [0.5, perl`show(vec($v, ${nearOffset}, ${width}));`],
  scan: [0.7, perl`show(map { vec($v, $_, ${width}) } 0 .. 9);`],
  'read a constant': [0.5, perl`show(0 + vec(${bytes}, ${readOffset}, ${width}));`],
});

export const vec: Domain = {
  name: 'vec',
  grammar: form([contents, listOf(step, 1, 3)], (start, steps) => [
    `my $v = ${start};`,
    ...steps,
    'show($v);',
  ]),
};
