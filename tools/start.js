// `npm start`: the corpus, then a few seconds of fuzzing, into one report.
import { spawnSync } from 'node:child_process';

const steps = [
  ['run'],
  ['fuzz', '--domain', 'pack,vec,regex,file', '--seed', '1', '--time', '8s', '--append'],
];

for (const step of steps) {
  const args = ['dist/perlproof.js', ...step, '--out', 'reports/out'];
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
  if (status !== 0) process.exitCode = status ?? 2;
}
