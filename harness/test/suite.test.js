import t from 'tap';
import { Project, wrong } from './support.js';

const printing = (oracle, subject) => `print $ENV{WRONG} ? qq(${subject}) : qq(${oracle});`;
const four = '1..4\nok 1\nok 2 - second\nok 3\nok 4\n';
const claim =
  'print -e "claimed" ? "not ok 1\\n" : "ok 1\\n"; open my $f, ">", "claimed"; require "./helper.pl";';

t.test('assertion by assertion', async (t) => {
  const project = new Project(t, {
    't/dies.t': `${printing(four, '1..4\nok 1\n')} die "early" if $ENV{WRONG};`,
    't/skips.t': printing(four, '1..4\nok 1\nok 2 # skip not built\nok 3# TODO later\nok 4\n'),
    't/oracle-fails.t': printing('ok 1\nnot ok 2\nok 3 # skip\n', 'ok 1\nnot ok 2\nnot ok 3\n'),
    't/unnumbered.t': printing('ok\nok {\n    ok 9\nok\n1..3\n', 'ok\nnot ok {\n    ok 9\nok\n1..3\n'),
    't/skip-all.t': 'print "1..0 # SKIP no threads\\n";',
    't/sub/one.t': claim,
    't/sub/two.t': claim,
    't/helper.pl': '1;',
    'list.tsv': 'area\tfile\tassertions\nhard\tdies.t\t4\nhard\tskips.t\t4\neasy\tsub/one.t\t5\n',
  });
  t.equal((await project.perlproof('suite', 't', '--subject', wrong)).status, 1);
  t.strictSame(
    project.results.cases.map(
      ({ id, verdict, assertions }) =>
        `${id} ${verdict} ${assertions.passed}/${assertions.expected} ${assertions.failed}`,
    ),
    [
      'dies.t diverge 1/4 2-4',
      'oracle-fails.t match 1/1 ',
      'skip-all.t skip 0/0 ',
      'skips.t diverge 2/4 2-3',
      'sub/one.t match 1/1 ',
      'sub/two.t match 1/1 ',
      'unnumbered.t diverge 2/3 2',
    ],
  );
  t.notOk(project.list('t').includes('claimed'), 'each file ran in its own copy');
  const { stdout } = await project.perlproof('suite', 't', '--list', 'list.tsv', '--subject', wrong);
  t.match(stdout, /easy +100% +1\/1 +1\/1\n +hard +37.5% +0\/2 +3\/8\n/);
  t.match(stdout, '2 skipped: second');
  t.match(stdout, 'than listed in sub/one.t (1, not 5)');
});

t.test('the gate holds single assertions', async (t) => {
  const project = new Project(t, { 't/a.t': printing(four, 'ok 1\nnot ok 2\nok 3\nok 4\n') });
  const suite = (...args) =>
    project.perlproof('suite', 't', '--subject', wrong, '--baseline', 'b.json', ...args);
  await suite('--update-baseline');
  t.equal((await suite()).status, 0);
  project.write({ 't/a.t': printing(four, 'ok 1\nok 2\nnot ok 3\nok 4\n') });
  t.match(await suite(), { status: 1, stdout: 'now failing: 3; now passing: 2' });
});
