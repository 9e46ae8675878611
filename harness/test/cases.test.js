import t from 'tap';
import { diverging, matching, Project, until, wrong } from './support.js';

/** Makes the subject print more, so that the results hold what both sides saw. */
const reveal = 'print "!" if $ENV{WRONG};';

const seen = (project) =>
  Object.fromEntries(
    project.results.cases.map(({ id, differences: [{ oracle, subject }] }) => [
      id,
      subject === `${oracle}!` && oracle,
    ]),
  );

t.test('headers', async (t) => {
  const project = new Project(t, {
    'args.pl': `#!/usr/bin/perl\n# Pins something.\n# args: one 'two words'\nprint join "|", @ARGV; ${reveal}`,
    'switches.pl': `# switches: -w -Mstrict\nprint $^W; ${reveal}`,
    'stdin.pl': `# stdin: line\r\n# stdin: "a\\0\\xff"\r\nprint <STDIN>; ${reveal}`,
    'env.pl': `# env: A=1 B='x y'\nprint "$ENV{A} $ENV{B} $ENV{TZ}", $ENV{LEAK} // ""; ${reveal}`,
    'fixture.pl': `# fixtures: fixtures\nopen my $f, "+<", "fixtures/data.pl"; print <$f>; print $f "more"; ${reveal}`,
    'fixtures/data.pl': 'data',
    'late.pl': `print scalar @ARGV; ${reveal}\n# args: not a header`,
    'neighbour.pl': `use FindBin; require "$FindBin::Bin/helper.pm"; ${reveal}`,
    'helper.pm': 'print "helped";',
  });
  await project.start(['run', '.', '--subject', wrong], { LEAK: 'leaked' }).ended;
  t.strictSame(seen(project), {
    'args.pl': 'one|two words',
    'env.pl': '1 x y UTC',
    'fixture.pl': 'data',
    'late.pl': '0',
    'neighbour.pl': 'helped',
    'stdin.pl': 'line\na\0\xff',
    'switches.pl': '1',
  });
  t.equal(project.read('fixtures/data.pl'), 'data', 'the fixture was a copy');
  project.write({ 'bad.pl': `\n# env: production\n${matching}` });
  await project.refuses(['run', 'bad.pl'], /bad.pl line 2: bad 'env' header/);
  t.equal((await project.run('bad.pl', '--no-headers')).status, 0);
});

t.test('scripts reach both sides byte for byte', async (t) => {
  const text = `open my $f, "<", $0; print unpack "H*", join "", <$f>; ${reveal}\r\n# é`;
  const files = {
    'bom.pl': Buffer.from(`\ufeff${text}`),
    'latin 1.pl': Buffer.from(text, 'latin1'),
    '-utf16.pl': Buffer.from(`\ufeff${text}`, 'utf16le'),
    [`it's "naïve" $HOME [1].pl`]: Buffer.from(text),
  };
  const project = new Project(t, files);
  await project.run('--', ...Object.keys(files));
  t.strictSame(
    seen(project),
    Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, bytes.toString('hex')])),
  );
});

t.test('a program starts as from a shell, however its subject is started', async (t) => {
  const source = String.raw`# args: 'é \n' ''
open my $status, "<", "/proc/self/status"; print grep /^Sig(Blk|Ign)/, <$status>;
print join "|", fileno $status, getpgrp == $$, map { unpack "H*" } @ARGV; ${reveal}`;
  // With no #! line, only Node's own way of starting a process can run the script.
  const project = new Project(t, { 'a.pl': source, 'bare.sh': `${wrong.replace(' ', ' exec ')} "$@"` });
  for (const subject of [wrong, './bare.sh']) {
    await project.perlproof('run', 'a.pl', '--subject', subject);
    // The one ignored signal is SIGFPE, which perl ignores itself.
    t.match(seen(project)['a.pl'], /^SigBlk:\t0+\nSigIgn:\t0+80\n3\|1\|c3a9205c6e\|$/, subject);
  }
});

t.test('selection', async (t) => {
  const project = new Project(t, {
    'x/a.pl': `# features: $,, vec\n${matching}`,
    'x/b.pl': diverging,
    'y/c.pl': matching,
  });
  const ran = async (...args) => {
    await project.run(...args);
    return Object.keys(project.byCase('verdict')).join(' ');
  };
  t.equal(await ran('*/[bc].pl'), 'x/b.pl y/c.pl');
  t.equal(await ran('.', '--failed'), 'x/b.pl');
  t.equal(await ran('.', '--tag', '$,'), 'x/a.pl');
  t.equal(await ran('.', '--shard', '1/2'), 'x/a.pl y/c.pl');
  t.equal(await ran('.', '--shard', '2/2'), 'x/b.pl');
});

t.test("promote takes the first folder of the config file's corpus, and no glob or file", async (t) => {
  const project = new Project(t, {
    'perlproof.config.json': JSON.stringify({ corpus: ['more/**/*.pl', 'one.pl', 'cases'] }),
    'vec-width.pl': matching,
  });
  await project.perlproof('promote', 'vec-width.pl');
  t.strictSame(project.list('cases/vec'), ['vec-width.pl']);
});

t.test('--watch reruns on a change, the last failures first', async (t) => {
  const subject = (status) => `#!/bin/sh\nWRONG=1 perl "$@"\nexit ${status}\n`;
  const project = new Project(t, { 'a.pl': matching, 'z.pl': diverging, 'subject.sh': subject(0) });
  const watching = project.start(['run', '.', '--watch', '--jobs', '1', '--subject', './subject.sh']);
  const rounds = (count) => until(() => watching.stderr.split('Watching').length > count, `round ${count}`);
  await rounds(1);
  project.write({ 'subject.sh': subject(1) });
  await rounds(2);
  t.strictSame(watching.stdout.match(/^FAIL \S+/gm), ['FAIL z.pl', 'FAIL z.pl', 'FAIL a.pl']);
  project.write({ 'new.pl': matching });
  await rounds(3);
  t.equal(project.results.cases.length, 3);
  watching.child.kill('SIGINT');
  t.equal((await watching.ended).status, 0);
});
