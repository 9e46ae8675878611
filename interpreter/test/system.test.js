// What the corpus cannot show: terminals, resource limits, other processes, and the executable itself.
import { spawnSync } from 'node:child_process';
import t from 'tap';
import { tsperl } from './run-perl.js';

/** Runs a shell command in which `$PERL` is the interpreter and `$CODE` a program. */
function shell(t, command, code) {
  const env = { PATH: process.env.PATH, PERL: tsperl, CODE: code };
  const { stdout, stderr, status } = spawnSync('bash', ['--norc', '-c', command], {
    cwd: t.testdir(),
    env,
    encoding: 'latin1',
  });
  return { stdout, stderr, status };
}

const printed = (stdout) => ({ stdout, stderr: '', status: 0 });
const lacks = (command) =>
  spawnSync('sh', ['-c', `command -v ${command}`]).status !== 0 && `needs ${command}`;

t.setTimeout(300_000);

t.test('lexical handles are closed in time to stay under a small limit', async (t) => {
  const code = 'for (1 .. 100_000) { open my $in, "<", "/dev/null" or die $! } print "done"';
  t.strictSame(shell(t, 'ulimit -n 256; "$PERL" -e "$CODE"', code), printed('done'));
});

t.test('a thousand forks, some with busy children, all report back', async (t) => {
  const code = `
    for my $turn (1 .. 1000) {
      unless (fork // die $!) { my %seen = map { $_ => [$_] } 1 .. ($turn % 100 ? 1 : 100_000); exit $turn % 7 }
      wait;
      $sum += $? >> 8;
      $signals += $? & 127;
    }
    print "$sum $signals"`;
  t.strictSame(shell(t, '"$PERL" -e "$CODE"', code), printed('3003 0'));
});

t.test('SIGPIPE ends a pipeline quietly', async (t) => {
  const command = '"$PERL" -e "$CODE" | head -n 1; echo "${PIPESTATUS[0]}"';
  t.strictSame(shell(t, command, 'print "line\\n" while 1'), printed('line\n141\n'));
});

t.test('flock excludes perl, and is excluded by it', { skip: lacks('perl') }, async (t) => {
  const code = `
    open my $lock, ">>", "lock" or die $!;
    print flock($lock, 6) ? "locked " : "busy ";
    system @ARGV, "-e", $ENV{CODE} if @ARGV`;
  const command = '"$PERL" -e "$CODE" perl; perl -e "$CODE" "$PERL"';
  t.strictSame(shell(t, command, code), printed('locked busy locked busy '));
});

t.test('inherited descriptors keep their numbers', async (t) => {
  const code =
    'open my $out, ">&=", 5 or die $!; open my $in, "<", "/dev/null"; print $out fileno $in; system "echo child >&4"';
  t.strictSame(shell(t, '"$PERL" -e "$CODE" 3</dev/null 4>&1 5>&1', code), printed('6child\n'));
});

t.test('arguments and the environment are bytes', async (t) => {
  const command = `VALUE=$'\\xfe' "$PERL" -e "$CODE" $'a\\xff' '' $'\\xc3\\xa9'`;
  t.strictSame(shell(t, command, 'print join "|", @ARGV, $ENV{VALUE}'), printed('a\xff||\xc3\xa9|\xfe'));
});

t.test('on a terminal, lines and prompts appear at once', { skip: lacks('script') }, async (t) => {
  const code =
    'print -t STDOUT, "\\n"; print STDERR "after line\\n"; print "prompt: "; <STDIN>; print STDERR "after prompt\\n"';
  const { stdout } = shell(t, `script -qec '"$PERL" -e "$CODE"' /dev/null </dev/null`, code);
  t.equal(stdout.replaceAll('\r', ''), '1\nafter line\nprompt: after prompt\n');
});

t.test(
  'Config says that there are no threads, and names tsperl as perl',
  { skip: lacks('perl') },
  async (t) => {
    const code =
      'print $Config{useithreads} // "none", " ", $Config{perlpath} eq $^X, " ", Config::config_re("usethreads")';
    t.strictSame(shell(t, '"$PERL" -MConfig -e "$CODE"', code), printed("none 1 usethreads='undef'"));
  },
);

t.test('a module with compiled XS is refused by name', async (t) => {
  const { stderr, status } = shell(
    t,
    '"$PERL" -e "$CODE"',
    'require XSLoader; XSLoader::load("Some::Binding")',
  );
  t.match(stderr, /Some::Binding: tsperl cannot load compiled XS code/);
  t.not(status, 0);
});
