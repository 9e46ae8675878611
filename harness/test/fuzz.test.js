import t from 'tap';
import { planted, Project, until } from './support.js';

const campaignOf = (project, out = 'perlproof-out') => project.json(`${out}/results.json`).campaigns[0];

/** A subject that runs `action` at the start of each case that matches `trigger`. */
function sabotaged(project, trigger, action) {
  const filter = `filter_add(sub { 1 while filter_read() > 0; s/^(?=show.sprintf.*${trigger})/${action}; /mg; length() ? 1 : 0 })`;
  project.write({ 'Sabotage.pm': `package Sabotage; use Filter::Util::Call; sub import { ${filter} } 1;` });
  return 'perl -I. -MSabotage';
}

t.test('perl against itself gives no finding, from cases that mostly run', async (t) => {
  const project = new Project(t);
  const { status, stdout } = await project.perlproof(
    'fuzz',
    '--subject',
    'perl',
    '--seed',
    '1',
    '--cases',
    '1200',
  );
  t.equal(status, 0);
  t.match(stdout, /7,200 cases in .* cases\/s\), 0 findings\n.*Features never exercised/);
  const { domains } = campaignOf(project);
  t.strictSame(
    domains.map(({ domain }) => domain),
    ['pack', 'vec', 'regex', 'file', 'sprintf', 'expr'],
  );
  for (const { domain, valid, cases } of domains)
    t.ok(valid / cases >= 0.8, `${domain}: ${valid} of ${cases} are valid`);
  t.ok(domains[2].matched / 1200 >= 0.4, 'patterns match');
});

const bugs = [
  'pack-native-l-is-32-bits',
  'regex-atomic-group-gives-back',
  'file-syswrite-negative-offset-is-0',
  'sprintf-zero-precision-g-is-2',
  'expr-splice-negative-length-is-0',
];

for (const bug of bugs) {
  t.test(`${bug} is found and shrunk`, async (t) => {
    const project = new Project(t);
    const subject = ['--subject', planted(bug)];
    const { status } = await project.perlproof(
      'fuzz',
      ...subject,
      '--domain',
      bug.split('-')[0],
      '--seed',
      '1',
      '--stop-after',
      '1',
      '--cases',
      '50000',
    );
    t.equal(status, 1);
    const [{ file }, ...others] = campaignOf(project).findings;
    t.strictSame(others, []);
    t.match(
      project.read(`perlproof-out/${file}`),
      /^# Found by fuzzing \w+ \(seed 1, case \d+\).*\n(.*\n){1,7}# oracle: .*\n# subject: .*\n$/,
    );
    await project.perlproof('run', `perlproof-out/${file}`, ...subject);
    t.equal(project.results.cases[0].verdict, 'diverge', 'it runs on its own');
  });
}

const nybbles = ['fuzz', '--subject', planted('vec-odd-nybbles-are-swapped'), '--domain', 'vec'];

t.test('one bug is one finding, whatever the jobs, batches or shards', async (t) => {
  const project = new Project(t);
  const campaign = async (out, ...args) => {
    await project.perlproof(...nybbles, '--seed', '5', '--cases', '600', '--out', out, ...args);
    const { domains, findings } = campaignOf(project, out);
    return { domains, findings };
  };
  const whole = await campaign('whole');
  t.match(whole.findings, { length: 1, 0: { count: /^\d\d+$/ } });
  t.strictSame(await campaign('other', '--jobs', '3', '--batch', '70'), whole);
  await campaign('one', '--shard', '1/2');
  await campaign('two', '--shard', '2/2');
  await project.perlproof('report', 'one', 'two');
  const merged = campaignOf(project);
  t.strictSame(merged.domains, whole.domains);
  t.equal(
    merged.findings.reduce((sum, { count }) => sum + count, 0),
    whole.findings[0].count,
  );
});

t.test('a known finding is counted, and can be promoted', async (t) => {
  const project = new Project(t);
  await project.perlproof(
    ...nybbles,
    '--seed',
    '1',
    '--cases',
    '200',
    '--baseline',
    'b.json',
    '--update-baseline',
  );
  const { status } = await project.perlproof(
    ...nybbles,
    '--seed',
    '2',
    '--cases',
    '400',
    '--stop-after',
    '1',
    '--baseline',
    'b.json',
  );
  t.equal(status, 0);
  t.match(campaignOf(project), { domains: [{ cases: 400 }], findings: [{ known: true }] });
  await project.perlproof('run', '-e', 'print 1', '--subject', 'perl', '--out', 'before');
  t.match(await project.perlproof('compare', 'before', 'perlproof-out'), {
    status: 0,
    stdout: /0 broke.*1 added/,
  });
  for (const command of [['fuzz'], ['reduce', 'b.json'], ['worker', '--queue', 'redis://127.0.0.1']])
    await project.refuses([...command, '--subject', 'perl', '--subject', 'perl -w'], /takes one --subject/);
  const promote = [
    'promote',
    `perlproof-out/${campaignOf(project).findings[0].file}`,
    'corpus/nybble.pl',
    '--title',
    'Odd nybbles.',
    '--tag',
    'vec',
  ];
  await project.perlproof(...promote);
  await project.perlproof('run', 'corpus', ...nybbles.slice(1, 3));
  t.match(project.results.cases, [
    { id: 'corpus/nybble.pl', verdict: 'diverge', title: 'Odd nybbles.', features: ['vec'] },
  ]);
  await project.refuses(promote, /exists already/);
});

t.test('a case that ends its batch costs no other case', async (t) => {
  const project = new Project(t);
  const fuzz = async (...args) => {
    const { status } = await project.perlproof(
      'fuzz',
      '--domain',
      'sprintf',
      '--seed',
      '1',
      '--cases',
      '300',
      ...args,
    );
    const { domains, findings } = campaignOf(project);
    return [status, domains[0].cases, ...findings.map(({ kind }) => kind)];
  };
  const crashing = sabotaged(project, '%[-+]+[0-9]', 'kill 11, \\$\\$');
  t.strictSame(await fuzz('--subject', crashing), [1, 300, 'crash']);
  t.strictSame(await fuzz('--subject', 'perl', '--oracle', crashing), [0, 300, 'oracle-crash']);
  t.strictSame(await fuzz('--subject', sabotaged(project, '%[-+]+[0-9]', 'sleep 60'), '--timeout', '700ms'), [
    1,
    300,
    'timeout',
  ]);
  t.strictSame(await fuzz('--subject', sabotaged(project, '%[-+]', 'print "stale" if \\$ENV{SEEN}++')), [
    1,
    300,
    'batch-only',
  ]);
});

t.test('--resume after kill -9 ends as an unbroken campaign does', async (t) => {
  const project = new Project(t);
  const args = [...nybbles, '--seed', '3', '--cases', '1500', '--batch', '50'];
  const running = project.start(args);
  await until(() => project.list('perlproof-out/findings').some((name) => name.endsWith('.pl')), 'a finding');
  running.child.kill('SIGKILL');
  await running.ended;
  t.ok(project.json('perlproof-out/campaign.json').domains[0].cases < 1500, 'it was cut short');
  await project.refuses([...nybbles, '--resume', '--seed', '4'], /has --seed '3'/);
  await project.perlproof(...nybbles, '--resume');
  await project.perlproof(...args, '--out', 'unbroken');
  t.strictSame(
    { ...campaignOf(project), durationMs: 0 },
    { ...campaignOf(project, 'unbroken'), durationMs: 0 },
  );
  t.strictSame(project.survivors, []);
});

t.test('--append counts a repeated campaign once, and adds another domain to it', async (t) => {
  const project = new Project(t);
  const fuzz = (domain, cases) =>
    project.perlproof(
      'fuzz',
      '--subject',
      'perl',
      '--seed',
      '3',
      '--append',
      '--domain',
      domain,
      '--cases',
      cases,
    );
  await fuzz('vec', '40');
  await fuzz('sprintf', '30');
  await fuzz('vec', '80');
  t.strictSame(
    campaignOf(project).domains.map(({ domain, cases }) => `${domain} ${cases}`),
    ['sprintf 30', 'vec 80'],
  );
});

t.test("a fault of the oracle's covers its own cases, and no bug of the subject's", async (t) => {
  const project = new Project(t);
  const faulty = sabotaged(project, '%%', 'print 1');
  const fault = { verdict: 'diverge', respell: ['show\\(sprintf', 'show( sprintf'], reason: 'It prints 1.' };
  const { stdout: version } = await project.perlproof('run', '--subject', 'perl', '-e', 'print 1');
  const oracleVersion = /perl (5[\d.]+\d)/.exec(version)[1];
  project.write({
    'b.json': JSON.stringify({ format: 1, oracleVersion, findings: { 'sprintf-percent': fault } }),
    'Other.pm': project.read('Sabotage.pm').replace('Sabotage', 'Other').replace('print 1', 'print 2'),
  });
  const campaign = ['fuzz', '--domain', 'sprintf', '--seed', '1', '--cases', '400', '--baseline', 'b.json'];
  const right = await project.perlproof(...campaign, '--oracle', faulty, '--subject', 'perl');
  t.equal(right.status, 0);
  t.match(campaignOf(project).findings, [{ id: 'sprintf-percent', known: true }]);
  const wrong = await project.perlproof(...campaign, '--oracle', faulty, '--subject', 'perl -I. -MOther');
  t.equal(wrong.status, 1);
});
