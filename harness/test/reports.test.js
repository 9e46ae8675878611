import t from 'tap';
import { Parser } from 'tap-parser';
import { command, diverging, matching, needs, Project, wrong } from './support.js';

const hostile = String.raw`]]></failure><script>x</script>\e[31m\n::error::x ##[error]\nok 9\n...\n${'```'}\n# heading`;
const files = {
  'good.pl': matching,
  'binary.pl': 'print pack "N", $ENV{WRONG} ? 0xfffe : 0xffff;',
  'a <b> # SKIP & c.pl': `print $ENV{WRONG} ? "${hostile}" : "plain";`,
  'empty.pl': '1;',
};

t.test('every reporter keeps program output as text', async (t) => {
  const project = new Project(t, files);
  const { stdout: pretty } = await project.run('.');
  const render = async (reporter, env) =>
    (await project.start(['report', 'perlproof-out', '--out', 'again', '--reporter', reporter], env).ended)
      .stdout;

  t.notMatch(pretty, '\x1b');
  t.match(pretty, '- 000000  00 00 ff ff', 'binary output is shown in hex');

  const tap = await render('tap');
  t.match(tap, /^TAP version 14\n/);
  t.match(Parser.parse(tap, { strict: true }).findLast(([event]) => event === 'complete')[1], {
    count: 4,
    fail: 2,
    skip: 1,
    failures: { length: 2 },
  });

  const junit = await render('junit');
  t.match(junit, '<testsuites name="perlproof" tests="4" failures="2" errors="0" skipped="1"');
  t.strictSame([...new Set(junit.match(/(?<=<)\w+/g))].sort(), [
    'failure',
    'skipped',
    'system',
    'testcase',
    'testsuite',
    'testsuites',
  ]);
  t.notMatch(junit, /[\x00-\x08\x1b]|]]>|&(?!\w+;|#\d+;)/);

  t.strictSame(JSON.parse(await render('json')), project.results);

  const github = await render('github', { GITHUB_STEP_SUMMARY: project.path('summary.md') });
  t.strictSame(
    github
      .trimEnd()
      .split('\n')
      .map((line) => /^::\w+ /.exec(line)?.[0]),
    ['::error ', '::error ', '::notice '],
  );
  t.notMatch(github, '##[');
  const markdown = project.read('summary.md');
  t.equal(markdown, project.read('perlproof-out/report.md'));
  t.notMatch(
    markdown.replace(/^(`{3,})diff\n[^]*?^\1$/gm, ''),
    /<script|<b>|^# heading/m,
    'outside its fences',
  );
  t.match(project.read('perlproof-out/badge.svg'), 'perl compatibility: 25%');
});

t.test('the command under a failure reproduces it', async (t) => {
  const project = new Project(t, { "-it's odd.pl": diverging, 'other.pl': matching });
  const [, line] = /reproduce: perlproof (.*)/.exec((await project.run('.')).stdout);
  t.match(await project.spawn('sh', ['-c', `node "${command}" ${line}`]).ended, {
    status: 1,
    stdout: 'on 1 case (0 match, 1 diverge)',
  });
});

t.test(
  'a terminal gets a progress bar and colour, unless NO_COLOR is set',
  needs('bsdutils', ['script', '--version']),
  async (t) => {
    const project = new Project(t, { 'a.pl': 'print "total ", $ENV{WRONG} ? 13 : 12, "\\n";' });
    const inTerminal = async (env) =>
      (
        await project.spawn(
          'script',
          ['-qc', `node "${command}" run a.pl --subject '${wrong}'`, '/dev/null'],
          env,
        ).ended
      ).stdout;
    const coloured = await inTerminal({ TERM: 'xterm' });
    t.match(coloured, '█ 1/1');
    t.match(coloured, '\x1b[32m+ total 1\x1b[7m3\x1b[27m', 'down to the character');
    t.match(await inTerminal({ TERM: 'xterm', NO_COLOR: '1' }), /^[^\x1b]*\+ total 13[^\x1b]*$/);
  },
);

t.test('report merges shards, and compare says what changed', async (t) => {
  const project = new Project(t, { 'a.pl': diverging, 'b.pl': matching, 'newer.json': '{"format": 9}' });
  for (const shard of [1, 2]) await project.run('.', '--shard', `${shard}/2`, '--out', `shard${shard}`);
  t.match(await project.perlproof('report', 'shard1', 'shard2/results.json', '--out', 'old'), {
    status: 1,
    stdout: '50% compatible on 2 cases',
  });
  project.write({ 'a.pl': matching, 'b.pl': diverging });
  await project.run('.', '--out', 'new');
  t.match(await project.perlproof('compare', 'old', 'new'), {
    status: 1,
    stdout: /^broke +b.pl .*\nfixed +a.pl /,
  });
  t.equal((await project.perlproof('compare', 'new', 'new')).status, 0);
  await project.refuses(['report', 'newer.json'], /the results file newer.json has format 9/);
  project.write({ 'cut.json': project.read('new/results.json').slice(0, -9) });
  await project.refuses(['compare', 'new', 'cut.json'], /the results file cut.json is not valid JSON/);
});
