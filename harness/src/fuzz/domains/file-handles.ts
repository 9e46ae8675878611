// The file domain's work on handles: opening, reading, writing and seeking.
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
  sometimes,
  wordOf,
} from '../grammar.ts';
import { byte, joined, position, quote, wideCharacter } from './values.ts';

/** Shows a result, with the error only after a failure: after a success `$!` means nothing. */
export const trueOrError = (call: Grammar<string>): Grammar<string> =>
  perl`$! = 0; show(${call} || "false: $!");`;
export const definedOrError = (call: Grammar<string>): Grammar<string> =>
  perl`$! = 0; show(${call} // "undef: $!");`;

/** Every path is one of these, so no case leaves its folder. */
export const path = oneOf('path', {
  a: [12, just('"a"')],
  b: [4, just('"b"')],
  folder: just('"d"'),
  'in folder': just('"d/c"'),
  link: just('"l"'),
  odd: [0.5, anyWord(String.raw`"" "a/" "./a" "a/c" "a\0b" "b\n" "\xe9" "\x{263a}" "c\x20c"`)],
});

export const handle = oneOf('handle', {
  first: [14, just('$f')],
  second: [1.5, just('$g')],
  bareword: just('H'),
});

const lineEnd = anyWord(String.raw`\n \n\n \r\n \n\n\n \r :`);
const lines = form(
  [
    listOf(
      form([anyOf(anyWord('one two x'), just('')), lineEnd], (...pieces) => pieces.join('')),
      1,
      4,
    ),
    anyOf(just(''), just('end')),
  ],
  (all, last) => `"${all.join('')}${last}"`,
);

export const data = oneOf('value/data', {
  letters: [3, anyWord('"0123456789" "X" "abc" "hello\\n"')],
  lines: [5, lines],
  bytes: [2, form([joined(byte, 1, 12)], quote)],
  'UTF-8': anyWord(String.raw`"\xc3\xa9t\xc3\xa9\n" "a\xe2\x98\xbab\n\xc4\x80"`),
  empty: [0.6, just('""')],
  'past a buffer': [0.15, anyWord(String.raw`("x"x8191)."\r\nend" ("ab\n"x2731)`)],
});

const written = oneOf('value/written', {
  data: [10, data],
  wide: form([wideCharacter], quote),
  number: [0.5, anyWord('42 1.5')],
  undef: [0.2, just('undef')],
});

const layer = wordOf(
  'layer',
  [
    '',
    ':raw',
    ':utf8',
    ':crlf',
    ':encoding(UTF-8)',
    ':encoding(latin1)',
    ':bytes',
    ':unix',
    ':perlio',
    ':raw:crlf:utf8',
  ],
  22,
);
const mode = oneOf('mode', {
  '<': [3, just('<')],
  '>': just('>'),
  '>>': just('>>'),
  '+<': [4, just('+<')],
  '+>': [1.5, just('+>')],
  '+>>': [1.5, just('+>>')],
});

const openFlags = form(
  [
    wordOf('access', 'O_RDWR O_RDONLY O_WRONLY'),
    listOf(wordOf('sysopen flag', 'O_CREAT O_TRUNC O_APPEND O_EXCL O_NOFOLLOW O_NONBLOCK'), 0, 3),
  ],
  (access, others) => [access, ...new Set(others)].join(' | '),
);

export const permissions = anyWord('0600 0644 0666 0700 0755 0777 0640 01777');

export function opening(target: Grammar<string>): Grammar<string> {
  const other = anyWord('$f $g');
  return oneOf('open', {
    'three arguments': [10, perl`open(${target}, "${mode}${layer}", ${path})`],
    'two arguments': [
      1.5,
      perl`open(${target}, "${mode}${anyOf(just(''), just(' '))}${anyWord('a b')}${anyOf(just(''), just(' '))}")`,
    ],
    sysopen: [
      3,
      perl`sysopen(${target}, ${path}, ${openFlags}${sometimes(0.4, 'sysopen:permissions', just(''), perl`, ${permissions}`)})`,
    ],
    'in memory': [
      1.5,
      perl`open(${target}, "${mode}${anyOf([5, just('')], anyWord(':utf8 :crlf'))}", \$memory)`,
    ],
    temporary: [0.3, perl`open(${target}, "+>", undef)`],
    duplicate: [0.7, perl`open(${target}, "${mode}${wordOf('duplicate', '& &=')}", ${other})`],
    'bad mode': [0.05, perl`open(${target}, "${anyWord('<< >< +')}", "a")`],
  });
}

const length = oneOf<number>('length', {
  some: [6, integer(1, 5)],
  zero: just(0),
  'past the end': [2, integer(6, 40)],
  negative: [0.03, just(-1)],
});
const buffer = oneOf('buffer', {
  filled: [4, just('"buffer"')],
  empty: just('""'),
  undef: just('undef'),
  wide: [0.5, just('"\\x{100}uffer"')],
});

const bufferOffset = oneOf('buffer offset', {
  none: [4, just('')],
  inside: [2, perl`, ${integer(0, 6)}`],
  'past the end': perl`, ${integer(7, 12)}`,
  negative: [1.5, perl`, ${integer(-6, -1)}`],
});

const blockRead = form(
  [wordOf('function', 'read sysread', 1.5), handle, buffer, length, bufferOffset],
  (name, from, start, size, offset) => {
    // A negative offset into an empty buffer is fatal, and would end too many cases.
    const initial = offset.includes('-') && size > 1 && start.length < 6 ? '"buffer"' : start;
    return `{ my $buffer = ${initial}; $! = 0; show(${name}(${from}, $buffer, ${size}${offset}) // "undef: $!", $buffer) }`;
  },
);

const readLine = oneOf('readline', {
  scalar: [4, perl`scalar <${handle}>`],
  list: [2, perl`<${handle}>`],
  function: [0.5, perl`scalar readline(${handle})`],
  chomped: perl`map { chomp(my $line = $_), $_ } <${handle}>`,
  numbered: perl`scalar(<${handle}>), $.`,
  appended: [0.4, perl`do { my $text = "so far"; $text .= <${handle}>; $text }`],
});

const separator = oneOf('$/', {
  undef: just('undef'),
  paragraph: [1.5, just('""')],
  string: [1.5, anyWord(String.raw`":" "\r\n" "\n\n" "e" "ne" "\0"`)],
  record: [1.5, perl`\ ${integer(1, 6)}`],
});

export const reading = oneOf('read', {
  line: [3, perl`show(${readLine});`],
  record: [3, perl`{ local $/ = ${separator}; show(${readLine}) }`],
  block: [5, blockRead],
  getc: perl`show(getc(${handle}));`,
  eof: [1.5, perl`show(eof(${handle}));`],
  'eof of the last': [0.3, perl`show(scalar(<${handle}>), eof);`],
});

const syswriteRange = oneOf('syswrite', {
  whole: [2, written],
  length: [2, perl`${written}, ${integer(0, 12)}`],
  offset: [2, perl`"abcdef", ${integer(0, 8)}, ${integer(0, 6)}`],
  'negative offset': [2, perl`"abcdef", ${integer(0, 8)}, ${integer(-6, -1)}`],
  outside: [0.05, perl`"abcdef", 1, ${anyWord('7 -7')}`],
});

export const writing = oneOf('write', {
  print: [5, trueOrError(perl`print(${handle} ${written})`)],
  printf: trueOrError(perl`printf(${handle} "%s-%03d", ${written}, 7)`),
  say: trueOrError(perl`CORE::say(${handle} ${written})`),
  separators: perl`show(do { local ${wordOf('variable', '$, $\\')} = "|"; print ${handle} "p", ${written} });`,
  syswrite: [4, definedOrError(perl`syswrite(${handle}, ${syswriteRange})`)],
  autoflush: [0.7, perl`select((select(${handle}), $| = 1)[0]);`],
});

const whence = sometimes(0.02, 'whence:invalid', wordOf('whence', '0 1 2'), just('3'));

export const positioning = oneOf('position', {
  tell: [3, perl`show(tell(${handle}));`],
  seek: [3, trueOrError(perl`seek(${handle}, ${position('seek offset', 30)}, ${whence})`)],
  'seek and tell': [
    2,
    form(
      [handle, position('seek offset', 30), whence],
      (on, offset, from) => `show(seek(${on}, ${offset}, ${from}), tell(${on}));`,
    ),
  ],
  rewind: [2, perl`seek(${handle}, 0, 0);`],
  sysseek: [2, definedOrError(perl`sysseek(${handle}, ${position('seek offset', 30)}, ${whence})`)],
});

export const newSize = oneOf<number>('truncate', {
  shorter: [3, integer(1, 5)],
  zero: just(0),
  longer: [2, integer(6, 30)],
  negative: [0.4, just(-1)],
});

export const controlling = oneOf('control', {
  close: [3, trueOrError(perl`close(${handle})`)],
  truncate: [3, trueOrError(perl`truncate(${handle}, ${newSize})`)],
  binmode: [
    2,
    trueOrError(
      perl`binmode(${handle}${anyOf(just(''), [3, perl`, "${wordOf('binmode', ':raw :utf8 :crlf :bytes :encoding(UTF-8)')}"`])})`,
    ),
  ],
  layers: [0.6, perl`show(PerlIO::get_layers(${anyWord('$f $g')}));`],
  fileno: perl`show(fileno(${handle}));`,
  flock: trueOrError(perl`flock(${handle}, ${wordOf('lock', 'LOCK_SH LOCK_EX LOCK_UN')} | LOCK_NB)`),
  fcntl: [0.6, definedOrError(perl`fcntl(${handle}, ${wordOf('fcntl', 'F_GETFL F_GETFD')}, 0)`)],
  'last reference': perl`undef ${anyWord('$f $g')};`,
  'line number': [0.5, perl`show($.); $. = ${integer(0, 9)};`],
});
