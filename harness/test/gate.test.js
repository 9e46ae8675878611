import { linkSync } from 'node:fs';
import t from 'tap';
import { command, diverging, matching, Project, wrong } from './support.js';

async function gated(t) {
  const project = new Project(t, { 'c/known.pl': diverging, 'c/good.pl': matching });
  const gate = (...args) => project.run('c', '--baseline', 'b.json', ...args);
  t.equal((await gate('--update-baseline')).status, 0);
  return { project, gate };
}

t.test('identities are compared, never counts', async (t) => {
  const { project, gate } = await gated(t);
  t.match(await gate(), { status: 0, stdout: 'Nothing unexpected: 1 known difference.' });
  const changes = [
    [
      { 'c/known.pl': matching, 'c/good.pl': diverging },
      'Failed: 1 new difference, 1 unexpectedly matching case.',
    ],
    [{ 'c/good.pl': matching }, 'Failed: 1 unexpectedly matching case.'],
    [{ 'c/known.pl': diverging.replace('wrong', 'worse') }, 'Failed: 1 changed difference.'],
    [{ 'c/known.pl': diverging, 'c/good.pl': 'print 1 +;' }, 'Failed: 1 new difference, 1 known difference.'],
  ];
  for (const [files, stdout] of changes) {
    project.write(files);
    t.match(await gate(), { status: 1, stdout });
  }
  project.remove('c/good.pl');
  t.match(await gate(), { status: 1, stdout: 'c/good.pl  vanished' });
});

t.test('an update is sorted, keeps reasons and touches only what ran', async (t) => {
  const { project, gate } = await gated(t);
  project.write({
    'b.json': `\ufeff${project.read('b.json').replace('"reason":""', '"reason":"not built"')}`,
    'c/added.pl': diverging,
  });
  project.remove('c/good.pl');
  await project.run('c/added.pl', '--baseline', 'b.json', '--update-baseline');
  const recorded = () => project.read('b.json').match(/(?<=^ {4}")[^"]+/gm);
  t.strictSame(recorded(), ['c/added.pl', 'c/good.pl', 'c/known.pl']);
  t.match(await gate('--update-baseline'), { status: 0, stdout: 'known: not built' });
  t.strictSame(recorded(), ['c/added.pl', 'c/known.pl']);
  t.match(project.json('b.json').oracleVersion, /^5\.\d+\.\d+$/);
});

t.test('results and baselines are replaced whole, or not at all', async (t) => {
  const { project, gate } = await gated(t);
  const files = ['b.json', 'perlproof-out/results.json'];
  const contents = (suffix = '') => files.map((name) => project.read(name + suffix));
  const listing = () => [project.list('.'), project.list('perlproof-out')];
  // A file that is written in place would change under its other name too.
  for (const name of files) linkSync(project.path(name), project.path(`${name}.held`));
  const [before, listed] = [contents(), listing()];

  project.write({ [`c/${'long'.repeat(60)}.pl`]: diverging });
  const onFullDisk = (...args) =>
    project.spawn('sh', [
      '-c',
      'ulimit -f 1; exec "$@"',
      'sh',
      'node',
      command,
      'run',
      'c',
      '--subject',
      wrong,
      ...args,
    ]).ended;
  t.match(await onFullDisk('--baseline', 'b.json', '--update-baseline'), {
    status: 2,
    stderr: 'cannot write b.json',
  });
  t.match(await onFullDisk(), { status: 2, stderr: 'cannot write perlproof-out/results.json' });
  t.strictSame([contents(), listing()], [before, listed], 'a write that fails half way leaves no trace');

  await gate('--update-baseline');
  for (const content of contents()) t.match(content, 'longlong');
  t.strictSame(contents('.held'), before);
});

t.test('another perl tells version differences from regressions', async (t) => {
  const project = new Project(t, {
    'c/changed.pl': 'print $ENV{NEWER} ? "new wording" : "old wording";',
    'c/steady.pl': 'print $ENV{BROKEN} ? "broken" : "fine";',
    'newer.sh': '#!/bin/sh\nNEWER=1 perl "$@" | sed "s/^version .*/version 5.098000/"\n',
  });
  const gate = (subject, ...args) =>
    project.perlproof('run', 'c', '--baseline', 'b.json', '--subject', subject, ...args);
  await gate('perl', '--update-baseline');
  t.match(await gate('perl', '--oracle', './newer.sh'), {
    status: 0,
    stdout: /the oracle is perl 5.98.0.*1 version difference/s,
  });
  t.equal((await gate('BROKEN=1 perl', '--oracle', './newer.sh')).status, 1);
  t.strictSame(project.byCase('standing'), { 'c/changed.pl': 'version', 'c/steady.pl': 'new' });
});

t.test('a damaged, newer or missing baseline is refused and left alone', async (t) => {
  const project = new Project(t, {
    'a.pl': matching,
    'cut.json': '{"format": 1, "ora',
    'newer.json': '{"format": 2}',
  });
  const using = (name) => ['run', 'a.pl', '--subject', 'perl', '--baseline', name];
  await project.refuses(
    [...using('cut.json'), '--update-baseline'],
    /the baseline cut.json is not valid JSON/,
  );
  t.equal(project.read('cut.json'), '{"format": 1, "ora');
  await project.refuses(using('newer.json'), /the baseline newer.json has format 2/);
  await project.refuses(using('none.json'), /none.json does not exist/);
});
