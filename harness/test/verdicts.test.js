import t from 'tap';
import { diverging, matching, Project } from './support.js';

t.test('a difference in any one part is caught', async (t) => {
  const project = new Project(t, {
    'stdout.pl': diverging,
    'stderr.pl': `${matching} print STDERR "x" if $ENV{WRONG};`,
    'exit.pl': `${matching} exit($ENV{WRONG} // 0);`,
    'content.pl': 'open my $f, ">", "f"; print $f $ENV{WRONG} // 0;',
    'mode.pl': 'open my $f, ">", "f"; chmod $ENV{WRONG} ? 0600 : 0644, "f";',
    'target.pl': 'symlink $ENV{WRONG} // 0, "link";',
    'extra.pl': `${matching} mkdir "d" if $ENV{WRONG};`,
    'noise.pl': 'print "x" if $ENV{WRONG};',
  });
  t.equal((await project.run('.')).status, 1);
  const parts = project.results.cases.map(
    ({ id, verdict, differences }) => `${id} ${verdict} ${differences.map(({ part }) => part)}`,
  );
  t.strictSame(parts, [
    'content.pl diverge files',
    'exit.pl diverge exit',
    'extra.pl diverge files',
    'mode.pl diverge files',
    'noise.pl diverge stdout',
    'stderr.pl diverge stderr',
    'stdout.pl diverge stdout',
    'target.pl diverge files',
  ]);
  t.equal((await project.perlproof('run', '.', '--subject', 'perl')).status, 0, 'perl agrees with itself');
});

t.test('each verdict', async (t) => {
  const cases = {
    'addresses.pl': ['match', 'my $r = []; print "$r $r ", {}, " $0 ", `pwd`;'],
    'identity.pl': ['diverge', 'my ($r, $s) = ([], []); print "$r ", $ENV{WRONG} ? $s : $r;'],
    'dies.pl': ['match', 'die "at run time";'],
    'terminated.pl': ['match', 'kill TERM => $$; sleep 5;'],
    'signal-or-status.pl': ['crash', '$ENV{WRONG} ? kill TERM => $$ : exit 143; sleep 5;'],
    'segfault.pl': ['crash', `${matching} kill SEGV => $$ if $ENV{WRONG};`],
    'unnamed-signal.pl': ['crash', `${matching} kill 40, $$ if $ENV{WRONG};`],
    'trace.pl': [
      'crash',
      `${matching} die "TypeError: x\\n    at run (/app/main.js:1:2)\\n" if $ENV{WRONG};`,
    ],
    'unsorted.pl': ['unstable', 'my %h = (a => 1, b => 2); print keys %h;'],
    'pid.pl': ['unstable', 'print $$;'],
    'unset-memory.pl': [
      'unstable',
      String.raw`open F, "+>:crlf", "a"; print F "a\n"; seek F, 0, 0; getc F; print F "bc"; <F>; close F;`,
    ],
    'syntax.pl': ['vacuous', 'print 1 +;'],
    'missing-module.pl': ['vacuous', 'use No::Such::Module;'],
    'silent.pl': ['vacuous', 'my $x = 1;'],
    'expected-error.pl': ['match', '# expect: compile-error\nprint 1 +;'],
    'unmet-expectation.pl': ['vacuous', `# expect: compile-error\n${matching}`],
    'expected-silence.pl': ['match', '# expect: silence\nmy $x = 1;'],
    'needs-module.pl': ['skip', `# requires: No::Such::Module\n${matching}`],
    'needs-future.pl': ['skip', `# requires: perl 5.98\n${matching}`],
    'needs-other-user.pl': [
      'skip',
      `# requires: ${process.getuid() === 0 ? 'not-root' : 'root'}\n${matching}`,
    ],
    'has-needs.pl': ['match', `# requires: open, perl 5.010\n${matching}`],
  };
  const column = (at) => Object.fromEntries(Object.entries(cases).map(([name, row]) => [name, row[at]]));
  const project = new Project(t, column(1));
  const { stdout } = await project.run('.');
  t.strictSame(project.byCase('verdict'), column(0));
  t.match(
    stdout,
    '33.3% compatible on 21 cases (6 match, 1 diverge, 4 crash, 3 unstable, 4 vacuous, 3 skip)',
  );
});

t.test('a relaxed comparison is reported as one', async (t) => {
  const project = new Project(t, { 'a.pl': `${matching} warn "x" if $ENV{WRONG};` });
  const { status, stdout } = await project.run('a.pl', '--ignore', 'stderr');
  t.equal(status, 0);
  for (const report of [
    stdout,
    project.read('perlproof-out/report.md'),
    project.read('perlproof-out/index.html'),
  ]) {
    t.match(report, 'Relaxed comparison: stderr ignored');
  }
});
