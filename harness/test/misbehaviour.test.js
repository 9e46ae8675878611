import { createServer } from 'node:net';
import t from 'tap';
import { matching, needsSandbox, Project, until, wrong } from './support.js';

const asSubject = (code) => `${matching} if ($ENV{WRONG}) { ${code} }`;

for (const sandbox of ['off', 'on']) {
  const options = sandbox === 'on' ? needsSandbox : {};

  t.test(`each gets a verdict and leaves nothing, sandbox ${sandbox}`, options, async (t) => {
    const project = new Project(t, {
      'outside/secret': 'hidden text',
      'perlproof.config.json': '{"limits": {"processes": 5}}',
    });
    const cases = {
      'loop.pl': [
        asSubject('$SIG{TERM} = "IGNORE"; sleep 1 while 1'),
        'timeout subject: stopped at the time limit',
      ],
      'flood.pl': [
        asSubject('print "x" x 9999 for 1 .. 9999; sleep 60'),
        'crash subject: stopped at the output limit',
      ],
      'hog.pl': [
        asSubject('my @all = map { "x" x 1e6 } 1 .. 200; sleep 60'),
        'crash subject: stopped at the memory limit',
      ],
      'disk.pl': [
        asSubject('open my $f, ">", "f"; print $f "x" x 9999 for 1 .. 999; sleep 60'),
        'crash subject: stopped at the disk limit',
      ],
      'forks.pl': [
        asSubject('fork or last for 1 .. 6; sleep 60'),
        'crash subject: stopped at the process limit',
      ],
      'child.pl': [asSubject('fork or sleep 60, exit'), 'match'],
      'daemon.pl': [
        asSubject('require POSIX; fork or POSIX::setsid(), chdir("/"), sleep(60), POSIX::_exit(0)'),
        'match',
      ],
      'slow.pl': [`# timeout: 30s\n${asSubject('sleep 5')}`, 'match'],
      'stdin.pl': ['print scalar(<STDIN>) // "at the end";', 'match'],
      'locked.pl': [
        'mkdir "d"; open my $f, ">", "d/f"; print $f $ENV{WRONG} // 0; close $f; chmod 0, "d/f", "d", ".";',
        'diverge differs in files',
      ],
      'special.pl': [
        'require POSIX; POSIX::mkfifo("pipe", 0600); symlink "loop", "loop"; open my $f, ">", "\\xff\\n";',
        'match',
      ],
      'deep.pl': ['for (1 .. 30) { mkdir "d" x 200; chdir "d" x 200 }', 'match'],
      'link.pl': [asSubject(`symlink "${project.path('outside')}", "out"`), 'diverge differs in files'],
    };
    project.write(Object.fromEntries(Object.entries(cases).map(([name, [source]]) => [name, source])));
    const limits = ['--timeout', '4s', '--max-output', '1MB', '--max-memory', '60MB', '--max-disk', '2MB'];
    const { stdout } = await project.run('.', '--sandbox', sandbox, ...limits);
    for (const { id, verdict, detail = '' } of project.results.cases)
      t.equal(`${verdict} ${detail}`.trim(), cases[id][1], id);
    t.match(stdout, `Sandbox: ${sandbox}.\nLimits: 4 s, 1 MB of output, 60 MB of memory, 2 MB of disk`);
    t.notMatch(project.read('perlproof-out/results.json'), 'hidden text', 'the link was not followed');
    t.equal(project.read('outside/secret'), 'hidden text');
    t.strictSame([project.survivors, project.list('.tmp')], [[], []]);
  });

  t.test(`Ctrl-C keeps the results so far, sandbox ${sandbox}`, options, async (t) => {
    const project = new Project(t, { 'a.pl': 'print $ENV{WRONG} // 0;', 'b.pl': 'sleep 60;' });
    const running = project.start(['run', '.', '--jobs', '1', '--sandbox', sandbox, '--subject', wrong]);
    await until(() => running.stdout.includes('FAIL a.pl'), 'the first case');
    running.child.kill('SIGINT');
    t.match(await running.ended, { status: 2, stdout: 'Interrupted' });
    t.strictSame([project.results.interrupted, project.byCase('verdict')], [true, { 'a.pl': 'diverge' }]);
    t.strictSame([project.survivors, project.list('.tmp')], [[], []]);
  });
}

t.test('no run sees what the one before it did to its folders', async (t) => {
  const look = 'print join(" ", (stat)[2, 3, 7], glob "$_/*"), "\\n" for ".", "..", $ENV{TMPDIR};';
  const project = new Project(t, {
    'names.pl': `${look} for (1 .. 300) { open my $f, ">", "long-name-$_" x 5; unlink "long-name-$_" x 5 }`,
    'modes.pl': `${look} chmod 0711, $ENV{TMPDIR}, "..";`,
    'litter.pl': `${look} open my $f, ">", $_ for "../a", "../\\xff", "$ENV{TMPDIR}/\\xfe";`,
    'link.pl': `${look} rmdir $ENV{TMPDIR}; symlink "..", $ENV{TMPDIR};`,
  });
  await project.run('.', '--jobs', '1');
  t.strictSame(Object.values(project.byCase('verdict')), ['match', 'match', 'match', 'match']);
});

t.test('a program that kills its parent costs only its own case', async (t) => {
  const project = new Project(t, { 'a.pl': asSubject('kill KILL => getppid; sleep 60'), 'b.pl': matching });
  await project.run('.', '--jobs', '1');
  t.strictSame(project.byCase('verdict'), { 'a.pl': 'crash', 'b.pl': 'match' });
  await until(() => project.survivors.length === 0, 'the program to be killed');
});

t.test('the sandbox has a read-only system and no network', needsSandbox, async (t) => {
  const project = new Project(t);
  let connections = 0;
  const server = createServer((socket) => {
    connections++;
    socket.destroy();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  t.teardown(() => server.close());
  const reach = `use IO::Socket::INET; open my $f, ">", "${project.path('written')}"; IO::Socket::INET->new("127.0.0.1:${server.address().port}"); ${matching}`;
  const effects = async (sandbox) => {
    await project.run('-e', reach, '--sandbox', sandbox);
    return [project.list('.').includes('written'), connections > 0];
  };
  t.strictSame(await effects('auto'), [false, false]);
  t.strictSame(await effects('off'), [true, true], 'as the same program shows without it');
});
