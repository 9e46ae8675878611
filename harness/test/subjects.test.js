import { existsSync } from 'node:fs';
import t from 'tap';
import { failures, HarnessError, render, run } from 'perlproof';
import { diverging, matching, Project, root, wrong } from './support.js';

t.test('a subject is any command line', async (t) => {
  const project = new Project(t, {
    'a.pl': matching,
    "it's here/my perl.sh": '#!/bin/sh\n[ "$1" = "a b" ] && shift && exec perl "$@"\n',
  });
  t.equal((await project.perlproof('run', 'a.pl', '--subject', `"./it's here/my perl.sh" 'a b'`)).status, 0);
});

t.test('the default subject is tsperl', async (t) => {
  const project = new Project(t);
  t.match(await project.perlproof('run', '-e', matching), {
    status: 0,
    stdout: 'tsperl: 100% compatible on 1 case',
  });
});

t.test('the config file names subjects, and several give a matrix', async (t) => {
  const config = {
    implementations: { good: 'perl', bad: wrong },
    subject: ['good', 'bad'],
    corpus: 'cases',
    limits: { timeout: '7s' },
    ignore: ['stderr'],
  };
  const utf16 = Buffer.from(`\ufeff${JSON.stringify(config, null, 2).replaceAll('\n', '\r\n')}`, 'utf16le');
  const project = new Project(t, {
    'perlproof.config.json': utf16,
    'cases/a.pl': diverging,
    'cases/b.pl': matching,
  });
  const { status, stdout } = await project.perlproof('run');
  t.equal(status, 1);
  t.match(stdout, /Case +good +bad\n +cases\/a.pl +match +diverge\n/);
  t.match(project.results, { limits: { timeoutMs: 7000 }, ignored: ['stderr'] });
  project.write({ 'perlproof.config.json': '{"limits": {"timeot": 1}}' });
  await project.refuses(['run'], /perlproof.config.json has an unknown key 'timeot' at limits/);
});

t.test('the self-test stops a run that could prove nothing', async (t) => {
  const project = new Project(t, { 'a.pl': matching });
  await project.refuses(
    ['run', 'a.pl', '--subject', 'cat'],
    /self-test failed: the subject 'cat' did not run/,
  );
  await project.refuses(
    ['run', 'a.pl', '--subject', 'perl', '--oracle', 'perl -MNope'],
    /the oracle .*Can't locate Nope.pm/,
  );
  await project.refuses(
    ['run', 'a.pl', '--subject', 'perl', '--ignore', 'stdout,stderr,exit,files'],
    /planted difference goes unseen/,
  );
});

t.test('bad usage', async (t) => {
  const project = new Project(t, { 'a.pl': matching, 'empty/note.txt': '' });
  const mistakes = [
    [['run', '--frob'], /unknown option '--frob'/],
    [['run', 'gone.pl'], /no such file or folder: gone.pl/],
    [['run', 'empty'], /no .pl file was found in empty/],
    [['run', 'a.pl', '--oracle', 'no-such-perl'], /the oracle 'no-such-perl' was not found/],
    [['run', 'a.pl', '--subject', 'perl "'], /quote/],
    [['run', 'a.pl', '--timeout', 'soon'], /--timeout must be a duration/],
    [['run', 'a.pl', '--shard', '3/2'], /--shard must be/],
    [['run', 'a.pl', '--out', 'a.pl'], /cannot write to the output folder a.pl/],
    [['fuzz', '--domain', 'unpack'], /no fuzz domain 'unpack'/],
  ];
  for (const [args, message] of mistakes) await project.refuses(args, message);
});

t.test('the library', async (t) => {
  t.strictSame(failures(await run({ eval: [matching], subject: 'perl' })), []);
  const results = await run({ eval: [diverging], subject: wrong });
  t.match(failures(results), [/^-e: diverge.*- right\n\+ wrong/s]);
  t.match(render(results, 'tap'), /^not ok 1 - -e$/m);
  await t.rejects(run({ paths: ['gone.pl'] }), HarnessError);
  await t.rejects(run({ eval: [matching], subject: [] }), HarnessError);
  t.throws(() => render(results, 'html'), /must be one of pretty, tap/);
});

const hasZeroperl = existsSync(`${root}tools/zeroperl/node_modules/@6over3/zeroperl-ts`);

t.test('zeroperl', { skip: !hasZeroperl && 'needs npm install --prefix tools/zeroperl' }, async (t) => {
  const project = new Project(t, {
    'file.pl': 'open my $f, ">", "f"; print $f 6 * 7; close $f;',
    'version.pl': 'print $];',
  });
  await project.perlproof(
    'run',
    '.',
    '--timeout',
    '60s',
    '--subject',
    `node "${root}tools/zeroperl/adapter.js"`,
  );
  t.strictSame(project.byCase('verdict'), { 'file.pl': 'match', 'version.pl': 'diverge' });
});
