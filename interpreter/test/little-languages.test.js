// Patterns, pack templates and sprintf formats: damaged ones must give a Perl error, and the fast
// ways of running them must agree with the general one.
import fc from 'fast-check';
import t from 'tap';
import { run, tsperl } from './run-perl.js';

const seed = Number(process.env.SEED ?? 5);
const numRuns = Number(process.env.RUNS ?? 2000);

const words = (text) => text.trim().split(/\s+/);

const patternTokens = words(String.raw`
  a b ab A 1 . ^ $ | * + ? *? ++ {2} {1,3} {,2} { } , - ( ) ) ) (a) (a|b) (?: (?= (?! (?<= (?<! (?> (?| (?<n> (?i)
  (?^x: (?# (?(1) (?(<n>) (?(DEFINE) (?(?=a) (?1) (?-1) (?R) (?&n) (?P=n) (?[ ]) & ! [ ] [^ [a-c] [:alpha:] [=a=] \
  \1 \g{-1} \k<n> \b \B \b{wb} \A \z \Z \G \K \d \W \s \h \R \X \N \N{U+ \N{ \x{ \x{100} \xdf \o{ \0 \c \p{ \pL
  \P{Lu} \p{sc= (*PRUNE) (*SKIP:m) (*MARK:m) (*THEN) (*COMMIT) (*ACCEPT) (*F) (*sr: (*pla: (* 99999999999
`);
const templateTokens = words(String.raw`
  a A Z b B h H c C W U s S l L q Q i I n N v V j J f d F w u x X @ . ( ) ( ) / ! < > * [ ] % , # 0 1 2 3 9 C0 U0
  n/a* a3 [N] 99999999999999999999
`);
const formatTokens = words(String.raw`
  % % % % %s %d %.2f %5s %-3d %03x %g c s d i u o x X b B e E f g G a A v * $ 1$ *2$ . - + 0 1 7 # h l ll q L z
  99999999999999999999
`);

// These are sound, and only ask for a great deal of work.
const largeButPossibleCount = /(?<!\d)0*[1-9]\d{2,18}(?![\d}])/;

const joined = (tokens, ...more) =>
  fc.array(fc.oneof({ arbitrary: fc.constantFrom(...tokens), weight: 12 }, ...more), { maxLength: 7 });
const mangled = (tokens) =>
  fc
    .tuple(joined(tokens, fc.string({ unit: 'binary', maxLength: 1 })), fc.nat(40))
    .map(([parts, length]) => [...parts.join('')].slice(0, length + 1).join(''))
    .filter((text) => !largeButPossibleCount.test(text));

const driver = (expression) => String.raw`
  use warnings;
  $| = 1;
  my @values = (3, -2.5, "ab c", 300, "\x{100}", "1e999", undef, 1);
  while (my $hex = <STDIN>) {
    chomp $hex;
    utf8::decode(my $text = pack 'H*', $hex);
    my @said;
    local $SIG{__WARN__} = sub { push @said, @_ };
    # The last result is the one that counts: what is used often gets compiled.
    my @result;
    for (1 .. 60) { @said = (); eval { @result = do { ${expression} }; 1 } or @result = "error: $@", last }
    print join('|', map { ($_ // 'undef') =~ s/([^ -~])/sprintf '<%x>', ord $1/ger } @result, @said), "\n";
  }
`;

const languages = {
  pattern: [
    patternTokens,
    String.raw`map { /$text/ ? ("@-", "@+", $+) : 'no' } "aab1 Ab\n", "b\xdf\x{100}ab"`,
  ],
  'pack template': [templateTokens, 'pack $text, @values'],
  'unpack template': [templateTokens, String.raw`unpack $text, "\2\0\0\0\0\0\0\0 2 \x80\1abcdefgh\0\0"`],
  'sprintf format': [formatTokens, 'sprintf $text, @values'],
};

function outcomes(expression, texts, environment = {}) {
  const input = texts.map((text) => `${Buffer.from(text).toString('hex')}\n`).join('');
  const options = { input, timeout: 30 * numRuns, env: { ...process.env, ...environment } };
  const { stdout, stderr, status } = run(tsperl, ['-e', driver(expression)], options);
  return { lines: stdout.split('\n').slice(0, -1), stderr, status };
}

const javaScriptError = /panic|internal error|(Type|Range|Syntax|Reference)Error|Maximum call stack/i;

for (const [name, [tokens, expression]] of Object.entries(languages)) {
  t.test(`a mangled ${name}`, async (t) => {
    const texts = fc.sample(mangled(tokens), { seed, numRuns });
    const { lines, stderr, status } = outcomes(expression, texts);
    t.same(
      { stderr, status, stoppedAt: texts[lines.length] },
      { stderr: '', status: 0, stoppedAt: undefined },
    );
    t.same(
      texts.filter((_, index) => javaScriptError.test(lines[index])),
      [],
      'gives a result or a Perl error',
    );

    const general = outcomes(expression, texts, { TSPERL_OPTIMIZE: '0', TSPERL_NATIVE_REGEX: '0' }).lines;
    t.same(
      texts.filter((_, index) => lines[index] !== general[index]),
      [],
      'does the same without the fast paths',
    );
  });
}

const extremes = {
  'a match over 50 MB': ['$_ = "ab" x 25e6; print /^(?:a|b)*$/ && /^(ab)*$/ ? "yes" : "no"', /^yes$/],
  'nested stars': ['print +("a" x 40) =~ /^(a*)*[bc]/ ? "yes" : "no"', /^no$/],
  'a very long pattern': ['my $p = "a?" x 5e4; print "b" =~ $p', /^1$/],
  'deeply nested groups': ['my $p = "(" x 1e5; eval { /$p/ }; print $@', /^Too many nested open parens/],
  'deeply nested sets': ['my $p = "(?[" . "(" x 1e5; eval { /$p/ }; print $@', /in regex/],
  'many complements': ['my $p = "(?[" . "!" x 1e5 . "[a]])"; print "a" =~ $p', /^1$/],
  'deeply nested templates': ['eval { pack "(" x 1e5 . ")" x 1e5 }; print $@', /^Too deeply nested/],
  'an absurd repeat count': ['eval { my $s = "abc" x 2**40 }; print $@', /^Out of memory/],
  'an absurd pack count': ['eval { my $s = pack "x2000000000" }; print $@', /^Out of memory/],
  'an absurd vec offset': ['eval { vec(my $s, 2**40, 8) = 1 }; print $@', /^Out of memory/],
  'an absurd width': ['eval { my $s = sprintf "%2000000000d", 1 }; print $@', /^Out of memory/],
};

for (const [name, [program, expected]] of Object.entries(extremes)) {
  t.test(name, async (t) => {
    const { stdout, stderr } = run(tsperl, ['-e', program], { timeout: 60_000 });
    t.match(stdout + stderr, expected);
  });
}
