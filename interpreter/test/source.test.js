// Perl source that is damaged, unusually saved, too large or hostile.
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import t from 'tap';
import { run, tsperl } from './run-perl.js';

const corpus = new URL('../../corpus/', import.meta.url);

// Without phase blocks, compiling a program runs none of it.
const programs = ['subs', 'control', 'variables', 'lists', 'objects', 'syntax']
  .flatMap((topic) => readdirSync(new URL(topic, corpus)).map((name) => `${topic}/${name}`))
  .map((path) => readFileSync(new URL(path, corpus), 'latin1'))
  .filter((text) => !/BEGIN|END|CHECK|INIT|^use (?!strict|warnings|feature)/m.test(text));

const tokens =
  String.raw`{ } ( ) [ ] $ @ % & * \ / " ' < << -> => = , ; : ? . .. my local sub do eval goto for if
  return undef keys sort map print s qw $#{ @{ %{ \( $_ @_ x= ++`.split(/\s+/);

const edit = fc.record({
  place: fc.nat(),
  removed: fc.oneof(fc.nat(6), fc.nat(60), fc.constant(Infinity)),
  inserted: fc.oneof(
    fc.constant(''),
    fc.constantFrom(...tokens),
    fc.string({ unit: 'binary', maxLength: 2 }),
  ),
});

function applyEdit(text, { place, removed, inserted }) {
  const at = place % (text.length + 1);
  return text.slice(0, at) + Buffer.from(inserted).toString('latin1') + text.slice(at + removed);
}

const mangled = fc
  .tuple(fc.constantFrom(...programs), fc.array(edit, { minLength: 1, maxLength: 3 }))
  .map(([text, edits]) => edits.reduce(applyEdit, text));

// Calling the sub makes tsperl emit code for all of it, and `return` keeps that from running.
const compileEach = String.raw`
  $| = 1;
  $SIG{__WARN__} = sub { };
  while (my $hex = <STDIN>) {
    chomp $hex;
    my $code = eval 'return sub { return;' . pack('H*', $hex) . "\n}";
    eval { $code->() } if ref $code eq 'CODE';
    print $code ? 'accepted' : $@ ne '' ? 'refused' : 'silent', "\n";
  }
`;

t.test('mangled source compiles or gives a Perl error', async (t) => {
  const seed = Number(process.env.SEED ?? 1);
  const sources = fc.sample(mangled, { seed, numRuns: Number(process.env.RUNS ?? 3000) });
  const input = sources.map((text) => `${Buffer.from(text, 'latin1').toString('hex')}\n`).join('');
  const { stdout, stderr, status } = run(tsperl, ['-e', compileEach], { input, cwd: t.testdir() });
  const outcomes = stdout.split('\n').slice(0, -1);
  t.equal(status, 0, 'tsperl survives', { stderr, source: sources[outcomes.length] });
  t.same(new Set(outcomes), new Set(['accepted', 'refused']));
  t.equal(outcomes.length, sources.length);
});

t.test('source behaves as under perl, however it was saved', async (t) => {
  const text = 'my $word = "caf\u00e9";\nprint length $word, <<END;\n two\nEND\nwarn "here";';
  const utf16 = Buffer.from(`\ufeff${text}\n`, 'utf16le');
  const files = {
    'no final newline': text,
    BOM: `\ufeff${text}\n`,
    CRLF: `${text}\n`.replaceAll('\n', '\r\n'),
    'Latin-1': Buffer.from(text, 'latin1'),
    'UTF-16LE': utf16,
    'UTF-16BE': Buffer.from(utf16).swap16(),
  };
  const cwd = t.testdir(files);
  for (const name of Object.keys(files))
    t.same(run(tsperl, [name], { cwd }), run('perl', [name], { cwd }), name);
});

t.test('no string, name, label or pattern becomes JavaScript', async (t) => {
  const program = String.raw`
    for my $text ('");process.exit(9);("', '${'`'}+process.exit(9)+${'`'}', "\x01" . '0' . "\x01", "\x{2028}*/", '__proto__') {
      my $quoted = '"' . join('', map { sprintf '\x{%x}', ord } split //, $text) . '"';
      my $sub = eval "sub { my %h = ($quoted => 1); *{$quoted} = sub { 2 }; eval { goto $quoted };
        return \$h{$quoted} + &{$quoted}() + ($quoted =~ /^\\Q\$_[0]\\E\$/) }" or die $@;
      print $sub->($text), "\n";
    }
  `;
  t.same(run(tsperl, ['-e', program]), { stdout: '4\n'.repeat(5), stderr: '', status: 0 });
});

t.test('what is too large ends in an error that eval catches', async (t) => {
  const attempts = {
    'is nested more than 25000': 'eval join "+", (q($x)) x 30000',
    'more than 25000 levels': 'eval "main" . "->next" x 30000',
    'Code is nested more than 25000 levels deep': 'eval "(" x 30000 . 1 . ")" x 30000',
    'Deep recursion limit exceeded': 'sub forever { 1 + forever() } eval { forever() }',
    '20000 string evals are running': 'eval($again = q(eval $again; die $@))',
    'Out of memory during array extend': 'eval { $#huge = 2**40 }',
  };
  for (const [message, code] of Object.entries(attempts)) {
    t.match(run(tsperl, ['-e', `${code}; print $@`]), { stdout: message, stderr: /^$/, status: 0 }, message);
  }
});

t.test('a long chain has stack enough', async (t) => {
  const program = 'my $x = 1; print eval join "+", (q($x)) x 20000';
  t.same(run(tsperl, ['-e', program]), { stdout: '20000', stderr: '', status: 0 });
});

t.test("a user's mistake gives one message and no stack trace", async (t) => {
  for (const args of [['-e', 'if (1 {'], ['missing.pl'], ['-e', 'use strict; $typo']]) {
    const [ours, theirs] = [tsperl, 'perl'].map((command) => run(command, args));
    t.equal(ours.status, theirs.status, args.join(' '));
    t.equal(ours.stderr.split('\n')[0], theirs.stderr.split('\n')[0]);
  }
});
