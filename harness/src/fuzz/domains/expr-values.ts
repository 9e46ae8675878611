// Expressions without side effects, over the variables $x, $y, @a and %h.
import {
  anyOf,
  anyWord,
  form,
  type Grammar,
  integer,
  just,
  listOf,
  oneOf,
  perl,
  recursive,
  wordOf,
} from '../grammar.ts';
import { floatLike, joined, position, scalar as constant, text, textLike, wholeNumber } from './values.ts';

export const key = anyWord('"a" "b" "c" 1 "" "01"');
export const subscript = position('subscript', 7);
export const offset = position('offset');
export const length = position('length');

const leafValue = oneOf('operand', {
  constant: [8, constant],
  variable: [4, anyWord('$x $y')],
  element: perl`$a[${subscript}]`,
  'hash element': [0.7, perl`$h{${key}}`],
});

export const value: Grammar<string> = recursive([0.4, 0.2, 0.1], leafValue, () => operation);
export const list: Grammar<string> = recursive([0.3, 0.15], plainList(), () => listOperation);

const string = anyOf([2, textLike], value);
const number = anyOf([3, anyOf([2, wholeNumber], floatLike)], [2, value]);
const divisor = anyOf([4, anyWord('2 3 -3 7 -1 0.5 -2.5 10 4294967296')], number);
const needle = anyOf([3, anyWord('"a" "b" "" "bc" "X" "c"')], string);
const haystack = anyOf(anyWord('"abcabc" "aXbXc" "aaa"'), string);

function plainList(): Grammar<string> {
  return oneOf('list', {
    values: [4, perl`(${joined(value, 0, 4, ', ')})`],
    array: [4, just('@a')],
    numbers: perl`(${joined(wholeNumber, 2, 4, ', ')})`,
    range: perl`(${integer(-3, 4)} .. ${integer(-2, 6)})`,
    'string range': [
      0.6,
      anyWord(
        '("a".."e") ("x".."ab") ("08".."11") ("Az".."Bc") ("a9".."b1") ("".."b") ("2".."4") (1.9..4.1) ("-2".."1")',
      ),
    ],
    words: [0.4, just('qw(b a B c)')],
  });
}

/** Both operands are in parentheses, as `-1 ** 2` is not what it seems. */
const binary = (left: Grammar<string>, operators: Grammar<string>, right: Grammar<string>) =>
  perl`((${left}) ${operators} (${right}))`;
const shiftCount = anyOf<string | number>(integer(0, 8), anyWord('31 32 63 64 65 -1 -64'));

const arithmetic = oneOf('arithmetic', {
  sum: [4, binary(number, wordOf('operator', '+ - *'), number)],
  quotient: [3, binary(number, wordOf('operator', '/ %'), divisor)],
  power: binary(number, wordOf('operator', '**'), anyOf([3, anyWord('2 3 0 -1 0.5 63 64')], number)),
  bits: [2, binary(value, wordOf('operator', '& | ^'), value)],
  shift: [1.5, perl`((${number}) ${wordOf('operator', '<< >>')} ${shiftCount})`],
  unary: [1.5, perl`(${wordOf('unary', '- ! ~ +')}(${value}))`],
  function: [3, perl`${wordOf('function', 'int abs sin cos exp')}(${number})`],
  root: perl`${wordOf('function', 'sqrt log')}(${anyOf([6, perl`abs(${number})`], number)})`,
  atan2: [0.5, perl`atan2(${number}, ${number})`],
  'use integer': perl`do { use integer; (${number}) ${wordOf('integer operator', '+ - * / % & >> <')} (${divisor}) }`,
  'all digits': [0.6, perl`sprintf("%.17g", ${number})`],
  rand: [0.3, perl`do { srand(${integer(1, 1e6)}); rand(${anyWord('1 10 0 1000')}) }`],
  precedence: form(
    [listOf(perl`${integer(1, 9)} ${anyWord('+ - * / % . & | ^ && || // >>')}`, 2, 3), integer(1, 9)],
    (terms, last) => `(${terms.join(' ')} ${last})`,
  ),
});

const logic = oneOf('logic', {
  numeric: [3, binary(number, wordOf('operator', '== != < > <= >= <=>'), number)],
  string: [3, binary(string, wordOf('operator', 'eq ne lt gt le ge cmp'), string)],
  'with itself': form(
    [value, wordOf('operator', '== <= >= eq le ge')],
    (both, operator) => `((${both}) ${operator} (${both}))`,
  ),
  'short circuit': [2, perl`scalar${binary(value, wordOf('operator', '&& || // and or xor'), value)}`],
  ternary: perl`((${value}) ? ${value} : ${value})`,
  chained: [0.5, perl`((${number}) < (${number}) <= (${number}))`],
  defined: perl`defined(${value})`,
  exists: anyOf(perl`exists($a[${subscript}])`, perl`exists($h{${key}})`),
});

const transliteration = wordOf(
  'tr',
  String.raw`tr/a-c/A-C/r tr/a-z//dr tr/a-c/X/r tr/a-z/X/sr tr/a-z/_/cr tr/a-cb/12/dr tr/a-z//cdr y/\x00-\xff/\x{100}-\x{1ff}/r`,
);
const digits = anyOf(
  [
    3,
    anyWord(
      '"ff" "0xFF" "x1f" "0b101" "b11" "0o17" "755" "0789" "1_0" "ffffffff" "100000000" "0x10000000000000000" "g" "\\x2012"',
    ),
  ],
  string,
);

const strings = oneOf('string', {
  concatenation: [2, binary(value, wordOf('operator', '.'), value)],
  repetition: [
    1.5,
    perl`(scalar(${string}) x ${anyOf<string | number>([3, integer(-1, 3)], anyWord('2.9 "2" undef'))})`,
  ],
  function: [
    6,
    perl`${wordOf('function', 'length lc uc lcfirst ucfirst CORE::fc quotemeta ord')}(${string})`,
  ],
  'Unicode rules': perl`do { use feature "unicode_strings"; ${wordOf('function', 'lc uc ucfirst quotemeta')}(${string}) }`,
  'use bytes': [0.4, perl`do { use bytes; length(${string}) }`],
  chr: perl`chr(${anyOf<string | number>(integer(0, 300), anyWord('-1 127 128 255 256 9786 65.9 1114112'))})`,
  radix: [1.5, perl`${wordOf('function', 'hex oct')}(${digits})`],
  substr: [3, perl`substr(${haystack}, ${offset}${anyOf(just(''), [2, perl`, ${length}`])})`],
  index: [
    3,
    perl`${wordOf('function', 'index rindex')}(${haystack}, ${needle}${anyOf(just(''), [2, perl`, ${offset}`])})`,
  ],
  reverse: perl`scalar(reverse(${string}, ${list}))`,
  join: [1.5, perl`join(${anyOf(anyWord('"-" ""'), string)}, ${list})`],
  tr: [1.5, perl`((${string}) =~ ${transliteration})`],
  interpolation: wordOf(
    'interpolation',
    String.raw`"<$x>" "@a" "$a[-1]$h{a}" "$#a" "@a[0,1]" "@{[$x]}" "\U$x\E$y" "\u\L$x" "\Q$x" "$x\[0]"`,
  ),
});

export const operation = oneOf('value', {
  arithmetic: [6, arithmetic],
  string: [7, strings],
  logic: [3, logic],
  count: anyOf(
    just('scalar(@a)'),
    just('$#a'),
    just('scalar(%h)'),
    just('scalar(keys %h)'),
    perl`scalar(() = ${list})`,
    perl`scalar(grep { $_ } ${list})`,
  ),
  'list element': perl`scalar((${list})[${subscript}])`,
});

const subscripts = joined(form([subscript], String), 1, 3, ', ');
const keys = joined(key, 1, 3, ', ');

/** A numeric sort leaves out NaN, for which Perl defines no order. */
const sorting = oneOf('sort', {
  default: [2, perl`sort(map { $_ } ${list})`],
  strings: perl`sort({ ${anyOf(just('$a cmp $b'), just('$b cmp $a'), just('lc($a) cmp lc($b)'))} } ${list})`,
  numbers: [
    2,
    perl`sort({ ${anyOf(just('$a <=> $b'), just('$b <=> $a'), just('abs($a) <=> abs($b)'))} } grep { $_ == $_ } ${list})`,
  ],
  stable: perl`sort({ length($a) <=> length($b) } ${list})`,
});

export const listOperation = oneOf('list', {
  reverse: [1.5, perl`reverse(${list})`],
  sort: [3, sorting],
  map: [
    2,
    perl`map({; ${anyOf(just('($_, 1)'), just('()'), just('$_ . "!"'), just('length'), value)} } ${list})`,
  ],
  grep: [1.5, perl`grep({ ${anyOf(just('$_'), just('defined'), just('!/a/'), just('$_ > 1'))} } ${list})`],
  repetition: perl`((${list}) x ${integer(-1, 3)})`,
  concatenation: perl`(${list}, ${list})`,
  'list slice': perl`((${list})[${subscripts}])`,
  'array slice': perl`(@a[${subscripts}, 0])`,
  'hash slice': perl`(@h{${keys}, "a"})`,
  'index and value slice': [0.5, perl`(%a[${subscripts}])`],
  'key and value slice': [0.5, perl`(%h{${keys}})`],
  keys: anyOf(just('sort(keys %h)'), just('keys(@a)')),
  values: anyOf(just('sort(map { $_ // "undef" } values %h)'), just('values(@a)')),
  split: [
    1.5,
    perl`split(${anyOf(anyWord('/X/ // /(b)/ /\\s+/'), just('" "'))}, ${anyOf(haystack, text)}${anyOf(just(''), perl`, ${integer(-1, 3)}`)})`,
  ],
});
