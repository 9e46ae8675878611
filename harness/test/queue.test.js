import { createServer } from 'node:net';
import t from 'tap';
import { needs, planted, Project, until } from './support.js';

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

async function startRedis(project) {
  const port = await freePort();
  const redis = project.spawn('redis-server', ['--bind', '127.0.0.1', '--port', String(port), '--save', '']);
  await until(() => redis.stdout.includes('Ready to accept'), 'Redis');
  return { redis, port, queue: `redis://127.0.0.1:${port}` };
}

t.test('a worker that is killed loses no case', needs('redis-server'), async (t) => {
  const project = new Project(t, {
    'stuck.sh': '#!/bin/sh\ncase "$1" in *batch.pl) sleep 60;; esac\nexec perl "$@"\n',
  });
  const { queue } = await startRedis(project);
  const subject = ['--subject', planted('vec-odd-nybbles-are-swapped')];
  const args = [
    'fuzz',
    ...subject,
    '--domain',
    'vec,pack',
    '--seed',
    '8',
    '--cases',
    '1500',
    '--batch',
    '250',
  ];

  const campaign = project.start([...args, '--queue', queue]);
  const doomed = project.start(['worker', '--queue', queue, '--subject', './stuck.sh', '--timeout', '60s']);
  await until(() => doomed.stdout.includes('cases from'), 'the worker to hold a range');
  doomed.child.kill('SIGKILL');
  const worker = project.start(['worker', '--queue', queue, ...subject]);
  await project.perlproof(...args, '--out', 'alone');
  t.equal((await campaign.ended).status, 1);

  const [spread, alone] = [project.results, project.json('alone/results.json')].map(({ campaigns }) => ({
    ...campaigns[0],
    durationMs: 0,
  }));
  t.match(spread, { domains: [{ cases: 1500 }, { cases: 1500 }], findings: [{ domain: 'vec' }] });
  t.strictSame(spread, alone);
  worker.child.kill('SIGINT');
  t.equal((await worker.ended).status, 0);
});

t.test('a worker takes nothing but seed ranges', needs('redis-server'), async (t) => {
  const project = new Project(t);
  const { redis, port, queue } = await startRedis(project);
  const { Queue } = await import('bullmq');
  const { Redis } = await import('ioredis');
  const connection = new Redis(port, '127.0.0.1');
  await new Queue('fuzz', { connection, prefix: 'perlproof' }).add('scan', {
    format: 1,
    subject: 'touch ran',
  });
  connection.disconnect();
  const worker = project.start(['worker', '--queue', queue, '--subject', 'perl']);
  await until(() => worker.stdout.includes('refused'), 'the refusal');
  t.match(worker.stdout, 'the job is not a seed range');
  redis.child.kill();
  await redis.ended;
  await project.refuses(
    ['fuzz', '--subject', 'perl', '--queue', `redis://:secret@127.0.0.1:${port}`],
    /^(?!.*secret).*cannot reach Redis at 127/,
  );
});
