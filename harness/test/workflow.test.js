// The GitHub workflow's steps, run as they are written, for a project that names its own subject.
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import t from 'tap';
import { parse } from 'yaml';
import { diverging, matching, Project, root, wrong } from './support.js';

const { on: triggers, jobs } = parse(readFileSync(`${root}.github/workflows/perlproof.yml`, 'utf8'));

/** Runs a job in a checkout of its own. `artifacts` maps the name of each upload to its folder. */
async function runJob(t, { steps }, { artifacts, source = matching, shard }) {
  const project = new Project(t, {
    'perlproof.config.json': JSON.stringify({ subject: wrong, corpus: 'cases' }),
    'cases/a.pl': source,
  });
  const context = { 'github.run_id': 7, 'matrix.shard': shard };
  const expand = (text) => text.replace(/\$\{\{ (\S+) \}\}/g, (_, name) => context[name]);
  const statuses = [];
  for (const { run, uses = '', with: inputs, if: condition } of steps) {
    if (statuses.some(Boolean) && condition !== '${{ !cancelled() }}') continue;
    if (run === 'npm ci') {
      symlinkSync(`${root}dist`, project.path('dist'));
    } else if (run) {
      // The last --cases counts, and ends a campaign long before its time.
      const line = expand(run) + (run.includes(' fuzz ') ? ' --domain vec --cases 40' : '');
      const env = { GITHUB_STEP_SUMMARY: project.path('summary.md') };
      statuses.push((await project.spawn('sh', ['-ec', line], env).ended).status);
    } else if (uses.startsWith('actions/upload-artifact')) {
      artifacts.set(expand(inputs.name), project.path(inputs.path));
    } else if (uses.startsWith('actions/download-artifact')) {
      for (const [name, folder] of artifacts) {
        if (name.startsWith(inputs.pattern.replace(/\*$/, '')))
          cpSync(folder, project.path(`${inputs.path}/${name}`), { recursive: true });
      }
    }
  }
  return { statuses, summary: project.read('summary.md') };
}

const uploaded = (artifacts, name) => JSON.parse(readFileSync(`${artifacts.get(name)}/results.json`, 'utf8'));

t.test('a push is gated, and its report is uploaded even if it fails', async (t) => {
  t.ok('push' in triggers);
  const artifacts = new Map();
  t.match(await runJob(t, jobs.gate, { artifacts }), { statuses: [0, 0], summary: 'Nothing unexpected' });
  t.match(await runJob(t, jobs.gate, { artifacts, source: diverging }), {
    statuses: [1, 0],
    summary: '1 new difference',
  });
  t.match(uploaded(artifacts, 'report'), { cases: [{ verdict: 'diverge' }], campaigns: [{ seed: 1 }] });
});

t.test("a night's shards make one campaign", async (t) => {
  t.match(triggers.schedule, [{ cron: /^\d+ \d+ \* \* \*$/ }]);
  const artifacts = new Map();
  for (const shard of jobs.fuzz.strategy.matrix.shard)
    t.match(await runJob(t, jobs.fuzz, { artifacts, shard }), { statuses: [0] });
  t.match(await runJob(t, jobs['fuzz-report'], { artifacts }), { statuses: [0] });
  t.match(uploaded(artifacts, 'fuzz-report').campaigns, {
    length: 1,
    0: { seed: 7, domains: [{ cases: 40 }] },
  });
});
